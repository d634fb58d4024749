import type { Book } from '../../src/book/book.js';
import { runWalkthrough } from '../../src/table/index.js';

/** The moves of a walkthrough that can each be left out, with their rolls, so that it still passes. */
export function shortcutsIn(book: Book, script: string) {
  const moves = script.match(/^(> roll .*\n)*> .*\n/gm) ?? [];
  const goal = script.match(/^\? .*$/gm)!.at(-1)!;
  return moves.filter((_, place) => {
    const { failure, session } = runWalkthrough(book, moves.toSpliced(place, 1).join('') + goal);
    // To stop at the end of an earlier chapter is not to win the book.
    return !failure && (session.ending !== null || goal.startsWith('? in'));
  });
}

/** An object that can be picked up, as lines of a room. */
export const portable = (name: string) => `${name}\n+ TAKE:\n  Taken.\n  - ${name} -> player\n`;

export const WITH_COINS = '# Verbs\nLOOK\nUSE\nTAKE\n# Counters\nCOINS: 2 of 9\n';

/** A bridge that can be crossed only once, and a second chapter that is lost without the horn's signal. */
export const SAGA = {
  'index.md': '---\ntitle: Saga\n---\n# Verbs\nLOOK\nUSE\n',
  'bank.md': `# Bank
HORN
+ USE:
  A long note.
  - CALLED -> signal
> CROSS
  The bridge falls behind you.
  - player -> "Fort"
`,
  'fort/index.md': '---\ntitle: Fort\nledger_prefix: B\n---\nWalls.\n\n# Verbs\nLOOK\nKNOCK\n',
  'fort/gate.md': `# Gatehouse
GATE
+ KNOCK:
  You knock.
  CALLED?
    They were expecting you.
    - player -> win "Welcome"
  otherwise?
    Nobody comes.
`,
};
