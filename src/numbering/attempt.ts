// One try at numbering within given ranges: give each slot its best number, the most entangled
// first, then mend the clashes that are left by moving one number at a time.
import type { Puzzle, Slot } from './puzzle.js';
import { hash, seeded, type Random } from './random.js';
import { Tally, type Range } from './tally.js';

export interface Plan {
  readonly ranges: Readonly<Record<Exclude<Slot['kind'], 'fixed'>, Range>>;
  /** How much work mending may take. */
  readonly effort: number;
  readonly seed: string;
  /** Numbers that nothing new may be given. */
  readonly retired: readonly number[];
}

/** A failure says which range was too narrow. */
export type Outcome = { readonly numbers: number[] } | { readonly cramped: 'verbs' | 'things' };

/** Verbs, then carried things, then those that are written together with another, then the rest. */
export function placingOrder(puzzle: Puzzle, seed: string): number[] {
  const { slots, movesOf, starts, written } = puzzle;
  const isCombined = (slot: number): boolean =>
    movesOf[slot]!.some((move) => move < written && starts[move + 1]! - starts[move]! > 2);
  const ranks = slots.map(({ kind }, slot) =>
    kind === 'verb' ? 0 : kind === 'carried' ? 1 : isCombined(slot) ? 2 : 3,
  );
  const lots = slots.map(({ key }) => hash(seed + key));
  return slots
    .flatMap(({ kind }, slot) => (kind === 'fixed' ? [] : [slot]))
    .sort((a, b) => ranks[a]! - ranks[b]! || movesOf[b]!.length - movesOf[a]!.length || lots[a]! - lots[b]!);
}

/** Codes may have twelve digits. Beyond the reach of other sums only the gaps that a verb can bridge matter, so they are closed up. */
function standIns(codes: readonly number[], reach: number, verbTop: number): Map<number, number> {
  const closed = new Map<number, number>();
  let [last, lastStandIn] = [reach, reach];
  for (const code of codes.toSorted((a, b) => a - b)) {
    if (code > reach) [last, lastStandIn] = [code, lastStandIn + Math.min(code - last, verbTop + 1)];
    closed.set(code, code > reach ? lastStandIn : code);
  }
  return closed;
}

const largest = (numbers: Iterable<number>): number => [...numbers].reduce((a, b) => Math.max(a, b), 0);

export class Attempt {
  private readonly tally: Tally;
  private readonly random: Random;
  /** The slots that still have the number that the lock file gives them. */
  private readonly locked = new Set<number>();

  constructor(
    private readonly puzzle: Puzzle,
    private readonly order: readonly number[],
    private readonly plan: Plan,
  ) {
    const given = (...kinds: Slot['kind'][]): number[] =>
      puzzle.slots.flatMap(({ kind, number }) => (kinds.includes(kind) ? (number ?? []) : []));
    const verbTop = largest([plan.ranges.verb[1], ...given('verb')]);
    const top = largest([plan.ranges.carried[1], plan.ranges.thing[1], ...given('carried', 'thing')]);
    const reach = verbTop + top * Math.max(2, puzzle.longest - 1);
    const codes = standIns(given('fixed'), reach, verbTop);
    this.tally = new Tally(puzzle, largest([reach, ...codes.values()]) + verbTop);
    this.random = seeded(plan.seed);
    for (const number of plan.retired) if (number <= reach) this.tally.reserve(number);
    puzzle.slots.forEach(({ kind, number }, slot) => {
      if (number === undefined) return;
      this.tally.give(slot, kind === 'fixed' ? codes.get(number)! : number);
      if (kind !== 'fixed') this.locked.add(slot);
    });
  }

  run(): Outcome {
    const { tally, order, puzzle, plan } = this;
    const verbs = order.filter((slot) => puzzle.slots[slot]!.kind === 'verb');
    if (!this.placeAll(verbs, Infinity) || !this.settleVerbs()) return { cramped: 'verbs' };
    // Mending a clash means searching the range some fifteen times.
    const hopeless = Math.min(10 + order.length / 2.5, plan.effort / (plan.ranges.thing[1] * 15));
    if (!this.placeAll(order, hopeless) || !this.mend()) return { cramped: 'things' };
    for (const slot of order) {
      const { number } = puzzle.slots[slot]!;
      if (number !== undefined && !this.locked.has(slot)) tally.tryInstead(slot, number);
    }
    return {
      numbers: puzzle.slots.map(({ kind, number }, slot) =>
        kind === 'fixed' ? number! : tally.numbers[slot]!,
      ),
    };
  }

  private rangeOf(slot: number): Range {
    return this.plan.ranges[this.puzzle.slots[slot]!.kind as keyof Plan['ranges']];
  }

  private placeAll(slots: readonly number[], mostClashes: number): boolean {
    const { tally, plan, puzzle } = this;
    for (const slot of slots) {
      if (tally.has(slot)) continue;
      const number = tally.best(slot, this.rangeOf(slot), seeded(plan.seed + puzzle.slots[slot]!.key));
      if (number === null) return false;
      tally.give(slot, number);
      if (tally.clashes > mostClashes) return false;
    }
    return true;
  }

  /** Clears the clashes among verbs, codes and locked things. A thing that must move waits to be placed with the new ones. */
  private settleVerbs(): boolean {
    const { tally, puzzle } = this;
    for (let moved = 0; tally.clashes;) {
      const slot = this.culprit();
      if (puzzle.slots[slot]!.kind !== 'verb') tally.takeBack(slot);
      else if (++moved > 1000) return false;
      else this.move(slot);
    }
    return true;
  }

  private mend(): boolean {
    const { tally } = this;
    const until = tally.work + this.plan.effort;
    while (tally.clashes && tally.work < until) this.move(this.culprit());
    return !tally.clashes;
  }

  private move(slot: number): void {
    const { tally } = this;
    const old = tally.numbers[slot]!;
    tally.takeBack(slot);
    tally.give(slot, tally.best(slot, this.rangeOf(slot), this.random, old) ?? old);
  }

  /** A slot whose moving would part two moves that clash: a thing before a verb, and a new one before a locked one. */
  private culprit(): number {
    const { tally, puzzle, locked, random } = this;
    const [one, other] = tally.someClash(random).map((move) => puzzle.slotsOf(move)) as [number[], number[]];
    const movable = [...one, ...other].filter(
      (slot) => one.includes(slot) !== other.includes(slot) && puzzle.slots[slot]!.kind !== 'fixed',
    );
    const things = movable.filter((slot) => puzzle.slots[slot]!.kind !== 'verb');
    const suspects = things.length ? things : movable;
    const load = (slot: number): number => puzzle.movesOf[slot]!.length;
    const free = suspects.filter((slot) => !locked.has(slot));
    if (free.length) {
      // One that is in far more moves than another would only start more clashes than it ends.
      const light = free.filter((slot) => load(slot) <= 3 * Math.min(...free.map(load)));
      const among = random(20) ? light : free;
      return among[random(among.length)]!;
    }
    const blames = new Map(suspects.map((slot) => [slot, tally.blame(slot)]));
    const [worst] = suspects.sort((a, b) => blames.get(b)! - blames.get(a)! || load(a) - load(b));
    locked.delete(worst!);
    return worst!;
  }
}
