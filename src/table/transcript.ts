import { fold } from './fold.js';
import type { Session, Turn } from './session.js';

const LONGEST_QUOTE = 60;

/** A turn as lines of a walkthrough: its rolls and notes, then the move. */
function turnLines({ move, listed, rolls, notes }: Turn): string[] {
  return [
    ...rolls.map((face) => `> roll ${face}`),
    ...notes.flatMap(({ key, text }) => (text ? `> note ${key} ${text}` : [])),
    ...(move === null ? [] : [`> ${move}`]),
    ...(listed ? [] : ['? nothing']),
  ];
}

/** The first words that a turn showed, unless they would be taken for another kind of line. */
function quote({ shown }: Turn): string[] {
  const words = (shown.find(({ text }) => text)?.text ?? '').split('\n')[0]!.trim();
  const cut = words.length > LONGEST_QUOTE ? words.slice(0, LONGEST_QUOTE + 1).replace(/\s+\S*$/, '') : words;
  return fold(cut) && !/^([>?!]|\/\/)/.test(cut) ? [cut.replace(/[\ud800-\udbff]$/, '')] : [];
}

/** The game so far as a `.play` file. With `quotes`, each move also checks the first words that it showed. */
export function transcript(session: Session, { quotes = true } = {}): string {
  const { turns, pending, ending } = session;
  const finished = pending && pending.for !== 'choice' ? turns.slice(0, -1) : turns;
  const lines = finished.flatMap((turn) => [
    ...turnLines(turn),
    ...(quotes && turn.move !== null ? quote(turn) : []),
  ]);
  if (ending) lines.push(ending.result === 'lose' ? '? lost' : '? won');
  return lines.map((line) => `${line}\n`).join('');
}
