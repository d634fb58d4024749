import type { Block, Picture } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import type { TypstInput } from './engine.js';
import { fontsFor } from './fonts.js';
import type { Job } from './jobs.js';
import { blocksOf, preparePictures, type Prepared } from './pictures.js';
import { themeData } from './theme-data.js';
import { CUSTOM, HOME, type Theme } from './theme.js';

/** Typst's input for one file, with what is needed to trace an error back to the game. */
export interface Manuscript extends TypstInput {
  readonly pictures: readonly Prepared[];
  /** Blocks of raw Typst, by path. */
  readonly markup: ReadonlyMap<string, Block>;
}

/** Each block of raw Typst is a file in its chapter's folder, so that its paths and line numbers are its own. */
function markupFiles(compiled: Compiled): { block: Block; path: string; bytes: Uint8Array }[] {
  return [...new Set(blocksOf(compiled.book))]
    .filter((block) => block.type === 'typst')
    .map((block, i) => {
      const folders = block.folder.split('/').filter((part) => part !== '' && part !== '.');
      return {
        block,
        path: ['', ...folders, `.prose-${i + 1}.typ`].join('/'),
        bytes: Buffer.from(block.source),
      };
    });
}

function themeFonts(theme: Theme): Uint8Array[] {
  return [...theme.files]
    .filter(([path]) => path.startsWith(CUSTOM) && /\.(ttf|otf|ttc)$/i.test(path))
    .map(([, bytes]) => bytes);
}

export async function manuscriptOf(compiled: Compiled, job: Job, theme: Theme): Promise<Manuscript> {
  const prepared = await preparePictures(compiled, job);
  const pictures = [...new Set(prepared.values())];
  const markup = markupFiles(compiled);
  const markupPaths = new Map(markup.map(({ block, path }) => [block, path]));
  const foreign = theme.custom || markup.length > 0;
  const fonts = fontsFor(compiled, foreign ? themeFonts(theme) : null);
  const paths = {
    picture(picture: Picture) {
      const { path, width, height } = prepared.get(picture)!;
      return { path, width, height };
    },
    markup: (block: Block) => markupPaths.get(block)!,
  };
  const data = JSON.stringify(themeData(compiled.book, job, paths, fonts, theme.main));
  return {
    main: `${HOME}/main.typ`,
    files: new Map([
      ...(foreign ? [...compiled.assets].map(([key, bytes]) => [`/${key}`, bytes] as const) : []),
      ...[...markup, ...pictures].map(({ path, bytes }) => [path, bytes] as const),
      ...theme.files,
      [`${HOME}/book.json`, Buffer.from(data)],
    ]),
    fonts: fonts.files,
    sandboxed: foreign || pictures.some((picture) => picture.sandboxed),
    pictures,
    markup: new Map(markup.map(({ block, path }) => [path, block])),
  };
}
