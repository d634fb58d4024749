// Watches moves being made, and notes the facts that the warnings are made from.
import type { Entry, Step } from '../book/book.js';
import { ABSENT, type Cell } from '../table/layout.js';
import type { Onlooker, Paper, StepOf, Test } from '../table/rules.js';
import type { Arrow, Survey } from './survey.js';

/** What each kind of fact is about. */
interface Subjects {
  read: string;
  entered: string;
  /** The number of a verb, room or thing that was at hand. */
  seen: number;
  ended: Step;
  fired: Arrow;
  /** An arrow found the thing that it acts on. */
  worked: Arrow;
  /** The detail is the number of the state that the thing was in. */
  'wrong-state': Arrow;
  /** An arrow brought back what it had given before. The detail is the id of the arrow that used it up. */
  repeated: Arrow;
}

export type Fact = { [Kind in keyof Subjects]: readonly [Kind, Subjects[Kind]] }[keyof Subjects];

/** The facts that some play makes true. */
export class Findings {
  private readonly kinds = new Map<keyof Subjects, Map<unknown, Set<number>>>();

  of<Kind extends keyof Subjects>(kind: Kind): Map<Subjects[Kind], Set<number>> {
    if (!this.kinds.has(kind)) this.kinds.set(kind, new Map());
    return this.kinds.get(kind) as Map<Subjects[Kind], Set<number>>;
  }

  has([kind, subject]: Fact, detail?: number): boolean {
    const details = this.of(kind).get(subject);
    return details !== undefined && (detail === undefined || details.has(detail));
  }

  add([kind, subject]: Fact, detail?: number): void {
    const details = this.of(kind).get(subject) ?? new Set();
    this.of(kind).set(subject, detail === undefined ? details : details.add(detail));
  }
}

export interface WatchedPaper extends Paper {
  /** The fact is true if all the tests hold now. With `detailed`, the first test's value is its detail. */
  note(fact: Fact, tests?: readonly Test[], detailed?: boolean): void;
  /** Like `at`, but null where the move is the same in every room. */
  readonly knownRoom: string | null;
}

const there = (value: number): boolean => value !== ABSENT;

/** Whether an arrow that crosses a thing out does not write it somewhere else. */
export function usesUp({ steps }: Arrow, key: string): boolean {
  return steps.every((step) => step.do !== 'write' || step.key !== key);
}

/** The past that `repeatable` asks about, kept in cells that are on no sheet. */
export class Memory {
  private readonly carried = new Set<string>();
  /** Objects that only share their name with something that can be carried. */
  private readonly namesakes = new Set<Cell>();
  private readonly trashed = new Set<string>();
  private readonly arrows: readonly Arrow[];

  constructor(readonly survey: Survey) {
    const { layout, chapter, origins } = survey;
    const written = layout.steps.flatMap((step) =>
      step.do === 'write' && step.on === 'inventory' ? step : [],
    );
    const numbers = new Set([...chapter.inventory, ...written].map(({ number }) => number));
    for (const { key } of [...chapter.inventory, ...written]) this.carried.add(key);
    for (const { key, sheet, numbers: own } of origins.things)
      if (sheet !== null && this.carried.has(key) && !own.some((number) => numbers.has(number)))
        this.namesakes.add(layout.row(sheet, key));
    this.arrows = [...survey.arrows.values()];
    for (const arrow of this.arrows)
      for (const step of arrow.steps)
        if (step.do === 'cross' && usesUp(arrow, step.key)) this.trashed.add(step.key);
  }

  /** Holds the id of the arrow that used up the thing in this row, until it is written again. */
  gone(row: Cell): Cell | null {
    if (!this.trashed.has(row.key)) return null;
    const moves = row.place !== 'verbs' && this.carried.has(row.key) && !this.namesakes.has(row);
    return this.survey.layout.cell('memory', `gone ${row.key} ${moves ? '' : row.place}`);
  }

  fired(arrow: Arrow): Cell {
    return this.survey.layout.cell('memory', `fired ${arrow.id}`);
  }

