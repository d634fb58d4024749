// What can be told about a chapter by reading it, without playing.
import type { Chapter, Step } from '../book/book.js';
import type { ArrowOrigin, Origins } from '../book/origins.js';
import { everyStep } from '../book/walk.js';
import { conditionsOf, Layout, type Cell } from '../table/layout.js';
import type { StepOf } from '../table/rules.js';

export interface Arrow {
  readonly origin: ArrowOrigin;
  /** Counted from 1. */
  readonly id: number;
  /** The entry that it is in; null in the introduction. */
  readonly entry: string | null;
  readonly steps: Step[];
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export class Survey {
  readonly layout: Layout;
  readonly arrows = new Map<ArrowOrigin, Arrow>();
  /** By entry, with the steps under its branches and choices; null is the opening. */
  readonly steps = new Map<string | null, readonly Step[]>();
  /** In a blind chapter, what the rows of a sheet hold once it has been filled in. */
  readonly unseen = new Map<Cell, number>();
  readonly checkedSignals: ReadonlySet<string>;
  readonly setSignals: ReadonlySet<string>;
  readonly endings: readonly StepOf<'end'>[];
  /** In a chapter without endings, the labels of the rooms with no way out. Entering one is a win. */
  readonly finalRooms: ReadonlySet<string>;

  constructor(
    readonly chapter: Chapter,
    readonly origins: Origins,
  ) {
    this.layout = new Layout(chapter);
    this.steps.set(null, everyStep(chapter.opening));
    for (const { id, steps } of this.layout.entries.values()) this.steps.set(id, everyStep(steps));
    for (const [entry, steps] of this.steps) for (const step of steps) this.file(step, entry);
    const { steps } = this.layout;
    if (chapter.sheets.some(({ hidden }) => hidden)) this.listUnseen();
    this.checkedSignals = new Set(
      steps.flatMap(conditionsOf).flatMap((c) => (c.is === 'signal' ? c.key : [])),
    );
    this.setSignals = new Set(steps.flatMap((step) => (step.do === 'signal' ? step.key : [])));
    this.endings = steps.filter((step) => step.do === 'end');
    this.finalRooms = this.endings.length ? new Set() : this.roomsWithNoWayOut();
  }

  /** Whether there is such a thing as winning. */
  get judged(): boolean {
    return this.endings.length > 0 || this.finalRooms.size > 0;
  }

  arrowOf(step: Step): Arrow | undefined {
    const origin = this.origins.steps.get(step);
    return origin && this.arrows.get(origin);
  }

  roomName(label: string): string {
    return `"${this.layout.sheets.get(label)!.key}"`;
  }

  /** The interaction, action, code, cue, choice or passage that an entry is a part of. */
  headOf(id: string): string {
    const origin = this.origins.entries.get(id);
    const part = origin && ['branch', 'fragment', 'once', 'made'].includes(origin.kind);
    return part && origin.within !== null ? this.headOf(origin.within) : id;
  }

  /** The steps of some entries, and of all that they go on to read. */
  stepsFrom(ids: Iterable<string>): Step[] {
    const entries = new Set(ids);
    const found: Step[] = [];
    for (const id of entries)
      for (const step of this.steps.get(id)!) {
        found.push(step);
        if (step.do === 'read') entries.add(step.entry);
      }
    return found;
  }

  private file(step: Step, entry: string | null): void {
    const origin = this.origins.steps.get(step);
    if (!origin) return;
    if (!this.arrows.has(origin))
      this.arrows.set(origin, { origin, id: this.arrows.size + 1, entry, steps: [] });
    this.arrows.get(origin)!.steps.push(step);
  }

  private listUnseen(): void {
    const { layout, origins } = this;
    const homes = new Map(
      origins.things.flatMap(({ numbers, sheet }) => numbers.map((number) => [number, sheet])),
    );
    for (const step of layout.steps) {
      if (step.do !== 'write' || origins.steps.has(step)) continue;
      const home = step.entry ? origins.entries.get(step.entry)?.sheet : homes.get(step.number!);
      if (home) this.unseen.set(layout.row(home, step.key), layout.valueOf(step));
    }
  }

  private roomsWithNoWayOut(): Set<string> {
    const { chapter, origins, layout } = this;
    const entries = new Map<string | null, string[]>();
    for (const [id, { kind, sheet }] of origins.entries)
      if (kind !== 'cue' && this.headOf(id) === id) append(entries, sheet, id);
    // A cue is written in one room and happens in another; so can an action, or a thing that is sent there.
    const rooms = new Map(chapter.sheets.map(({ number, label }) => [number, label]));
    for (const [id, steps] of this.steps)
      for (const step of steps) {
        if (step.do !== 'renumber' && step.do !== 'write') continue;
        const home = id === null ? chapter.start : origins.entries.get(id)?.sheet;
        const label = step.on === 'here' ? home : step.on;
        if (!label || !layout.sheets.has(label)) continue;
        if (step.number !== undefined) rooms.set(step.number, label);
        else if (step.do === 'write' && step.entry) append(entries, label, step.entry);
      }
    for (const { label, rows } of chapter.sheets)
      for (const { entry } of rows) if (entry) append(entries, label, entry);
    for (const { addends, entry } of chapter.lookup)
      for (const number of addends) if (rooms.has(number)) append(entries, rooms.get(number)!, entry);
    const leads = (label: string): boolean =>
      this.stepsFrom(entries.get(label) ?? []).some((step) => step.do === 'go' && step.sheet !== label);
    return new Set(chapter.sheets.map(({ label }) => label).filter((l) => l !== chapter.start && !leads(l)));
  }
}
