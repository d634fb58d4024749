// Everything that can happen in one chapter.
import type { Cell } from '../table/layout.js';
import type { StepOf } from '../table/rules.js';
import type { Budget } from './budget.js';
import { EMPTY, FULL, type Change, type Node } from './diagram.js';
import { Model, type Edge, type Move } from './model.js';
import { repertoireOf } from './repertoire.js';
import { playsOn, Search, type Finish } from './search.js';
import type { Survey } from './survey.js';
import { AWAY, DONE } from './ways.js';
import { Findings } from './witness.js';

export interface Setting {
  /** Each set of signals that the player can arrive with. */
  readonly arrivals: readonly (readonly string[])[];
  /** Signals that the player may or may not have as well. */
  readonly unknown: readonly string[];
  /** Signals that later chapters check. */
  readonly carried: readonly string[];
  readonly codesAtHome: boolean;
}

/** A last move to get to: one of `moves`, made in `from`, that finishes as wanted and leaves a position in `into`. */
export interface Aim {
  readonly moves: readonly Move[];
  readonly finish: Finish;
  readonly from: Node | null;
  readonly into: Node | null;
}

export class Exploration {
  readonly model: Model;
  readonly search: Search;
  /** The positions before the opening. */
  readonly arrivals: Node;
  readonly reached: Node;
  private layers: Node[][] | null = null;

  constructor(
    readonly survey: Survey,
    readonly setting: Setting,
    budget: Budget,
  ) {
    const { arrivals, unknown, carried, codesAtHome } = setting;
    const signals = new Set([...arrivals.flat(), ...unknown]);
    const repertoire = repertoireOf(survey, { signals, codesAtHome }, budget);
    const kept = carried.map((key) => survey.layout.cell('signal', key));
    this.model = new Model(survey, repertoire, kept, budget);
    this.search = new Search(this.model, budget);
    this.arrivals = arrivals.reduce(
      (all, one) => this.search.diagram.union(all, this.arriving(one, unknown)),
      EMPTY,
    );
    this.reached = this.search.reachedFrom(this.search.after(this.model.opening, this.arrivals));
  }

  /** The sheets as printed, with these signals noted. */
  arriving(signals: readonly string[], unknown: readonly string[] = []): Node {
    return this.search.diagram.where((level, value) => {
      const { kind, key } = this.model.cells[level]!;
      return kind === 'signal'
        ? unknown.includes(key) || value === Number(signals.includes(key))
        : value === 0;
    });
  }

  aimAt(finish: Finish, into: Node | null = null): Aim {
    const ends = ({ edges }: Move): boolean => edges.some((edge) => edge.to === DONE && finish(edge));
    return { moves: [this.model.opening, ...this.model.moves].filter(ends), finish, from: null, into };
  }

  readonly wins: Finish = ({ ending, room }) =>
    ending ? ending.result !== 'lose' : room !== null && this.survey.finalRooms.has(room);

  /** The positions from which one move meets the aim. */
  brink({ moves, finish, from, into }: Aim): Node {
    const { search, model } = this;
    const others = moves.filter((move) => move !== model.opening);
    const target = into ?? search.diagram.whole(model.cells.length - 1);
    return search.gather(others, from ?? this.reached, target, (move, a, b) =>
      search.before(move, b, a, finish),
    );
  }

  /** The arrivals from which the aim can be met, given all the positions after the opening that lead to it. */
  hopefulArrivals({ moves, finish, into }: Aim, leading: Node): Node {
    const { search, model, arrivals } = this;
    const later = search.before(model.opening, leading, arrivals);
    if (!moves.includes(model.opening)) return later;
    const target = into ?? search.diagram.whole(model.cells.length - 1);
    return search.diagram.union(later, search.before(model.opening, target, arrivals, finish));
  }

  /** The positions that can be reached, where the game is not over and cannot be won. */
  stuck(winnable: Node): Node {
    const { diagram } = this.search;
    const { finalRooms, layout } = this.survey;
    const away = [...finalRooms].map(
      (label) => [layout.cell('player', label), (value: number) => value === AWAY] as const,
    );
    return diagram.after(this.model.filter(away), diagram.without(this.reached, winnable));
  }

