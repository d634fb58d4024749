// What the numbering is asked to solve. It knows slots and moves, and nothing of stories.

/** Something that needs a number. A `carried` thing is in far more moves than the rest; a `fixed` one is a code. */
export interface Slot {
  readonly key: string;
  readonly kind: 'verb' | 'carried' | 'thing' | 'fixed';
  /** What a fixed slot is; for any other, the number that the lock file gives it. */
  readonly number?: number;
}

/** Every move that a player could make, each a set of slots. No written move may share its sum with another move. */
export class Puzzle {
  /** The slots of move `m` are `members[starts[m]]` up to `members[starts[m + 1]]`. */
  readonly starts: Int32Array;
  readonly members: Int32Array;
  /** The moves that each slot is in, written ones first. */
  readonly movesOf: Int32Array[];
  /** The most slots in one move. */
  readonly longest: number;

  /** The first `written` moves are the written ones. */
  constructor(
    readonly slots: readonly Slot[],
    moves: MoveList,
    readonly written: number,
  ) {
    this.starts = moves.starts.view();
    this.members = moves.members.view();
    const counts = new Int32Array(slots.length);
    for (const slot of this.members) counts[slot]!++;
    this.movesOf = Array.from(counts, (count) => new Int32Array(count));
    let longest = 1;
    for (let move = this.size - 1; move >= 0; move--) {
      const [from, to] = [this.starts[move]!, this.starts[move + 1]!];
      longest = Math.max(longest, to - from);
      for (let i = from; i < to; i++) {
        const slot = this.members[i]!;
        this.movesOf[slot]![--counts[slot]!] = move;
      }
    }
    this.longest = longest;
  }

  get size(): number {
    return this.starts.length - 1;
  }

  slotsOf(move: number): number[] {
    return [...this.members.subarray(this.starts[move], this.starts[move + 1])];
  }
}

/** A list of whole numbers that takes four bytes for each, since there may be millions. */
class Packed {
  private items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

export class MoveList {
  readonly starts = new Packed();
  readonly members = new Packed();

  constructor() {
    this.starts.push(0);
  }

  get length(): number {
    return this.starts.length - 1;
  }

  add(slots: readonly number[]): void {
    for (const slot of slots) this.members.push(slot);
    this.starts.push(this.members.length);
  }
}
