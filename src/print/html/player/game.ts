// The game in progress, and all that the player can do to it. Knows nothing of elements.
import type { Addend } from '../../../book/book.js';
import { Refusal } from '../../../diagnostics/refusal.js';
import { NotAllowed, play, replay, save, type Session, type Sheets } from '../../../table/index.js';
import type { Edition } from '../edition.js';
import { keep, recall } from './store.js';
import { Words } from './words.js';

/** `picked` changes only the sum in the making; `played` changes the story too. */
export type Change = 'picked' | 'played';

const BY_HAND = 'by-hand';

export class Game {
  readonly session: Session;
  byHand = recall(BY_HAND) === 'yes';
  /** The sum in the making. */
  verb: (Addend & { things?: number }) | null = null;
  things: Addend[] = [];
  /** The sheets as they were before the last move, if it was made on this visit and in this chapter. */
  before: Sheets | null = null;
  /** Something to tell the player that is no part of the story. */
  notice = '';
  private warned = false;

  constructor(
    readonly edition: Edition,
    private readonly changed: (change: Change) => void,
  ) {
    this.session = this.resume();
  }

  get words(): Words {
    const { notes } = this.session.sheets();
    return new Words(
      this.edition,
      this.session.chapter,
      new Map(notes.map(({ key, text }) => [key, text ?? ''])),
    );
  }

  /** Whether a new move can be made. */
  get free(): boolean {
    return !this.session.pending && !this.session.ending;
  }

  pickVerb(verb: NonNullable<Game['verb']>): void {
    this.verb = this.verb?.number === verb.number ? null : verb;
    this.things = this.things.slice(-(this.verb?.things ?? 1));
    this.picked();
  }

  pickThing(thing: Addend): void {
    const others = this.things.filter(({ number }) => number !== thing.number);
    if (others.length < this.things.length) this.things = others;
    else this.things = this.verb ? [...others, thing] : [thing];
    this.picked();
  }

  clear(): void {
    [this.verb, this.things] = [null, []];
    this.picked();
  }

  /** Looks up what is picked. By numbers, since a carried thing may have the name of one in the room. */
  lookUp(): void {
    this.move([this.verb!, ...this.things].map(({ number }) => number).join(' + '));
  }

  /** A sum added by hand, or a code, which is added to the verb if one is picked. */
  type(text: string): void {
    const digits = text.normalize('NFKC').trim();
    if (!/^\d{1,15}$/.test(digits)) return this.tell(this.words.say('screen.not-number'));
    const move = this.verb ? `${this.verb.number} + ${digits}` : digits;
    this.move(move, this.words.say('screen.bad-sum', { sum: digits }));
  }

  move(text: string, refusal?: string): void {
    this.act(() => this.session.move(text), refusal);
  }

  choose(place: number): void {
    this.act(() => this.session.choose(place));
  }

  roll(face: number): void {
    this.act(() => this.session.roll(face));
  }

  note(text: string): void {
    this.act(() => this.session.note(text));
  }

  undo(): void {
    if (this.session.undo()) this.played(null, this.words.say('screen.undone'));
  }

  restart(): void {
    this.session.restart();
    this.played(null);
  }

  addByHand(on: boolean): void {
    this.byHand = on;
    keep(BY_HAND, on ? 'yes' : 'no');
    this.clear();
  }

  /** The save is left alone until the next move, so that nothing is lost if the game is changed back. */
  private resume(): Session {
    const { book, storageKey } = this.edition;
    const text = recall(storageKey);
    if (text === null) return play(book);
    try {
      const { session, kept, saved, problem } = replay(book, text);
      if (problem)
        this.notice = new Words(this.edition, session.chapter).say('screen.changed', { kept, saved });
      return session;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.notice = new Words(this.edition, book.chapters[0]!).say('screen.bad-save');
      return play(book);
    }
  }

  private picked(): void {
    if (this.verb && this.things.length === (this.verb.things ?? 1)) this.lookUp();
    else this.tell('');
  }

  private tell(notice: string): void {
    this.notice = notice;
    this.changed('picked');
  }

  private act(deed: () => unknown, refusal = this.words.say('screen.not-allowed')): void {
    const { session } = this;
    const [chapter, before] = [session.chapter, session.sheets()];
    try {
      deed();
    } catch (error) {
      if (!(error instanceof NotAllowed)) throw error;
      this.things = [];
      return this.tell(refusal);
    }
    this.played(session.chapter === chapter ? before : null);
  }

  private played(before: Sheets | null, notice = ''): void {
    [this.verb, this.things, this.before, this.notice] = [null, [], before, notice];
    if (!keep(this.edition.storageKey, save(this.session)) && !this.warned) {
      this.warned = true;
      this.notice = this.words.say('screen.not-saved');
    }
    this.changed('played');
  }
}
