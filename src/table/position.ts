import type { Row, Step } from '../book/book.js';
import { ABSENT, UNNUMBERED, type Cell, type Layout } from './layout.js';
import type { Paper } from './rules.js';

/** A room's sheet as it stands. */
export interface RoomSheet {
  readonly label: string;
  /** The room's name in the source. */
  readonly key: string;
  /** Null on a blind sheet until the player has written it. */
  readonly name: string | null;
  readonly number: number;
  /** Things have a `number`, actions an `entry`. */
  readonly rows: readonly Row[];
}

/** Everything that the player writes on, as it stands. Rows that are crossed out are left out. */
export interface Sheets {
  /** The sheet in hand. */
  readonly room: RoomSheet;
  readonly verbs: readonly Row[];
  readonly inventory: readonly Row[];
  readonly cues: readonly Row[];
  readonly signals: readonly { key: string; code: string }[];
  readonly counters: readonly { key: string; name: string; value: number; max: number }[];
  readonly notes: readonly { key: string; name: string; text: string | null }[];
  readonly boxes: readonly { box: string; ticked: boolean }[];
}

/** One player's sheets in one chapter. */
export class Position implements Paper {
  at: string;
  readonly notes = new Map<string, string>();
  private readonly values = new Map<Cell, number>();
  /** The words on each row, by place, in the order they were written. */
  private readonly words: Map<string, Map<string, Row>>;
  private readonly titles = new Map<string, string>();

  /** `signals` maps the keys of those noted so far to their codes. */
  constructor(
    readonly layout: Layout,
    readonly signals: Map<string, string>,
  ) {
    this.at = layout.chapter.start;
    this.words = new Map(
      layout.printed().map(([place, rows]) => [place, new Map(rows.map((row) => [row.key, row]))]),
    );
    for (const key of signals.keys()) this.values.set(layout.cell('signal', key), 1);
  }

  read(cell: Cell): number {
    return this.values.get(cell) ?? cell.start;
  }

  test(cell: Cell, holds: (value: number) => boolean): boolean {
    return holds(this.read(cell));
  }

  update(cell: Cell, next: (value: number) => number): void {
    this.values.set(cell, next(this.read(cell)));
  }

  /** Keeps the words of a step that is about to be done; the rules keep only numbers. */
  copyWords(step: Step, cell: Cell): void {
    if (step.do === 'title') this.titles.set(cell.key, step.name);
    if (step.do === 'signal') this.signals.set(step.key, step.code);
    if (step.do === 'cross') this.words.get(cell.place)!.delete(step.key);
    if (step.do === 'write' && [ABSENT, UNNUMBERED].includes(this.read(cell)))
      this.words.get(cell.place)!.set(step.key, step);
  }

  rows(place: string): Row[] {
    return [...this.words.get(place)!.values()].map(({ key, name, things }) => {
      const value = this.read(this.layout.row(place, key));
      const entry = this.layout.actionOf(value);
      return {
        key,
        name,
        ...(value > 0 && { number: value }),
        ...(entry && { entry }),
        ...(things && { things }),
      };
    });
  }

  room(label: string): RoomSheet {
    const { key, name } = this.layout.sheets.get(label)!;
    const number = this.read(this.layout.cell('room', label));
    return { label, key, name: this.titles.get(label) ?? name, number, rows: this.rows(label) };
  }

  sheets(): Sheets {
    const { layout } = this;
    const { counters, notes, boxes } = layout.chapter;
    return {
      room: this.room(this.at),
      verbs: this.rows('verbs'),
      inventory: this.rows('inventory'),
      cues: this.rows('cues'),
      signals: [...this.signals].map(([key, code]) => ({ key, code })),
      counters: counters.map(({ key, name, max }) => ({
        key,
        name,
        value: this.read(layout.cell('counter', key)),
        max,
      })),
      notes: notes.map(({ key, name }) => ({ key, name, text: this.notes.get(key) ?? null })),
      boxes: boxes.map((box) => ({ box, ticked: this.read(layout.cell('box', box)) !== 0 })),
    };
  }
}
