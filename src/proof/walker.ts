// Makes the model's moves in one position at a time, where the search makes them in many.
import { BARRED, type Values } from './diagram.js';
import type { Edge, Move } from './model.js';
import { DONE } from './ways.js';

/** A move, with what its dice show. */
export interface Play {
  readonly move: Move;
  readonly rolls: readonly number[];
}

export interface Played extends Play {
  /** The edges that were taken, in order. */
  readonly edges: readonly Edge[];
}

/** Dice that are rolled again until they show something else never stop if they always show 1. */
const MOST_STRETCHES = 10_000;

export function fits({ maps }: Edge, values: Values): boolean {
  for (const [level, map] of maps) if (map[values[level]!] === BARRED) return false;
  return true;
}

export function take({ maps }: Edge, values: Values): void {
  for (const [level, map] of maps) values[level] = map[values[level]!]!;
}

/** Makes a play in place; a die that it says nothing about shows 1. Null, with nothing changed, if it cannot be made. */
export function make({ move, rolls }: Play, values: Values): Played | null {
  const before = move.direct ? values : values.slice();
  const edges: Edge[] = [];
  const shown: number[] = [];
  for (let point = 0; point !== DONE;) {
    const face = rolls[shown.length] ?? 1;
    const edge = move.edges.find(
      (edge) => edge.from === point && (edge.faces?.includes(face) ?? true) && fits(edge, values),
    );
    if (!edge || edges.push(edge) > MOST_STRETCHES) {
      if (before !== values) values.set(before);
      return null;
    }
    if (edge.faces) shown.push(face);
    take(edge, values);
    point = edge.to;
  }
  return { move, rolls: shown, edges };
}

/** Each way that a move can go from a position, those with the fewest rolls first. */
export function* outcomesOf(move: Move, start: Values): Generator<Played & { values: Values }> {
  const levels = [...new Set(move.edges.flatMap(({ maps }) => [...maps.keys()]))];
  const met = new Set<string>();
  const queue = [{ move, rolls: [] as number[], edges: [] as Edge[], values: start }];
  for (const partial of queue)
    for (const edge of move.edges) {
      if (edge.from !== (partial.edges.at(-1)?.to ?? 0) || !fits(edge, partial.values)) continue;
      const values = partial.values.slice();
      take(edge, values);
      const rolls = edge.faces ? [...partial.rolls, edge.faces.at(-1)!] : partial.rolls;
      const next = { move, rolls, edges: [...partial.edges, edge], values };
      const key = `${edge.to} ${levels.map((level) => values[level]).join()}`;
      if (edge.to === DONE) yield next;
      else if (!met.has(key)) queue.push(next);
      met.add(key);
    }
}
