// The rules of play: what each step does, and what follows a move. This is the only place that knows them.
// They work on `Paper`, so that a player's one position and the proof's many go through the same code.
import type { Condition, Entry, Option, Step } from '../book/book.js';
import { ABSENT, UNNUMBERED, type Cell, type Layout } from './layout.js';

export type StepOf<Kind extends Step['do']> = Extract<Step, { do: Kind }>;

/** The sheets on the table. */
export interface Paper {
  /** Label of the sheet in hand. */
  at: string;
  read(cell: Cell): number;
  test(cell: Cell, holds: (value: number) => boolean): boolean;
  update(cell: Cell, next: (value: number) => number): void;
}

/** Is told what happens, just before it does. */
export interface Onlooker {
  /** `arrival` is given for the two sums that are made on entering a room. */
  entry(entry: Entry, arrival?: { by: 'look' | 'cue'; addends: number[] }): void;
  step(step: Step, cell?: Cell): void;
}

/** What is left to do, as a list that is never changed, so that it can be kept while a choice is open. */
export type Todo =
  | { readonly steps: readonly Step[]; readonly index: number; readonly next: Todo }
  /** Check the cues from this place in `Layout.cues` on, but not those written since arriving. */
  | { readonly cues: number; readonly fresh: readonly string[]; readonly next: Todo }
  | null;

/** How far a move has got. */
export interface Progress {
  readonly todo: Todo;
  /** The player has changed rooms, and has yet to look and check cues. */
  readonly arrived: boolean;
}

/** Why a move has stopped. */
export type Halt =
  | { readonly for: 'rest' }
  | { readonly for: 'roll' }
  | { readonly for: 'note'; readonly key: string }
  | { readonly for: 'choice'; readonly options: readonly Option[] }
  | { readonly for: 'end'; readonly ending: StepOf<'end'> };

export const FACES = [1, 2, 3, 4, 5, 6] as const;

const COMPARISONS = {
  '=': (a: number, b: number) => a === b,
  '<': (a: number, b: number) => a < b,
  '<=': (a: number, b: number) => a <= b,
  '>': (a: number, b: number) => a > b,
  '>=': (a: number, b: number) => a >= b,
};

const marked = (value: number): boolean => value !== ABSENT;

/** A cell, and something to ask of its value. */
export type Test = readonly [Cell, (value: number) => boolean];

/** What a condition asks of the sheets, leaving its `not` aside. Null if it asks about the die or the room. */
export function testOf(layout: Layout, condition: Condition): Test | null {
  switch (condition.is) {
    case 'signal':
      return [layout.cell('signal', condition.key), marked];
    case 'ticked':
      return [layout.cell('box', condition.box), marked];
    case 'has':
      return [layout.row('inventory', condition.key), marked];
    case 'count':
      return [
        layout.cell('counter', condition.key),
        (value) => COMPARISONS[condition.op](value, condition.value),
      ];
    default:
      return null;
  }
}

function before(steps: readonly Step[], next: Todo, index = 0): Todo {
  if (index >= steps.length) return next;
  // Nothing is done after an ending. Forgetting it keeps a talk that goes round from piling up work.
  return { steps, index, next: steps[index]!.do === 'end' ? null : next };
}

export function opening(layout: Layout): Progress {
  return { todo: before(layout.chapter.opening, null), arrived: true };
}

export function reading(entry: string): Progress {
  return { todo: before([{ do: 'read', entry }], null), arrived: false };
}

/** Goes on from an open choice with one of its options. */
export function choosing(option: Option, { todo, arrived }: Progress): Progress {
  return { todo: before(option.steps, todo), arrived };
}

function withFreshCue(todo: Todo, key: string): Todo {
  if (!todo) return null;
  return 'cues' in todo
    ? { ...todo, fresh: [...todo.fresh, key] }
    : { ...todo, next: withFreshCue(todo.next, key) };
}

function checkingCues(todo: Todo): boolean {
  return todo !== null && ('cues' in todo || checkingCues(todo.next));
}

/** A move being carried out. */
export class Mover implements Progress {
  todo: Todo;
  arrived: boolean;
  /** To be set after a halt for a roll. */
  die: number | null = null;

  constructor(
    private readonly layout: Layout,
    private readonly paper: Paper,
    private readonly onlooker: Onlooker,
    from: Progress,
  ) {
    this.todo = from.todo;
    this.arrived = from.arrived;
  }

  /** Does the next small thing, and says so if the move stops there. */
  advance(): Halt | null {
    const { todo } = this;
    if (!todo) return this.arrived ? this.arrive() : { for: 'rest' };
    if ('cues' in todo) return this.checkCue(todo);
    const step = todo.steps[todo.index]!;
    const rolls = step.do === 'if' && step.cases.some(({ when }) => when.some(({ is }) => is === 'roll'));
    if (rolls && this.die === null) return { for: 'roll' };
    this.todo = before(todo.steps, todo.next, todo.index + 1);
    return this.follow(step);
  }

