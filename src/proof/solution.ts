// The answer section: a winning play written out with its sums, and three hints for each thing that it does.
import type { Chapter, Solution, Span, Step } from '../book/book.js';
import type { Compiled } from '../book/compiled.js';
import type { Origins } from '../book/origins.js';
import { phrase, spansText, type Filling } from '../book/spans.js';
import { stepsIn } from '../book/walk.js';
import { Refusal } from '../diagnostics/refusal.js';
import type { MessageKey } from '../messages/catalogue.js';
import { fill } from '../messages/wording.js';
import { seeded, shuffled } from '../numbering/random.js';
import type { Session, Turn } from '../table/session.js';
import type { ProofOptions } from './budget.js';
import { solve } from './solve.js';

/** A move, with the choices that were made in it. */
interface Deed {
  /** The source name of the room where it is made. */
  readonly room: string;
  readonly turns: Turn[];
}

const named = (text: string): Span => ({ text, role: 'name' });
const figure = (number: number): Span => ({ text: String(number), bold: true });
const joined = (parts: readonly Span[][], text: string): Span[] =>
  parts.flatMap((part, place) => (place ? [{ text }, ...part] : part));
const isChoice = ({ move }: Turn): boolean => move!.startsWith('choose ');

/** What a session did in one chapter, by the chapter's place in its book. */
function deedsIn({ turns }: Session, chapter: number): Deed[] {
  const deeds: Deed[] = [];
  let current = 0;
  for (const [place, turn] of turns.entries()) {
    if (place > 0 && current === chapter) {
      if (!isChoice(turn) || !deeds.length) deeds.push({ room: turns[place - 1]!.room, turns: [] });
      deeds.at(-1)!.turns.push(turn);
    }
    current = turn.shown.at(-1)?.chapter ?? current;
  }
  return deeds;
}

class Writer {
  private readonly visited: Set<string>;
  /** The numbers that things have in the inventory. */
  private readonly carried: ReadonlySet<number | undefined>;

  constructor(
    private readonly chapter: Chapter,
    private readonly origins: Origins,
  ) {
    this.visited = new Set([chapter.start]);
    const given = stepsIn(chapter).flatMap((step) =>
      step.do === 'write' && step.on === 'inventory' ? step : [],
    );
    this.carried = new Set([...chapter.inventory, ...given].map(({ number }) => number));
  }

  solution(deeds: readonly Deed[]): Solution {
    const asked = deeds.flatMap((deed, place) => {
      const question = this.question(deed);
      const said = ({ turns }: Deed): string => turns.map(({ move }) => move).join();
      const repeated =
        place > 0 && said(deed) === said(deeds[place - 1]!) && deed.room === deeds[place - 1]!.room;
      return question && !repeated ? [{ question, hints: this.hints(deed) }] : [];
    });
    // Each grade has a stretch of the list to itself, so that a hint is as far from the next as it can be.
    const order = shuffled([...asked.keys()], seeded(`hints ${asked.length}`));
    const id = (grade: number, place: number): string =>
      fill(this.chapter.messages['hint.id'], { number: grade * asked.length + place + 1 });
    const hints = [0, 1, 2].flatMap((grade) =>
      order.map((which, place) => ({
        id: id(grade, place),
        spans: asked[which]!.hints[grade]!,
        next: grade < 2 ? id(grade + 1, place) : null,
      })),
    );
    const questions = this.toldApart(asked.map(({ question }) => question));
    return {
      questions: questions.map((spans, which) => ({ spans, hint: id(0, order.indexOf(which)) })),
      hints,
      moves: deeds.flatMap(({ turns }) => turns.map((turn) => this.move(turn))),
    };
  }

  private say(key: MessageKey, values: Readonly<Record<string, Filling>> = {}): Span[] {
    return phrase(this.chapter.messages[key], values);
  }

  private sheet(room: string): Span[] {
    const { label, hidden } = this.chapter.sheets.find(({ key }) => key === room)!;
    const sheet: Span = { text: label, role: 'sheet' };
    return hidden ? [sheet] : this.say('step.named-sheet', { sheet, room });
  }

