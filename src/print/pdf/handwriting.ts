import type { Chapter } from '../../book/book.js';
import { stepsIn } from '../../book/walk.js';

/** What the lines and boxes of a chapter's sheets must have room for. */
export interface Handwriting {
  /** In the longest number of a room or thing. */
  digits: number;
  /** In the longest name on a room's sheet. */
  letters: number;
  /** The most new numbers that one verb, one thing and one room can be given. */
  verbChanges: number;
  thingChanges: number;
  roomChanges: number;
}

function most(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

/** The most different numbers that these steps give under one key. */
function mostNumbers(steps: readonly { key?: string; number: number }[]): number {
  const given = new Map<string | undefined, Set<number>>();
  for (const { key, number } of steps) given.set(key, (given.get(key) ?? new Set<number>()).add(number));
  return most([...given.values()].map((numbers) => numbers.size));
}

export function handwriting(chapter: Chapter): Handwriting {
  const steps = stepsIn(chapter);
  const printed = chapter.sheets.flatMap((sheet) => sheet.rows);
  const written = steps.filter((step) => step.do === 'write').filter((step) => step.on !== 'verbs');
  const numbered = [...steps, ...chapter.inventory, ...chapter.sheets, ...printed];
  const changes = steps.filter((step) => step.do === 'change');
  // A step does not always say which sheet it is on, so these counts can be too high, and the book's is a bound.
  const bounded = (count: number): number => Math.min(count, chapter.space.changes);
  return {
    digits: String(most([100, ...numbered.map((it) => ('number' in it && it.number) || 0)])).length,
    letters: most([...printed, ...written].map((row) => row.name.length)),
    verbChanges: mostNumbers(changes.filter((step) => step.on === 'verbs')),
    thingChanges: bounded(mostNumbers(changes.filter((step) => step.on !== 'verbs'))),
    roomChanges: bounded(mostNumbers(steps.filter((step) => step.do === 'renumber'))),
  };
}
