import type { Cell } from '../table/layout.js';
import type { Test } from '../table/rules.js';
import type { Fact, WatchedPaper } from './witness.js';

/** What a way through a move does to one cell: each value that it allows, to the value that it leaves. */
export type Touch = Map<number, number>;

export interface Claim {
  readonly fact: Fact;
  readonly detail?: number;
  /** The values that cells must have had at the outset for the fact to be true. */
  readonly when: readonly (readonly [Cell, readonly number[]])[];
}

/** Thrown when a move that was tried for all rooms at once turns out to depend on the room. */
export const NEEDS_ROOM = new Error('The move depends on the room.');

/**
 * Paper that stands for every position at once. The rules run on it as on a player's sheets, and where they ask
 * something that is still open, it gives one answer and remembers that there were others.
 */
export class Probe implements WatchedPaper {
  readonly touches = new Map<Cell, Touch>();
  readonly claims: Claim[] = [];
  /** How many answers there were to each open question so far. */
  private readonly widths: number[] = [];

  constructor(
    private readonly valuesOf: (cell: Cell) => readonly number[],
    public knownRoom: string | null,
    private readonly answers: readonly number[],
  ) {}

  get at(): string {
    if (this.knownRoom === null) throw NEEDS_ROOM;
    return this.knownRoom;
  }

  set at(label: string) {
    if (this.knownRoom === null) throw NEEDS_ROOM;
    this.knownRoom = label;
  }

  get forks(): number {
    return this.widths.length;
  }

  /** The answers for the next run, or null if this one was the last. */
  nextAnswers(): number[] | null {
    const given = this.widths.map((_, place) => this.answers[place] ?? 0);
    const place = given.findLastIndex((answer, i) => answer + 1 < this.widths[i]!);
    return place < 0 ? null : [...given.slice(0, place), given[place]! + 1];
  }

  pick<T>(choices: readonly T[]): T {
    if (choices.length === 1) return choices[0]!;
    return choices[this.answers[this.widths.push(choices.length) - 1] ?? 0]!;
  }

  pin(cell: Cell, value: number): void {
    this.touches.set(cell, new Map([[value, value]]));
  }

  read(cell: Cell): number {
    return this.settle(cell, (value) => value);
  }

  test(cell: Cell, holds: (value: number) => boolean): boolean {
    return this.settle(cell, holds);
  }

  update(cell: Cell, next: (value: number) => number): void {
    const touch = this.touch(cell);
    for (const [first, now] of touch) touch.set(first, next(now));
  }

  note(fact: Fact, tests: readonly Test[] = [], detailed = false): void {
    const when = tests.map(([cell, holds]) => {
      const passing = [...this.touch(cell)].filter(([, now]) => holds(now));
      return [cell, passing.map(([first]) => first)] as const;
    });
    if (when.some(([, values]) => !values.length)) return;
    if (!detailed) return void this.claims.push({ fact, when });
    const [[cell, values], ...others] = when as [(typeof when)[0], ...typeof when];
    for (const value of values)
      this.claims.push({ fact, detail: this.touch(cell).get(value)!, when: [[cell, [value]], ...others] });
  }

  private touch(cell: Cell): Touch {
    let touch = this.touches.get(cell);
    if (!touch) this.touches.set(cell, (touch = new Map(this.valuesOf(cell).map((value) => [value, value]))));
    return touch;
  }

  private settle<T>(cell: Cell, ask: (value: number) => T): T {
    const touch = this.touch(cell);
    const answer = this.pick([...new Set([...touch.values()].map(ask))]);
    for (const [first, now] of touch) if (ask(now) !== answer) touch.delete(first);
    return answer;
  }
}
