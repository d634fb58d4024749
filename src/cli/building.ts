// What `build` does: compile, prove, render, and then write or compare.
import { basename, extname, join, resolve } from 'node:path';
import type { Compiled } from '../book/compiled.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { LOCK_FILE, writeLock } from '../numbering/lock.js';
import { check } from '../pipeline/check.js';
import type { Compilation } from '../pipeline/compile.js';
import { isFolder } from '../source/game.js';
import { FORMATS, type BuildArguments, type Format } from './build.js';
import { fileNameFor } from './file-name.js';
import { compileGame, gameFolder, within } from './load.js';
import {
  headOf,
  realTarget,
  refuseMissingFolder,
  spareSources,
  writeOutputs,
  type Output,
} from './output.js';
import { renderAs, type Rendered } from './render.js';
import { Failed, showDiagnostics, shownPath, showRefusal, tally } from './report.js';
import { onStage } from './stages.js';
import { summarise } from './summary.js';
import { complain, say } from './terminal.js';

const STDOUT = '-';
const PDF_ONLY = ['booklet', 'only', 'hiddenLedger'] as const;
/** How a file of ours starts, so that a title never makes a build overwrite something else of that name. */
const OURS: Record<Format, RegExp> = {
  pdf: /^%PDF/,
  json: /^\{\s*"format"/,
  html: /sumwhere/i,
  md: /Sumwhere/,
};

function formatOf({ format, md, output, compare }: BuildArguments): Format {
  const ending = extname(output ?? compare ?? '')
    .slice(1)
    .toLowerCase();
  return format ?? (md ? 'md' : (FORMATS.find((known) => known === ending) ?? 'pdf'));
}

function refuseConflicts(args: BuildArguments, format: Format): void {
  const refuse = (message: string): never => {
    throw new WrongCall(message, 'Leave one of them out.');
  };
  if (args.md && format !== 'md') refuse(`--md and --format ${format} ask for different things.`);
  for (const name of ['lock', 'watch', 'output'] as const)
    if (args.compare !== undefined && args[name])
      refuse(`--compare writes nothing, so it cannot go with --${name}.`);
  const misplaced = format !== 'pdf' && PDF_ONLY.find((name) => args[name]);
  if (misplaced) refuse(`--${misplaced.replace('L', '-l')} is for a PDF, and this build is ${format}.`);
  if (args.flip && !args.booklet)
    throw new WrongCall('--flip is for a booklet.', 'Add --booklet, or leave --flip out.');
  if (args.output === '') throw new WrongCall('-o needs the name of a file.', 'Give one, or leave -o out.');
}

/** The path of the main file, and whether it was the title that named it. */
function destination(
  args: BuildArguments,
  format: Format,
  { book }: Compiled,
): { path: string; byTitle: boolean } {
  const given = args.compare ?? args.output ?? (format === 'md' && !args.watch ? STDOUT : '.');
  // Before the names of further files are made from it.
  refuseMissingFolder(given);
  if (given === STDOUT || !isFolder(given)) return { path: given, byTitle: false };
  const untitled = book.title === book.chapters[0]!.messages.untitled;
  const name = fileNameFor(untitled ? basename(resolve(args.dir)) : book.title);
  // A reprint of some pages must not take the place of the whole book.
  return { path: join(given, `${[name, ...(args.only ?? [])].join('-')}.${format}`), byTitle: true };
}

function withSuffix(path: string, suffix: string): string {
  const ending = extname(path);
  return path.slice(0, path.length - ending.length) + suffix + ending;
}

function write(
  outputs: readonly Output[],
  byTitle: boolean,
  format: Format,
  game: Compilation,
  lock: boolean,
): void {
  const used = [...game.sources].flatMap(([file, lines]) => (lines.length ? [file] : []));
  const assets = game.compiled!.origins.flatMap((origins) => [...origins.assets.keys()]);
  for (const output of outputs) {
    spareSources(output, game.root, [...used, ...assets]);
    const head = byTitle && headOf(output.path);
    if (head && !OURS[format].test(head))
      throw new WrongCall(
        `${output.path} is there already, and is not an earlier build.`,
        'Give another name with -o.',
      );
  }
  // A link that the user names is followed. One that came with the game, under its title's name, is not.
  const targets = outputs.map((output, i) =>
    byTitle || i ? output : { ...output, path: realTarget(output.path) },
  );
  writeOutputs([
    ...targets,
    ...(lock ? [{ path: join(game.root, LOCK_FILE), content: writeLock(game.lock) }] : []),
  ]);
}

function toStandardOutput([main, other]: readonly Rendered[], format: Format): void {
  if (other) throw new WrongCall('This build makes more than one file.', 'Give -o the name of a file.');
  if (format === 'pdf' && process.stdout.isTTY)
    throw new WrongCall('A PDF cannot be shown in a terminal.', 'Give -o the name of a file.');
  onStage('sending');
  process.stdout.write(main!.content);
}

/** Gives the paths that it wrote. */
async function buildOnce(args: BuildArguments, format: Format): Promise<string[]> {
  const game = await compileGame(args.dir, args);
  onStage('proof');
  const verdict = check(game, args);
  const { diagnostics } = verdict;
  showDiagnostics(diagnostics, game);
  if (!game.compiled || hasErrors(diagnostics) || (args.strict && diagnostics.length)) {
    complain(
      `Nothing was built: ${tally(diagnostics)}${hasErrors(diagnostics) ? '' : ', and --strict allows none'}.`,
    );
    throw new Failed();
  }
  const { path, byTitle } = destination(args, format, game.compiled);
  const files = await within(game, () => renderAs(format, game, args, path === STDOUT ? null : path));
  const outputs = files.map(({ suffix, content }) => ({ path: withSuffix(path, suffix), content }));
  if (args.compare !== undefined) return (await (await import('./compare.js')).compare(outputs, format), []);

  onStage('writing');
  write(path === STDOUT ? [] : outputs, byTitle, format, game, Boolean(args.lock));
  if (path === STDOUT) toStandardOutput(files, format);
  const written = [
    ...(path === STDOUT ? [] : outputs.map((output) => output.path)),
    ...(args.lock ? [join(game.root, LOCK_FILE)] : []),
  ];
  const head = written.length
    ? `Wrote ${written.map((each) => shownPath(resolve(each))).join(' and ')}`
    : 'Built';
  const pages = files.reduce((total, file) => total + (file.pages ?? 0), 0);
  const toPipe = path === STDOUT || path === '/dev/stdout';
  (toPipe ? complain : say)(harmless(`${head}: ${summarise(game, verdict, pages)}`));
  return written;
}

async function watch(args: BuildArguments, format: Format): Promise<void> {
  const { watchGame } = await import('./watch.js');
  const ignored: string[] = [];
  const rebuild = async (): Promise<void> => {
    try {
      for (const path of await buildOnce(args, format)) if (!ignored.includes(path)) ignored.push(path);
    } catch (error) {
      if (error instanceof Refusal) showRefusal(error);
      else if (!(error instanceof Failed)) throw error;
    }
  };
  await watchGame(gameFolder(args.dir), rebuild, { ignored, also: [args.theme ?? ''].filter(isFolder) });
}

export async function build(args: BuildArguments): Promise<void> {
  const format = formatOf(args);
  refuseConflicts(args, format);
  await (args.watch ? watch(args, format) : buildOnce(args, format));
}
