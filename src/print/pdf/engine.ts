import type { PdfOptions } from './options.js';

/** All that Typst is given. Paths start with `/`, at a root that holds nothing else. */
export interface TypstInput {
  readonly main: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly fonts: readonly Uint8Array[];
  /** Holds Typst or SVG that we did not write, which only WASM can keep from the disk and the network. */
  readonly sandboxed: boolean;
}

/** An error of Typst's, or one of the calls that led to it. `line` and `column` count from 1. */
export interface Fault {
  readonly message: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export type Typeset = { readonly pdf: Uint8Array } | { readonly faults: readonly Fault[] };

/** A compiler with its fonts. It remembers its work, so a book that has changed little is set quickly. */
export type Engine = (input: TypstInput) => Typeset;

const engines = new Map<string, { fonts: readonly Uint8Array[]; engine: Engine }>();

function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a === b || (b !== undefined && Buffer.compare(a, b) === 0);
}

/** Gives the files that differ from those of the last call, with null for one that has gone. */
export function changesIn(): (files: TypstInput['files']) => [string, Uint8Array | null][] {
  let before: TypstInput['files'] = new Map();
  return (files) => {
    const gone = [...before.keys()].filter((path) => !files.has(path));
    const fresh = [...files].filter(([path, bytes]) => !sameBytes(bytes, before.get(path)));
    before = files;
    return [...gone.map((path): [string, null] => [path, null]), ...fresh];
  };
}

async function engineFor(kind: 'native' | 'wasm', fonts: readonly Uint8Array[]): Promise<Engine | null> {
  const kept = engines.get(kind);
  if (kept?.fonts.length === fonts.length && fonts.every((font, i) => sameBytes(font, kept.fonts[i]))) {
    return kept.engine;
  }
  const engine =
    kind === 'native'
      ? (await import('./engine-native.js')).nativeEngine(fonts)
      : await (await import('./engine-wasm.js')).wasmEngine(fonts);
  if (engine) engines.set(kind, { fonts, engine });
  return engine;
}

export async function typeset(input: TypstInput, wanted: PdfOptions['engine']): Promise<Typeset> {
  const native = input.sandboxed || wanted === 'wasm' ? null : await engineFor('native', input.fonts);
  if (native) return native(input);
  try {
    return (await engineFor('wasm', input.fonts))!(input);
  } catch (error) {
    // Typst that runs out of memory or stack takes the whole instance with it.
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    engines.delete('wasm');
    return { faults: [{ message: 'Typst ran out of memory', path: '', line: 1, column: 1 }] };
  }
}