  /** The moves that can lead from a position that can be won to one that is stuck. */
  deadEnds(winnable: Node, stuck: Node): Move[] {
    const { search, survey } = this;
    const pairs = search.pairs(winnable, stuck);
    return this.model.moves.filter(
      (move) =>
        move.active &&
        !survey.finalRooms.has(move.room ?? '') &&
        pairs[move.top]!.some(
          ([from, into]) => search.diagram.common(search.after(move, from, playsOn), into) !== EMPTY,
        ),
    );
  }

  /** Each set of signals, of those that later chapters check, with which an ending can be reached. */
  signalsAt(ending: StepOf<'end'>): string[][] {
    const { search, model, reached } = this;
    const finish: Finish = (edge) => edge.ending === ending;
    const moves = this.aimAt(finish).moves.filter((move) => move !== model.opening);
    const later = search.gather(moves, reached, reached, (move, from) => search.after(move, from, finish));
    return this.signalsIn(
      search.diagram.union(later, search.after(model.opening, this.arrivals, finish)),
      this.setting.carried,
    );
  }

  /** The different sets of these signals that the positions hold, the smallest first. */
  signalsIn(set: Node, keys: readonly string[]): string[][] {
    const { diagram } = this.search;
    let ways = set === EMPTY ? [] : [{ signals: [] as string[], nodes: [set] }];
    for (const { kind, key } of this.model.cells.toReversed())
      ways = ways.flatMap(({ signals, nodes }) => {
        diagram.budget.spend(nodes.length * 4);
        const below = (children: Node[]): Node[] => [...new Set(children)].filter((node) => node !== EMPTY);
        if (kind !== 'signal' || !keys.includes(key))
          return [{ signals, nodes: below(nodes.flatMap((node) => diagram.childrenOf(node))) }];
        return [signals, [...signals, key].sort()]
          .map((noted, value) => ({
            signals: noted,
            nodes: below(nodes.map((node) => diagram.child(node, value))),
          }))
          .filter((way) => way.nodes.length);
      });
    return ways.map(({ signals }) => signals).sort((a, b) => a.length - b.length);
  }

  findings(): Findings {
    const { model, survey } = this;
    const findings = new Findings();
    findings.add(['entered', survey.chapter.start]);
    this.witness(model.opening, [this.arrivals], findings);
    for (const move of model.moves) this.witness(move, this.nodesAt(move.top), findings);
    for (const [cell, values] of model.repertoire.values)
      for (const value of values)
        if (value > 0 && this.canSee(cell, value, findings)) findings.add(['seen', value]);
    return findings;
  }

  private nodesAt(level: number): Node[] {
    this.layers ??= this.search.pairs(this.reached, this.reached).map((pairs) => pairs.map(([node]) => node));
    return this.layers[level] ?? (this.reached === EMPTY ? [] : [FULL]);
  }

  private canSee(cell: Cell, number: number, findings: Findings): boolean {
    if (!['row', 'room'].includes(cell.kind) || cell.place === 'cues' || findings.has(['seen', number]))
      return false;
    const { layout } = this.survey;
    const room = cell.kind === 'room' ? cell.key : cell.place;
    const player = layout.sheets.has(room) ? layout.cell('player', room) : null;
    if (player && !this.model.levels.has(player)) return false;
    const present = player ? [[player, (value: number) => value !== AWAY] as const] : [];
    const filter = this.model.filter([[cell, (value) => value === number], ...present]);
    return this.search.allows(this.nodesAt(Math.max(-1, ...filter.maps.keys())), filter);
  }

  private witness(move: Move, nodes: readonly Node[], findings: Findings): void {
    const { search, model } = this;
    const passed = move.direct
      ? null
      : search.flow(
          move,
          nodes.reduce((a, b) => search.diagram.union(a, b), EMPTY),
          () => false,
        );
    const possible = (edge: Edge, also?: Change): boolean =>
      search.allows(passed ? [passed.get(edge.from) ?? EMPTY] : nodes, edge, also);
    for (const edge of move.edges) {
      const open = edge.claims.filter(({ fact, detail }) => !findings.has(fact, detail));
      if (!open.length || !possible(edge)) continue;
      for (const { fact, detail, when } of open) {
        const tests = when.map(
          ([cell, values]) => [cell, (value: number) => values.includes(value)] as const,
        );
        if (!when.length || possible(edge, model.filter(tests))) findings.add(fact, detail);
      }
    }
  }
}
