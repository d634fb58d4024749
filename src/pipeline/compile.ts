// The one way from a game's files to its book.
import type { Book } from '../book/book.js';
import { assembleChapter } from '../book/chapter.js';
import type { Compiled } from '../book/compiled.js';
import { numberWorld, type NumberFigures } from '../book/numbered.js';
import { hasErrors, reportInto, startOf, type Diagnostic, type Report } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { fill } from '../messages/wording.js';
import { LOCK_FILE, readLock, UNLOCKED, type Lock } from '../numbering/lock.js';
import { Assets } from '../source/assets.js';
import { decode } from '../source/decode.js';
import { diskFolder, memoryFolder, type Files, type Folder } from '../source/folder.js';
import { findGame, isFolder, readGame, type ChapterSource } from '../source/game.js';
import { readBytes } from '../source/read.js';
import type { Allowance } from '../syntax/tree.js';
import { resolveWorld } from '../world/resolve.js';
import { foldName } from '../world/rooms.js';
import type { World } from '../world/world.js';
import { checkSignals, checkSignalsUsed, checkTitles, signalsSet } from './across.js';
import { parseChapters, type ParsedChapter } from './chapters.js';
import { Setter, type ProsePlugin } from './setter.js';
import { sift } from './sift.js';

export interface CompileOptions {
  /** Every chapter, and not only the one that is named. */
  all?: boolean;
  blind?: boolean;
  /** Gives a fresh numbering, whatever the lock file says. */
  seed?: number;
  /** Remark plugins, which are run on each piece of prose. */
  plugins?: readonly ProsePlugin[];
  /** Called as each stage starts. */
  onStage?: (name: string) => void;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: Compiled['sources'];
  /** Null if there is an error. */
  readonly compiled: Compiled | null;
  /** The folder of the whole game, which diagnostics' paths start from. Empty for files in memory. */
  readonly root: string;
  readonly allowances: readonly Allowance[];
  /** One for each chapter of the book. */
  readonly figures: readonly NumberFigures[];
  /** What the lock file would hold after this build. */
  readonly lock: Lock;
}

interface Resolved {
  readonly parsed: ParsedChapter;
  readonly world: World | null;
  readonly setter: Setter;
  readonly front: ReturnType<Setter['front']>;
}

function open(game: string | Files): { root: string; chapter: string; folder: Folder } {
  if (typeof game !== 'string') return { root: '', chapter: '', folder: memoryFolder(game) };
  if (!isFolder(game)) return { root: game, chapter: '', folder: memoryFolder({}) };
  const { root, chapter } = findGame(game);
  return { root, chapter, folder: diskFolder(root) };
}

function sourcesOf(chapters: readonly ChapterSource[]): Map<string, readonly string[]> {
  const files = chapters.flatMap(({ index, rooms, messages }) => [index, ...rooms, messages]);
  return new Map(files.flatMap((file) => (file ? [[file.path, file.lines] as const] : [])));
}

function lockIn(folder: Folder, sources: Map<string, readonly string[]>, report: Report): Lock {
  if (!folder.list('').some(({ name }) => name === LOCK_FILE)) return new Map();
  const bytes = readBytes(folder, LOCK_FILE, LIMITS.gameBytes, startOf(LOCK_FILE), report);
  const lines = bytes && decode(bytes, LOCK_FILE, report);
  if (lines) sources.set(LOCK_FILE, lines);
  return (lines && readLock(lines, report)) ?? new Map();
}

async function resolve(
  parsed: ParsedChapter,
  chapters: readonly ParsedChapter[],
  assets: Assets,
  { blind, plugins = [] }: CompileOptions,
): Promise<Resolved> {
  const others = chapters.filter((other) => other !== parsed);
  const titles = [
    ...others.flatMap(({ folder, title }) => (folder ? [[foldName(folder), title] as const] : [])),
    ...others.toReversed().map(({ givenTitle, title }) => [foldName(givenTitle), title] as const),
  ];
  const gameLook = chapters[0]!.settings.lookVerb?.value ?? null;
  const world = resolveWorld({
    ...parsed,
    gameLook,
    chapters: new Map(titles),
    signals: signalsSet(chapters),
  });
  if (blind && world && !world.look && world.verbs.length) {
    const hint =
      'Add LOOK under “# Verbs”, or name the verb that looks with “look_verb:” in the front matter.';
    parsed.report('cannot-be-blind', world.index, 'A game without LOOK cannot be played blind.', hint);
  }
  const setter = new Setter(parsed, assets, new Map(world?.notes.map(({ key, name }) => [key, name])));
  await setter.prepare(plugins);
  for (const prose of world?.pictures.values() ?? []) setter.pictures(prose);
  return { parsed, world, setter, front: setter.front() };
}

