// The search that the proof is measured against: one position at a time, breadth first, every sum tried.
// It shares the rules and the watcher of facts with the proof, and nothing of how positions are found.
import type { Option } from '../../src/book/book.js';
import type { Compiled } from '../../src/book/compiled.js';
import { Survey } from '../../src/proof/survey.js';
import { Findings, Memory, Witness, type Fact, type WatchedPaper } from '../../src/proof/witness.js';
import type { Cell } from '../../src/table/layout.js';
import { choosing, FACES, Mover, opening, reading } from '../../src/table/rules.js';
import type { Halt, Progress, Test } from '../../src/table/rules.js';
import { subsets } from '../support/subsets.js';

class Spot implements WatchedPaper {
  halt: Halt = { for: 'rest' };
  progress: Progress = { todo: null, arrived: false };

  constructor(
    public at: string,
    readonly values: Map<Cell, number>,
    private readonly findings: Findings,
  ) {}

  get knownRoom() {
    return this.at;
  }

  copy() {
    return new Spot(this.at, new Map(this.values), this.findings);
  }

  read(cell: Cell) {
    return this.values.get(cell) ?? cell.start;
  }

  test(cell: Cell, holds: (value: number) => boolean) {
    return holds(this.read(cell));
  }

  update(cell: Cell, next: (value: number) => number) {
    const value = next(this.read(cell));
    if (value === cell.start) this.values.delete(cell);
    else this.values.set(cell, value);
  }

  note(fact: Fact, tests: readonly Test[] = [], detailed = false) {
    if (tests.every((test) => this.test(...test)))
      this.findings.add(fact, detailed ? this.read(tests[0]![0]) : undefined);
  }
}

interface Try {
  readonly progress: Progress;
  readonly used: readonly Cell[];
  /** The entry whose header stands for the move. */
  readonly entry: string | null;
}

export interface Terms {
  /** The place of the chapter in the book. */
  readonly chapter?: number;
  /** Those that the player arrives with. */
  readonly signals?: readonly string[];
  /** Whether the next chapter can be won by a player who leaves for it with the signals that `noted` tells of. */
  readonly hopefulExit?: (noted: (key: string) => boolean) => boolean;
}

class TooMany extends Error {}

