import type { Block, Book, Chapter, Condition, Instruction, Option, Span, Step } from '../book/book.js';
import { proseText } from '../book/spans.js';
import { Refusal } from '../diagnostics/refusal.js';
import { fold } from './fold.js';
import { Layout } from './layout.js';
import { atHand, NotAllowed, resolveMove, type AtHand, type Resolved, type Sum } from './moves.js';
import { Position, type Sheets } from './position.js';
import { choosing, Mover, opening, reading, type Halt, type Onlooker, type Progress } from './rules.js';

export interface PlayOptions {
  /** The place in `book.chapters` of the chapter to begin with. The first, by default. */
  readonly chapter?: number;
  /** The keys of the signals that the player arrives with. */
  readonly signals?: readonly string[];
}

/** Something that the player has read. */
export interface Shown {
  /** `look` and `cue` are the entries that are looked up on arriving in a room. */
  readonly kind: 'introduction' | 'entry' | 'fragment' | 'look' | 'cue';
  /** The place of its chapter in `book.chapters`. */
  readonly chapter: number;
  /** Null for an introduction. */
  readonly id: string | null;
  /** The sum that was made on arriving, for `look` and `cue`. */
  readonly sum: Sum | null;
  readonly text: string;
  readonly prose: readonly Block[];
  readonly instructions: readonly Instruction[];
}

/** One move and all that came of it. The first turn is the opening of the game. */
export interface Turn {
  /** As a walkthrough writes it: `USE JAR + KNIFE`, `choose Pay the fare`. Null for the opening. */
  readonly move: string | null;
  /** As printed: the name of the action, or the label of the choice. Otherwise null. */
  readonly name: string | null;
  /** Null for the opening, an action and a choice. A code has no addends. */
  readonly sum: Sum | null;
  /** False if the sum is not in the lookup table, so that nothing happened. */
  readonly listed: boolean;
  readonly shown: Shown[];
  /** The steps that were followed, in order. */
  readonly steps: Step[];
  readonly rolls: number[];
  readonly notes: { key: string; text: string }[];
  /** The source name of the room where it left the player. */
  room: string;
}

/** What the player must settle before making another move. */
export type Pending =
  | { readonly for: 'choice'; readonly options: readonly { label: string; spans: readonly Span[] }[] }
  | { readonly for: 'roll' }
  | { readonly for: 'note'; readonly key: string; readonly name: string };

export interface Ending {
  /** `chapter` is a way out to a chapter that is not in this book. */
  readonly result: 'win' | 'lose' | 'chapter';
  readonly title: string | null;
}

/** Far more than any move needs. Only cues or chapters that lead to each other for ever get here. */
const MOST_STEPS = 100_000;

/** A game in progress. A call that the rules do not allow throws `NotAllowed`, and changes nothing. */
export class Session {
  private played: Turn[] = [];
  private readonly layouts: Layout[] = [];
  private position!: Position;
  private mover!: Mover;
  private halt: Halt = { for: 'rest' };

  constructor(
    readonly book: Book,
    readonly options: PlayOptions = {},
  ) {
    this.restart();
  }

  get chapter(): Chapter {
    return this.position.layout.chapter;
  }

  get turns(): readonly Turn[] {
    return this.played;
  }

  /** The latest turn, which is still growing while a roll or a note is pending. */
  get turn(): Turn {
    return this.played.at(-1)!;
  }

  get pending(): Pending | null {
    const { halt } = this;
    if (halt.for === 'choice')
      return { for: 'choice', options: this.offered().map(({ label, spans }) => ({ label, spans })) };
    if (halt.for === 'note')
      return { ...halt, name: this.chapter.notes.find(({ key }) => key === halt.key)?.name ?? halt.key };
    return halt.for === 'roll' ? halt : null;
  }

  get ending(): Ending | null {
    if (this.halt.for !== 'end') return null;
    return { result: this.halt.ending.result, title: this.halt.ending.title ?? null };
  }

  atHand(): AtHand {
    return atHand(this.position);
  }

  /** The player sheet and the room sheet in hand. */
  sheets(): Sheets {
    return this.position.sheets();
  }

  holds(condition: Condition): boolean {
    return this.mover.allows([condition]);
  }

  /**
   * Makes a move, written as in a walkthrough (`USE JAR + KNIFE`, `LOOK`, `GO_UP`, `312`, `choose Pay`),
   * with numbers for any of the names (`12 + 345`), or as the sum alone (`357`).
   */
  move(text: string): Turn {
    const label = /^\s*choose(?:\s+(.*))?$/s.exec(text);
    if (label) return this.choose(this.findOption(label[1] ?? ''));
    this.expect('rest');
    const resolved = resolveMove(this.position, text.normalize('NFC'));
    this.begin(resolved);
    return resolved.entry === null ? this.turn : this.run(reading(resolved.entry));
  }

  /** Takes one of the pending options, counted from 0. */
  choose(index: number): Turn {
    this.expect('choice');
    const offered = this.offered();
    const option = offered[index];
    if (!option) throw new NotAllowed('There is no such choice.', this.listOptions());
    const words = option.label.replace(/\s+/g, ' ');
    this.begin({
      move: `choose ${this.findOption(words) === index ? words : index + 1}`,
      name: option.label,
    });
    return this.run(choosing(option, this.mover));
  }

  /** Gives the pending die its face. */
  roll(face: number): Turn {
    this.expect('roll');
    if (!Number.isInteger(face) || face < 1 || face > 6)
      throw new NotAllowed(`A die cannot show ${face}.`, 'Give a number from 1 to 6.');
    this.turn.rolls.push(face);
    this.mover.die = face;
    return this.run();
  }

