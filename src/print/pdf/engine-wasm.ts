import type * as Wasm from '@myriaddreamin/typst-ts-web-compiler';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { changesIn, type Engine, type Fault } from './engine.js';

interface Problem {
  message: string;
  path: string;
  /** `line:column-line:column`, from 0. */
  range: string;
}

const PACKAGE = '@myriaddreamin/typst-ts-web-compiler';
const FULL_DIAGNOSTICS = 3;
let instances = 0;

/** The module holds one instance, which a crash ruins, so each engine imports it under a new address. */
async function freshModule(): Promise<typeof Wasm> {
  const binary = createRequire(import.meta.url).resolve(`${PACKAGE}/wasm`);
  const glue = new URL(`typst_ts_web_compiler.mjs?${instances++}`, pathToFileURL(binary));
  const wasm = (await import(/* @vite-ignore */ glue.href)) as typeof Wasm;
  wasm.initSync({ module: readFileSync(binary) });
  return wasm;
}

/** The module logs each file that it fails to find, with a stack trace, as well as reporting it. */
function quietly<T>(work: () => T): T {
  const terminal = globalThis.console;
  const { error } = terminal;
  terminal.error = () => undefined;
  try {
    return work();
  } finally {
    terminal.error = error;
  }
}

function faultOf({ message, path, range }: Problem): Fault {
  const [line = 0, column = 0] = range.match(/\d+/g)?.map(Number) ?? [];
  return { message, path, line: line + 1, column: column + 1 };
}

/** Typst as WebAssembly. It has no way to reach the disk, the network or installed fonts. */
export async function wasmEngine(fonts: readonly Uint8Array[]): Promise<Engine> {
  const builder = new (await freshModule()).TypstCompilerBuilder();
  builder.set_dummy_access_model();
  for (const font of fonts) await builder.add_raw_font(font);
  const compiler = await builder.build();
  const changed = changesIn();

  return ({ main, files }) => {
    compiler.reset();
    for (const [path, bytes] of changed(files)) {
      if (bytes) compiler.map_shadow(path, bytes);
      else compiler.unmap_shadow(path);
    }
    try {
      const outcome = quietly(() => compiler.compile(main, [], 'pdf', FULL_DIAGNOSTICS)) as {
        result?: Uint8Array;
        diagnostics?: (Problem & { severity: string })[];
      };
      if (outcome.result) return { pdf: outcome.result };
      return { faults: (outcome.diagnostics ?? []).filter((it) => it.severity !== 'warning').map(faultOf) };
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) throw error;
      return { faults: [faultOf({ message: String(error), path: '', range: '' })] };
    }
  };
}