export class PlainSearch {
  readonly survey: Survey;
  readonly findings = new Findings();
  readonly winnable: boolean;
  /** The entries that begin a move after which the game goes on but cannot be won; null for the opening. */
  readonly deadEnds = new Set<string | null>();
  private readonly memory: Memory;
  private rerolls = 0;
  private readonly spots: Spot[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly identities = new Map<object, number>();
  /** By position, the moves that lead to it. The opening is made from position 0. */
  private readonly comings: { from: number; entry: string | null }[][] = [];

  constructor(
    { book, origins }: Compiled,
    private readonly most: number,
    private readonly terms: Terms,
  ) {
    this.survey = new Survey(book.chapters[terms.chapter ?? 0]!, origins[terms.chapter ?? 0]!);
    this.memory = new Memory(this.survey);
    const { layout, chapter } = this.survey;
    this.findings.add(['entered', chapter.start]);
    const signals = new Map(terms.signals?.map((key) => [layout.cell('signal', key), 1]));
    this.spots.push(new Spot(chapter.start, signals, this.findings));
    this.comings.push([]);
    for (const [from, spot] of this.spots.entries())
      for (const move of from ? this.movesIn(spot) : [{ progress: opening(layout), used: [], entry: null }])
        for (const outcome of this.outcomes(spot, move))
          this.comings[this.numberOf(outcome)]!.push({ from, entry: move.entry });

    const hopeful = new Set([...this.spots.keys()].filter((place) => place && this.won(this.spots[place]!)));
    for (const place of hopeful) for (const { from } of this.comings[place]!) hopeful.add(from);
    this.winnable = hopeful.has(0);
    for (const [place, spot] of this.spots.entries())
      if (!hopeful.has(place) && (spot.halt.for !== 'end' || spot.halt.ending.result === 'chapter'))
        for (const { from, entry } of this.comings[place]!)
          if (hopeful.has(from) && !this.won(this.spots[from]!)) this.deadEnds.add(entry);
  }

  private won(spot: Spot) {
    const { halt, at } = spot;
    if (halt.for !== 'end') return this.survey.finalRooms.has(at);
    if (halt.ending.result !== 'chapter') return halt.ending.result === 'win';
    return this.terms.hopefulExit?.((key) => spot.read(this.survey.layout.cell('signal', key)) === 1) ?? true;
  }

  private identity(thing: object) {
    if (!this.identities.has(thing)) this.identities.set(thing, this.identities.size);
    return this.identities.get(thing)!;
  }

  private numberOf(spot: Spot) {
    const { halt, at, values, progress } = spot;
    const parts = [at, ...[...values].map(([cell, value]) => `${cell.id}=${value}`).sort()];
    if (halt.for === 'choice') parts.push(`choice ${this.identity(halt.options)} ${progress.arrived}`);
    for (let todo = progress.todo; todo; todo = todo.next)
      parts.push(
        'cues' in todo ? `${todo.cues} ${todo.fresh.join()}` : `${this.identity(todo.steps)}:${todo.index}`,
      );
    const key = halt.for === 'end' ? `${halt.ending.result} ${this.won(spot)}` : parts.join();
    if (!this.numbers.has(key)) {
      if (this.spots.length > this.most) throw new TooMany();
      this.numbers.set(key, this.spots.push(spot) - 1);
      this.comings.push([]);
    }
    return this.numbers.get(key)!;
  }

  private *outcomes(start: Spot, move: Try, die: number | null = null): Generator<Spot> {
    const spot = start.copy();
    const mover = new Mover(
      this.survey.layout,
      spot,
      new Witness(this.memory, spot, move.used),
      move.progress,
    );
    mover.die = die;
    let halt = mover.advance();
    for (let steps = 0; !halt || halt.for === 'note'; halt = mover.advance())
      if (++steps > 1000) throw new TooMany();
    const progress = { todo: mover.todo, arrived: mover.arrived };
    if (halt.for !== 'roll') yield Object.assign(spot, { halt, progress });
    else if (die !== null && ++this.rerolls > 100 * this.most) throw new TooMany();
    else for (const face of FACES) yield* this.outcomes(spot, { ...move, progress }, face);
  }

  private movesIn(spot: Spot): Try[] {
    const { layout, chapter } = this.survey;
    if (spot.halt.for === 'end') return [];
    const rows = (place: string) =>
      layout.cells.filter((cell) => cell.kind === 'row' && cell.place === place && spot.read(cell));
    const numbered = (cells: Cell[]) => cells.filter((cell) => spot.read(cell) > 0);
    const verbs = numbered(rows('verbs'));
    const things = numbered([layout.cell('room', spot.at), ...rows(spot.at), ...rows('inventory')]);
    for (const cell of [...verbs, ...things]) this.findings.add(['seen', spot.read(cell)]);
    if (spot.halt.for === 'choice') return spot.halt.options.flatMap((option) => this.choice(spot, option));

    const sum = (used: Cell[], code = 0) => ({
      used,
      entry: layout.lookup.get(used.reduce((total, cell) => total + spot.read(cell), code))?.entry,
    });
    return [
      ...rows(spot.at).map((cell) => ({ used: [cell], entry: layout.actionOf(spot.read(cell)) })),
      ...verbs.flatMap((verb) => subsets(things, this.mostThings(verb)).map((some) => sum([verb, ...some]))),
      ...chapter.codes.flatMap(({ number }) =>
        [[], ...verbs.map((verb) => [verb])].map((used) => sum(used, number)),
      ),
    ].flatMap(({ used, entry }) => (entry ? { used, entry, progress: reading(entry) } : []));
  }

  private mostThings({ key }: Cell) {
    const { chapter, layout } = this.survey;
    const written = layout.steps.flatMap((step) => (step.do === 'write' && step.on === 'verbs' ? step : []));
    return [...chapter.verbs, ...written].find((row) => row.key === key)?.things ?? 1;
  }

  private choice(spot: Spot, option: Option): Try[] {
    const mover = new Mover(this.survey.layout, spot, { entry() {}, step() {} }, spot.progress);
    if (!mover.allows(option.when)) return [];
    const [offeredIn] = [...this.survey.steps].find(([, steps]) =>
      steps.some((step) => step.do === 'choose' && step.options.includes(option)),
    )!;
    const entry = option.steps.find((step) => step.do === 'read')?.entry ?? offeredIn;
    return [{ progress: choosing(option, spot.progress), used: [], entry }];
  }
}

/** Null if the game has more than `most` positions. */
export function plainSearch(compiled: Compiled, most: number, terms: Terms = {}) {
  try {
    return new PlainSearch(compiled, most, terms);
  } catch (error) {
    if (error instanceof TooMany) return null;
    throw error;
  }
}
