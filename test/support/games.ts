import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { compile, type CompileOptions } from '../../src/pipeline/compile.js';
import type { Files } from '../../src/source/folder.js';

/** A game that must have no errors. */
export async function compiled(game: string | Files, options: CompileOptions = {}) {
  const { compiled, diagnostics } = await compile(game, options);
  if (compiled) return compiled;
  throw new Error(diagnostics.map((d) => `${d.file}:${d.line}: ${d.message} [${d.code}]`).join('\n'));
}

/** A game of one room file, with LOOK, USE and TAKE unless `index` says otherwise. */
export function game(rooms: string, index = '# Verbs\nLOOK\nUSE\nTAKE\n'): Record<string, string> {
  return { 'index.md': index, 'rooms.md': rooms };
}

/** A new folder with these files in it, which is removed when the test ends. */
export function folderWith(files: Files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sumwhere-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
