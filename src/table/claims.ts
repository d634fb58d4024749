// The `?` lines of a walkthrough.
import type { Chapter, Condition } from '../book/book.js';
import { stepsIn } from '../book/walk.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { conditionsOf } from './layout.js';
import { NotAllowed } from './moves.js';
import type { Session } from './session.js';

interface Verdict {
  readonly holds: boolean;
  /** How things stand. */
  readonly fact: string;
}

type Names = Record<'thing' | 'signal' | 'counter' | 'room', Set<string>>;

/** Every name in the book, so that a misspelt one after `not` does not pass unnoticed. */
export function namesIn(chapters: readonly Chapter[]): Names {
  const names: Names = { thing: new Set(), signal: new Set(), counter: new Set(), room: new Set() };
  for (const chapter of chapters) {
    const { sheets, inventory, counters } = chapter;
    for (const { key } of [...inventory, ...sheets.flatMap(({ rows }) => rows)]) names.thing.add(key);
    for (const { key } of sheets) names.room.add(key);
    for (const { key } of counters) names.counter.add(key);
    for (const step of stepsIn(chapter)) {
      if (step.do === 'write' || step.do === 'cross') names.thing.add(step.key);
      if (step.do === 'signal') names.signal.add(step.key);
      for (const condition of conditionsOf(step))
        if (condition.is === 'signal') names.signal.add(condition.key);
    }
  }
  return names;
}

const list = (rows: readonly { key: string }[]): string => rows.map(({ key }) => key).join(', ') || 'nothing';

function outcome({ ending }: Session): string {
  return ending ? `The game is ${ending.result === 'lose' ? 'lost' : 'won'}.` : 'The game has not ended.';
}

/** Whether the last move went on into another chapter of the book. */
function leftChapter({ turn }: Session): boolean {
  return turn.steps.some((step) => step.do === 'end' && step.result === 'chapter');
}

function judgeOne(session: Session, claim: string, names: Names, atEnd: boolean): Verdict {
  const known = (kind: keyof Names, name: string): string => {
    if (names[kind].has(name)) return name;
    const usage = 'A check is: has X, sees X, in "Room", COINS >= 3, a signal, nothing, won or lost.';
    throw new NotAllowed(`The game has no ${kind} called ${name}.`, didYouMean(name, names[kind], usage));
  };
  const { room, inventory, signals, counters } = session.sheets();
  const among = (rows: readonly { key: string }[], key: string, fact: string): Verdict => ({
    holds: rows.some((row) => row.key === key),
    fact: `${fact} ${list(rows)}.`,
  });
  const { listed } = session.turn;
  const result = session.ending?.result;
  if (claim === 'nothing') return { holds: !listed, fact: `The sum was ${listed ? '' : 'not '}listed.` };
  const won = result ? result !== 'lose' : atEnd && leftChapter(session);
  if (claim === 'won') return { holds: won, fact: outcome(session) };
  if (claim === 'lost') return { holds: result === 'lose', fact: outcome(session) };

  const [, word, rest = ''] = /^(has|sees|in)\s+(.+)$/.exec(claim) ?? [];
  if (word === 'has') return among(inventory, known('thing', rest), 'The player carries');
  if (word === 'sees') return among(room.rows, known('thing', rest), 'The sheet shows');
  if (word === 'in') {
    const key = known('room', rest.replace(/^"\s*|\s*"$/g, ''));
    return { holds: room.key === key, fact: `The player is in "${room.key}".` };
  }
  const [, key, op, value] = /^([^\s<=>]+)\s*(=|<=?|>=?)\s*(\d+)$/.exec(claim) ?? [];
  if (key === undefined) return among(signals, known('signal', claim), 'The signals noted are:');
  const counter = counters.find((found) => found.key === known('counter', key));
  if (!counter)
    throw new NotAllowed(`This chapter has no counter ${key}.`, 'Check it before the chapter ends.');
  const condition = { is: 'count', key, op, value: Number(value) } as Condition;
  return { holds: session.holds(condition), fact: `${key} is ${counter.value}.` };
}

/** The claims that a `?` line joins with `+`. */
export function claimsOf(line: string): string[] {
  const parts = line.replace(/[“”„«»]/g, '"').match(/("[^"]*"|[^+])+/g) ?? [];
  return parts.map((part) => part.trim().replace(/\s*\?$/, ''));
}

/**
 * Throws `NotAllowed` unless every claim of the line holds. `atEnd` says that no move follows: a walkthrough that
 * stops where its chapter does has won, whether or not the next chapter is in the book.
 */
export function judge(session: Session, line: string, names: Names, atEnd: boolean): void {
  const claims = claimsOf(line);
  if (!claims.length)
    throw new NotAllowed('There is nothing to check here.', 'Write a check, as in "? has KEY".');
  for (const claim of claims) {
    const plain = claim.replace(/^not\s+/, '');
    const { holds, fact } = judgeOne(session, plain, names, atEnd);
    if (holds !== (plain === claim)) throw new NotAllowed(`"${claim}" does not hold.`, fact);
  }
}
