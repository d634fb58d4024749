import { randomInt } from 'node:crypto';
import { createInterface } from 'node:readline';
import { harmless } from '../diagnostics/show.js';
import { load, play, transcript } from '../table/index.js';
import { fileNameFor } from './file-name.js';
import { loadGame } from './load.js';
import type { PlayArguments } from './play.js';
import { readSave, recorder, writeSave } from './player/files.js';
import { Player, type Surroundings } from './player/player.js';
import { arrivingWith } from './signals.js';
import { isTerminal, paintFor, say } from './terminal.js';

const WIDEST = 90;

function surroundings(title: string): Surroundings {
  const usual = `${fileNameFor(title)}.save`;
  return {
    paint: paintFor(process.stdout),
    // Piped text is left whole, for whatever reads it.
    width: () => (process.stdout.isTTY ? Math.min(WIDEST, (process.stdout.columns || WIDEST) - 1) : Infinity),
    say: (text) => say(`${text}\n`),
    die: () => randomInt(1, 7),
    writeSave: (file = usual, text) => (writeSave(file, text), file),
    readSave: (file = usual) => ({ file, text: readSave(file) }),
  };
}

export async function playGame(args: PlayArguments): Promise<void> {
  const { book } = (await loadGame(args.dir, args)).compiled;
  const session =
    args.load === undefined ? play(book, arrivingWith(args.signals, book)) : load(book, readSave(args.load));
  const player = new Player(session, surroundings(book.title));
  // After every move, so that nothing is lost however the game stops.
  const record = args.record === undefined ? null : recorder(args.record);
  record?.(transcript(session));

  const terminal = isTerminal(process.stdin) && isTerminal(process.stdout);
  const completer = (line: string): [string[], string] => player.complete(line);
  const lines = createInterface({
    input: process.stdin,
    ...(terminal && { output: process.stdout, completer }),
    terminal,
  });
  lines.on('SIGINT', () => lines.close());
  const prompt = (): void => {
    lines.setPrompt(player.prompt);
    if (terminal) lines.prompt();
  };
  player.begin();
  prompt();
  try {
    for await (const typed of lines) {
      const line = harmless(typed.replace('\ufeff', ''));
      if (terminal) say('');
      else if (line.trim()) say(`${player.prompt}${line.replace(/^>\s*/, '')}\n`);
      player.enter(line);
      record?.(transcript(player.session));
      if (player.finished) break;
      prompt();
    }
  } finally {
    lines.close();
    process.stdin.destroy();
  }
  if (terminal && !player.finished) say('');
}
