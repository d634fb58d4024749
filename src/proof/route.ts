// Finds moves that meet an aim. The search remembers how each part of its set grew, so a position can be
// traced back to the start without searching again.
import { EMPTY, type Node, type Values } from './diagram.js';
import type { Aim, Exploration } from './exploration.js';
import type { Edge, Move } from './model.js';
import { tidy } from './tidy.js';
import { make, outcomesOf, type Play, type Played } from './walker.js';

export interface Route {
  /** The position before the opening. */
  readonly start: Values;
  /** The opening, and then each move. */
  readonly plays: readonly Played[];
  /** The positions before and after the last of them. */
  readonly before: Values;
  readonly after: Values;
}

function meets({ diagram }: Exploration, aim: Aim, before: Values, last: Edge, after: Values): boolean {
  const among = (set: Node | null, values: Values): boolean => set === null || diagram.has(set, values);
  return aim.finish(last) && among(aim.from, before) && among(aim.into, after);
}

/** Turns `values` into a position of `earlier` from which the move leads to them, and says how. */
function undo({ diagram }: Exploration, move: Move, earlier: Node, values: Values): Play {
  const free = new Set(move.edges.flatMap(({ changes }) => changes));
  for (const before of diagram.variants(earlier, values, free))
    for (const { rolls, edges, values: after } of outcomesOf(move, before)) {
      if (edges.at(-1)!.ending || [...free].some((level) => after[level] !== values[level])) continue;
      values.set(before);
      return { move, rolls };
    }
  throw new Error(`Nothing leads to the position after ${move.name}.`);
}

/** Turns `values` into a position of `seed`, and gives the moves that lead from there to what they were. */
function trace(exploration: Exploration, seed: Node, values: Values): Play[] {
  const { search, diagram } = exploration;
  const plays: Play[] = [];
  const stack: (Node | { move: Move; earlier: Node })[] = [seed];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    if (typeof top === 'object') plays.push(undo(exploration, top.move, top.earlier, values));
    if (typeof top === 'object' || diagram.has(top, values)) continue;
    const value = values[diagram.levelOf(top)]!;
    const history = search.historyOf(top);
    const grown = history.length > 0 && !diagram.has(history[0]!.earlier, values);
    const growth = grown && history.find(({ closed }) => diagram.has(closed, values))!;
    if (growth) stack.push(top, growth, diagram.child(growth.found, value));
    else stack.push(diagram.child(top, value));
  }
  return plays.reverse();
}

function lastPlay(
  exploration: Exploration,
  aims: readonly Aim[],
  values: Values,
  opening: boolean,
): Play | null {
  for (const aim of aims)
    for (const move of aim.moves.filter((move) => (move === exploration.model.opening) === opening))
      for (const { rolls, edges, values: after } of outcomesOf(move, values))
        if (meets(exploration, aim, values, edges.at(-1)!, after)) return { move, rolls };
  return null;
}

function roughRoute(exploration: Exploration, aims: readonly Aim[], arrivals: Node): [Values, Play[]] | null {
  const { search, diagram, model } = exploration;
  const atOnce = diagram.common(exploration.hopefulArrivals(aims, EMPTY), arrivals);
  if (atOnce !== EMPTY) {
    const start = diagram.plainest(atOnce);
    return [start, [lastPlay(exploration, aims, start, true)!]];
  }
  const seed = search.after(model.opening, arrivals);
  const brink = exploration.brink(aims, search.reachedFrom(seed));
  if (brink === EMPTY) return null;
  const values = diagram.plainest(brink);
  const last = lastPlay(exploration, aims, values, false)!;
  const plays = trace(exploration, seed, values);
  const opening = undo(exploration, model.opening, arrivals, values);
  return [values, [opening, ...plays, last]];
}

/** A way from one of the arrivals to one of the aims, from which no move can be left out. Null if there is none. */
export function routeTo(exploration: Exploration, aims: readonly Aim[], arrivals: Node): Route | null {
  const rough = roughRoute(exploration, aims, arrivals);
  if (!rough) return null;
  const [start] = rough;
  const finishers = new Set(aims.flatMap(({ moves }) => moves));
  const plays = tidy(exploration, start, rough[1], {
    finishers,
    met: (before, { move, edges }, after) =>
      aims.some((aim) => aim.moves.includes(move) && meets(exploration, aim, before, edges.at(-1)!, after)),
  });
  const before = start.slice();
  for (const play of plays.slice(0, -1)) make(play, before);
  const after = before.slice();
  make(plays.at(-1)!, after);
  return { start, plays, before, after };
}
