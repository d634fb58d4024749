// A game in progress as text. Moves are kept by name and played again, so a save outlives renumbering.
import type { Book } from '../book/book.js';
import { Refusal } from '../diagnostics/refusal.js';
import { NotAllowed } from './moves.js';
import { play, type PlayOptions, type Session, type Turn } from './session.js';

export const SAVE_FORMAT = 'sumwhere-save';
const VERSION = 1;

type SavedTurn = Pick<Turn, 'move' | 'listed' | 'rolls' | 'notes' | 'room'>;

interface Save {
  readonly title: string;
  /** The title of the chapter where play began, if that is not the first. */
  readonly chapter?: string;
  readonly signals?: readonly string[];
  readonly turns: readonly SavedTurn[];
}

export interface Replay {
  readonly session: Session;
  /** How many of the saved moves still work, and how many there were. */
  readonly kept: number;
  readonly saved: number;
  /** Why the next one does not, if any is left. */
  readonly problem: string | null;
}

export function save({ book, options, turns }: Session): string {
  const saved: Save = {
    title: book.title,
    ...(options.chapter && { chapter: book.chapters[options.chapter]!.title }),
    ...(options.signals && { signals: options.signals }),
    turns: turns.map(({ move, listed, rolls, notes, room }) => ({ move, listed, rolls, notes, room })),
  };
  return `${JSON.stringify({ format: SAVE_FORMAT, version: VERSION, ...saved }, null, 2)}\n`;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const fields = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;
const listOf = (value: unknown, each: (item: unknown, place: number) => boolean): boolean =>
  Array.isArray(value) && value.every(each);

function isTurn(value: unknown, place: number): boolean {
  const { move, listed, rolls, notes, room } = fields(value);
  return (
    (place ? isText(move) : move === null) &&
    typeof listed === 'boolean' &&
    isText(room) &&
    listOf(rolls, Number.isInteger) &&
    listOf(notes, (note) => isText(fields(note).key) && isText(fields(note).text))
  );
}

function parse(text: string): Save {
  let data: Record<string, unknown> = {};
  try {
    data = fields(JSON.parse(text));
  } catch {
    // Refused below, like any other file that is no save.
  }
  if (data.format !== SAVE_FORMAT)
    throw new Refusal('This is not a saved game, or it is damaged.', 'Load a file that "save" wrote.');
  if (typeof data.version === 'number' && data.version > VERSION)
    throw new Refusal('This game was saved by a newer Sumwhere.', 'Update Sumwhere to load it.');
  const { version, title, chapter = '', signals = [], turns } = data;
  if (
    version !== VERSION ||
    ![title, chapter].every(isText) ||
    !listOf(signals, isText) ||
    !listOf(turns, isTurn)
  )
    throw new Refusal('This saved game is damaged.', 'Load an earlier save, or start again.');
  return data as unknown as Save;
}

/** Plays one saved turn, and says what is wrong if it no longer goes as it did. */
function repeat(session: Session, turn: SavedTurn, last: boolean): string | null {
  try {
    if (turn.move !== null && session.move(turn.move).listed !== turn.listed)
      return 'It no longer does anything.';
    const rolls = [...turn.rolls];
    for (let open = session.pending; open && open.for !== 'choice'; open = session.pending) {
      const { key } = open.for === 'note' ? open : { key: null };
      const asked = session.turn.notes.filter((note) => note.key === key).length;
      const note = turn.notes.filter((saved) => saved.key === key)[asked];
      if (open.for === 'roll' && rolls.length) session.roll(rolls.shift()!);
      else if (open.for === 'note' && (note || !last)) session.note(note?.text ?? '');
      else return last ? null : 'It now needs a roll of the die.';
    }
    return session.turn.room === turn.room ? null : `It no longer leaves you in "${turn.room}".`;
  } catch (error) {
    if (error instanceof NotAllowed) return error.message;
    throw error;
  }
}

/** Loads as much of a saved game as still works in this book. */
export function replay(book: Book, text: string): Replay {
  const { chapter, signals, turns } = parse(text);
  const place = chapter === undefined ? 0 : book.chapters.findIndex(({ title }) => title === chapter);
  const options: PlayOptions = { chapter: Math.max(0, place), ...(signals && { signals }) };
  const session = play(book, options);
  const saved = Math.max(0, turns.length - 1);
  if (place < 0) return { session, kept: 0, saved, problem: `It begins in "${chapter}", which is gone.` };
  for (const [number, turn] of turns.entries()) {
    const before = session.turns.length;
    const problem = repeat(session, turn, number === saved);
    if (problem === null) continue;
    if (session.turns.length > before) session.undo();
    // A move that did nothing is not missed.
    if (!turn.listed) continue;
    const what = number ? `Move ${number} (${turn.move}) does not work.` : 'The opening has changed.';
    return { session, kept: Math.max(0, number - 1), saved, problem: `${what} ${problem}` };
  }
  return { session, kept: saved, saved, problem: null };
}

/** Loads a saved game, or throws a `Refusal` if any of its moves no longer works. */
export function load(book: Book, text: string): Session {
  const { session, problem } = replay(book, text);
  if (problem === null) return session;
  const { title } = parse(text);
  throw title === book.title
    ? new Refusal(`The game has changed too much since this was saved. ${problem}`, 'Start again.')
    : new Refusal(`This was saved from "${title}", not "${book.title}". ${problem}`, 'Load it in that game.');
}
