// Makes moves on whole sets of positions, forwards and backwards, until nothing new turns up. It works from
// the lowest level up and finishes each part of the game before the next ("saturation"), which keeps sets small.
import type { Budget } from './budget.js';
import { BARRED, Diagram, EMPTY, FULL, type Change, type Node } from './diagram.js';
import type { Edge, Model, Move } from './model.js';
import { append } from './survey.js';
import { grown, PairTable, UNKNOWN } from './tables.js';
import { DONE } from './ways.js';

/** Picks the last edges of a move that count. */
export type Finish = (edge: Edge) => boolean;
export const playsOn: Finish = ({ ending }) => ending === null;

/** One growth of a set: the move leads from `earlier` to `found`, and moves at lower levels from there to `closed`. */
export interface Growth {
  readonly move: Move;
  readonly earlier: Node;
  readonly found: Node;
  readonly closed: Node;
}

/** Stands for the bound of a forward search, which has none. */
const FORWARD = EMPTY;

type Request = readonly [set: Node, bound: Node, floor: number];

function byTop(moves: Iterable<Move>): Map<number, Move[]> {
  const levels = new Map<number, Move[]>();
  for (const move of moves) append(levels, move.top, move);
  return levels;
}

export class Search {
  readonly diagram: Diagram;
  private readonly movesAt: ReadonlyMap<number, readonly Move[]>;
  private readonly closures = new PairTable();
  private readonly histories = new Map<Node, Growth[]>();
  private visits = new Int32Array(0);
  private visit = 0;

  constructor(
    readonly model: Model,
    budget: Budget,
  ) {
    this.diagram = new Diagram(
      model.values.map(({ length }) => length),
      budget,
    );
    this.movesAt = byTop(model.moves.filter(({ active }) => active));
  }

  /** By point, the positions that a move passes through from those in the set; under DONE, where it finishes. */
  flow(move: Move, set: Node, finish: Finish): Map<number, Node> {
    const { diagram } = this;
    const sets = new Map([[0, set]]);
    for (let again = true; again;) {
      again = false;
      for (const edge of move.edges) {
        if (edge.to === DONE && !finish(edge)) continue;
        const old = sets.get(edge.to) ?? EMPTY;
        sets.set(edge.to, diagram.union(old, diagram.after(edge, sets.get(edge.from) ?? EMPTY)));
        again ||= edge.to !== DONE && edge.to <= edge.from && sets.get(edge.to) !== old;
      }
    }
    return sets;
  }

  after(move: Move, set: Node, finish = playsOn): Node {
    const { diagram } = this;
    if (!move.direct) return this.flow(move, set, finish).get(DONE) ?? EMPTY;
    let all = EMPTY;
    for (const edge of move.edges) if (finish(edge)) all = diagram.union(all, diagram.after(edge, set));
    return all;
  }

  /** The positions in `bound` from which the move can lead into the set. */
  before(move: Move, set: Node, bound: Node, finish = playsOn): Node {
    const { diagram } = this;
    const passed = move.direct ? null : this.flow(move, bound, finish);
    const sets = new Map([[DONE, set]]);
    for (let again = true; again;) {
      again = false;
      for (const edge of move.edges.toReversed()) {
        if (edge.to === DONE && !finish(edge)) continue;
        const old = sets.get(edge.from) ?? EMPTY;
        const possible = passed ? (passed.get(edge.from) ?? EMPTY) : bound;
        const found = diagram.common(diagram.before(edge, sets.get(edge.to) ?? EMPTY), possible);
        sets.set(edge.from, diagram.union(old, found));
        again ||= edge.from > 0 && sets.get(edge.from) !== old;
      }
    }
    return sets.get(0) ?? EMPTY;
  }

  /** Every position that play can get to from the set. */
  reachedFrom(set: Node): Node {
    return this.close(set, FORWARD);
  }

  /** Every position of `reached` from which play can get into the set. No move may lead out of `reached`. */
  leadingTo(set: Node, reached: Node): Node {
    return this.close(set, reached);
  }

  /** How `reachedFrom` grew this part of a set, after it had finished the levels below. */
  historyOf(set: Node): readonly Growth[] {
    return this.histories.get(set) ?? [];
  }

