// The facts that a position is made of: where the player is, and what each row says. Only what is
// there is a fact; that a row is missing is always taken to be possible.
import { file } from '../world/context.js';
import type { Form, Room, World } from '../world/world.js';
import { casesOf, isMark, isSheet, stepsOf, type Check, type Draft, type Mark, type Where } from './draft.js';
import { inventoryRows, sheetRows, verbRows } from './rows.js';

export type Place = Exclude<Where, 'here'>;

/** Stands for every fact that holds from the start and that no step can change. */
export const ALWAYS = -1;

/** Facts of which at most one holds at a time. They are numbered from `from` up to `to`. */
export class Cell<Value = unknown> {
  readonly values = new Map<Value, number>();
  private readonly inOrder: Value[] = [];
  from = 0;
  to = 0;
  initial: Value | undefined;
  changes = false;

  allow(value: Value): this {
    if (!this.values.has(value)) this.values.set(value, this.inOrder.push(value) - 1);
    return this;
  }

  start(value: Value): this {
    this.initial = value;
    return this.allow(value);
  }

  valueAt(fact: number): Value {
    return this.inOrder[fact - this.from]!;
  }

  /** Undefined if it can never hold. */
  fact(value: Value): number | undefined {
    const offset = this.values.get(value);
    return offset === undefined ? undefined : this.changes ? this.from + offset : ALWAYS;
  }
}

/** A form or an action's entry, in one place where it can be written. */
export interface Showing {
  readonly on: Place;
  readonly value: Form | string;
  readonly cell: Cell;
  readonly fact: number;
}

function changing<Value>(initial: Value): Cell<Value> {
  return Object.assign(new Cell<Value>().start(initial), { changes: true });
}

export function flagOf(check: Check): string | null {
  return check.is === 'signal' ? `signal ${check.key}` : check.is === 'ticked' ? `box ${check.box}` : null;
}

export class Facts {
  readonly at: Cell<Room>;
  /** The entry that the player has been sent on to, or null between moves. */
  readonly reading = changing<string | null>(null);
  /** By room: the player has not yet stopped there. */
  readonly unseen: ReadonlyMap<Room, Cell<true>>;
  /** By `flagOf`: a signal is not noted, or a box not ticked. */
  readonly blank = new Map<string, Cell<true>>();
  readonly cells: Cell[] = [];
  readonly size: number;
  readonly showings = new Map<Form | string, Showing[]>();
  private readonly rows = new Map<Place, Map<string, Cell<Form | string>>>();

  constructor(
    private readonly world: World,
    draft: Draft,
  ) {
    this.at = changing(world.start);
    this.unseen = new Map(world.rooms.map((room) => [room, changing(true as const)]));
    for (const room of world.rooms) {
      this.at.allow(room);
      this.row(room, '').start(room.forms.get('')!);
    }
    const rows = [
      verbRows(world),
      inventoryRows(world),
      ...world.rooms.map((room) => sheetRows(world, room)),
    ];
    for (const { key, spots } of rows.flat())
      for (const { on, form, entry } of spots) this.row(on as Place, key).start(form ?? entry!);
    for (const step of stepsOf(draft)) {
      if (isMark(step)) this.noteMark(step);
      if (step.do === 'read') this.reading.allow(step.entry);
      for (const flag of casesOf(step).flatMap(({ when }) => when.map(flagOf)))
        if (flag !== null) this.blank.set(flag, changing(true));
    }
    this.size = this.numberAll();
  }

  row(on: Place, key: string): Cell<Form | string> {
    const rows = this.rows.get(on) ?? new Map<string, Cell<Form | string>>();
    const cell = rows.get(key) ?? new Cell<Form | string>();
    this.rows.set(on, rows.set(key, cell));
    return cell;
  }

  private noteMark({ do: does, key, spots }: Mark): void {
    for (const { on, form, entry } of spots) {
      for (const place of on === 'here' ? this.world.rooms : [on]) {
        const cell = this.row(place, key);
        cell.changes = true;
        if (does !== 'cross') cell.allow(form ?? entry!);
      }
    }
  }

  private numberAll(): number {
    const rows = [...this.rows.values()].flatMap((each) => [...each.values()]);
    let size = 0;
    for (const cell of [this.at, this.reading, ...this.unseen.values(), ...this.blank.values(), ...rows]) {
      if (!cell.changes) continue;
      [cell.from, cell.to] = [size, (size += cell.values.size)];
      for (let fact = cell.from; fact < cell.to; fact++) this.cells.push(cell);
    }
    for (const [on, cells] of this.rows) {
      for (const cell of cells.values())
        for (const value of cell.values.keys())
          file(this.showings, value, { on, value, cell, fact: cell.fact(value)! });
    }
    return size;
  }

  /** Each way in which these can all be before the player: the facts that it needs, and the sheet if one matters. */
  ways(values: readonly (Form | string)[]): { room: Room | null; needs: number[] }[] {
    let ways: { room: Room | null; needs: number[] }[] = [{ room: null, needs: [] }];
    for (const value of values) {
      const showings = this.showings.get(value) ?? [];
      ways = ways.flatMap(({ room, needs }) =>
        showings
          .filter(({ on }) => !room || !isSheet(on) || on === room)
          .map(({ on, fact }) => ({
            room: isSheet(on) ? on : room,
            needs: fact === ALWAYS ? needs : [...needs, fact],
          })),
      );
    }
    return ways;
  }
}