  /** Asks for what the deed brings about. Null if it only walks along a way that is plain to see. */
  private question({ room, turns }: Deed): Span[] | null {
    const steps = turns.flatMap(({ steps }) => steps).filter((step) => this.origins.steps.has(step));
    const onward = steps.some((step) => step.do === 'go' && !this.visited.has(step.sheet));
    for (const step of steps) if (step.do === 'go') this.visited.add(step.sheet);
    const about = (key: MessageKey, test: (step: Step) => boolean): Span[] | undefined => {
      const step = steps.find(test);
      if (step?.do === 'count') return this.say(key, { name: named(this.counterName(step.key)) });
      return step && 'name' in step ? this.say(key, { name: named(step.name) }) : undefined;
    };
    const plain = turns.length === 1 && turns[0]!.sum === null;
    if (steps.every((step) => step.do === 'go') && (plain || !onward) && steps.length) return null;
    if (steps.some((step) => step.do === 'end')) return this.say('question.finish');
    if (onward) return this.say('question.onward', { sheet: this.sheet(room) });
    return (
      about('question.get', (step) => step.do === 'write' && ['inventory', 'verbs'].includes(step.on)) ??
      about(
        'question.find',
        (step) => step.do === 'write' && step.on !== 'cues' && step.number !== undefined,
      ) ??
      about('question.get', (step) => step.do === 'count' && (step.by ?? 0) > 0) ??
      about('question.about', (step) => step.do === 'change' && step.on !== 'verbs') ??
      about('question.about', (step) => step.do === 'cross' && !['inventory', 'verbs'].includes(step.on)) ??
      this.say('question.left')
    );
  }

  private counterName(key: string): string {
    return this.chapter.counters.find((counter) => counter.key === key)!.name;
  }

  private toldApart(questions: readonly Span[][]): Span[][] {
    const counts = new Map<string, number>();
    return questions.map((question) => {
      const number = (counts.get(spansText(question)) ?? 0) + 1;
      counts.set(spansText(question), number);
      return number > 1 ? this.say('question.again', { question, number }) : question;
    });
  }

  /** Where, with what, and the move itself. */
  private hints({ room, turns }: Deed): Span[][] {
    const answer = turns.map((turn) => this.answer(turn));
    return [this.say('hint.where', { sheet: this.sheet(room) }), this.what(turns[0]!), joined(answer, ' ')];
  }

  private what({ sum, move }: Turn): Span[] {
    if (!sum) return this.say('hint.action');
    const things = sum.addends.slice(1);
    if (!things.length || things.some(({ name, number }) => name === String(number)))
      return this.say('hint.code');
    if (!move!.includes(' ')) return this.say('hint.room');
    if (things.length === 1) return this.say('hint.thing', { name: named(things[0]!.name) });
    // To name them all would be to give the move. The one that stays in the room says least about the others.
    const fixed = things.findLast(({ number }) => !this.carried.has(number)) ?? things.at(-1)!;
    return this.say('hint.several', { name: named(fixed.name) });
  }

  private answer(turn: Turn): Span[] {
    const { sum, name, rolls } = turn;
    const terms = joined(sum?.addends.map(({ name }) => [named(name)]) ?? [], ' + ');
    const move = isChoice(turn)
      ? this.say('answer.choice', { label: name! })
      : !sum
        ? this.say('answer.action', { name: named(name!) })
        : this.say(terms.length ? 'answer.sum' : 'answer.code', { terms, code: figure(sum.total) });
    return joined([move, ...rolls.map((face) => this.say('answer.roll', { face: figure(face) }))], ' ');
  }

  private move(turn: Turn): Solution['moves'][number] {
    const { sum, shown } = turn;
    const working = sum?.addends.length
      ? `${sum.addends.map(({ number }) => number).join(' + ')} = ${sum.total}`
      : null;
    return { spans: this.answer(turn), sum: working, entry: shown[0]?.kind === 'entry' ? shown[0].id : null };
  }
}

function playThrough(compiled: Compiled, options: ProofOptions): Session {
  return solve(compiled, { ...options, codesAtHome: true }).session;
}

/** For a chapter that the way through the whole book does not pass. */
function deedsAlone(compiled: Compiled, place: number, options: ProofOptions): Deed[] {
  const book = { ...compiled.book, chapters: [compiled.book.chapters[place]!] };
  try {
    return deedsIn(playThrough({ ...compiled, book, origins: [compiled.origins[place]!] }, options), 0);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** The book with hints and answers in each chapter that can be won. Throws a `Refusal` if the book cannot be. */
export function withSolution(compiled: Compiled, options: ProofOptions = {}): Compiled {
  const session = playThrough(compiled, options);
  const chapters = compiled.book.chapters.map((chapter, place): Chapter => {
    const played = deedsIn(session, place);
    const deeds = played.length ? played : deedsAlone(compiled, place, options);
    return deeds.length
      ? { ...chapter, solution: new Writer(chapter, compiled.origins[place]!).solution(deeds) }
      : chapter;
  });
  return { ...compiled, book: { ...compiled.book, chapters } };
}
