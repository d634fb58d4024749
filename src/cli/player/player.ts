// Takes what the player types, a line at a time, and says what comes of it.
import { Refusal } from '../../diagnostics/refusal.js';
import type { Paint } from '../../diagnostics/show.js';
import { load, NotAllowed, save, type Session } from '../../table/index.js';
import { Screen } from './screen.js';
import { completions, moveFrom, startsMove } from './words.js';

/** What a game in a terminal needs from the world around it. */
export interface Surroundings {
  readonly paint: Paint;
  width(): number;
  /** Shows one paragraph. */
  say(text: string): void;
  /** A number from 1 to 6. */
  die(): number;
  /** These two give the name of the file, which has a default. They throw a `Refusal` if they fail. */
  writeSave(file: string | undefined, text: string): string;
  readSave(file: string | undefined): { file: string; text: string };
}

const HELP = `A move is a verb and a thing, by name or by number. Tab completes a name.

  look                the room itself
  use key + door      a verb with things; also "use key on door"
  go up               an action
  12 + 345, or 357    numbers, their sum, or a code
  1                   one of the choices, when some are open

  sheets              show the room sheet and the player sheet
  roll 4              what the next die shows; otherwise it is rolled for you
  undo                take back the last move
  save [file]         keep the game in a file
  load [file]         go on from a saved game
  restart, help, quit

If the game has a verb of the same name, write a slash first: /save.`;

const SHORT: Readonly<Record<string, string>> = {
  i: 'sheets',
  inventory: 'sheets',
  sheet: 'sheets',
  q: 'quit',
  exit: 'quit',
  '?': 'help',
};

export class Player {
  finished = false;
  private readonly screen: Screen;
  private readonly dice: number[] = [];
  /** Answers given before they were asked for, as a walkthrough gives them. */
  private readonly notes = new Map<string, string>();
  /** How many parts of the latest turn have been shown. */
  private told = 0;
  /** The sheets as they were last shown. */
  private seen = { room: '', player: new Map<string, string>() };

  constructor(
    public session: Session,
    private readonly around: Surroundings,
  ) {
    this.screen = new Screen(around.paint, () => around.width());
  }

  get prompt(): string {
    const { pending } = this.session;
    return pending?.for === 'note' ? `${this.screen.wrap(pending.name)}: ` : '> ';
  }

  begin(): void {
    this.tell();
    this.around.say(this.around.paint('dim', 'Type a move, or "help".'));
  }

  complete(line: string): [string[], string] {
    return completions(this.session, Object.keys(this.commands), line);
  }

  enter(typed: string): void {
    try {
      if (this.session.pending?.for === 'note' && !typed.startsWith('/')) this.answer(typed);
      else this.obey(typed.trim().replace(/^>\s*/, ''));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.around.say(this.around.paint('yellow', this.screen.wrap(`${error.message} ${error.hint}`)));
    }
  }

  private readonly commands: Readonly<Record<string, (rest: string) => void>> = {
    help: () => this.around.say(HELP),
    sheets: () => this.showSheets(true),
    roll: (rest) => {
      if (!/^[1-6]$/.test(rest))
        throw new NotAllowed('A die shows a number from 1 to 6.', 'Write it as "roll 4".');
      this.dice.push(Number(rest));
      this.around.say(
        `The next ${this.dice.length > 1 ? 'dice show' : 'die shows'} ${this.dice.join(', ')}.`,
      );
    },
    undo: () => {
      const { move } = this.session.turn;
      if (!this.session.undo()) throw new NotAllowed('There is no move to take back.', 'This is the start.');
      this.resume(`Taken back: ${move}.`);
    },
    save: (rest) =>
      this.around.say(
        this.screen.wrap(`Saved in ${this.around.writeSave(rest || undefined, save(this.session))}.`),
      ),
    load: (rest) => {
      const { file, text } = this.around.readSave(rest || undefined);
      this.session = load(this.session.book, text);
      this.resume(`Loaded ${file}.`);
    },
    restart: () => {
      this.session.restart();
      this.told = 0;
      this.seen = { room: '', player: new Map() };
      this.tell();
    },
    quit: () => (this.finished = true),
  };

