// Sets of positions as decision diagrams. Each cell has a level; a node has a child for each value of its
// level's cell; a position is in the set if its values lead from the top node down to FULL. Equal nodes are
// shared, so parts of a game that have nothing to do with each other add to the size instead of multiplying it.
//
// A big game has more levels than the call stack has room for, so nothing here calls itself.
import type { Budget } from './budget.js';
import { grown, mix, PairTable, UNKNOWN } from './tables.js';

/** A set of positions, or of what positions hold from some level down. */
export type Node = number;
export const EMPTY: Node = 0;
/** Stands below the lowest level. */
export const FULL: Node = 1;

/** For each level, the place of the cell's value in the list of those that it can have. */
export type Values = Uint16Array;

export const BARRED = -1;

/** A change to a few cells: by level, what each value becomes, or BARRED if the change needs another. */
export interface Change {
  readonly id: number;
  readonly maps: ReadonlyMap<number, readonly number[]>;
  /** The lowest of those levels. */
  readonly bottom: number;
}

const UNION = 0;
const COMMON = 1;
const WITHOUT = 2;

export class Diagram {
  private levels = Int32Array.of(-1, -1);
  private firsts = new Int32Array(2);
  private children = new Int32Array(0);
  private count = 2;
  private used = 0;
  private index = new Int32Array(1024);
  private readonly combined = [new PairTable(), new PairTable(), new PairTable()];
  private readonly afters = new PairTable();
  private readonly befores = new PairTable();
  private readonly wholes: Node[] = [];

  constructor(
    /** How many values the cell at each level can have. */
    readonly widths: readonly number[],
    public budget: Budget,
  ) {}

  levelOf(node: Node): number {
    return this.levels[node]!;
  }

  child(node: Node, value: number): Node {
    return node === EMPTY ? EMPTY : this.children[this.firsts[node]! + value]!;
  }

  childrenOf(node: Node): Node[] {
    const first = this.firsts[node]!;
    const children: Node[] = [];
    for (let value = 0; value < this.widths[this.levels[node]!]!; value++)
      children.push(this.children[first + value]!);
    return children;
  }

  /** Only as many of `children` count as the level has values. */
  node(level: number, children: readonly Node[]): Node {
    const width = this.widths[level]!;
    this.budget.spend(1 + (width >> 2));
    let [hash, any] = [level, 0];
    for (let value = 0; value < width; value++) {
      hash = mix(hash, children[value]!);
      any |= children[value]!;
    }
    if (!any) return EMPTY;
    const mask = this.index.length - 1;
    let slot = hash & mask;
    for (let found = this.index[slot]!; found; found = this.index[(slot = (slot + 1) & mask)]!) {
      if (this.levels[found] !== level) continue;
      const first = this.firsts[found]!;
      let value = 0;
      while (value < width && this.children[first + value] === children[value]) value++;
      if (value === width) return found;
    }
    return this.create(level, children, slot);
  }

  /** Every position whose value at each level passes the test. */
  where(allowed: (level: number, value: number) => boolean): Node {
    return this.widths.reduce((below, width, level) => {
      const children = Array.from({ length: width }, (_, value) => (allowed(level, value) ? below : EMPTY));
      return this.node(level, children);
    }, FULL);
  }

  /** Everything, from a level down. */
  whole(level: number): Node {
    for (let next = this.wholes.length; next <= level; next++)
      this.wholes.push(this.node(next, Array<Node>(this.widths[next]!).fill(this.wholes.at(-1) ?? FULL)));
    return this.wholes[level] ?? FULL;
  }

  has(set: Node, values: Values): boolean {
    const { children, firsts } = this;
    const top = this.levels[set]!;
    let level = top;
    for (; set > FULL; level--) set = children[firsts[set]! + values[level]!]!;
    this.budget.spend((top - level) >> 6);
    return set === FULL;
  }

  /** By level, the nodes under a set. */
  layersOf(set: Node): Node[][] {
    const layers: Node[][] = [];
    for (let nodes = set > FULL ? [set] : []; nodes.length;) {
      this.budget.spend(nodes.length);
      layers.push(nodes);
      nodes = [...new Set(nodes.flatMap((node) => this.childrenOf(node)))].filter((node) => node > FULL);
    }
    return layers.reverse();
  }

  /** The position of a set that differs least from the printed sheets. The set must not be empty. */
  plainest(set: Node): Values {
    const costs = new Map([
      [EMPTY, Infinity],
      [FULL, 0],
    ]);
    const choices = (node: Node): number[] =>
      this.childrenOf(node).map((child, value) => costs.get(child)! + Math.sign(value));
    for (const node of this.layersOf(set).flat()) costs.set(node, Math.min(...choices(node)));
    const values = new Uint16Array(this.widths.length);
    for (; set > FULL; set = this.child(set, values[this.levelOf(set)]!))
      values[this.levelOf(set)] = choices(set).indexOf(costs.get(set)!);
    return values;
  }

