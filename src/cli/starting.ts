// What `new` does.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { parseChapters } from '../pipeline/chapters.js';
import { diskFolder } from '../source/folder.js';
import { findGame, isFolder, isGame, readGame } from '../source/game.js';
import { fileNameFor } from './file-name.js';
import { cannotWrite } from './output.js';
import { shownPath } from './report.js';
import { starter } from './starter.js';
import { say } from './terminal.js';

async function askTitle(what: string): Promise<string> {
  const unnamed = new WrongCall(`The new ${what} needs a name.`, `Give one: sumwhere new my-${what}`);
  if (!process.stdin.isTTY) throw unnamed;
  const prompt = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new Promise<string>((done) => prompt.once('close', () => done('')));
  const answer = await Promise.race([
    prompt.question(`What is the new ${what} called? `).catch(() => ''),
    closed,
  ]);
  prompt.close();
  if (!answer.trim()) throw unnamed;
  return answer.trim();
}

/** `salt-cellar` becomes Salt Cellar. A name that has capitals or spaces is a title already. */
function titleFrom(name: string): string {
  if (/[\s\p{Lu}]/u.test(name)) return name;
  return (
    name
      .replace(/[-_]+/g, ' ')
      .trim()
      .replace(/(?<=^| )./gu, (letter) => letter.toUpperCase()) || name
  );
}

async function freePrefix(game: string): Promise<string> {
  const taken = new Set(
    (await parseChapters(readGame(diskFolder(game)))).map(({ settings }) => settings.prefix),
  );
  const letter = (i: number): string =>
    (i < 26 ? '' : letter(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));
  let next = 1;
  while (taken.has(letter(next))) next++;
  return letter(next);
}

function create(folder: string, files: Record<string, string>): void {
  const shown = shownPath(folder);
  const written: string[] = [];
  try {
    if (
      existsSync(folder) &&
      (!isFolder(folder) || readdirSync(folder).some((name) => !name.startsWith('.')))
    )
      throw new WrongCall(`${shown} is there already, and is left as it is.`, 'Choose another name.');
    written.push(...[mkdirSync(folder, { recursive: true }) ?? []].flat());
    for (const [name, text] of Object.entries(files)) {
      written.push(join(folder, name));
      writeFileSync(join(folder, name), text, { flag: 'wx' });
    }
  } catch (error) {
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw cannotWrite(shown, error);
  }
}

export async function start(name: string | undefined): Promise<void> {
  const asked = name ? null : await askTitle(isGame('.') ? 'chapter' : 'game');
  const wanted = resolve(asked === null ? name! : fileNameFor(asked));
  // Chapters do not nest, so one made from inside a chapter goes beside it.
  const game = isGame(dirname(wanted)) ? findGame(dirname(wanted)).root : null;
  const folder = game === null ? wanted : join(game, basename(wanted));
  const title = harmless(asked ?? titleFrom(basename(folder))).replace(/\s+/g, ' ');
  create(folder, starter(title, game && (await freePrefix(game))));

  const typed = (path: string): string =>
    /^[\p{L}\p{N}./\\:_-]+$/u.test(shownPath(path)) ? shownPath(path) : `"${shownPath(path)}"`;
  const next =
    game === null
      ? [
          `Its rooms are in ${shownPath(join(folder, 'rooms.md'))}. To make its PDF:`,
          `  sumwhere build ${typed(folder)}`,
        ]
      : [
          'Lead to it from an earlier chapter with the arrow',
          `  - player -> "${title}"`,
          'and make one PDF of all chapters with',
          `  sumwhere build ${typed(game)} --all`,
        ];
  say(
    harmless(
      [`Made the ${game === null ? 'game' : 'chapter'} “${title}” in ${shownPath(folder)}.`, ...next].join(
        '\n',
      ),
    ),
  );
}
