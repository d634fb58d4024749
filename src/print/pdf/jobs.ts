import type { Book } from '../../book/book.js';
import { WrongCall } from '../../diagnostics/refusal.js';
import { FLIPS, FRAGMENT_MODES, PAPERS, PARTS, type Paper, type Part, type PdfOptions } from './options.js';

/** One PDF file to make. */
export interface Job {
  readonly suffix: '' | '-fragments' | '-sheets';
  readonly parts: readonly Part[];
  /** Of a page as it is set, in points. */
  readonly width: number;
  readonly height: number;
  readonly fragment: NonNullable<PdfOptions['fragment']>;
  readonly fillable: boolean;
  readonly hiddenLedger: boolean;
  readonly booklet: boolean;
}

const MM = 72 / 25.4;
const SIZES: Record<Paper, [width: number, height: number]> = {
  a4: [210 * MM, 297 * MM],
  letter: [612, 792],
  legal: [612, 1008],
  a5: [148 * MM, 210 * MM],
  tabloid: [792, 1224],
};

/** A program in plain JavaScript has neither types nor the command line to catch these. */
function checkChoices({ paper, fragment, flip, only = [] }: PdfOptions): void {
  const check = (option: string, value: string | undefined, choices: readonly string[]): void => {
    if (value !== undefined && !choices.includes(value))
      throw new WrongCall(`${option} cannot be “${value}”.`, `Use one of: ${choices.join(', ')}.`);
  };
  check('paper', paper, PAPERS);
  check('fragment', fragment, FRAGMENT_MODES);
  check('flip', flip, FLIPS);
  for (const part of [only].flat()) check('only', part, PARTS);
}

function wantedParts(book: Book, { only, cover }: PdfOptions): Part[] {
  const present: Partial<Record<Part, boolean>> = {
    cover: cover !== false,
    ledger: book.chapters.some((chapter) => chapter.entries.length > 0),
    fragments: book.chapters.some((chapter) => chapter.fragments.length > 0),
    solution: book.chapters.some((chapter) => chapter.solution),
  };
  const parts = PARTS.filter((part) => present[part] !== false && (!only?.length || only.includes(part)));
  if (parts.length > 0) return parts;
  throw new WrongCall(
    `There is nothing to print: this book has no ${only!.join(' and no ')}.`,
    only!.includes('solution')
      ? 'Add --solution to have the answers printed.'
      : 'Name another part after --only.',
  );
}

/** Shares the book's parts out over files: what is cut up or written on stays out of a booklet. */
export function jobsFor(book: Book, options: PdfOptions): Job[] {
  checkChoices(options);
  const {
    paper = 'a4',
    fragment = 'included',
    fillable = true,
    hiddenLedger = false,
    booklet = false,
  } = options;
  const [width, height] = SIZES[paper];
  const fileOf = (part: Part): Job['suffix'] => {
    if (part === 'fragments' && fragment === 'separate') return '-fragments';
    const cutUp = part === 'sheets' || (part === 'fragments' && fragment === 'jigsaw');
    return booklet && cutUp ? '-sheets' : '';
  };
  const wanted = wantedParts(book, options);
  return (['', '-sheets', '-fragments'] as const)
    .map((suffix): Job => {
      const parts = wanted.filter((part) => fileOf(part) === suffix);
      const job = { suffix, parts, width, height, fragment, fillable, hiddenLedger, booklet: false };
      if (!booklet || suffix !== '') return job;
      return { ...job, width: height / 2, height: width, fillable: false, hiddenLedger: false, booklet };
    })
    .filter((job) => job.parts.length > 0)
    .map((job, i) => (i === 0 ? { ...job, suffix: '' } : job));
}
