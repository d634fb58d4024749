// Says what a move has cost: what winning needed before it, and can no longer have after it.
import { ABSENT, type Cell } from '../../table/layout.js';
import { BARRED, type Values } from '../diagram.js';
import type { Aim } from '../exploration.js';
import type { Model, Move } from '../model.js';
import { Horizon, type Chance } from '../horizon.js';
import type { Route } from '../route.js';
import type { Survey } from '../survey.js';
import { DONE, HERE } from '../ways.js';
import { entryName, numberName } from './words.js';

function moveName({ name, option }: Move): string {
  return option ? `the choice "${option.label}"` : name;
}

function cueName({ chapter, origins }: Survey, number: number): string {
  const cues = chapter.lookup.flatMap(({ addends, entry }) =>
    addends.includes(number) ? origins.entries.get(entry)! : [],
  );
  const cue = cues.find(({ kind }) => kind === 'cue');
  return cue ? entryName(cue) : 'a cue';
}

/** What a move uses a thing on: `GATE` for `USE GATE + KEY`. Failing that, the move itself. */
function userOf(move: Move, key: string): string {
  const [other] = move.needs.filter(
    ([cell]) => cell.kind === 'row' && cell.place !== 'verbs' && cell.key !== key,
  );
  return other?.[0].key ?? moveName(move);
}

class Losses {
  private readonly hoped: Horizon;
  private readonly left: Horizon;
  /** One way to win from before the move, from its end backwards. */
  private readonly way: readonly Chance[];

  constructor(
    private readonly model: Model,
    private readonly route: Route,
    aims: readonly Aim[],
  ) {
    const from = (values: Values): Horizon =>
      new Horizon(
        model.moves,
        Array.from(values, (value) => [value]),
      );
    this.hoped = from(route.before);
    this.left = from(route.after);
    const wins = ({ edge }: Chance): boolean => edge.to === DONE && aims.some(({ finish }) => finish(edge));
    const last = [...this.hoped.chances.values()].find(wins);
    const way = last ? this.hoped.leadUpTo(last) : [];
    // The move itself may be on that way, made too early. What it used up is then no loss.
    const made = route.plays.at(-1)!.edges;
    const early = way.some(({ edge }) => edge === made.at(-1));
    this.way = early ? way.filter(({ edge }) => !made.includes(edge)) : way;
  }

  reason(): string {
    return (
      this.lostForGood() ??
      this.leftBehind() ??
      this.lostSignal() ??
      this.spent() ??
      'No way to a winning ending is left'
    );
  }

  /** The levels where a chance needs what can no longer be had. */
  private lacks({ edge, needs }: Chance): number[] {
    const met = (level: number): boolean =>
      edge.maps.get(level)!.some((target, value) => target !== BARRED && this.left.allows(level, value));
    return needs.map(([level]) => level).filter((level) => !met(level));
  }

  /** The levels that the move changed, apart from where the player is. */
  private changed(): number[] {
    const { before, after } = this.route;
    const told = ({ kind, key }: Cell): boolean =>
      kind === 'box'
        ? this.model.survey.chapter.boxes.includes(key)
        : !['player', 'memory', 'visit'].includes(kind);
    return [...before.keys()].filter(
      (level) => before[level] !== after[level] && told(this.model.cells[level]!),
    );
  }

  private lostForGood(): string | undefined {
    const { cells } = this.model;
    const level = this.changed().find((level) =>
      this.way.some((chance) => this.lacks(chance).includes(level)),
    );
    if (level === undefined) return undefined;
    // For a key that is lost before it is picked up, the door says more than the picking up.
    const alike = (other: number): boolean =>
      cells[other]!.kind === cells[level]!.kind && cells[other]!.key === cells[level]!.key;
    return this.loss(level, this.way.find((chance) => this.lacks(chance).some(alike))!.move);
  }

  private loss(level: number, user: Move): string {
    const { cells, values, survey } = this.model;
    const { kind, key, place } = cells[level]!;
    const [was, now] = [this.route.before, this.route.after].map(
      (position) => values[level]![position[level]!]!,
    ) as [number, number];
    const name = moveName(user);
    if (kind === 'counter')
      return `${key} is ${now < was ? 'down' : 'up'} to ${now}, and ${name} needs ${now < was ? 'more' : 'less'}`;
    if (kind === 'signal') return `The signal ${key} is noted, and that rules out what ${name} must do`;
    if (kind === 'box') return `${name} can be done only once, and is still needed`;
    if (place === 'cues')
      return now === ABSENT
        ? `${cueName(survey, was)} happens too early, and cannot happen again`
        : `${cueName(survey, now)} is now waiting, and happens after ${name}`;
    if (was === ABSENT) return `${key} cannot be put down again, and that rules out what ${name} must do`;
    if (now !== ABSENT)
      return `${numberName(survey, was)} has become ${numberName(survey, now)}, and ${name} still needs it as it was`;
    const elsewhere = this.changed().some(
      (other) => cells[other]!.key === key && values[other]![this.route.after[other]!],
    );
    if (!elsewhere && user.name === this.route.plays.at(-1)!.move.name)
      return `It uses up ${key}, and winning needs it done at another time or in another place`;
    if (user.name === key) return `${key} is gone, and is still needed`;
    return `${key} is ${elsewhere ? 'out of reach' : 'gone'}, and ${userOf(user, key)} still needs it`;
  }

  private leftBehind(): string | undefined {
    const { model } = this;
    const cutOff = this.way.filter((chance) =>
      this.lacks(chance).some((level) => model.cells[level]!.kind === 'player'),
    );
    const mayBe = (room: string): boolean =>
      this.left.allows(model.levels.get(model.survey.layout.cell('player', room))!, HERE);
    const { room } = this.route.plays.at(-1)!.edges.at(-1)!;
    const from = this.route.plays.at(-1)!.move.room;
    // What lay open before the move, and is now behind the player.
    const open = cutOff.filter(
      ({ move, edge }) => move.room !== null && !mayBe(move.room) && !model.travels(edge),
    );
    const chance = open.findLast(({ move }) => move !== this.route.plays.at(-1)!.move);
    if (chance && room !== from) {
      const name = moveName(chance.move);
      return `There is no way back to ${model.survey.roomName(chance.move.room!)}, where ${name} is still to be done`;
    }
    if (cutOff.length && room !== null && room !== from)
      return `No way leads from ${model.survey.roomName(room)} to a winning ending`;
    const talk = cutOff.findLast(({ move }) => move.option);
    return talk && `${moveName(talk.move)} is not offered again, and is still needed`;
  }

  private lostSignal(): string | undefined {
    const lost = this.model.cells.find(
      ({ kind, key }, level) =>
        kind === 'signal' &&
        !this.model.survey.checkedSignals.has(key) &&
        this.hoped.allows(level, 1) &&
        !this.left.allows(level, 1),
    );
    return lost && `The signal ${lost.key} can no longer be noted, and a later chapter asks for it`;
  }

  /** Something that can still be had, but not as often as it is needed. */
  private spent(): string | undefined {
    for (const level of this.changed()) {
      const user = this.way.find(({ needs }) => needs.some(([needed]) => needed === level));
      if (user && this.model.cells[level]!.kind !== 'box') return this.loss(level, user.move);
    }
    return undefined;
  }
}

/** Why no aim can be met after the last move of a route, as a sentence without its full stop. */
export function lossOn(model: Model, route: Route, aims: readonly Aim[]): string {
  return new Losses(model, route, aims).reason();
}
