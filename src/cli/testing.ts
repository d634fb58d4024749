import { basename, dirname, join, posix } from 'node:path';
import type { Compiled } from '../book/compiled.js';
import {
  byLocation,
  reportInto,
  startOf,
  type Diagnostic,
  type Location,
} from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { decode } from '../source/decode.js';
import { diskFolder, within, type Folder } from '../source/folder.js';
import { isFolder } from '../source/game.js';
import { readBytes } from '../source/read.js';
import { runWalkthrough, type WalkthroughResult } from '../table/index.js';
import { loadGame } from './load.js';
import { Failed, showDiagnostics, shownPath, type Game } from './report.js';
import { arrivingWith } from './signals.js';
import { counted, paintFor, say } from './terminal.js';
import type { TestArguments } from './test.js';

interface Script {
  readonly file: string;
  /** The place of the chapter whose folder it is in. */
  readonly chapter: number;
}

const WALKTHROUGH = /^(?!\.|~\$).*\.play$/is;

function scriptsIn(folder: Folder, { origins }: Compiled): Script[] {
  return origins.flatMap(({ index }, chapter) => {
    const path = index.file.includes('/') ? posix.dirname(index.file) : '';
    const found = folder.list(path).filter(({ name, isFolder }) => !isFolder && WALKTHROUGH.test(name));
    return found.map(({ name }) => ({ file: within(path, name), chapter }));
  });
}

function linesOf(folder: Folder, file: string, game: Game): string[] | null {
  const diagnostics: Diagnostic[] = [];
  const report = reportInto(diagnostics);
  const bytes = readBytes(folder, file, LIMITS.fileBytes, startOf(file), report);
  const lines = bytes && decode(bytes, file, report);
  showDiagnostics(diagnostics, { root: game.root, sources: new Map(lines ? [[file, lines]] : []) });
  return lines;
}

function resultText(
  path: string,
  { failure, moves, checks, session }: WalkthroughResult,
  all: boolean,
): string {
  const paint = paintFor(process.stdout);
  if (!failure)
    return `${paint('green', 'ok  ')} ${path}: ${counted(moves, 'move')}, ${counted(checks, 'check')}`;
  const goesOn =
    !all && session.ending?.result === 'chapter' ? ' To go on into the next chapter, add --all.' : '';
  const shown = failure.shown ? harmless(failure.shown).replace(/^(?=.)/gm, '    ') : '    (nothing)';
  return [
    `${paint('red', 'FAIL')} ${paint('bold', `${path}:${failure.line}`)}: ${harmless(failure.message)}`,
    `${paint('dim', `${String(failure.line).padStart(4)} |`)} ${harmless(failure.text)}`,
    `  ${paint('cyan', 'hint')}: ${harmless(failure.hint)}${goesOn}`,
    `  ${session.turn.move === null ? 'The opening' : `The last move, ${harmless(session.turn.move)},`} showed:`,
    `${shown}\n`,
  ].join('\n');
}

/** The entries that the author wrote, and which of them were not read. */
function coverage(
  { origins }: Compiled,
  results: readonly WalkthroughResult[],
): { at: Location; name: string; read: boolean }[] {
  return origins.flatMap(({ entries }, chapter) =>
    [...entries]
      .filter(([, { kind, within }]) => kind !== 'once' && (kind !== 'made' || within !== null))
      .map(([id, { at, kind, name }]) => ({
        at,
        name: `${kind === 'made' ? `${name}, a second time` : ['interaction', 'action'].includes(kind) ? name : `${kind} ${name}`.trim()} (${id})`,
        read: results.some(({ read }) => read[chapter]!.has(id)),
      }))
      .sort((a, b) => byLocation(a.at, b.at)),
  );
}

export async function testGame(args: TestArguments): Promise<void> {
  const only = /\.play$/i.test(args.dir) && !isFolder(args.dir) ? args.dir : null;
  const game = await loadGame(only ? dirname(only) : args.dir, args);
  const { compiled, root } = game;
  const shown = (file: string): string => harmless(shownPath(join(root, file)));
  const folder = diskFolder(root);
  const scripts = scriptsIn(folder, compiled).filter(
    ({ file }) => !only || posix.basename(file) === basename(only),
  );
  if (!scripts.length && only)
    throw new WrongCall(`There is no walkthrough ${only}.`, 'Name a .play file, or a game’s folder.');
  if (!scripts.length)
    throw new Refusal(
      'There is no .play file here, so there is nothing to test.',
      'Make one with “sumwhere solve > win.play” or “sumwhere play --record win.play”.',
    );

  const arrival = arrivingWith(args.signals, compiled.book);
  const results = scripts.flatMap(({ file, chapter }) => {
    const lines = linesOf(folder, file, game);
    const result = lines && runWalkthrough(compiled.book, lines.join('\n'), { ...arrival, chapter });
    say(
      result
        ? resultText(shown(file), result, args.all === true)
        : `${paintFor(process.stdout)('red', 'FAIL')} ${shown(file)} cannot be read.`,
    );
    return result ?? [];
  });
  const failed = scripts.length - results.filter(({ failure }) => !failure).length;
  if (failed) {
    say(`${failed} of ${counted(scripts.length, 'walkthrough')} failed.`);
    throw new Failed();
  }
  const entries = coverage(compiled, results);
  const unread = entries.filter(({ read }) => !read);
  if (args.unread && unread.length)
    say(
      [
        '\nNo walkthrough reads:',
        ...unread.map(({ at, name }) => `  ${shown(at.file)}:${at.line}  ${harmless(name)}`),
        '',
      ].join('\n'),
    );
  say(
    `${counted(scripts.length, 'walkthrough')} passed, and read ${entries.length - unread.length} of ${counted(entries.length, 'entry', 'entries')}.`,
  );
}
