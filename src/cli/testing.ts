import { basename, dirname, join, posix } from 'node:path';
import type { Compiled } from '../book/compiled.js';
import { reportInto, startOf, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { decode } from '../source/decode.js';
import { diskFolder, within, type Folder } from '../source/folder.js';
import { isFolder } from '../source/game.js';
import { readBytes } from '../source/read.js';
import { runWalkthrough, type WalkthroughResult } from '../table/index.js';
import { coverage, unreadText, type Run } from './coverage.js';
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

/** It would pass, and prove nothing. */
function isEmpty({ failure, moves, checks }: WalkthroughResult): boolean {
  return !failure && moves + checks === 0;
}

function resultText(path: string, { failure, moves, checks, session }: WalkthroughResult): string {
  const paint = paintFor(process.stdout);
  if (!failure)
    return `${paint('green', 'ok  ')} ${path}: ${counted(moves, 'move')}, ${counted(checks, 'check')}`;
  const shown = failure.shown ? harmless(failure.shown).replace(/^(?=.)/gm, '    ') : '    (nothing)';
  return [
    `${paint('red', 'FAIL')} ${paint('bold', `${path}:${failure.line}`)}: ${harmless(failure.message)}`,
    `${paint('dim', `${String(failure.line).padStart(4)} |`)} ${harmless(failure.text)}`,
    `  ${paint('cyan', 'hint')}: ${harmless(failure.hint)}`,
    `  ${session.turn.move === null ? 'The opening' : `The last move, ${harmless(session.turn.move)},`} showed:`,
    `${shown}\n`,
  ].join('\n');
}

/** Plays scripts on the chapter that was named, and on the whole game if they go beyond it. */
class Tester {
  private whole: Compiled | null = null;

  constructor(
    private readonly compiled: Compiled,
    private readonly dir: string,
    private readonly args: TestArguments,
  ) {}

  async run(text: string, chapter: number): Promise<Run> {
    const alone = this.runOn(this.compiled, text, chapter);
    const { failure, session } = alone.result;
    if (!failure || this.args.all !== undefined || session.ending?.result !== 'chapter') return alone;
    this.whole ??= (await loadGame(this.dir, { ...this.args, all: true })).compiled;
    const { file } = this.compiled.origins[chapter]!.index;
    return this.runOn(
      this.whole,
      text,
      this.whole.origins.findIndex(({ index }) => index.file === file),
    );
  }

  private runOn(compiled: Compiled, text: string, chapter: number): Run {
    const arrival = arrivingWith(this.args.signals, compiled.book);
    return { compiled, result: runWalkthrough(compiled.book, text, { ...arrival, chapter }) };
  }
}

export async function testGame(args: TestArguments): Promise<void> {
  const only = /\.play$/i.test(args.dir) && !isFolder(args.dir) ? args.dir : null;
  const dir = only ? dirname(only) : args.dir;
  const game = await loadGame(dir, args);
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

  const tester = new Tester(compiled, dir, args);
  const passed: Run[] = [];
  for (const { file, chapter } of scripts) {
    const lines = linesOf(folder, file, game);
    const run = lines && (await tester.run(lines.join('\n'), chapter));
    if (!run || isEmpty(run.result)) {
      const fault = run ? 'has no move and no check' : 'cannot be read';
      say(`${paintFor(process.stdout)('red', 'FAIL')} ${shown(file)} ${fault}.`);
      continue;
    }
    say(resultText(shown(file), run.result));
    if (!run.result.failure) passed.push(run);
  }
  if (passed.length < scripts.length) {
    say(`${scripts.length - passed.length} of ${counted(scripts.length, 'walkthrough')} failed.`);
    throw new Failed();
  }
  const entries = coverage(passed);
  const unread = entries.filter(({ read }) => !read);
  if (args.unread !== false && unread.length) say(`\n${unreadText(unread, shown, args.unread === true)}\n`);
  const read = `${entries.length - unread.length} of ${counted(entries.length, 'entry', 'entries')}`;
  say(`${counted(scripts.length, 'walkthrough')} passed, and read ${read}.`);
}
