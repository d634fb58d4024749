import { readFileSync } from 'node:fs';
import type { Chapter } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { shipped } from '../../source/shipped.js';
import { facesOf, renamed, type Face } from './font-file.js';

/** Every list of fonts in the theme ends in these, so a character that one of them has can be printed. */
export const FALLBACK_FACES = ['Text-Regular', 'Sans-Regular', 'Symbols-Regular'];
const THEME_FACES = [
  ...FALLBACK_FACES,
  ...['Text-Italic', 'Text-Bold', 'Text-BoldItalic', 'Sans-Bold', 'Display-Bold'],
];
/** Only raw Typst can ask for code or mathematics. */
const MARKUP_FACES = ['Mono-Regular', 'Math-Regular'];

const loaded = new Map<string, Uint8Array>();

export function shippedFont(face: string): Uint8Array {
  if (!loaded.has(face)) loaded.set(face, readFileSync(shipped('fonts', `Sumwhere${face}.ttf`)));
  return loaded.get(face)!;
}

/** The families that Typst knows a chapter's own fonts by, in the author's order. */
export interface Families {
  readonly all: string[];
  /** Those with a Latin alphabet, which can carry a story alone and so come before ours. */
  readonly text: string[];
  /** Those of them that have such a face. */
  readonly bold: string[];
  readonly italic: string[];
}

export interface Fonts {
  readonly files: Uint8Array[];
  familiesOf(chapter: Chapter): Families;
}

function hasAlphabet(face: Face): boolean {
  return [...'az'].every((letter) => face.has(letter.charCodeAt(0)));
}

/**
 * The fonts for a book. Native Typst also sees those that are installed, and would mix them with a game's
 * own of the same family, so these go by other names. `foreign` is null unless the book holds Typst that we
 * did not write. That runs where nothing is installed, so there they answer to their real names too.
 */
export function fontsFor({ book, assets }: Compiled, foreign: Uint8Array[] | null): Fonts {
  const filesOf = (keys: string[]): Uint8Array[] => [...new Set(keys)].map((key) => assets.get(key)!);
  const own = filesOf(book.chapters.flatMap((chapter) => chapter.fonts));
  const known = [...new Set(own.flatMap(facesOf).map((face) => face.family))];
  const alias = (family: string): string => `Sumwhere Game ${known.indexOf(family) + 1}`;
  const aliases = (faces: Face[]): string[] => [...new Set(faces.map((face) => alias(face.family)))];
  return {
    files: [
      ...THEME_FACES.map(shippedFont),
      ...own.map((file) => renamed(file, alias)),
      ...(foreign ? [...MARKUP_FACES.map(shippedFont), ...own, ...foreign] : []),
    ],
    familiesOf(chapter) {
      const faces = filesOf(chapter.fonts).flatMap(facesOf);
      const leading = faces.filter(hasAlphabet);
      return {
        all: aliases(faces),
        text: aliases(leading),
        bold: aliases(leading.filter((face) => face.bold)),
        italic: aliases(leading.filter((face) => face.italic)),
      };
    },
  };
}