  /** Fills in the pending note. */
  note(text: string): Turn {
    const { key } = this.expect('note');
    const line = text.replace(/\s+/g, ' ').trim();
    this.turn.notes.push({ key, text: line });
    if (line) this.position.notes.set(key, line);
    return this.run();
  }

  /** Takes back the last move, with its rolls and notes. False if there is none. */
  undo(): boolean {
    if (this.played.length === 1) return false;
    const kept = this.played.slice(0, -1);
    this.restart();
    for (const { move, rolls, notes } of kept) {
      if (move !== null) this.move(move);
      const [faces, lines] = [[...rolls], [...notes]];
      while (faces.length || lines.length)
        if (this.halt.for === 'roll') this.roll(faces.shift()!);
        else this.note(lines.shift()!.text);
    }
    return true;
  }

  restart(): void {
    this.played = [];
    const signals = new Map((this.options.signals ?? []).map((key) => [key, key]));
    const progress = this.sit(this.options.chapter ?? 0, signals);
    this.begin({ move: null });
    this.introduce();
    this.run(progress);
  }

  private sit(place: number, signals: Map<string, string>): Progress {
    const chapter = this.book.chapters[place];
    if (!chapter) throw new Refusal(`The book has no chapter ${place}.`, 'Chapters are counted from 0.');
    const layout = (this.layouts[place] ??= new Layout(chapter));
    this.position = new Position(layout, signals);
    return opening(layout);
  }

  private introduce(): void {
    const { introduction: prose, instructions } = this.chapter;
    this.show({ kind: 'introduction', id: null, sum: null, text: proseText(prose), prose, instructions });
  }

  private show(shown: Omit<Shown, 'chapter'>): void {
    this.turn.shown.push({ ...shown, chapter: this.book.chapters.indexOf(this.chapter) });
  }

  private begin(made: Pick<Turn, 'move'> & Partial<Omit<Resolved, 'move'>>): void {
    const { move, name = null, sum = null, entry } = made;
    const room = this.roomKey();
    this.played.push({
      move,
      name,
      sum,
      listed: entry !== null,
      shown: [],
      steps: [],
      rolls: [],
      notes: [],
      room,
    });
  }

  private roomKey(): string {
    return this.position.layout.sheets.get(this.position.at)!.key;
  }

  private readonly onlooker: Onlooker = {
    entry: (entry, arrival) => {
      const { id, text, prose, instructions } = entry;
      const kind = arrival?.by ?? (this.chapter.fragments.includes(entry) ? 'fragment' : 'entry');
      const sum = arrival ? this.arrivalSum(arrival.by, arrival.addends) : null;
      this.show({ kind, id, sum, text, prose, instructions });
    },
    step: (step, cell) => {
      this.turn.steps.push(step);
      if (cell) this.position.copyWords(step, cell);
    },
  };

  private arrivalSum(by: 'look' | 'cue', [first, second]: readonly number[]): Sum {
    const { verbs, things } = this.atHand();
    const name = (by === 'look' && verbs.find(({ number }) => number === first)?.name) || String(first);
    const addends = [
      { name, number: first! },
      { name: things[0]!.name, number: second! },
    ];
    return { addends, total: first! + second! };
  }

  private run(from?: Progress): Turn {
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      if (from) this.mover = new Mover(this.position.layout, this.position, this.onlooker, from);
      from = undefined;
      const halt = this.mover.advance();
      if (!halt) continue;
      const title = halt.for === 'end' && halt.ending.result === 'chapter' ? halt.ending.title : undefined;
      const next = this.book.chapters.findIndex((chapter) => chapter.title === title);
      if (next < 0) {
        this.halt = halt;
        this.turn.room = this.roomKey();
        return this.turn;
      }
      from = this.sit(next, this.position.signals);
      this.introduce();
    }
    const what = this.turn.move ?? 'The opening';
    this.undo();
    throw new NotAllowed(
      `${what} never comes to an end.`,
      'Its cues or chapters lead to each other for ever.',
    );
  }

  private offered(): Option[] {
    return this.halt.for === 'choice' ? this.halt.options.filter(({ when }) => this.mover.allows(when)) : [];
  }

  private listOptions(): string {
    const labels = this.offered().map(({ label }) => `"${label}"`);
    return `The choices are ${labels.join(', ')}.`;
  }

  /** By its whole label, the start of it, or its place in the list. */
  private findOption(words: string): number {
    this.expect('choice');
    const labels = this.offered().map(({ label }) => fold(label));
    const wanted = fold(words);
    const places = [labels.indexOf(wanted), labels.findIndex((label) => wanted && label.startsWith(wanted))];
    return places.find((place) => place >= 0) ?? (/^\d+$/.test(wanted) ? Number(wanted) - 1 : -1);
  }

  private expect<For extends Halt['for']>(wanted: For): Extract<Halt, { for: For }> {
    const { halt } = this;
    if (halt.for === wanted) return halt as Extract<Halt, { for: For }>;
    switch (halt.for) {
      case 'end':
        throw new NotAllowed('The game is over.', 'No move can follow an ending.');
      case 'choice':
        throw new NotAllowed('A choice is open, and must be made first.', this.listOptions());
      case 'roll':
        throw new NotAllowed('A die must be rolled first.', 'Give a number from 1 to 6.');
      case 'note':
        throw new NotAllowed(`The note ${halt.key} must be filled in first.`, 'Any text will do.');
      default:
        throw new NotAllowed(`No ${wanted} is open.`, 'Make a move instead.');
    }
  }
}

/** Sits down to a book: the opening has been read, and the first move is the player's. */
export function play(book: Book, options: PlayOptions = {}): Session {
  return new Session(book, options);
}
