import type * as Addon from '@myriaddreamin/typst-ts-node-compiler';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { shipped } from '../../source/shipped.js';
import { changesIn, type Engine, type Fault } from './engine.js';

interface Problem {
  message: string;
  path: string;
  range?: { start: { line: number; character: number } } | null;
}

/** How many builds an unused result is remembered for. */
const MEMORY = 3;
/** With more pages than this, what is remembered takes hundreds of megabytes, which writing the PDF can use instead. */
const MOST_REMEMBERED_PAGES = 200;

function loadAddon(): typeof Addon | null {
  try {
    return createRequire(import.meta.url)('@myriaddreamin/typst-ts-node-compiler') as typeof Addon;
  } catch {
    return null;
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Typst as a native addon, or null on a system that has none. */
export function nativeEngine(fonts: readonly Uint8Array[]): Engine | null {
  const addon = loadAddon();
  if (!addon) return null;
  // No such folder exists, so Typst finds only the files that it is handed.
  const root = shipped('typst', 'root');
  const onDisk = (path: string): string => join(root, ...path.split('/'));
  const compiler = addon.NodeCompiler.create({
    workspace: root,
    fontArgs: [{ fontBlobs: fonts.map(asBuffer) }],
  });
  const faultOf = ({ message, path, range }: Problem): Fault => ({
    message,
    path: path && `/${relative(root, path).split(sep).join('/')}`,
    line: (range?.start.line ?? 0) + 1,
    column: (range?.start.character ?? 0) + 1,
  });
  const changed = changesIn();
  let used = false;

  return ({ main, files }) => {
    if (used) compiler.evictCache(MEMORY);
    used = true;
    for (const [path, bytes] of changed(files)) {
      if (bytes) compiler.mapShadow(onDisk(path), asBuffer(bytes));
      else compiler.unmapShadow(onDisk(path));
    }
    const compiled = compiler.compile({ mainFilePath: onDisk(main) });
    const document = compiled.result;
    if (!document)
      return { faults: (compiler.fetchDiagnostics(compiled.takeError()!) as Problem[]).map(faultOf) };
    if (document.numOfPages > MOST_REMEMBERED_PAGES) compiler.evictCache(0);
    try {
      return { pdf: compiler.pdf(document) };
    } catch (error) {
      // Some damage to a picture or a font shows only when it is embedded.
      return { faults: [faultOf({ message: (error as Error).message, path: '' })] };
    }
  };
}
