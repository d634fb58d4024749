import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { loadTheme } from '../print/pdf/theme.js';
import { diskFolder } from '../source/folder.js';
import { readGame } from '../source/game.js';
import { openStudio } from '../studio/studio.js';
import { gameFolder } from './load.js';
import { shownPath } from './report.js';
import type { ServeArguments } from './serve.js';
import { complain, isTerminal, say } from './terminal.js';
import { onInterrupt } from './watch.js';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** If there is no browser to open, the printed address will do. */
function openBrowser(address: string): void {
  const opener = OPENERS[process.platform] ?? 'xdg-open';
  spawn(opener, [address], { detached: true, stdio: 'ignore' })
    .on('error', () => {})
    .unref();
}

/** The studio shows a game's faults, but cannot help with a wrong folder or theme. */
function refuseWrongCall(folder: string, theme: string | undefined): void {
  const missing = readGame(diskFolder(folder))[0]!.diagnostics.find(({ code }) => code === 'no-index');
  if (missing) throw new WrongCall(`There is no index.md in ${folder}, so it is not a game.`, missing.hint);
  loadTheme(theme);
}

export async function serve(args: ServeArguments): Promise<void> {
  const { paper, blind = false, all = false } = args;
  const folder = resolve(gameFolder(args.dir));
  refuseWrongCall(folder, args.theme);
  const studio = await openStudio(folder, { ...args, view: { paper, blind, all } });
  const stopped = new Promise<void>((stop) => onInterrupt(stop));
  if (args.port !== 0 && studio.port !== args.port) complain(`Port ${args.port} is in use.`);
  say(harmless(`The studio for ${shownPath(folder)} is at ${studio.address}`));
  say('It follows each save. Ctrl-C stops it.');
  if (args.open && isTerminal(process.stdout)) openBrowser(studio.address);
  await stopped;
  studio.close();
}
