import type { Puzzle } from './puzzle.js';
import type { Random } from './random.js';

export type Range = readonly [low: number, high: number];

const NONE = -1;

function coprime(a: number, b: number): boolean {
  return b === 0 ? a === 1 : coprime(b, a % b);
}

/** The numbers given so far, with a count of the moves at each sum. A move counts once all its slots have a number. */
export class Tally {
  /** `NONE` for a slot that has no number yet. */
  readonly numbers: Int32Array;
  /** Pairs of moves that share a sum, of which at least one is written. */
  clashes = 0;
  /** A measure of effort that is the same on every machine. */
  work = 0;
  private readonly lacking: Uint8Array;
  private readonly sums: Int32Array;
  private readonly movesAt: Int32Array;
  private readonly writtenAt: Int32Array;
  private readonly taken: Uint8Array;
  // The moves at each sum, as a linked list.
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(
    private readonly puzzle: Puzzle,
    largestSum: number,
  ) {
    const { starts, size } = puzzle;
    this.numbers = new Int32Array(puzzle.slots.length).fill(NONE);
    this.lacking = new Uint8Array(size);
    for (let move = 0; move < size; move++) this.lacking[move] = starts[move + 1]! - starts[move]!;
    this.sums = new Int32Array(size);
    this.next = new Int32Array(size);
    this.movesAt = new Int32Array(largestSum + 1);
    this.writtenAt = new Int32Array(largestSum + 1);
    this.first = new Int32Array(largestSum + 1).fill(NONE);
    this.taken = new Uint8Array(largestSum + 1);
  }

  has(slot: number): boolean {
    return this.numbers[slot] !== NONE;
  }

  /** Keeps a number from being given out. */
  reserve(number: number): void {
    this.taken[number]!++;
  }

  give(slot: number, number: number): void {
    const { sums, lacking, movesAt, writtenAt, first, next } = this;
    const { written } = this.puzzle;
    this.numbers[slot] = number;
    this.taken[number]!++;
    for (const move of this.movesOf(slot)) {
      const sum = (sums[move]! += number);
      if (--lacking[move]!) continue;
      this.clashes += move < written ? movesAt[sum]! : writtenAt[sum]!;
      movesAt[sum]!++;
      if (move < written) writtenAt[sum]!++;
      next[move] = first[sum]!;
      first[sum] = move;
    }
  }

  takeBack(slot: number): void {
    const { sums, lacking, movesAt, writtenAt } = this;
    const { written } = this.puzzle;
    const number = this.numbers[slot]!;
    this.numbers[slot] = NONE;
    this.taken[number]!--;
    for (const move of this.movesOf(slot)) {
      const sum = sums[move]!;
      sums[move] = sum - number;
      if (lacking[move]!++) continue;
      movesAt[sum]!--;
      if (move < written) writtenAt[sum]!--;
      this.clashes -= move < written ? movesAt[sum]! : writtenAt[sum]!;
      this.unlink(move, sum);
    }
  }

  /** The free number in a range that causes fewest clashes: of those that are as good, a random one. Null if none is free. */
  best(slot: number, [low, high]: Range, random: Random, not = NONE): number | null {
    const { movesAt, writtenAt, taken } = this;
    const { written, unwritten } = this.waitingFor(slot);
    const count = high - low + 1;
    let stride = 1 + random(count);
    while (!coprime(stride, count)) stride++;
    let [best, fewest, work] = [NONE, Infinity, 0];
    for (let tried = 0, at = random(count); tried < count && fewest; tried++, at = (at + stride) % count) {
      const number = low + at;
      if (taken[number] || number === not) continue;
      let [clashes, i, j] = [0, 0, 0];
      while (i < written.length && clashes < fewest) clashes += movesAt[written[i++]! + number]!;
      while (j < unwritten.length && clashes < fewest) clashes += writtenAt[unwritten[j++]! + number]!;
      work += i + j + 1;
      if (clashes < fewest) [best, fewest] = [number, clashes];
    }
    this.work += work;
    return best === NONE ? null : best;
  }

  /** Two moves that clash. */
  someClash(random: Random): [number, number] {
    const { written } = this.puzzle;
    let move = random(written);
    for (; this.lacking[move] || this.movesAt[this.sums[move]!]! < 2; this.work++)
      move = (move + 1) % written;
    const others: number[] = [];
    for (let other = this.first[this.sums[move]!]!; other !== NONE; other = this.next[other]!)
      if (other !== move) others.push(other);
    return [move, others[random(others.length)]!];
  }

  /** How many clashes would go if this slot had no number. */
  blame(slot: number): number {
    const [before, number] = [this.clashes, this.numbers[slot]!];
    this.takeBack(slot);
    const after = this.clashes;
    this.give(slot, number);
    return before - after;
  }

  /** Gives a slot this number instead, if that is free and causes no clash. */
  tryInstead(slot: number, number: number): void {
    if (this.taken[number]) return;
    const [before, old] = [this.clashes, this.numbers[slot]!];
    this.takeBack(slot);
    this.give(slot, number);
    if (this.clashes <= before) return;
    this.takeBack(slot);
    this.give(slot, old);
  }

  private movesOf(slot: number): Int32Array {
    const moves = this.puzzle.movesOf[slot]!;
    this.work += moves.length;
    return moves;
  }

  /** The sums so far of the moves that lack only this slot. */
  private waitingFor(slot: number): { written: number[]; unwritten: number[] } {
    const waiting = { written: [] as number[], unwritten: [] as number[] };
    for (const move of this.movesOf(slot)) {
      if (this.lacking[move] === 1)
        (move < this.puzzle.written ? waiting.written : waiting.unwritten).push(this.sums[move]!);
    }
    return waiting;
  }

  private unlink(move: number, sum: number): void {
    const { first, next } = this;
    if (first[sum] === move) return void (first[sum] = next[move]!);
    let before = first[sum]!;
    for (; next[before] !== move; this.work++) before = next[before]!;
    next[before] = next[move]!;
  }
}
