import type { Verdict } from '../pipeline/check.js';
import type { Compilation } from '../pipeline/compile.js';
import { tally } from './report.js';
import { counted } from './terminal.js';

/** One line on the size of a book, its numbers and what was proved of it. */
export function summarise({ compiled, figures }: Compilation, verdict: Verdict, pages = 0): string {
  const { chapters } = compiled!.book;
  const total = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
  const entries = total(chapters.map((chapter) => chapter.entries.filter(({ quoted }) => !quoted).length));
  const size = [
    pages ? counted(pages, 'page') : '',
    chapters.length > 1 ? counted(chapters.length, 'chapter') : '',
    counted(total(chapters.map(({ sheets }) => sheets.length)), 'room'),
    counted(entries, 'entry', 'entries'),
  ];
  const { largest, cause } = figures.reduce((a, b) => (b.largest > a.largest ? b : a));
  const clauses = [
    size.filter(Boolean).join(', '),
    `no stray in ${counted(total(figures.map(({ moves }) => moves)), 'move')}`,
    cause && `numbers run to ${largest}, as ${cause}`,
    verdict.summary,
    tally(verdict.diagnostics),
  ];
  return `${clauses.filter(Boolean).join('; ')}.`;
}