  allows(conditions: readonly Condition[]): boolean {
    return conditions.every((condition) => this.holds(condition) !== Boolean(condition.not));
  }

  private holds(condition: Condition): boolean {
    if (condition.is === 'in') return this.paper.at === condition.sheet;
    if (condition.is === 'roll')
      return this.die !== null && this.die >= condition.from && this.die <= condition.to;
    return this.paper.test(...testOf(this.layout, condition)!);
  }

  private follow(step: Step): Halt | null {
    const cell = this.cellOf(step);
    this.onlooker.step(step, cell);
    switch (step.do) {
      case 'read':
        return this.open(step.entry);
      case 'if':
        this.todo = before(step.cases.find(({ when }) => this.allows(when))?.steps ?? [], this.todo);
        this.die = null;
        return null;
      case 'choose': {
        const { options } = step;
        const offered = options.some(({ when }) => !when.length) || options.some((o) => this.allows(o.when));
        return offered ? { for: 'choice', options } : null;
      }
      case 'go':
        this.paper.at = step.sheet;
        this.arrived = true;
        return null;
      case 'ask':
        return { for: 'note', key: step.key };
      case 'end':
        return { for: 'end', ending: step };
      case 'title':
        return null;
      default:
        if (step.do === 'write' && step.on === 'cues') this.noteCue(cell!);
        this.paper.update(cell!, this.effectOf(step));
        return null;
    }
  }

  private cellOf(step: Step): Cell | undefined {
    const { layout } = this;
    const place = (on: string): string => (on === 'here' ? this.paper.at : on);
    switch (step.do) {
      case 'write':
      case 'cross':
      case 'change':
        return layout.row(place(step.on), step.key);
      case 'renumber':
      case 'title':
        return layout.cell('room', place(step.on));
      case 'signal':
        return layout.cell('signal', step.key);
      case 'tick':
        return layout.cell('box', step.box);
      case 'count':
        return layout.cell('counter', step.key);
      default:
        return undefined;
    }
  }

  private effectOf(
    step: StepOf<'write' | 'cross' | 'change' | 'renumber' | 'signal' | 'tick' | 'count'>,
  ): (value: number) => number {
    switch (step.do) {
      case 'write':
        return (value) => (value === ABSENT || value === UNNUMBERED ? this.layout.valueOf(step) : value);
      case 'cross':
        return () => ABSENT;
      case 'change':
        return (value) => (value === ABSENT ? ABSENT : step.number);
      case 'renumber':
        return () => step.number;
      case 'signal':
      case 'tick':
        return () => 1;
      case 'count': {
        const { max } = this.layout.chapter.counters.find(({ key }) => key === step.key)!;
        return (value) => Math.max(0, Math.min(max, step.to ?? value + (step.by ?? 0)));
      }
    }
  }

  private open(id: string, arrival?: Parameters<Onlooker['entry']>[1]): null {
    const entry = this.layout.entry(id);
    this.onlooker.entry(entry, arrival);
    this.todo = before(entry.steps, this.todo);
    return null;
  }

  /** A cue that is written while arriving waits for the next arrival. */
  private noteCue(cell: Cell): void {
    if (checkingCues(this.todo) && !this.paper.test(cell, marked))
      this.todo = withFreshCue(this.todo, cell.key);
  }

  private arrive(): null {
    const { layout, paper } = this;
    this.arrived = false;
    if (layout.cues.length) this.todo = { cues: 0, fresh: [], next: null };
    const { look } = layout.chapter;
    if (look === null || !layout.sheets.get(paper.at)!.hidden) return null;
    const visit = layout.cell('visit', paper.at);
    if (paper.test(visit, marked)) return null;
    paper.update(visit, () => 1);
    const verb = paper.read(layout.row('verbs', look));
    if (verb === ABSENT) return null;
    const room = paper.read(layout.cell('room', paper.at));
    const row = layout.lookup.get(verb + room);
    return row ? this.open(row.entry, { by: 'look', addends: [verb, room] }) : null;
  }

  private checkCue(todo: Extract<Todo, { cues: number }>): null {
    const { layout, paper } = this;
    const room = paper.read(layout.cell('room', paper.at));
    for (let place = todo.cues; place < layout.cues.length; place++) {
      const { key, number } = layout.cues[place]!;
      const row = layout.lookup.get(number + room);
      if (!row || todo.fresh.includes(key) || !paper.test(layout.row('cues', key), marked)) continue;
      this.todo = { ...todo, cues: place + 1 };
      return this.open(row.entry, { by: 'cue', addends: [number, room] });
    }
    this.todo = todo.next;
    return null;
  }
}
