// Lists the moves that might ever be made, and what each cell might ever hold. It is hopeful: whatever some
// move can write counts as possible together with everything else. The search then finds what really is.
import type { Lookup } from '../book/book.js';
import type { Cell } from '../table/layout.js';
import { moveText } from '../table/moves.js';
import { choosing, opening, reading } from '../table/rules.js';
import type { Budget } from './budget.js';
import { NEEDS_ROOM } from './probe.js';
import { append, type Survey } from './survey.js';
import { HERE, Wayfinder, type Attempt, type Way } from './ways.js';
import { Memory } from './witness.js';

export interface Repertoire {
  readonly opening: Attempt;
  /** In the order in which they became possible, after the opening. */
  readonly ways: ReadonlyMap<Attempt, readonly Way[]>;
  /** The printed value comes first. */
  readonly values: ReadonlyMap<Cell, readonly number[]>;
}

export interface Terms {
  /** The signals that the player may arrive with. */
  readonly signals: Iterable<string>;
  /** Whether a code is looked up only in its own room. The rules allow it anywhere. */
  readonly codesAtHome: boolean;
}

/** Where one addend of a sum is written; null for a code. */
type Source = Cell | null;

class Lister implements Repertoire {
  readonly opening: Attempt;
  readonly ways = new Map<Attempt, readonly Way[]>();
  readonly values = new Map<Cell, number[]>();
  private readonly finder: Wayfinder;
  private readonly known = new Map<Cell, Set<number>>();
  /** Attempts to be run, for the first time or because a cell that they touch can hold something new. */
  private readonly due = new Set<Attempt>();
  private readonly readers = new Map<Cell, Set<Attempt>>();
  private readonly rowsWith = new Map<number, Lookup[]>();
  private readonly sources = new Map<number, Source[]>();
  private readonly entered = new Set<string>();
  private readonly waiting = new Map<string, Attempt[]>();
  /** Attempts that can be made anywhere, but go differently from room to room. */
  private readonly roaming: Attempt[] = [];

  constructor(
    private readonly survey: Survey,
    private readonly terms: Terms,
    private readonly budget: Budget,
  ) {
    const { layout, chapter } = survey;
    this.finder = new Wayfinder(new Memory(survey), budget);
    for (const row of chapter.lookup)
      for (const number of new Set(row.addends)) append(this.rowsWith, number, row);
    const progress = opening(layout);
    this.opening = {
      name: '',
      room: chapter.start,
      needs: [],
      entry: null,
      addends: [],
      option: null,
      progress,
    };
    this.due.add(this.opening);
    for (const cell of [...layout.cells]) if (cell.start) this.learn(cell, cell.start);
    for (const { key, max } of chapter.counters)
      for (let value = 0; value <= max; value++) this.learn(layout.cell('counter', key), value);
    for (const key of terms.signals) this.learn(layout.cell('signal', key), 1);
    for (const { number } of chapter.codes) this.offer(null, number);
    for (const attempt of this.due) {
      this.due.delete(attempt);
      this.run(attempt);
    }
  }

  private valuesOf(cell: Cell): number[] {
    if (!this.values.has(cell)) this.values.set(cell, [cell.start]);
    return this.values.get(cell)!;
  }

  private run(attempt: Attempt): void {
    let ways: Way[];
    try {
      ways = this.finder.waysOf(attempt, (cell) => {
        this.readers.set(cell, (this.readers.get(cell) ?? new Set<Attempt>()).add(attempt));
        return this.valuesOf(cell);
      });
    } catch (error) {
      if (error !== NEEDS_ROOM) throw error;
      this.ways.delete(attempt);
      if (this.roaming.includes(attempt)) return;
      this.roaming.push(attempt);
      for (const room of this.entered) this.place(attempt, room);
      return;
    }
    this.ways.set(attempt, ways);
    for (const { touches } of ways)
      for (const [cell, touch] of touches)
        for (const [first, last] of touch) if (first !== last) this.learn(cell, last);
  }