  /** Two entries are meant to undo each other if they are a switch, or if one hands back what the other gave. */
  undoes(id: number, giver: Arrow): boolean {
    const { survey } = this;
    const stepsOf = ({ entry }: Arrow): Step[] =>
      (entry === null ? [] : survey.stepsFrom([survey.headOf(entry)])).filter((step) => survey.arrowOf(step));
    const taking = stepsOf(this.arrows[id - 1]!);
    return stepsOf(giver).some((a) => taking.some((b) => this.reverses(a, b)));
  }

  private reverses(later: Step, earlier: Step): boolean {
    if (later.do === 'renumber' && earlier.do === 'renumber') return later.number !== earlier.number;
    if (!('key' in later && 'key' in earlier) || later.key !== earlier.key) return false;
    if (later.do === 'change' && earlier.do === 'change') return later.number !== earlier.number;
    if (later.do === 'count' && earlier.do === 'count') return (later.by ?? 0) * (earlier.by ?? 0) < 0;
    return later.do === 'cross' && earlier.do === 'write' && usesUp(this.survey.arrowOf(later)!, later.key);
  }
}

export class Witness implements Onlooker {
  /** `used` are the rows that the move was made with. */
  constructor(
    private readonly memory: Memory,
    private readonly paper: WatchedPaper,
    private readonly used: readonly Cell[],
  ) {}

  entry({ id }: Entry): void {
    this.paper.note(['read', id]);
  }

  step(step: Step, cell?: Cell): void {
    const { paper } = this;
    if (step.do === 'go') paper.note(['entered', step.sheet]);
    if (step.do === 'end') paper.note(['ended', step]);
    if (step.do === 'write' && step.number && ['inventory', paper.knownRoom].includes(cell!.place))
      paper.note(['seen', step.number], [[cell!, (value) => value <= ABSENT]]);
    const arrow = this.memory.survey.arrowOf(step);
    if (!arrow || !cell) return;
    paper.note(['fired', arrow]);
    if (step.do === 'change' || (step.do === 'cross' && usesUp(arrow, step.key))) this.touch(arrow, cell);
    if (step.do === 'change' || step.do === 'renumber' || step.do === 'write')
      this.checkState(arrow, cell, step);
    if (step.do === 'cross' && usesUp(arrow, step.key)) this.useUp(arrow, cell);
    if (step.do === 'write' && step.number && step.on !== 'cues') this.give(arrow, cell);
  }

  private touch(arrow: Arrow, cell: Cell): void {
    const { layout, unseen } = this.memory.survey;
    this.paper.note(['worked', arrow], [[cell, there]]);
    if (unseen.has(cell))
      this.paper.note(['worked', arrow], [[layout.cell('box', `named:${cell.place}`), (value) => !value]]);
  }

  private checkState(arrow: Arrow, cell: Cell, step: StepOf<'write' | 'change' | 'renumber'>): void {
    const { from } = arrow.origin;
    if (!from) return;
    const wrong = (value: number): boolean => value > 0 && value !== step.number && !from.includes(value);
    if (step.do !== 'write') return this.paper.note(['wrong-state', arrow], [[cell, wrong]], true);
    // On a blind sheet that is not filled in yet, a change of state is a row written early.
    const printed = this.memory.survey.unseen.get(cell);
    if (printed !== undefined && wrong(printed)) this.paper.note(['wrong-state', arrow]);
  }

  private useUp(arrow: Arrow, cell: Cell): void {
    const gone = this.memory.gone(cell);
    if (gone) this.paper.update(gone, () => arrow.id);
  }

  private give(arrow: Arrow, cell: Cell): void {
    const { memory, paper } = this;
    const gone = memory.gone(cell);
    if (!gone) return;
    // A move that is made with the thing itself cannot be made once it is gone.
    if (!this.used.some((row) => row.kind === 'row' && memory.gone(row) === gone)) {
      const usedUp: Test = [gone, (id) => id !== 0 && !memory.undoes(id, arrow)];
      paper.note(['repeated', arrow], [usedUp, [memory.fired(arrow), there]], true);
      paper.update(memory.fired(arrow), () => 1);
    }
    paper.update(gone, () => 0);
  }
}
