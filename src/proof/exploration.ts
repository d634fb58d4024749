// Every position that play can get to in one chapter, and what can be asked of that set.
import type { StepOf, Test } from '../table/rules.js';
import type { Budget } from './budget.js';
import { EMPTY, FULL, type Change, type Diagram, type Node } from './diagram.js';
import { Model, type Move } from './model.js';
import { repertoireOf } from './repertoire.js';
import { Search, type Finish } from './search.js';
import type { Survey } from './survey.js';
import { DONE } from './ways.js';

export interface Setting {
  /** The signals that pass between chapters. */
  readonly carried: readonly string[];
  readonly codesAtHome: boolean;
}

/** A last move to get to: one of `moves`, made in `from`, that finishes as wanted and leaves a position in `into`. */
export interface Aim {
  readonly moves: readonly Move[];
  readonly finish: Finish;
  readonly from: Node | null;
  readonly into: Node | null;
  /** For a way out to another chapter. */
  readonly exit?: StepOf<'end'>;
}

export class Exploration {
  readonly model: Model;
  readonly search: Search;
  readonly diagram: Diagram;
  /** The positions before the opening. */
  arrivals: Node = EMPTY;
  reached: Node = EMPTY;
  private layers: Node[][] | null = null;

  constructor(
    readonly survey: Survey,
    private readonly setting: Setting,
    budget: Budget,
  ) {
    const { carried, codesAtHome } = setting;
    const repertoire = repertoireOf(survey, { signals: carried, codesAtHome }, budget);
    const kept = carried.map((key) => survey.layout.cell('signal', key));
    this.model = new Model(survey, repertoire, kept, budget);
    this.search = new Search(this.model, budget);
    this.diagram = this.search.diagram;
  }

  get everything(): Node {
    return this.diagram.whole(this.model.cells.length - 1);
  }

  /** The sheets as printed, with these signals noted, and those in `unknown` noted or not. */
  printed(signals: readonly string[], unknown: readonly string[] = []): Node {
    return this.diagram.where((level, value) => {
      const { kind, key } = this.model.cells[level]!;
      if (kind !== 'signal') return value === 0;
      return unknown.includes(key) || value === Number(signals.includes(key));
    });
  }

  /** Lets play begin from these positions too. False if none of them is new. */
  arrive(set: Node): boolean {
    const arrivals = this.diagram.union(this.arrivals, set);
    if (arrivals === this.arrivals) return false;
    this.reached = this.search.reachedFrom(this.search.after(this.model.opening, arrivals));
    this.arrivals = arrivals;
    this.layers = null;
    return true;
  }

  /** The positions of `base` whose signals are as in some position of another chapter's set. */
  withSignalsOf(other: Exploration, set: Node, base: Node): Node {
    const { diagram, model } = this;
    const results = new Map([
      [EMPTY, EMPTY],
      [FULL, base],
    ]);
    for (const [level, nodes] of other.diagram.layersOf(set).entries()) {
      const { kind, key } = other.model.cells[level]!;
      const cell =
        kind === 'signal' && this.setting.carried.includes(key) && this.survey.layout.cell(kind, key);
      const filters = cell ? [0, 1].map((noted) => model.filter([[cell, (value) => value === noted]])) : [];
      for (const node of nodes) {
        const parts = other.diagram.childrenOf(node).map((child, value) => {
          const part = results.get(child)!;
          return cell ? diagram.after(filters[value]!, part) : part;
        });
        results.set(node, diagram.unionOf(parts));
      }
    }
    return results.get(set)!;
  }

  aimAt(finish: Finish): Aim {
    const ends = ({ edges }: Move): boolean => edges.some((edge) => edge.to === DONE && finish(edge));
    return { moves: [this.model.opening, ...this.model.moves].filter(ends), finish, from: null, into: null };
  }

  /** The positions from which one move meets an aim. */
  brink(aims: readonly Aim[], among: Node = this.reached): Node {
    const { search, diagram, model } = this;
    const brinks = aims.map(({ moves, finish, from, into }) =>
      search.gather(
        moves.filter((move) => move !== model.opening),
        from === null ? among : diagram.common(from, among),
        into ?? this.everything,
        (move, a, b) => search.before(move, b, a, finish),
      ),
    );
    return diagram.unionOf(brinks);
  }

  /** The arrivals from which an aim can be met, given all the positions after the opening that lead to one. */
  hopefulArrivals(aims: readonly Aim[], leading: Node): Node {
    const { search, model, arrivals } = this;
    const atOnce = aims
      .filter(({ moves }) => moves.includes(model.opening))
      .map(({ finish, into }) => search.before(model.opening, into ?? this.everything, arrivals, finish));
    return this.diagram.unionOf([search.before(model.opening, leading, arrivals), ...atOnce]);
  }

  /** The positions in which the moves of an aim can finish. */
  outcomes({ moves, finish }: Aim): Node {
    const { search, model, reached } = this;
    const others = moves.filter((move) => move !== model.opening);
    const later = search.gather(others, reached, reached, (move, from) => search.after(move, from, finish));
    return this.diagram.union(later, search.after(model.opening, this.arrivals, finish));
  }

  /** The parts of `reached` that start at a level. */
  nodesAt(level: number): readonly Node[] {
    this.layers ??= this.diagram.layersOf(this.reached);
    return this.layers[level] ?? (this.reached === EMPTY ? [] : [FULL]);
  }

  /** Whether play can get to a position that passes all the tests. */
  canBe(tests: readonly Test[]): boolean {
    const { levels, repertoire } = this.model;
    const never = ([cell, holds]: Test): boolean =>
      !(repertoire.values.get(cell) ?? [cell.start]).some(holds);
    if (tests.some((test) => !levels.has(test[0]) && never(test))) return false;
    const filter: Change = this.model.filter(tests);
    return this.search.allows(this.nodesAt(Math.max(-1, ...filter.maps.keys())), filter);
  }
}
