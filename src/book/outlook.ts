import type { Room } from '../world/world.js';
import { clearBits, hasBit, setBit, type Bits, type Pairs } from './bits.js';
import type { Check } from './draft.js';
import { ALWAYS, flagOf, type Facts, type Cell } from './facts.js';

/** All the positions that the player might be in at one step of one entry. It may allow too much, but never too little. */
export class Outlook {
  private constructor(
    private readonly facts: Facts,
    private readonly pairs: Pairs,
    /** The facts that may hold. */
    private readonly may: Bits,
    /** Those of them that this entry has brought about. */
    private readonly fresh: Set<number>,
    /** Those of them that do hold. */
    private readonly sure: Set<number>,
  ) {}

  /** Null if these facts are not yet known to go together. */
  static given(facts: Facts, pairs: Pairs, needs: readonly number[]): Outlook | null {
    for (const a of needs) for (const b of needs) if (!pairs.has(a, b)) return null;
    const outlook = new Outlook(facts, pairs, pairs.row(needs[0]!).slice(), new Set(), new Set());
    for (const fact of needs) outlook.assume(fact);
    return outlook;
  }

  static atStart(facts: Facts, pairs: Pairs, may: Bits): Outlook {
    const initial = [...new Set(facts.cells)].flatMap((cell) => cell.fact(cell.initial) ?? []);
    for (const fact of initial) setBit(may, fact);
    return new Outlook(facts, pairs, may, new Set(initial), new Set(initial));
  }

  copy(): Outlook {
    return new Outlook(this.facts, this.pairs, this.may.slice(), new Set(this.fresh), new Set(this.sure));
  }

  /** Also allows what the other allows. */
  join(other: Outlook): Outlook {
    other.may.forEach((word, i) => (this.may[i]! |= word));
    for (const fact of other.fresh) this.fresh.add(fact);
    for (const fact of this.sure) if (!other.sure.has(fact)) this.sure.delete(fact);
    return this;
  }

  /** The room that the player is in, if there is only one that it can be. */
  get room(): Room | null {
    const { at } = this.facts;
    for (const fact of this.sure) if (fact < at.to) return at.valueAt(fact);
    let only: Room | null = null;
    for (let fact = at.from; fact < at.to; fact++) {
      if (!hasBit(this.may, fact)) continue;
      if (only) return null;
      only = at.valueAt(fact);
    }
    return only;
  }

  mayHold({ from, to }: Cell): boolean {
    for (let fact = from; fact < to; fact++) if (hasBit(this.may, fact)) return true;
    return false;
  }

  clear({ from, to }: Pick<Cell, 'from' | 'to'>): void {
    clearBits(this.may, from, to);
    for (const known of [this.fresh, this.sure])
      for (const fact of known) if (fact >= from && fact < to) known.delete(fact);
  }

  allow(fact: number): void {
    setBit(this.may, fact);
    this.fresh.add(fact);
  }

  /** Makes one fact hold in place of the others of its cell. */
  set(fact: number): void {
    this.clear(this.facts.cells[fact]!);
    this.allow(fact);
    this.sure.add(fact);
  }

  /** Keeps only the positions in which a check comes out so. False if there are none. */
  narrow(check: Check, outcome: boolean): boolean {
    const holds = outcome !== check.not;
    const { facts } = this;
    if (check.is === 'in') return this.narrowTo(facts.at.fact(check.room), holds);
    if (check.is === 'has')
      return this.narrowTo(facts.row('inventory', check.item.key).fact(check.item.form), holds);
    const blank = facts.blank.get(flagOf(check) ?? '');
    if (!blank) return true;
    // A signal may have been noted in an earlier chapter.
    if (holds) this.clear(blank);
    return holds || this.narrowTo(blank.from, true);
  }

  /** Records that what this entry brought about goes with all else that may hold. */
  settle(): void {
    for (const fact of this.fresh) {
      const others = this.may.slice();
      const { from, to } = this.facts.cells[fact]!;
      clearBits(others, from, to);
      setBit(others, fact);
      this.pairs.addAll(fact, others);
    }
  }

  private narrowTo(fact: number | undefined, holds: boolean): boolean {
    if (fact === undefined || fact === ALWAYS) return holds === (fact === ALWAYS);
    if (holds ? !hasBit(this.may, fact) : this.sure.has(fact)) return false;
    if (holds) this.assume(fact);
    else this.clear({ from: fact, to: fact + 1 });
    return this.mayHold(this.facts.at);
  }

  private assume(fact: number): void {
    if (this.fresh.has(fact)) return this.set(fact);
    const [may, row] = [this.may, this.pairs.row(fact)];
    for (let i = 0; i < may.length; i++) may[i]! &= row[i]!;
    for (const each of this.fresh) setBit(may, each);
    this.sure.add(fact);
  }
}
