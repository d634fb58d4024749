// Puts on disk what the timed processes read.
import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function writeFolder(folder, files) {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The stages that lead up to Typst, which the package does not export. */
export async function loadStages() {
  const outfile = join(ROOT, '.build', 'bench', 'stages.mjs');
  await build({
    stdin: {
      contents: `export { compile } from './src/pipeline/compile.ts'; export { typstInput } from './src/print/pdf/render.ts';`,
      resolveDir: ROOT,
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(pathToFileURL(outfile).href);
}

/** Writes just what a build of this game hands to Typst, for floor.mjs. Gives the book. */
export async function writeFloor({ compile, typstInput }, game, folder) {
  const { compiled } = await compile(game, {});
  const { main, files, fonts } = await typstInput(compiled);
  const named = fonts.map((bytes, i) => [`font-${i}`, bytes]);
  const input = JSON.stringify({ main, fonts: named.map(([name]) => name) });
  writeFolder(folder, [...files, ...named, ['input.json', input]]);
  return compiled.book;
}
