import { harmless } from '../diagnostics/show.js';
import { endings, solve, type GameEnding } from '../proof/solve.js';
import { loadGame } from './load.js';
import type { SolveArguments } from './solve.js';
import { onStage } from './stages.js';
import { counted, say } from './terminal.js';

const RESULTS = { win: 'win', lose: 'lose', chapter: 'on to the chapter', room: 'win in the room' } as const;

/** Headed by a comment, so that each can be copied into a `.play` file as it is. */
function endingText({ result, title, at, solved }: GameEnding, place: number): string {
  const name = `${RESULTS[result]}${title === null ? '' : ` "${title}"`} (${at.file}:${at.line})`;
  const way = solved ? `${counted(solved.moves, 'move')}\n${solved.script}` : 'no play gets there\n';
  return `// Ending ${place + 1}: ${name}: ${way}`;
}

export async function solveGame({ dir, ending, ...options }: SolveArguments): Promise<void> {
  const { compiled } = await loadGame(dir, options);
  onStage('solving');
  const text = options.endings
    ? endings(compiled, options).map(endingText).join('\n')
    : solve(compiled, { ...options, ...(ending === undefined ? {} : { ending }) }).script;
  say(harmless(text.trimEnd()));
}
