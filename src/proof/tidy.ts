// Shortens a list of moves: leaves out what is needless, and saves journeys by doing things while in the room.
import type { Values } from './diagram.js';
import type { Exploration } from './exploration.js';
import type { Model, Move } from './model.js';
import { append } from './survey.js';
import { fits, make, take, type Play, type Played } from './walker.js';
import { AWAY } from './ways.js';

export interface Target {
  /** The moves that can be the last. */
  readonly finishers: ReadonlySet<Move>;
  met(before: Values, played: Played, after: Values): boolean;
}

/** A try at the target, from the start. */
class Run {
  readonly plays: Played[] = [];
  room: string | null = null;
  state: 'going' | 'met' | 'ended' = 'going';

  constructor(
    readonly values: Values,
    private readonly target: Target,
  ) {}

  /** False if the play cannot be made. */
  play(play: Play): boolean {
    const before = this.target.finishers.has(play.move) ? this.values.slice() : null;
    const played = make(play, this.values);
    if (!played) return false;
    const { room, ending } = played.edges.at(-1)!;
    this.plays.push(played);
    this.room = room ?? this.room;
    if (before && this.target.met(before, played, this.values)) this.state = 'met';
    else if (ending) this.state = 'ended';
    return true;
  }
}

class Tidier {
  private readonly model: Model;
  private readonly byName = new Map<string, Map<string | null, Move[]>>();
  /** By room, the moves that can do nothing but move the player. */
  private readonly travels = new Map<string | null, Move[]>();

  constructor(
    private readonly exploration: Exploration,
    private readonly start: Values,
    private readonly target: Target,
  ) {
    this.model = exploration.model;
    for (const move of this.model.moves) {
      if (!this.byName.has(move.name)) this.byName.set(move.name, new Map());
      append(this.byName.get(move.name)!, move.room, move);
      if (move.active && move.edges.some((edge) => this.model.travels(edge)))
        append(this.travels, move.room, move);
    }
  }

  tidy(rough: readonly Play[]): Played[] {
    let plays = this.pruned(this.replay(rough)!);
    for (let shorter = this.rerouted(plays); shorter.length < plays.length; shorter = this.rerouted(plays))
      plays = this.pruned(shorter);
    return plays;
  }

  private begin(plays: readonly Play[]): Run {
    this.exploration.diagram.budget.spend(1 + (plays.length >> 3));
    const run = new Run(this.start.slice(), this.target);
    run.play(plays[0]!);
    return run;
  }

  /** Makes a move by its name, as a walkthrough would: with the knife in hand, or with the knife on the table. */
  private byItsName(run: Run, play: Play): boolean {
    const { move, rolls } = play;
    if ((move.room ?? run.room) === run.room && run.play(play)) return true;
    const rooms = this.byName.get(move.name)!;
    for (const room of [run.room, null])
      for (const other of rooms.get(room) ?? []) if (run.play({ move: other, rolls })) return true;
    return false;
  }

  /** Plays all that can be played, but for the one at `without`. Null if that misses the target. */
  private replay(plays: readonly Play[], without = 0): Played[] | null {
    const run = this.begin(plays);
    for (let place = 1; place < plays.length && run.state === 'going'; place++)
      if (place !== without) this.byItsName(run, plays[place]!);
    return run.state === 'met' ? run.plays : null;
  }

  private pruned(plays: Played[]): Played[] {
    for (let length = Infinity; plays.length < length;) {
      length = plays.length;
      for (let place = 1; place < plays.length;) {
        const shorter = this.replay(plays, place);
        if (shorter) plays = shorter;
        else place++;
      }
    }
    return plays;
  }

  /** Makes a play, first going by the shortest way to where it can be made. */
  private goAndPlay(run: Run, play: Play): boolean {
    if (run.state !== 'going') return false;
    const { layout } = this.model.survey;
    const levelOf = (room: string): number => this.model.levels.get(layout.cell('player', room))!;
    const values = run.values.slice();
    const queue = [{ room: run.room!, value: values[levelOf(run.room!)]!, way: [] as Move[] }];
    const met = new Set([`${run.room} ${queue[0]!.value}`]);
    for (const { room, value, way } of queue) {
      this.exploration.diagram.budget.spend(1);
      const level = levelOf(room);
      values[level] = value;
      if ((play.move.room ?? room) === room && play.move.edges.some((e) => e.from === 0 && fits(e, values))) {
        for (const move of way) if (run.state === 'going') run.play({ move, rolls: [] });
        return run.state === 'going' && run.play(play);
      }
      for (const move of this.travels.get(room) ?? []) {
        const edge = move.edges.find((edge) => this.model.travels(edge) && fits(edge, values));
        if (!edge) continue;
        take(edge, values);
        const next = { room: edge.room!, value: values[levelOf(edge.room!)]!, way: [...way, move] };
        values[levelOf(next.room)] = AWAY;
        values[level] = value;
        if (!met.has(`${next.room} ${next.value}`)) queue.push(next);
        met.add(`${next.room} ${next.value}`);
      }
      values[level] = AWAY;
    }
    return false;
  }

  private connected(deeds: readonly Play[]): Played[] | null {
    const run = this.begin(deeds);
    for (const deed of deeds.slice(1)) if (!this.goAndPlay(run, deed)) break;
    return run.state === 'met' ? run.plays : null;
  }

  /** The shortest of some other orders of the same deeds, each joined up by the shortest ways. */
  private rerouted(plays: Played[]): Played[] {
    const isDeed = ({ edges: [edge] }: Played, place: number): boolean =>
      place === 0 || place === plays.length - 1 || !this.model.travels(edge!);
    const deeds = plays.filter(isDeed);
    const direct = this.connected(deeds);
    if (direct && direct.length < plays.length) return direct;
    for (const order of reorderings(deeds, plays)) {
      const other = this.connected(order);
      if (other && other.length < plays.length) return other;
    }
    return plays;
  }
}

/** The deeds, with those of one stay in a room moved to another time when the player is there. */
function* reorderings(deeds: readonly Played[], plays: readonly Played[]): Generator<Played[]> {
  const stays: { room: string; from: number; to: number }[] = [];
  let done = 0;
  for (const play of plays.slice(0, -1)) {
    const { room } = play.edges.at(-1)!;
    const leaves = room !== null && room !== stays.at(-1)?.room;
    if (play === deeds[done]) done++;
    if (leaves) stays.push({ room, from: done, to: done });
    else stays.at(-1)!.to = done;
  }
  for (const { room, from, to } of stays)
    for (const other of from < to ? stays : []) {
      if (other.room !== room || other.from === from) continue;
      const place = other.from < from ? other.to : other.from - (to - from);
      yield deeds.toSpliced(from, to - from).toSpliced(place, 0, ...deeds.slice(from, to));
    }
}

/** `rough` starts with the opening, and meets the target. */
export function tidy(
  exploration: Exploration,
  start: Values,
  rough: readonly Play[],
  target: Target,
): Played[] {
  return new Tidier(exploration, start, target).tidy(rough);
}
