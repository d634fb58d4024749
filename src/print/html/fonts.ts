// The fonts of the printed pages, as CSS.
import type { Compiled } from '../../book/compiled.js';
import { facesOf } from '../pdf/font-file.js';
import { fontsFor, shippedFont, type Families } from '../pdf/fonts.js';
import { subset } from './subset.js';

/** What a player may type, and the signs that the page itself shows. */
const ALWAYS = `${String.fromCodePoint(...Array.from({ length: 0x100 }, (_, code) => code))}→–—…‘’‚“”„\u202f`;

function stacks({ all, text, bold }: Families): string {
  const stack = (first: string[], last: string): string =>
    [...new Set([...first, ...all, 'Sumwhere Text', 'Sumwhere Sans', 'Sumwhere Symbols'])]
      .map((family) => `"${family}"`)
      .concat(last)
      .join();
  return [
    `--text:${stack([...text, 'Sumwhere Text'], 'serif')}`,
    `--sans:${stack(['Sumwhere Sans'], 'sans-serif')}`,
    `--display:${stack([...bold, 'Sumwhere Display'], 'serif')}`,
  ].join(';');
}

/** Each face with only the characters of this book, and for each chapter the lists that the style sheet names. */
export function fontStyles(compiled: Compiled): string {
  const { book } = compiled;
  const fonts = fontsFor(compiled, null);
  const characters = [...new Set(ALWAYS + JSON.stringify(book))].map((it) => it.codePointAt(0)!);
  const faces = fonts.files.flatMap((file) =>
    facesOf(file).map(({ family, bold, italic }, place) => {
      const data = Buffer.from(subset(file, place, characters)).toString('base64');
      // Our bold sans is a semibold, which its file does not call bold.
      const heavy = bold || file === shippedFont('Sans-Bold');
      const kind = `font-weight:${heavy ? 700 : 400};font-style:${italic ? 'italic' : 'normal'}`;
      return `@font-face{font-family:"${family}";${kind};src:url(data:font/ttf;base64,${data})}`;
    }),
  );
  const chapters = book.chapters.map((it, i) => `[data-chapter="${i}"]{${stacks(fonts.familiesOf(it))}}`);
  return [...faces, ...chapters].join('\n');
}
