// Runs the rules on a probe to list every way that one move can go.
import type { Option } from '../book/book.js';
import { conditionsOf, type Cell } from '../table/layout.js';
import { FACES, Mover, type Halt, type Progress, type StepOf, type Todo } from '../table/rules.js';
import type { Budget } from './budget.js';
import { Probe, type Claim, type Touch } from './probe.js';
import { Witness, type Memory } from './witness.js';

/** What a room's `player` cell holds. Higher values stand for the choice that is open there. */
export const AWAY = 0;
export const HERE = 1;

/** Where a move leaves off for the player to choose. */
export interface Stop {
  readonly value: number;
  readonly options: readonly Option[];
  readonly progress: Progress;
}

/** A move, with the very rows that it is made with. */
export interface Attempt {
  /** As a walkthrough writes it. */
  readonly name: string;
  /** Null if it is the same in every room. */
  readonly room: string | null;
  readonly needs: readonly (readonly [Cell, number])[];
  /** The entry that it reads first, if any. */
  readonly entry: string | null;
  /** The numbers that are added; none for an action or a choice. */
  readonly addends: readonly number[];
  readonly option: Option | null;
  readonly progress: Progress;
}

/** Stands in `to` for the end of the move. */
export const DONE = -1;

/**
 * One way from a point of a move to another. A move starts at point 0, and most have no other; one with many
 * branches in a row is cut into stretches, so that their ways are added and not multiplied.
 */
export interface Way {
  readonly from: number;
  readonly to: number;
  /** The faces of the die that lead this way, if it starts with a roll. */
  readonly faces: readonly number[] | null;
  readonly ending: StepOf<'end'> | null;
  /** Where it leaves the player. Null if the move is the same in every room. */
  readonly room: string | null;
  readonly touches: ReadonlyMap<Cell, Touch>;
  readonly claims: readonly Claim[];
}

interface Point {
  readonly room: string | null;
  readonly progress: Progress;
}

const FORKS_IN_A_STRETCH = 3;
/** Cues can send the player round for ever. Cut into stretches, such a move comes back to a point that it has been at. */
const ARRIVALS_IN_A_STRETCH = 3;

/** The faces of a die, grouped by the branches that they satisfy. */
function facesFor(todo: Todo): number[][] {
  const rolls = todo && 'steps' in todo ? conditionsOf(todo.steps[todo.index]!) : [];
  const groups = new Map<string, number[]>();
  for (const face of FACES) {
    const key = rolls.map((roll) => roll.is === 'roll' && face >= roll.from && face <= roll.to).join();
    groups.set(key, [...(groups.get(key) ?? []), face]);
  }
  return [...groups.values()];
}

export class Wayfinder {
  readonly stops: Stop[] = [];
  private readonly stopsByKey = new Map<string, Stop>();
  private readonly lists = new Map<object, number>();

  constructor(
    private readonly memory: Memory,
    private readonly budget: Budget,
  ) {}

  /** `valuesOf` gives what a cell can hold. Throws NEEDS_ROOM if the attempt has no room and needs one. */
  waysOf(attempt: Attempt, valuesOf: (cell: Cell) => readonly number[]): Way[] {
    const points: Point[] = [attempt];
    const numbers = new Map<string, number>();
    const pointAt = (point: Point): number => {
      const key = `${point.room} ${this.keyOf(point.progress)}`;
      if (!numbers.has(key)) numbers.set(key, points.push(point) - 1);
      return numbers.get(key)!;
    };
    const ways: Way[] = [];
    for (const [from, point] of points.entries())
      for (let answers: number[] | null = []; answers;) {
        const probe: Probe = new Probe(valuesOf, point.room, answers);
        const way = this.follow(attempt, from, point, probe, pointAt);
        if (way) ways.push(way);
        for (const touch of probe.touches.values()) this.budget.spend(touch.size);
        answers = probe.nextAnswers();
      }
    return ways;
  }

  private follow(
    attempt: Attempt,
    from: number,
    point: Point,
    probe: Probe,
    pointAt: (point: Point) => number,
  ): Way | null {
    const { layout } = this.memory.survey;
    const used = attempt.needs.map(([cell]) => cell);
    const mover = new Mover(layout, probe, new Witness(this.memory, probe, used), point.progress);
    if (from === 0) for (const [cell, value] of attempt.needs) probe.pin(cell, value);
    if (from === 0 && attempt.option && !mover.allows(attempt.option.when)) return null;

    let faces: number[] | null = null;
    let halt: Halt | null = null;
    for (let steps = 0, arrivals = 0; !halt; steps++) {
      this.budget.spend(4);
      if (mover.todo && (probe.forks >= FORKS_IN_A_STRETCH || arrivals >= ARRIVALS_IN_A_STRETCH)) break;
      if (!mover.todo && mover.arrived) arrivals++;
      halt = mover.advance();
      if (halt?.for === 'note') halt = null;
      if (halt?.for !== 'roll' || steps > 0) continue;
      faces = probe.pick(facesFor(mover.todo));
      mover.die = faces[0]!;
      halt = mover.advance();
    }

    const room = probe.knownRoom;
    const progress = { todo: mover.todo, arrived: mover.arrived };
    const value = halt?.for === 'choice' ? this.stopFor(halt.options, progress).value : HERE;
    if (point.room !== null || value !== HERE) {
      const now = layout.cell('player', probe.at);
      probe.update(layout.cell('player', point.room!), () => AWAY);
      probe.update(now, () => value);
    }
    const to = !halt || halt.for === 'roll' ? pointAt({ room, progress }) : DONE;
    const ending = halt?.for === 'end' ? halt.ending : null;
    return { from, to, faces, ending, room, touches: probe.touches, claims: probe.claims };
  }

  private stopFor(options: readonly Option[], progress: Progress): Stop {
    const key = `${this.idOf(options)} ${this.keyOf(progress)}`;
    if (!this.stopsByKey.has(key)) {
      this.stops.push({ value: HERE + 1 + this.stops.length, options, progress });
      this.stopsByKey.set(key, this.stops.at(-1)!);
    }
    return this.stopsByKey.get(key)!;
  }

  private idOf(list: object): number {
    if (!this.lists.has(list)) this.lists.set(list, this.lists.size);
    return this.lists.get(list)!;
  }

  private keyOf({ todo, arrived }: Progress): string {
    let key = String(arrived);
    for (let part = todo; part; part = part.next)
      key +=
        'cues' in part ? ` ${part.cues}/${part.fresh.join()}` : ` ${this.idOf(part.steps)}:${part.index}`;
    this.budget.spend(key.length);
    return key;
  }
}
