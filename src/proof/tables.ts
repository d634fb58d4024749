/** An array of whole numbers that is at least `length` long, with the same contents. */
export function grown(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

export function mix(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

export const UNKNOWN = -1;

/** Remembers a number for each pair of numbers, the first of which is never 0. Far smaller than a Map. */
export class PairTable {
  private slots = new Int32Array(3 * 256);
  private mask = 255;
  private size = 0;

  get(a: number, b: number): number {
    const place = this.find(a, b);
    return this.slots[place] === 0 ? UNKNOWN : this.slots[place + 2]!;
  }

  set(a: number, b: number, value: number): void {
    const place = this.find(a, b);
    const fresh = this.slots[place] === 0;
    this.slots[place] = a;
    this.slots[place + 1] = b;
    this.slots[place + 2] = value;
    if (fresh && ++this.size > this.mask * 0.6) this.grow();
  }

  private find(a: number, b: number): number {
    const { slots, mask } = this;
    for (let slot = mix(mix(0, a), b) & mask; ; slot = (slot + 1) & mask) {
      const first = slots[3 * slot];
      if (first === 0 || (first === a && slots[3 * slot + 1] === b)) return 3 * slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.mask = this.mask * 2 + 1;
    this.slots = new Int32Array(3 * (this.mask + 1));
    this.size = 0;
    for (let place = 0; place < old.length; place += 3)
      if (old[place] !== 0) this.set(old[place]!, old[place + 1]!, old[place + 2]!);
  }
}
