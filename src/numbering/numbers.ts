import { Attempt, placingOrder, type Outcome, type Plan } from './attempt.js';
import type { Puzzle } from './puzzle.js';

const STEPS = [1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
/** The largest number that a thing may be given, in the order tried: 999, 1249, 1499, 1999, … */
const TOPS = [999, ...[1e3, 1e4, 1e5].flatMap((scale) => STEPS.map((step) => step * scale - 1)), 1_999_999];
const VERB_TOPS = [99, 999, 9999];

export const LARGEST_NUMBER = TOPS.at(-1)!;
export const LARGEST_VERB = VERB_TOPS.at(-1)!;

const EFFORT = 2_000_000;
/** It is worth more to spare the player a digit than a few hundred. */
const EFFORT_FOR_A_DIGIT = 40_000_000;

/**
 * In a small game carried things are spread over the whole range. If that fails they are kept to the top of it,
 * which lifts the many sums with two things clear of the sums with one.
 */
function plans(puzzle: Puzzle, top: number, verbTop: number): Pick<Plan, 'ranges' | 'effort'>[] {
  const carried = puzzle.slots.filter(({ kind }) => kind === 'carried').length;
  const ranges = { verb: [10, verbTop], carried: [100, top], thing: [100, top] } as const;
  const effort = /^9+$/.test(String(top)) ? EFFORT_FOR_A_DIGIT : EFFORT;
  const band = Math.min(top - 100, Math.max(Math.round(top / 8), carried * 6));
  if (!carried || puzzle.longest < 3) return [{ ranges, effort }];
  const banded = { ranges: { ...ranges, carried: [top - band, top] }, effort } as const;
  return top === TOPS[0] ? [{ ranges, effort: EFFORT }, banded] : [banded];
}

/**
 * A number for each slot, such that no written move shares its sum, from the smallest range in which one is found.
 * The search is bounded in steps, so every machine finds the same. Null if even the largest range is too small.
 */
export function findNumbers(puzzle: Puzzle, seed: string, retired: readonly number[] = []): number[] | null {
  const order = placingOrder(puzzle, seed);
  const within = (top: number, verbTop: number): Outcome => {
    for (const plan of plans(puzzle, top, verbTop)) {
      const outcome = new Attempt(puzzle, order, { ...plan, seed, retired }).run();
      if ('numbers' in outcome || outcome.cramped === 'verbs') return outcome;
    }
    return { cramped: 'things' };
  };
  const unnumbered = puzzle.slots.filter(({ number }) => number === undefined).length;
  for (const verbTop of VERB_TOPS) {
    for (const top of TOPS.filter((each) => each > unnumbered * 2)) {
      const outcome = within(top, verbTop);
      if ('numbers' in outcome) return outcome.numbers;
      if (outcome.cramped === 'verbs') break;
      if (top === LARGEST_NUMBER) return null;
    }
  }
  return null;
}
