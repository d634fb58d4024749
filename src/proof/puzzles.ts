// Which move makes which possible.
import type { Compiled } from '../book/compiled.js';
import { ABSENT } from '../table/layout.js';
import { within, type ProofOptions } from './budget.js';
import type { Exploration } from './exploration.js';
import { edgeTest } from './findings.js';
import { Horizon, type Chance } from './horizon.js';
import { Journey } from './journey.js';
import type { Edge } from './model.js';
import { DONE } from './ways.js';

export interface PuzzleMove {
  readonly id: string;
  /** As a walkthrough writes it. */
  readonly name: string;
  /** Label of the sheet where it is made. Null if it can be made anywhere. */
  readonly sheet: string | null;
  readonly ends: 'win' | 'lose' | 'chapter' | null;
  /** The title of its ending, or of the next chapter. */
  readonly ending: string | null;
  /** The moves that make it possible, without those that they need in turn. All come earlier in the list. */
  readonly needs: readonly string[];
}

export interface PuzzleGraph {
  readonly title: string;
  /** False, and without moves, if the steps ran out. */
  readonly complete: boolean;
  readonly moves: readonly PuzzleMove[];
}

function possibleEdges(own: Exploration): Set<Edge> {
  const edges = [own.model.opening, ...own.model.moves].flatMap((move) => {
    const possible = edgeTest(own, move, move === own.model.opening ? [own.arrivals] : own.nodesAt(move.top));
    return move.edges.filter((edge) => possible(edge));
  });
  return new Set(edges);
}

class Charter {
  private readonly horizon: Horizon;
  /** For each chance, the moves of the chart that must be made for it to be taken; itself, if it is one. */
  private readonly behind = new Map<Chance, ReadonlySet<PuzzleMove>>();
  private readonly ancestors = new Map<PuzzleMove, ReadonlySet<PuzzleMove>>();
  private readonly charted = new Map<string, PuzzleMove>();

  constructor(private readonly own: Exploration) {
    const { model, diagram, arrivals } = own;
    const starts = diagram
      .layersOf(arrivals)
      .map((nodes) => [0, 1].filter((value) => nodes.some((node) => diagram.childrenOf(node)[value])));
    const counters = model.cells.flatMap(({ kind }, level) => (kind === 'counter' ? level : []));
    this.horizon = new Horizon([model.opening, ...model.moves], starts, possibleEdges(own), counters);
  }

  moves(): PuzzleMove[] {
    for (const chance of this.horizon.chances.values()) {
      const needs = new Set(this.horizon.causesOf(chance).flatMap((cause) => [...this.behind.get(cause)!]));
      this.behind.set(chance, this.counts(chance) ? new Set([this.chart(chance, needs)]) : needs);
    }
    return [...this.charted.values()];
  }

  private outcome({ ending, room, to }: Edge): Pick<PuzzleMove, 'ends' | 'ending'> {
    const { finalRooms, layout } = this.own.survey;
    if (ending) return { ends: ending.result, ending: ending.title ?? null };
    const final = to === DONE && room !== null && finalRooms.has(room);
    return final ? { ends: 'win', ending: layout.sheets.get(room)!.key } : { ends: null, ending: null };
  }

  /** Walking about, looking round a blind room and putting things down are no puzzles. */
  private counts(chance: Chance): boolean {
    const { move, edge } = chance;
    const { model, survey } = this.own;
    if (move === model.opening || survey.finalRooms.has(move.room ?? '')) return false;
    if (this.outcome(edge).ends) return true;
    const puts = move.needs.flatMap(([{ place, key }]) => (place === 'inventory' ? key : []));
    const fired = edge.claims.some(({ fact }) => fact[0] === 'fired');
    return this.horizon.gainsOf(chance).some(([level, value]) => {
      const { kind, key, place } = model.cells[level]!;
      if (kind === 'player') return move.addends.length > 2;
      if (kind === 'row' && puts.includes(key) && place !== 'inventory') return false;
      return (
        fired &&
        !['memory', 'visit', 'box'].includes(kind) &&
        (kind !== 'row' || this.matters(level, value, puts))
      );
    });
  }

  private matters(level: number, value: number, puts: readonly string[]): boolean {
    const { cells, values } = this.own.model;
    return values[level]![value] !== ABSENT || !puts.includes(cells[level]!.key);
  }

  private chart({ move, edge }: Chance, all: ReadonlySet<PuzzleMove>): PuzzleMove {
    const outcome = this.outcome(edge);
    const told = edge.claims.flatMap(({ fact }) => (fact[0] === 'fired' ? fact[1].id : []));
    const key = `${move.entry} ${outcome.ends} ${outcome.ending} ${outcome.ends ? '' : [...new Set(told)].join()}`;
    const known = this.charted.get(key);
    if (known) return known;
    const implied = new Set([...all].flatMap((need) => [...this.ancestors.get(need)!]));
    const needs = [...all].filter((need) => !implied.has(need)).map(({ id }) => id);
    const anywhere = move.needs.every(
      ([{ kind, place }]) => kind === 'player' || ['verbs', 'inventory'].includes(place),
    );
    const sheet = anywhere && move.addends.length ? null : move.room;
    const charted = { id: String(this.charted.size + 1), name: move.name, sheet, ...outcome, needs };
    this.ancestors.set(charted, new Set([...all, ...implied]));
    this.charted.set(key, charted);
    return charted;
  }
}

/** For each chapter, the moves that get the player further. Where there are two ways to something, it shows the first. */
export function puzzleGraph(compiled: Compiled, options: ProofOptions = {}): PuzzleGraph[] {
  return new Journey(compiled, options, true).legs.map(({ survey, exploration }) => {
    const moves = exploration && within(() => new Charter(exploration).moves());
    return { title: survey.chapter.title, complete: moves !== null, moves: moves ?? [] };
  });
}