  private learn(cell: Cell, value: number): void {
    const known = this.known.get(cell) ?? new Set();
    if (known.has(value)) return;
    this.known.set(cell, known.add(value));
    const values = this.valuesOf(cell);
    if (value !== cell.start) values.push(value);
    for (const attempt of this.readers.get(cell) ?? []) this.due.add(attempt);

    const entry = this.survey.layout.actionOf(value);
    const blank = { needs: [], addends: [], option: null };
    if (cell.kind === 'player' && value >= HERE) this.arrive(cell, value);
    else if (cell.kind === 'row' && entry)
      this.place(
        { ...blank, name: cell.key, room: null, needs: [[cell, value]], entry, progress: reading(entry) },
        cell.place,
      );
    else if (value > 0 && (cell.kind === 'room' || (cell.kind === 'row' && cell.place !== 'cues')))
      this.offer(cell, value);
  }

  private arrive(player: Cell, value: number): void {
    const room = player.key;
    if (value === HERE) {
      this.entered.add(room);
      for (const attempt of [...(this.waiting.get(room) ?? []), ...this.roaming]) this.place(attempt, room);
      return;
    }
    const stop = this.finder.stops[value - HERE - 1]!;
    for (const option of stop.options) {
      const entry = option.steps.find((step) => step.do === 'read')?.entry ?? null;
      const progress = choosing(option, stop.progress);
      this.due.add({
        name: `choose ${option.label}`,
        room,
        needs: [[player, value]],
        entry,
        addends: [],
        option,
        progress,
      });
    }
  }

  private place(attempt: Attempt, room: string | null): void {
    if (room === null) return void this.due.add(attempt);
    if (!this.entered.has(room)) return append(this.waiting, room, attempt);
    this.due.add({
      ...attempt,
      room,
      needs: [...attempt.needs, [this.survey.layout.cell('player', room), HERE]],
    });
  }

  private roomOf(source: Source, number: number): string | null {
    if (source?.kind === 'room') return source.key;
    if (source) return this.survey.layout.sheets.has(source.place) ? source.place : null;
    return this.terms.codesAtHome
      ? this.survey.chapter.codes.find((code) => code.number === number)!.sheet
      : null;
  }

  /** Lists the sums that become possible now that a number may be written in one more place. */
  private offer(source: Source, number: number): void {
    const extend = (row: Lookup, picked: Source[], room: string | null, place: number): void => {
      if (picked.length === row.addends.length) return this.addSum(row, picked, room);
      const addend = row.addends[picked.length]!;
      for (const next of picked.length === place ? [source] : (this.sources.get(addend) ?? [])) {
        this.budget.spend(1);
        const home = this.roomOf(next, addend);
        if (!picked.includes(next) && (home === null || home === (room ?? home)))
          extend(row, [...picked, next], room ?? home, place);
      }
    };
    for (const row of this.rowsWith.get(number) ?? [])
      if (row.addends.every((addend) => addend === number || this.sources.has(addend)))
        extend(row, [], this.roomOf(source, number), row.addends.indexOf(number));
    append(this.sources, number, source);
  }

  private addSum({ addends, entry }: Lookup, picked: readonly Source[], room: string | null): void {
    const verbs = picked.filter((cell) => cell?.place === 'verbs');
    const code = picked.length === 1 && picked[0] === null;
    if (!code && (verbs.length !== 1 || picked.length === 1)) return;
    const words = picked.map((cell, i) =>
      cell ? (cell.kind === 'room' ? 'room' : cell.key) : String(addends[i]),
    );
    // The verb first, and then the things in the order that the author named them.
    const header = this.survey.origins.entries.get(entry)?.name.split(/[\s+|]+/) ?? [];
    const rank = (place: number): number =>
      picked[place] === verbs[0] ? -2 : header.findIndex((word) => word.split('__')[0] === words[place]);
    const order = [...picked.keys()].sort((a, b) => rank(a) - rank(b));
    const [verb, ...things] = order.map((place) => words[place]!);
    const attempt: Attempt = {
      name: moveText(verb!, things),
      room: null,
      needs: picked.flatMap((cell, i) => (cell ? [[cell, addends[i]!] as const] : [])),
      entry,
      addends: order.map((place) => addends[place]!),
      option: null,
      progress: reading(entry),
    };
    this.place(attempt, room);
  }
}

export function repertoireOf(survey: Survey, terms: Terms, budget: Budget): Repertoire {
  return new Lister(survey, terms, budget);
}
