import type { Chapter } from '../../book/book.js';
import { stepsIn } from '../../book/walk.js';

/** What the lines and boxes of a chapter's sheets must have room for. */
export interface Handwriting {
  /** In the longest number of a room or thing. */
  digits: number;
  /** In the longest name on a room's sheet. */
  letters: number;
  /** The most new numbers that one verb and one room can be given. */
  verbChanges: number;
  roomChanges: number;
  /** The boxes for new numbers on every row of a room's sheet. */
  thingChanges: number;
  /** Rows to go on in, for the few things that need more, and the boxes on each. */
  longRows: number;
  longChanges: number;
}

/** One dial with many settings must not fill every row of every sheet with boxes. */
const MOST = { boxes: 3, longRows: 3 };

function most(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

/** How many different numbers these steps give under each key, the most first. */
function numbersByKey(steps: readonly { key?: string; number: number }[]): number[] {
  const given = new Map<string | undefined, Set<number>>();
  for (const { key, number } of steps) given.set(key, (given.get(key) ?? new Set<number>()).add(number));
  return [...given.values()].map((numbers) => numbers.size).sort((a, b) => b - a);
}

/** Shares out boxes for things that take so many new numbers each, the most first. */
function boxesFor(counts: readonly number[]): Pick<Handwriting, 'thingChanges' | 'longRows' | 'longChanges'> {
  const tooMany = Math.max(MOST.boxes, counts[MOST.longRows] ?? 0);
  const longRows = counts.filter((count) => count > tooMany).length;
  if (longRows === 0) return { thingChanges: most(counts), longRows, longChanges: 0 };
  const thingChanges = counts[longRows] ?? 1;
  return { thingChanges, longRows, longChanges: most(counts) - thingChanges };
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
    verbChanges: most(numbersByKey(changes.filter((step) => step.on === 'verbs'))),
    roomChanges: bounded(most(numbersByKey(steps.filter((step) => step.do === 'renumber')))),
    ...boxesFor(numbersByKey(changes.filter((step) => step.on !== 'verbs')).map(bounded)),
  };
}