const lockKey = ({ folder }: ParsedChapter): string => folder.normalize() || '.';

function assemble(
  { parsed, world, setter, front }: Resolved,
  chapters: readonly ParsedChapter[],
  locks: Lock,
  { blind = false, seed: replay }: CompileOptions,
): (ReturnType<typeof assembleChapter> & { figures: NumberFigures; setter: Setter }) | null {
  const { title, lang, messages, settings, report } = parsed;
  const { author, prefix } = settings;
  const lock = (replay === undefined && locks.get(lockKey(parsed))) || UNLOCKED;
  const seed = `${replay ?? ''} ${prefix} ${world!.start.key} `;
  const numbered = numberWorld(world!, seed, lock, report);
  if (!numbered) return null;
  const assembled = assembleChapter(world!, numbered, {
    ...{ blind, seed, lock, front: { title, author, lang, messages, prefix, ...front } },
    chapters: new Set(chapters.map((chapter) => chapter.title)),
    signals: signalsSet(chapters).size,
    blocksOf: (prose) => setter.blocks(prose),
    spansOf: (label) => setter.spans(label),
    picturesOf: (room) => setter.pictures(world!.pictures.get(room) ?? []),
  });
  return { ...assembled, figures: numbered.figures, setter };
}

function titleOf(game: ParsedChapter, first: ParsedChapter): string {
  if (first === game || game.settings.title === null) return first.title;
  return fill(first.messages['chapter-title'], { game: game.title, chapter: first.title });
}

/** `game` is the path of a game's or a chapter's folder, or a game's files. A fault in the game never throws. */
export async function compile(game: string | Files, options: CompileOptions = {}): Promise<Compilation> {
  const { all = false, blind = false, onStage } = options;
  onStage?.('reading');
  const { root, chapter, folder } = open(game);
  const read = readGame(folder);
  const sources = sourcesOf(read);
  const chapters = await parseChapters(read);
  const built = chapters.filter((each) => all || each.folder === chapter);
  const shared: Diagnostic[] = [];
  const assets = new Assets(folder, reportInto(shared));
  const locks = lockIn(folder, sources, reportInto(shared));
  checkSignals(chapters, built);
  checkTitles(chapters, all);
  const resolved: Resolved[] = [];
  for (const each of built) resolved.push(await resolve(each, chapters, assets, options));

  const allowances = built.flatMap(({ tree }) => tree.findings.allowances);
  const found = (): Diagnostic[] =>
    sift([...shared, ...built.flatMap((each) => each.diagnostics)], allowances);
  const failure = (): Compilation => ({
    diagnostics: found(),
    sources,
    root,
    allowances,
    compiled: null,
    figures: [],
    lock: locks,
  });
  if (hasErrors(found()) || resolved.some(({ world }) => !world)) return failure();

  onStage?.('numbering');
  const parts = resolved
    .map((each) => assemble(each, chapters, locks, options))
    .filter((part) => part !== null);
  if (parts.length < built.length) return failure();
  const [first] = built as [ParsedChapter];
  const book: Book = {
    ...{ format: 1, title: titleOf(chapters[0]!, first), author: first.settings.author, blind },
    chapters: parts.map((part) => part.chapter),
  };
  if (all) checkSignalsUsed(built, book.chapters);
  const origins = parts.map((part) => ({ ...part.origins, ...part.setter.origins }));
  const kept = [...locks].filter(([key]) => chapters.some((each) => lockKey(each) === key));
  return {
    ...{ diagnostics: found(), sources, root, allowances },
    compiled: { book, origins, sources, assets: assets.bytes },
    figures: parts.map(({ figures }) => figures),
    lock: new Map([...kept, ...parts.map(({ lock }, i) => [lockKey(built[i]!), lock] as const)]),
  };
}
