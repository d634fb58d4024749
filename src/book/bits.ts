/** A set of small whole numbers, a bit for each. */
export type Bits = Int32Array;

export function bitsFor(size: number): Bits {
  return new Int32Array((size + 31) >>> 5);
}

export function hasBit(bits: Bits, i: number): boolean {
  return (bits[i >>> 5]! & (1 << i)) !== 0;
}

export function setBit(bits: Bits, i: number): void {
  bits[i >>> 5]! |= 1 << i;
}

/** Clears the bits from `from` up to, but not including, `to`. */
export function clearBits(bits: Bits, from: number, to: number): void {
  for (let i = from; i < to;) {
    const whole = (i & 31) === 0 && i + 32 <= to;
    bits[i >>> 5]! &= whole ? 0 : ~(1 << i);
    i += whole ? 32 : 1;
  }
}

/** Which pairs of small whole numbers go together. A number is paired with itself if it occurs at all. */
export class Pairs {
  private readonly rows: Bits[];
  /** How many pairs there are. */
  count = 0;

  constructor(size: number) {
    const words = (size + 31) >>> 5;
    const all = new Int32Array(size * words);
    this.rows = Array.from({ length: size }, (_, i) => all.subarray(i * words, (i + 1) * words));
  }

  row(a: number): Bits {
    return this.rows[a]!;
  }

  has(a: number, b: number): boolean {
    return hasBit(this.rows[a]!, b);
  }

  add(a: number, b: number): void {
    setBit(this.rows[a]!, b);
    setBit(this.rows[b]!, a);
  }

  addAll(a: number, others: Bits): void {
    const row = this.rows[a]!;
    for (let word = 0; word < row.length; word++) {
      for (let news = others[word]! & ~row[word]!; news; news &= news - 1) {
        this.add(a, word * 32 + 31 - Math.clz32(news & -news));
        this.count++;
      }
    }
  }
}
