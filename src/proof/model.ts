// A chapter's moves in the terms of the diagram: only the cells that matter, each at its level.
import type { Cell } from '../table/layout.js';
import type { Test } from '../table/rules.js';
import type { Budget } from './budget.js';
import { BARRED, type Change, type Values } from './diagram.js';
import { arrange, type Ties } from './order.js';
import type { Repertoire } from './repertoire.js';
import type { Survey } from './survey.js';
import { DONE, HERE, type Attempt, type Way } from './ways.js';

export interface Edge extends Change, Omit<Way, 'touches'> {
  /** The levels that it can change. */
  readonly changes: readonly number[];
}

export interface Move extends Attempt {
  readonly edges: readonly Edge[];
  /** Whether it is one stretch, from point 0 to its end. */
  readonly direct: boolean;
  /** Whether it can change a cell that matters. */
  readonly active: boolean;
  /** The highest and lowest level that it touches. */
  readonly top: number;
  readonly bottom: number;
}

/** Cells that nothing ever asks about are left out: a score that is only counted, a signal that is never checked. */
function cellsThatMatter({ ways, values }: Repertoire, kept: readonly Cell[]): Cell[] {
  const asked = new Set<Cell>(kept);
  const changed = new Set<Cell>();
  for (const list of ways.values())
    for (const { touches, claims } of list) {
      for (const { when } of claims) for (const [cell] of when) asked.add(cell);
      for (const [cell, touch] of touches) {
        if (touch.size < values.get(cell)!.length || ['row', 'room', 'player'].includes(cell.kind))
          asked.add(cell);
        for (const [first, last] of touch) if (first !== last) changed.add(cell);
      }
    }
  return [...new Set([...changed, ...asked])].filter(
    (cell) => asked.has(cell) && values.get(cell)?.[1] !== undefined,
  );
}

const MOST_TIES = 12;

function tiesBetween(cells: readonly Cell[], { ways, opening }: Repertoire): Ties {
  const numbers = new Map(cells.map((cell, item) => [cell, item]));
  const ties: Ties = cells.map(() => new Map());
  for (const [attempt, list] of ways) {
    const changes = new Map<Cell, boolean>();
    for (const { touches } of list)
      for (const [cell, touch] of touches)
        if (numbers.has(cell)) changes.set(cell, changes.get(cell) || [...touch].some(([a, b]) => a !== b));
    if (attempt === opening) continue;
    // Two cells that change together tell much about each other. That the player stood by tells little.
    const pull = (cell: Cell): number => (changes.get(cell) ? 1 : cell.kind === 'player' ? 0.2 : 0.5);
    const touched = [...changes.keys()];
    for (const [place, a] of touched.entries())
      for (const b of touched.slice(place + 1, place + MOST_TIES)) {
        if (!changes.get(a) && !changes.get(b)) continue;
        const [x, y] = [numbers.get(a)!, numbers.get(b)!];
        const weight = (ties[x]!.get(y) ?? 0) + (pull(a) * pull(b)) / Math.min(touched.length - 1, MOST_TIES);
        ties[x]!.set(y, weight);
        ties[y]!.set(x, weight);
      }
  }
  return ties;
}

export class Model {
  /** By level. */
  readonly cells: readonly Cell[];
  /** By level, what the cell can hold. */
  readonly values: readonly (readonly number[])[];
  readonly levels: ReadonlyMap<Cell, number>;
  readonly opening: Move;
  readonly moves: readonly Move[];
  private changes = 0;

  /** `kept` are cells that matter to later chapters. */
  constructor(
    readonly survey: Survey,
    readonly repertoire: Repertoire,
    kept: readonly Cell[],
    budget: Budget,
  ) {
    const cells = cellsThatMatter(repertoire, kept);
    this.cells = arrange(tiesBetween(cells, repertoire), budget).map((item) => cells[item]!);
    this.values = this.cells.map((cell) => repertoire.values.get(cell)!);
    this.levels = new Map(this.cells.map((cell, level) => [cell, level]));
    const talks = this.values.flatMap((values, level) =>
      this.cells[level]!.kind === 'player' && values.some((value) => value > HERE) ? [level] : [],
    );
    const moves = [...repertoire.ways].map(([attempt, ways]) => this.moveOf(attempt, ways, talks));
    this.opening = moves[0]!;
    this.moves = moves.slice(1);
  }

  /** A change that changes nothing, and needs each of some cells to hold one of some values. */
  filter(tests: Iterable<Test>): Change {
    const maps = new Map<number, number[]>();
    for (const [cell, holds] of tests) {
      const level = this.levels.get(cell);
      if (level !== undefined)
        maps.set(
          level,
          this.values[level]!.map((value, place) => (holds(value) ? place : BARRED)),
        );
    }
    return this.change(maps);
  }

  /** The keys of the signals that are noted in a position. */
  signalsIn(values: Values): string[] {
    return this.cells
      .flatMap(({ kind, key }, level) => (kind === 'signal' && values[level] ? key : []))
      .sort();
  }

  /** Whether an edge is a whole move that does nothing but take the player to another room or choice. */
  travels({ from, to, faces, ending, changes }: Edge): boolean {
    const whole = from === 0 && to === DONE && !faces && !ending;
    return whole && changes.length > 0 && changes.every((level) => this.cells[level]!.kind === 'player');
  }

  private change(maps: Map<number, number[]>): Change {
    let bottom = this.cells.length;
    for (const level of maps.keys()) bottom = Math.min(bottom, level);
    return { id: this.changes++, maps, bottom };
  }

  private moveOf(attempt: Attempt, ways: readonly Way[], talks: readonly number[]): Move {
    let [top, bottom] = [0, this.cells.length];
    const edges = ways.map(({ touches, from, to, faces, ending, room, claims }): Edge => {
      const maps = new Map<number, number[]>();
      const changes: number[] = [];
      for (const [cell, touch] of touches) {
        const level = this.levels.get(cell);
        if (level === undefined) continue;
        const values = this.values[level]!;
        const map = values.map((value) => (touch.has(value) ? values.indexOf(touch.get(value)!) : BARRED));
        if (map.some((target, place) => target !== place)) maps.set(level, map);
        if (map.some((target, place) => target !== place && target !== BARRED)) changes.push(level);
        top = Math.max(top, level);
      }
      // A move that can be made anywhere still has to wait while a choice is open.
      if (attempt.room === null && from === 0)
        for (const level of talks) {
          maps.set(
            level,
            this.values[level]!.map((value, place) => (value > HERE ? BARRED : place)),
          );
          top = Math.max(top, level);
        }
      const change = this.change(maps);
      bottom = Math.min(bottom, change.bottom);
      return { id: change.id, maps, bottom: change.bottom, changes, from, to, faces, ending, room, claims };
    });
    const active = edges.some(({ changes }) => changes.length);
    return { ...attempt, edges, direct: edges.every(({ from }) => from === 0), active, top, bottom };
  }
}
