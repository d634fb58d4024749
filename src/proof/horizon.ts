// What might still come of a position, if nothing were ever lost. Whatever is beyond the horizon is out of reach
// for good. It takes no search, so it serves to explain things: which move needs which, and what a move has cost.
import { BARRED } from './diagram.js';
import type { Edge, Move } from './model.js';
import { append } from './survey.js';
import { DONE } from './ways.js';

/** An edge that might be taken, and what first made it possible. */
export interface Chance {
  readonly move: Move;
  readonly edge: Edge;
  /** The value that it finds at each level that it asks about. */
  readonly needs: readonly (readonly [level: number, value: number])[];
  /** The stretch of the same move before it. */
  readonly after: Chance | null;
}

export class Horizon {
  /** In the order in which they come up. */
  readonly chances = new Map<Edge, Chance>();
  /** By level and value, the chance that first brings it about; null if it is so from the start. */
  private readonly sources: Map<number, Chance | null>[];
  /** For a counter, by level and value: the value that it was first reached from. */
  private readonly before = new Map<number, Map<number, number>>();
  private readonly readers = new Map<number, Move[]>();
  /** The chances that have moved a counter and cannot do so again. Null once that is no longer heeded. */
  private spent: Set<Chance> | null = new Set();

  /**
   * `starts` gives, by level, the values to begin with. On the levels of `counters`, a move that uses itself up
   * is at first counted only once, so that one found penny does not seem to pay for everything.
   */
  constructor(
    moves: readonly Move[],
    starts: readonly (readonly number[])[],
    private readonly usable?: ReadonlySet<Edge>,
    counters: readonly number[] = [],
  ) {
    this.sources = starts.map((values) => new Map(values.map((value) => [value, null])));
    for (const level of counters) this.before.set(level, new Map());
    const live = moves.filter(({ active, edges }) => active || edges.some(({ ending }) => ending));
    for (const move of live)
      for (const level of new Set(move.edges.flatMap(({ maps }) => [...maps.keys()])))
        append(this.readers, level, move);
    this.widen(new Set(live));
    // Another move may make such a one possible again.
    this.spent = null;
    if (counters.length) this.widen(new Set(live));
  }

  private widen(due: Set<Move>): void {
    const { readers, usable } = this;
    for (const move of due) {
      due.delete(move);
      const points = new Map<number, Chance | null>([[0, null]]);
      for (const [point, after] of points)
        for (const edge of move.edges) {
          if (edge.from !== point || usable?.has(edge) === false) continue;
          const chance = this.chances.get(edge) ?? this.attempt(move, edge, after);
          if (!chance) continue;
          if (edge.to !== DONE && !points.has(edge.to)) points.set(edge.to, chance);
          for (const level of this.spread(chance)) for (const reader of readers.get(level)!) due.add(reader);
        }
    }
  }

  allows(level: number, value: number): boolean {
    return this.sources[level]!.has(value);
  }

  /** The chances that bring about what this one needs. */
  causesOf({ needs, after }: Chance): Chance[] {
    return [...(after ? [after] : []), ...needs.flatMap(([level, value]) => this.bringing(level, value))];
  }

  /** For a counter, every chance that adds to the value. */
  private bringing(level: number, value: number): Chance[] {
    const [source, from] = [this.sources[level]!.get(value), this.before.get(level)?.get(value)];
    return source ? [source, ...(from === undefined ? [] : this.bringing(level, from))] : [];
  }

  /** A chance, and all that lead up to it. */
  leadUpTo(chance: Chance): Chance[] {
    const all = new Set([chance]);
    for (const next of all) for (const cause of this.causesOf(next)) all.add(cause);
    return [...all];
  }

  /** The levels and values that a chance is the first to bring about. */
  gainsOf(chance: Chance): [level: number, value: number][] {
    return chance.edge.changes.flatMap((level) =>
      [...this.sources[level]!].flatMap(([value, source]): [number, number][] =>
        source === chance ? [[level, value]] : [],
      ),
    );
  }

  private attempt(move: Move, edge: Edge, after: Chance | null): Chance | null {
    const needs: [number, number][] = [];
    for (const [level, map] of edge.maps) {
      if (!map.includes(BARRED)) continue;
      const value = [...this.sources[level]!.keys()].find((value) => map[value] !== BARRED);
      if (value === undefined) return null;
      needs.push([level, value]);
    }
    this.chances.set(edge, { move, edge, needs, after });
    return this.chances.get(edge)!;
  }

  /** Notes what a chance can bring about, and gives the levels where that is new. */
  private spread(chance: Chance): number[] {
    const { changes, maps, ending } = chance.edge;
    const again = this.spent?.has(chance);
    const once = this.spent !== null && this.before.size > 0 && usesItselfUp(chance);
    if (once) this.spent!.add(chance);
    return (ending ? [] : changes).filter((level) => {
      const [known, before] = [this.sources[level]!, this.before.get(level)];
      if (before && again) return false;
      const { size } = known;
      for (const value of before && once ? [...known.keys()] : known.keys()) {
        const target = maps.get(level)![value]!;
        if (target === BARRED || known.has(target)) continue;
        known.set(target, chance);
        before?.set(target, value);
      }
      return known.size > size;
    });
  }
}

function usesItselfUp({ edge, needs, after }: Chance): boolean {
  const isBarredAfter = (map: ArrayLike<number>, value: number): boolean => map[map[value]!] === BARRED;
  return (
    needs.some(([level, value]) => isBarredAfter(edge.maps.get(level)!, value)) ||
    (after !== null && usesItselfUp(after))
  );
}
