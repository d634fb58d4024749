// Plays a `.play` file on a book.
import type { Book } from '../book/book.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { claimsOf, judge, namesIn } from './claims.js';
import { shows } from './fold.js';
import { NotAllowed } from './moves.js';
import { play, type PlayOptions, type Session } from './session.js';

export interface WalkthroughFailure {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly message: string;
  readonly hint: string;
  /** What the last move showed. */
  readonly shown: string;
}

export interface WalkthroughResult {
  /** The first line that failed, or null if all passed. */
  readonly failure: WalkthroughFailure | null;
  readonly moves: number;
  readonly checks: number;
  /** For each chapter of the book, the ids of the entries and fragments that were read. */
  readonly read: readonly ReadonlySet<string>[];
  /** The game as the walkthrough left it. */
  readonly session: Session;
}

interface Line {
  readonly number: number;
  readonly text: string;
  /** `>`, `?`, `!`, or empty for text that must have been shown. */
  readonly mark: string;
  readonly rest: string;
}

function linesOf(script: string): Line[] {
  return script
    .normalize('NFC')
    .split(/\r\n|\r|\n/)
    .map((raw, index) => {
      const text = raw.trim();
      const mark = /^(>|[?!](?=[\s\p{L}]|$))/u.exec(text)?.[0] ?? '';
      const rest = text.slice(mark.length).trim();
      // A label, a note and prose are text, in which `//` starts no comment.
      const structural = mark === '?' || (mark === '>' && !/^(choose|note)\s/.test(rest));
      return {
        number: index + 1,
        text,
        mark,
        rest: structural ? rest.replace(/(^|\s)\/\/.*/, '').trim() : rest,
      };
    })
    .filter(({ text }) => text && !text.startsWith('//'));
}

class Runner {
  moves = 0;
  checks = 0;
  private readonly dice: number[] = [];
  private readonly notes = new Map<string, string>();
  private readonly names;

  constructor(private readonly session: Session) {
    this.names = namesIn(session.book.chapters);
  }

  get shown(): string {
    return this.session.turn.shown.flatMap(({ text }) => text || []).join('\n\n');
  }

  follow({ mark, rest }: Line, next: Line | undefined, atEnd: boolean): void {
    if (mark === '>' && this.prepare(rest)) return;
    this.settle();
    if (mark === '>') return this.move(rest, next);
    this.checks++;
    if (mark === '?') return judge(this.session, rest, this.names, atEnd);
    if (mark === '!' && shows(this.shown, rest))
      throw new NotAllowed(
        'This text was shown.',
        'A line that starts with "!" names text that must not be.',
      );
    if (mark === '' && !shows(this.shown, rest))
      throw new NotAllowed('This text was not shown.', 'If it is meant as a move, start the line with "> ".');
  }

  /** Takes in a `roll` or a `note`, which wait for the move that needs them. */
  private prepare(text: string): boolean {
    const [, word, first = '', rest = ''] = /^(roll|note)(?:\s+(\S+)\s*(.*))?$/.exec(text) ?? [];
    if (word === 'roll') {
      if (!/^[1-6]$/.test(first) || rest)
        throw new NotAllowed(
          'A die shows a number from 1 to 6.',
          'Write one roll to a line, as in "> roll 4".',
        );
      this.dice.push(Number(first));
    }
    if (word === 'note') {
      const keys = this.session.book.chapters.flatMap(({ notes }) => notes.map(({ key }) => key));
      if (!keys.includes(first))
        throw new NotAllowed(
          `The game has no note called ${first || 'that'}.`,
          didYouMean(first, keys, 'Notes are listed under "# Notes" in the index.'),
        );
      this.notes.set(first, rest);
    }
    return word !== undefined;
  }

  /** A die that the walkthrough says nothing about shows 1, and such a note stays blank. */
  settle(): void {
    const { session } = this;
    for (let open = session.pending; open && open.for !== 'choice'; open = session.pending)
      if (open.for === 'roll') session.roll(this.dice.shift() ?? 1);
      else session.note(this.notes.get(open.key) ?? '');
  }

  private move(text: string, next: Line | undefined): void {
    const { listed, sum } = this.session.move(text);
    this.settle();
    this.moves++;
    if (listed || (next?.mark === '?' && claimsOf(next.rest).includes('nothing'))) return;
    throw new NotAllowed(
      `Nothing happens: ${sum!.total} is not in the lookup table.`,
      'If that is as it should be, put "? nothing" on the next line.',
    );
  }
}

/** Plays a walkthrough up to its first failing line. */
export function runWalkthrough(book: Book, script: string, options: PlayOptions = {}): WalkthroughResult {
  const session = play(book, options);
  const runner = new Runner(session);
  const lines = linesOf(script);
  const lastMove = lines.findLastIndex(({ mark }) => mark === '>');
  let failure: WalkthroughFailure | null = null;
  for (const [index, line] of lines.entries()) {
    try {
      runner.follow(line, lines[index + 1], index > lastMove);
    } catch (error) {
      if (!(error instanceof NotAllowed)) throw error;
      const { message, hint } = error;
      failure = { line: line.number, text: line.text, message, hint, shown: runner.shown };
      break;
    }
  }
  const read = book.chapters.map(() => new Set<string>());
  for (const { chapter, id } of session.turns.flatMap(({ shown }) => shown)) if (id) read[chapter]!.add(id);
  return { failure, moves: runner.moves, checks: runner.checks, read, session };
}
