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

  /** `starts` gives, by level, the values to begin with. */
  constructor(moves: readonly Move[], starts: readonly (readonly number[])[], usable?: ReadonlySet<Edge>) {
    this.sources = starts.map((values) => new Map(values.map((value) => [value, null])));
    const readers = new Map<number, Move[]>();
    const due = new Set(moves.filter(({ active, edges }) => active || edges.some(({ ending }) => ending)));
    for (const move of due)
      for (const level of new Set(move.edges.flatMap(({ maps }) => [...maps.keys()])))
        append(readers, level, move);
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
    return [after, ...needs.map(([level, value]) => this.sources[level]!.get(value))].flatMap(
      (cause) => cause ?? [],
    );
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
    return (ending ? [] : changes).filter((level) => {
      const known = this.sources[level]!;
      const { size } = known;
      for (const value of known.keys()) {
        const target = maps.get(level)![value]!;
        if (target !== BARRED && !known.has(target)) known.set(target, chance);
      }
      return known.size > size;
    });
  }
}
