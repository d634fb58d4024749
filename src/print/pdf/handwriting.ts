import type { Chapter } from '../../book/book.js';
import { stepsIn } from '../../book/walk.js';

/** What the lines and boxes of a chapter's sheets must have room for. */
export interface Handwriting {
  /** In the longest number of a room or thing. */
  digits: number;
  /** In the longest name on a room's sheet. */
  letters: number;
  /** The most new numbers that one verb can be given. */
  verbChanges: number;
}

function most(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

export function handwriting(chapter: Chapter): Handwriting {
  const steps = stepsIn(chapter);
  const printed = chapter.sheets.flatMap((sheet) => sheet.rows);
  const written = steps.filter((step) => step.do === 'write').filter((step) => step.on !== 'verbs');
  const numbered = [...steps, ...chapter.inventory, ...chapter.sheets, ...printed];
  const states = new Map<string, Set<number>>();
  for (const step of steps) {
    if (step.do !== 'change' || step.on !== 'verbs') continue;
    states.set(step.key, (states.get(step.key) ?? new Set<number>()).add(step.number));
  }
  return {
    digits: String(most([100, ...numbered.map((it) => ('number' in it && it.number) || 0)])).length,
    letters: most([...printed, ...written].map((row) => row.name.length)),
    verbChanges: most([...states.values()].map((numbers) => numbers.size)),
  };
}
