import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Compiled } from '../book/compiled.js';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { nearest } from '../diagnostics/suggest.js';
import { compile, type Compilation, type CompileOptions } from '../pipeline/compile.js';
import { diskFolder } from '../source/folder.js';
import { isFolder } from '../source/game.js';
import { COMMAND_NAMES } from './names.js';
import { Failed, showDiagnostics, showRefusal, tally, type Game } from './report.js';
import { onStage } from './stages.js';
import { complain } from './terminal.js';

/** The folder that an argument names. A bare name is also looked for under games/. */
export function gameFolder(dir: string): string {
  const bare = basename(dir) === dir;
  const found = [dir, ...(bare ? [join('games', dir)] : [])].find(isFolder);
  if (found !== undefined) return found;
  if (existsSync(dir))
    throw new WrongCall(
      `${dir} is a file, and a game is a folder.`,
      `Name the folder that holds index.md: ${dirname(dir)}`,
    );
  const beside = isFolder(dirname(dir))
    ? diskFolder(dirname(dir))
        .list('')
        .filter((each) => each.isFolder)
    : [];
  const near = nearest(basename(dir), [...beside.map(({ name }) => name), ...(bare ? COMMAND_NAMES : [])]);
  const hint = near
    ? `Did you mean ${join(dirname(dir), near)}?`
    : 'Name a game’s folder, or start one with “sumwhere new”.';
  throw new WrongCall(`There is no folder ${dir}.`, hint);
}

export function compileGame(dir: string, options: CompileOptions): Promise<Compilation> {
  const { all, blind, seed } = options;
  return compile(gameFolder(dir), { all, blind, seed, onStage } as CompileOptions);
}

/** For commands that use the book: shows a faulty game's errors and fails. Warnings are left to `check` and `build`. */
export async function loadGame(
  dir: string,
  options: CompileOptions = {},
): Promise<Compilation & { compiled: Compiled }> {
  const compilation = await compileGame(dir, options);
  const { compiled, diagnostics } = compilation;
  if (compiled) return { ...compilation, compiled };
  showDiagnostics(diagnostics, compilation);
  complain(`${tally(diagnostics)}.`);
  throw new Failed();
}

/** Runs work that may refuse, so that the places at fault are shown with their source lines. */
export async function within<T>(game: Game, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal) || !error.diagnostics.length) throw error;
    showRefusal(error, game);
    throw new Failed();
  }
}