  /** The positions under a node that differ from `values` only at the `free` levels. */
  *variants(set: Node, values: Values, free: ReadonlySet<number>): Generator<Values> {
    const variant = values.slice();
    const barren = new Set<Node>();
    const stack: { node: Node; next: number; yields: number }[] = [];
    let yields = 0;
    for (let node = set; ;) {
      while (node > FULL && !free.has(this.levelOf(node)))
        node = this.child(node, values[this.levelOf(node)]!);
      this.budget.spend(1);
      if (node === FULL && ++yields) yield variant;
      else if (node > FULL && !barren.has(node)) stack.push({ node, next: 0, yields });
      for (
        let top = stack.at(-1);
        top && top.next === this.widths[this.levelOf(top.node)];
        top = stack.at(-1)
      )
        if (stack.pop()!.yields === yields) barren.add(top.node);
      const top = stack.at(-1);
      if (!top) return;
      variant[this.levelOf(top.node)] = top.next;
      node = this.child(top.node, top.next++);
    }
  }

  unionOf(sets: readonly Node[]): Node {
    return sets.reduce((all, set) => this.union(all, set), EMPTY);
  }

  union(a: Node, b: Node): Node {
    return this.combine(UNION, a, b);
  }

  common(a: Node, b: Node): Node {
    return this.combine(COMMON, a, b);
  }

  without(a: Node, b: Node): Node {
    return this.combine(WITHOUT, a, b);
  }

  /** The positions that a change makes of those in the set. */
  after(change: Change, set: Node): Node {
    return this.map(change, set, true);
  }

  /** The positions that a change takes into the set. */
  before(change: Change, set: Node): Node {
    return this.map(change, set, false);
  }

  private create(level: number, children: readonly Node[], slot: number): Node {
    const node = this.count++;
    const width = this.widths[level]!;
    this.levels = grown(this.levels, this.count);
    this.firsts = grown(this.firsts, this.count);
    this.children = grown(this.children, this.used + width);
    this.levels[node] = level;
    this.firsts[node] = this.used;
    for (let value = 0; value < width; value++) this.children[this.used++] = children[value]!;
    this.index[slot] = node;
    if (this.count * 2 > this.index.length) this.reindex();
    return node;
  }

  private reindex(): void {
    const index = (this.index = new Int32Array(this.index.length * 4));
    for (let node = FULL + 1; node < this.count; node++) {
      let slot = this.childrenOf(node).reduce(mix, this.levels[node]!) & (index.length - 1);
      while (index[slot]) slot = (slot + 1) & (index.length - 1);
      index[slot] = node;
    }
  }

  private recall(how: number, a: Node, b: Node): Node {
    if (a === b) return how === WITHOUT ? EMPTY : a;
    if (a === EMPTY) return how === UNION ? b : EMPTY;
    if (b === EMPTY) return how === COMMON ? EMPTY : a;
    return this.combined[how]!.get(a, b);
  }

  private combine(how: number, first: Node, second: Node): Node {
    const known = this.recall(how, first, second);
    if (known !== UNKNOWN) return known;
    const stack = [first, second];
    const children: Node[] = [];
    while (stack.length) {
      const depth = stack.length;
      const a = stack[depth - 2]!;
      const b = stack[depth - 1]!;
      const level = this.levels[a]!;
      for (let value = 0; value < this.widths[level]!; value++) {
        const left = this.child(a, value);
        const right = this.child(b, value);
        if ((children[value] = this.recall(how, left, right)) === UNKNOWN) stack.push(left, right);
      }
      if (stack.length > depth) continue;
      this.combined[how]!.set(a, b, this.node(level, children));
      stack.pop();
      stack.pop();
    }
    return this.recall(how, first, second);
  }

  private map({ id, maps, bottom }: Change, set: Node, forward: boolean): Node {
    const table = forward ? this.afters : this.befores;
    const recall = (node: Node): Node => (this.levels[node]! < bottom ? node : table.get(node, id));
    const stack = recall(set) === UNKNOWN ? [set] : [];
    const children: Node[] = [];
    while (stack.length) {
      const depth = stack.length;
      const node = stack[depth - 1]!;
      const level = this.levels[node]!;
      const width = this.widths[level]!;
      const map = maps.get(level);
      for (let value = 0; value < width; value++) children[value] = EMPTY;
      for (let value = 0; value < width; value++) {
        const target = map ? map[value]! : value;
        if (target === BARRED) continue;
        const child = this.child(node, forward ? value : target);
        const result = recall(child);
        if (result === UNKNOWN) stack.push(child);
        else if (!forward) children[value] = result;
        else if (stack.length === depth) children[target] = this.union(children[target]!, result);
      }
      if (stack.length > depth) continue;
      table.set(node, id, this.node(level, children));
      stack.pop();
    }
    return recall(set);
  }
}
