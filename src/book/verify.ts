// The promise, checked afresh on the finished chapter: it takes the numbers from the rows and steps
// that are printed, adds up every move as a player would, and looks each sum up.
// It shares nothing with the numbering but the knowledge of which things can meet.
import type { Chapter, Lookup } from './book.js';
import { stepsIn } from './walk.js';

/** Those among some numbers that can be before the player together with this one. */
export type Company = (number: number, among: readonly number[]) => number[];

interface Printed {
  /** How many things each verb's number may be added to. */
  readonly verbs: Map<number, number>;
  readonly cues: Set<number>;
  readonly rooms: Set<number>;
  readonly things: Set<number>;
}

function printedNumbers(chapter: Chapter): Printed {
  const steps = stepsIn(chapter);
  const rows = [
    ...chapter.verbs.map((row) => ({ ...row, on: 'verbs' })),
    ...[chapter.inventory, ...chapter.sheets.map((sheet) => sheet.rows)]
      .flat()
      .map((row) => ({ ...row, on: '' })),
    ...steps.flatMap((step) => (step.do === 'write' || step.do === 'change' ? [{ things: 0, ...step }] : [])),
  ];
  const reach = new Map(
    rows.flatMap(({ on, key, things }) => (on === 'verbs' && things ? [[key, things]] : [])),
  );
  const renumbered = steps.flatMap((step) => (step.do === 'renumber' ? [step.number] : []));
  const rooms = new Set([...chapter.sheets.map(({ number }) => number), ...renumbered]);
  const printed: Printed = { verbs: new Map(), cues: new Set(), rooms, things: new Set(rooms) };
  for (const { on, key, number } of rows) {
    if (number === undefined) continue;
    if (on === 'verbs') printed.verbs.set(number, reach.get(key) ?? 1);
    else printed[on === 'cues' ? 'cues' : 'things'].add(number);
  }
  return printed;
}

/** Describes a move that lands on an entry meant for another, if there is any. */
export function findStray(chapter: Chapter, company: Company): string | null {
  const table = new Map<number, Lookup>(chapter.lookup.map((row) => [row.sum, row]));
  const inOrder = (numbers: readonly number[]): string => numbers.toSorted((a, b) => a - b).join(' + ');
  const miscounted = chapter.lookup.find(
    (row) => table.get(row.sum) !== row || row.addends.reduce((a, b) => a + b) !== row.sum,
  );
  let stray = miscounted ? `${inOrder(miscounted.addends)} is listed wrongly` : null;
  const add = (numbers: number[], sum: number, among: readonly number[], more: number): void => {
    among.forEach((number, i) => {
      const row = table.get(sum + number);
      if (row && inOrder(row.addends) !== inOrder([...numbers, number]))
        stray ??= `${inOrder([...numbers, number])} lands on ${row.entry}`;
      if (more > 1) add([...numbers, number], sum + number, company(number, among.slice(i + 1)), more - 1);
    });
  };
  const { verbs, cues, rooms, things } = printedNumbers(chapter);
  const guesses = [...chapter.codes.map(({ number }) => number), ...chapter.avoided];
  for (const [verb, reach] of verbs) {
    add([verb], verb, company(verb, [...things]), reach);
    add([verb], verb, guesses, 1);
  }
  for (const cue of cues) add([cue], cue, company(cue, [...rooms]), 1);
  add([], 0, guesses, 1);
  return stray;
}