  private obey(line: string): void {
    // The comments and checks of a walkthrough, so that one can be piped in.
    if (!line || /^(\/\/|[?!]\s)/.test(line)) return;
    const [, slash, word = '', rest = ''] = /^(\/?)(\S*)\s*(.*)$/s.exec(line)!;
    const { session } = this;
    const name =
      Object.hasOwn(SHORT, word.toLowerCase()) && !rest ? SHORT[word.toLowerCase()]! : word.toLowerCase();
    const open = session.pending?.for === 'choice' ? session.pending.options : null;
    const inGame = open
      ? line.length > 1 &&
        rest !== '' &&
        open.some(({ label }) => label.toLowerCase().startsWith(line.toLowerCase()))
      : startsMove(session, line) && !(word === 'roll' && /^\d$/.test(rest));
    if (Object.hasOwn(this.commands, name) && (slash || !inGame)) return this.commands[name]!(rest);
    if (slash) throw new NotAllowed(`There is no command "${word}".`, 'Type "/help" for a list.');
    const [, key = '', text = ''] = /^note (\S+)\s*(.*)$/.exec(line) ?? [];
    if (this.session.book.chapters.some(({ notes }) => notes.some((note) => note.key === key)))
      return void this.notes.set(key, text);
    if (open) this.choose(name === 'choose' ? rest : line, open);
    else session.move(word === 'choose' ? line : moveFrom(session, line));
    this.told = 0;
    if (!session.turn.listed) this.around.say(this.screen.unlisted(session.turn));
    this.tell();
  }

  private choose(words: string, options: readonly { label: string }[]): void {
    const alike = options.findIndex(({ label }) => label.toLowerCase().startsWith(words.toLowerCase()));
    const exact = options.some(({ label }) => label === words);
    if (/^\d+$/.test(words) && Number(words) <= options.length) this.session.choose(Number(words) - 1);
    else if (words && alike >= 0 && !exact) this.session.choose(alike);
    else this.session.move(`choose ${words}`);
  }

  private answer(text: string): void {
    this.session.note(text);
    this.tell();
  }

  private resume(message: string): void {
    this.around.say(this.screen.wrap(message));
    this.told = this.session.turn.shown.length;
    this.seen = { room: '', player: new Map() };
    this.tell();
  }

  /** Shows what has been read since it last did, rolling dice as they are called for, and then how things stand. */
  private tell(): void {
    const { session, around, screen } = this;
    const { turn, pending, ending } = session;
    for (const shown of turn.shown.slice(this.told)) {
      const sum = this.told++ === 0 && turn.sum ? turn.sum : shown.sum;
      for (const paragraph of screen.shown(session, shown, sum)) around.say(paragraph);
    }
    if (pending?.for === 'roll') {
      const face = this.dice.shift() ?? around.die();
      around.say(around.paint('cyan', `The die shows ${face}.`));
      session.roll(face);
      return this.tell();
    }
    if (pending?.for === 'note' && this.notes.has(pending.key)) {
      const text = this.notes.get(pending.key)!;
      this.notes.delete(pending.key);
      return this.answer(text);
    }
    if (pending?.for === 'choice') around.say(screen.choices(pending.options));
    else if (ending) {
      const words = {
        win: 'You have won',
        lose: 'You have lost',
        chapter: 'The story goes on in another chapter',
      };
      const told = screen.wrap(`${words[ending.result]}${ending.title === null ? '.' : `: ${ending.title}`}`);
      around.say(around.paint('bold', told));
    } else if (!pending) this.showSheets(false);
  }

  /** All of them, or what has changed since they were last shown. */
  private showSheets(all: boolean): void {
    const sheets = this.session.sheets();
    const now = { room: this.screen.room(sheets), player: this.screen.player(sheets) };
    const lines = [...now.player].flatMap(([head, line]) =>
      all || line !== this.seen.player.get(head) ? line : [],
    );
    const player = lines.length ? [this.around.paint('bold', 'You'), ...lines] : [];
    const parts = [...(all || now.room !== this.seen.room ? [now.room] : []), ...player];
    if (parts.length) this.around.say(parts.join('\n'));
    this.seen = now;
  }
}
