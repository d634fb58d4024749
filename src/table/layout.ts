import type { Chapter, Condition, Entry, Lookup, Row, Sheet, Step } from '../book/book.js';
import { casesIn, stepsIn } from '../book/walk.js';

/** One spot on the sheets where the pencil can change something. What it holds is a whole number. */
export interface Cell {
  readonly id: number;
  /**
   * `room` is a room's own number, and `visit` remembers that a blind sheet has had its first look.
   * `player` and `memory` are for the proof, which keeps everything in cells.
   */
  readonly kind: 'row' | 'room' | 'signal' | 'box' | 'counter' | 'visit' | 'player' | 'memory';
  /** For a row, `verbs`, `inventory`, `cues` or a sheet's label. Otherwise empty. */
  readonly place: string;
  /** A row's, signal's or counter's key, a box, or the label of the sheet that is meant. */
  readonly key: string;
  /** What it holds as printed. */
  readonly start: number;
}

/** A row holds its number, or one of these; an action holds a lower value that stands for its entry. */
export const ABSENT = 0;
export const UNNUMBERED = -1;

export function conditionsOf(step: Step): Condition[] {
  return casesIn(step).flatMap(({ when }) => when);
}

/** A chapter, indexed for play. */
export class Layout {
  readonly cells: Cell[] = [];
  readonly entries: ReadonlyMap<string, Entry>;
  readonly lookup: ReadonlyMap<number, Lookup>;
  readonly sheets: ReadonlyMap<string, Sheet>;
  /** Every step of the chapter. */
  readonly steps: readonly Step[];
  /** Every cue that can be written, lowest first. */
  readonly cues: readonly { key: string; number: number }[];
  private readonly index = new Map<string, Map<string, Cell>>();
  private readonly ids: readonly string[];
  private readonly places: ReadonlyMap<string, number>;

  constructor(readonly chapter: Chapter) {
    const entries = [...chapter.entries, ...chapter.fragments];
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
    this.ids = entries.map(({ id }) => id);
    this.places = new Map(this.ids.map((id, place) => [id, place]));
    this.lookup = new Map(chapter.lookup.map((row) => [row.sum, row]));
    this.sheets = new Map(chapter.sheets.map((sheet) => [sheet.label, sheet]));
    this.steps = stepsIn(chapter);
    const cues = this.steps.flatMap((step) => (step.do === 'write' && step.on === 'cues' ? [step] : []));
    this.cues = [...new Map(cues.map(({ key, number }) => [key, number!]))]
      .map(([key, number]) => ({ key, number }))
      .sort((a, b) => a.number - b.number);

    for (const [place, rows] of this.printed())
      for (const row of rows) this.intern('row', place, row.key, this.valueOf(row));
    for (const { label, number } of chapter.sheets) this.intern('room', '', label, number);
    for (const { key, start } of chapter.counters) this.intern('counter', '', key, start);
  }

  /** The rows that are printed, by place. */
  printed(): [string, readonly Row[]][] {
    const { verbs, inventory, sheets } = this.chapter;
    const rooms = sheets.map(({ label, rows }): [string, Row[]] => [label, rows]);
    return [['verbs', verbs], ['inventory', inventory], ['cues', []], ...rooms];
  }

  row(place: string, key: string): Cell {
    return this.intern('row', place, key, ABSENT);
  }

  cell(kind: Exclude<Cell['kind'], 'row'>, key: string): Cell {
    return this.intern(kind, '', key, 0);
  }

  entry(id: string): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new Error(`The book has no entry ${id}.`);
    return entry;
  }

  /** What a row's cell holds once the row is written. */
  valueOf({ number, entry }: Row): number {
    return number ?? (entry === undefined ? UNNUMBERED : UNNUMBERED - 1 - this.places.get(entry)!);
  }

  /** The id of the entry that a row's value stands for, if the row is an action. */
  actionOf(value: number): string | undefined {
    return value < UNNUMBERED ? this.ids[UNNUMBERED - 1 - value] : undefined;
  }

  private intern(kind: Cell['kind'], place: string, key: string, start: number): Cell {
    const group = kind === 'row' ? place : `:${kind}`;
    let cells = this.index.get(group);
    if (!cells) this.index.set(group, (cells = new Map()));
    let cell = cells.get(key);
    if (!cell) {
      cell = { id: this.cells.length, kind, place, key, start };
      cells.set(key, cell);
      this.cells.push(cell);
    }
    return cell;
  }
}
