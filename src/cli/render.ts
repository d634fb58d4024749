// Each format's renderer is loaded only when it is asked for.
import { dirname, relative, resolve, sep } from 'node:path';
import type { Compiled } from '../book/compiled.js';
import type { Compilation } from '../pipeline/compile.js';
import type { BuildArguments, Format } from './build.js';
import { onStage } from './stages.js';

export interface Rendered {
  /** What this file's name has after that of the main one. */
  readonly suffix: string;
  readonly content: string | Uint8Array;
  readonly pages?: number;
}

async function solved(compiled: Compiled, args: BuildArguments): Promise<Compiled> {
  if (!args.solution && !args.only?.includes('solution')) return compiled;
  onStage('solving');
  return (await import('../proof/solution.js')).withSolution(compiled, args);
}

/** `path` is where the main file will go, if it goes to a file. */
export async function renderAs(
  format: Format,
  game: Compilation,
  args: BuildArguments,
  path: string | null,
): Promise<Rendered[]> {
  const compiled = await solved(game.compiled!, args);
  const one = (content: string): Rendered[] => [{ suffix: '', content }];
  onStage('preparing');
  switch (format) {
    case 'json':
      return one(`${JSON.stringify(compiled.book, null, 1)}\n`);
    case 'html':
      return one(await (await import('../print/html/render.js')).renderHtml(compiled));
    case 'md': {
      const pictures = relative(dirname(resolve(path ?? 'here')), game.root).replaceAll(sep, '/');
      return one((await import('../print/markdown/render.js')).renderMarkdown(compiled, { pictures }));
    }
    case 'pdf': {
      const { renderPdf } = await import('../print/pdf/render.js');
      const files = await renderPdf(compiled, { ...args, onStage });
      return files.map(({ suffix, bytes, pages }) => ({ suffix, content: bytes, pages }));
    }
  }
}