  /** By level, each pair of nodes that the same values lead to in two sets. */
  pairs(a: Node, b: Node): [Node, Node][][] {
    const { diagram } = this;
    const levels = diagram.widths.map((): [Node, Node][] => []);
    const met = new PairTable();
    if (a > FULL && b > FULL) levels.at(-1)!.push([a, b]);
    for (let level = levels.length - 1; level > 0; level--)
      for (const [left, right] of levels[level]!)
        for (const [value, child] of diagram.childrenOf(left).entries()) {
          const other = diagram.child(right, value);
          if (child === EMPTY || other === EMPTY || met.get(child, other) !== UNKNOWN) continue;
          diagram.budget.spend(1);
          met.set(child, other, 1);
          levels[level - 1]!.push([child, other]);
        }
    return levels;
  }

  /** All that `find` gives for any of the moves, each tried only at its own level, on the parts of two sets. */
  gather(moves: readonly Move[], a: Node, b: Node, find: (move: Move, a: Node, b: Node) => Node): Node {
    const { diagram } = this;
    const movesAt = byTop(moves);
    const results = new PairTable();
    const resultOf = (left: Node, right: Node): Node =>
      left > FULL ? Math.max(EMPTY, results.get(left, right)) : EMPTY;
    for (const [level, pairs] of this.pairs(a, b).entries())
      for (const [left, right] of pairs) {
        const below = diagram
          .childrenOf(left)
          .map((child, value) => resultOf(child, diagram.child(right, value)));
        let all = diagram.node(level, below);
        for (const move of movesAt.get(level) ?? []) all = diagram.union(all, find(move, left, right));
        results.set(left, right, all);
      }
    return resultOf(a, b);
  }

  /** Whether any position under these nodes is allowed by both changes. */
  allows(nodes: readonly Node[], first: Change, second: Change = first): boolean {
    const { diagram } = this;
    const bottom = Math.min(first.bottom, second.bottom);
    const visit = ++this.visit;
    for (const start of nodes)
      for (const stack = start === EMPTY ? [] : [start]; stack.length;) {
        const node = stack.pop()!;
        const level = diagram.levelOf(node);
        if (level < bottom) return true;
        this.visits = grown(this.visits, node + 1);
        if (this.visits[node] === visit) continue;
        this.visits[node] = visit;
        diagram.budget.spend(0.25);
        const [one, two] = [first.maps.get(level), second.maps.get(level)];
        for (let value = 0; value < diagram.widths[level]!; value++) {
          const child = diagram.child(node, value);
          if (child !== EMPTY && one?.[value] !== BARRED && two?.[value] !== BARRED) stack.push(child);
        }
      }
    return false;
  }

  /** Nodes below `floor` are known to be closed already. */
  private recall(set: Node, bound: Node, floor: number): Node {
    return this.diagram.levelOf(set) < floor || set === bound ? set : this.closures.get(set, bound);
  }

  private close(set: Node, bound: Node): Node {
    if (this.recall(set, bound, 0) === UNKNOWN)
      for (const stack = [this.closing([set, bound, 0])]; stack.length;) {
        const { done, value } = stack.at(-1)!.next();
        if (done) stack.pop();
        else stack.push(this.closing(value));
      }
    return this.recall(set, bound, 0);
  }

  /** Yields the parts that must be closed first, in place of calling itself. */
  private *closing([set, bound, floor]: Request): Generator<Request, void> {
    const { diagram } = this;
    const level = diagram.levelOf(set);
    const moves = this.movesAt.get(level) ?? [];
    const history: Growth[] = [];
    let [all, found, move] = [EMPTY, set, undefined as Move | undefined];
    for (let turn = 0, idle = 0; ; turn++) {
      const children = found === EMPTY ? [] : diagram.childrenOf(found);
      for (let value = 0; value < children.length; value++) {
        const [child, part] = [children[value]!, diagram.child(bound, value)];
        if (this.recall(child, part, floor) === UNKNOWN) yield [child, part, floor];
        children[value] = this.recall(child, part, floor);
      }
      const closed = found === EMPTY ? EMPTY : diagram.node(level, children);
      const more = diagram.union(all, closed);
      if (more !== all && move && bound === FORWARD) history.push({ move, earlier: all, found, closed });
      idle = more === all ? idle + 1 : 0;
      all = more;
      if (idle >= moves.length || all === bound) break;
      move = moves[turn % moves.length]!;
      floor = move.bottom;
      diagram.budget.spend(1);
      found = bound === FORWARD ? this.after(move, all) : this.before(move, all, bound);
      if (diagram.union(all, found) === all) found = EMPTY;
    }
    this.closures.set(set, bound, all);
    if (all !== set && this.closures.get(all, bound) === UNKNOWN) this.closures.set(all, bound, all);
    if (history.length) this.histories.set(set, history);
  }
}
