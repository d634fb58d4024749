import { existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { reportInto, startOf, type Diagnostic, type Report } from '../diagnostics/diagnostic.js';
import { LIMITS, megabytes } from '../diagnostics/limits.js';
import { decode } from './decode.js';
import { diskFolder, within, type Folder } from './folder.js';
import { readBytes } from './read.js';

/** The first line of the Markdown edition, by which it is told from a room file. */
export const EDITION_MARK = '<!-- A Sumwhere edition. It is made from the game, and is no part of it. -->';

const NOT_A_ROOM = /^(\.|~\$|(readme|licen[cs]e|changelog|agents|claude)(\.[\w-]+)?\.md$)/i;

export interface SourceFile {
  readonly path: string;
  readonly lines: readonly string[];
}

export interface ChapterSource {
  /** Empty for the game's own folder. */
  readonly folder: string;
  /** Null if it is missing or cannot be read. */
  readonly index: SourceFile | null;
  readonly rooms: readonly SourceFile[];
  readonly messages: SourceFile | null;
  /** False if a file could not be read, so that a name which seems unknown may be in it. */
  readonly whole: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

function findFile(folder: Folder, path: string, wanted: RegExp): string[] {
  const found = folder.list(path).filter(({ name, isFolder }) => !isFolder && wanted.test(name));
  return found.map(({ name }) => within(path, name));
}

const INDEX = /^index\.md$/i;

function holdsChapter(folder: Folder, path: string): boolean {
  const [index] = findFile(folder, path, INDEX);
  const bytes = index === undefined ? null : folder.read(index, LIMITS.fileBytes);
  if (!(bytes instanceof Uint8Array)) return false;
  const lines = decode(bytes, '', () => {}) ?? bytesAsLines(bytes);
  return lines.some((line) => /^#{1,2}\s*verbs\b/i.test(line.trimStart()));
}

/** Enough to see a heading in a file of unknown encoding, so that its chapter is reported and not passed over. */
function bytesAsLines(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(/[\r\n]/);
}

/** The folder of the whole game that `path` belongs to, and the chapter of it that `path` is (or ''). */
export function findGame(path: string): { root: string; chapter: string } {
  const here = resolve(path);
  const parent = dirname(here);
  if (parent === here) return { root: here, chapter: '' };
  const above = diskFolder(parent);
  const chapter = basename(here);
  const isChapter = holdsChapter(above, '') && chapterFolders(above).includes(chapter);
  return isChapter ? { root: parent, chapter } : { root: here, chapter: '' };
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isGame(path: string): boolean {
  return isFolder(path) && holdsChapter(diskFolder(path), '');
}

function chapterFolders(folder: Folder): string[] {
  const subfolders = folder.list('').filter(({ name, isFolder }) => isFolder && !name.startsWith('.'));
  return subfolders.map(({ name }) => name).filter((name) => holdsChapter(folder, name));
}

/** Reads text files until the game as a whole is over its limits. */
function textReader(folder: Folder): (path: string, report: Report) => SourceFile | null {
  let bytesRead = 0;
  let linesRead = 0;
  const over = (): boolean => bytesRead > LIMITS.gameBytes || linesRead > LIMITS.lines;
  const refuse = (path: string, report: Report): null => {
    const most = `${megabytes(LIMITS.gameBytes)} or ${LIMITS.lines} lines`;
    report(
      'limit',
      startOf(path),
      `With this file the game has more than ${most} of text.`,
      'Split it into several games.',
    );
    return null;
  };
  return (path, report) => {
    if (over()) return refuse(path, report);
    const bytes = readBytes(folder, path, LIMITS.fileBytes, startOf(path), report);
    const lines = bytes && decode(bytes, path, report);
    if (!bytes || !lines) return null;
    if (lines.find(Boolean) === EDITION_MARK) return { path, lines: [] };
    bytesRead += bytes.length;
    linesRead += lines.length;
    return over() ? refuse(path, report) : { path, lines };
  };
}

function readChapter(folder: Folder, path: string, readText: ReturnType<typeof textReader>): ChapterSource {
  const diagnostics: Diagnostic[] = [];
  const report = reportInto(diagnostics);
  const [indexPath, secondIndex] = findFile(folder, path, INDEX);
  if (indexPath === undefined) {
    const [misnamed] = findFile(folder, path, /^index\./i);
    const hint = misnamed
      ? `Rename ${misnamed} to index.md.`
      : 'Name the game’s folder, or start one with “sumwhere new”.';
    report(
      'no-index',
      startOf(within(path, 'index.md')),
      'There is no index.md here, so this is not a game.',
      hint,
    );
    return { folder: path, index: null, rooms: [], messages: null, whole: false, diagnostics };
  }
  if (secondIndex !== undefined) {
    report(
      'duplicate',
      startOf(secondIndex),
      'There are two index files.',
      'Keep only one.',
      startOf(indexPath),
    );
  }
  const index = readText(indexPath, report);
  const isRoom = (file: string): boolean =>
    ![INDEX, NOT_A_ROOM].some((name) => name.test(file.split('/').at(-1)!));
  const rooms: (SourceFile | null)[] = [];
  for (const file of findFile(folder, path, /\.md$/i).filter(isRoom)) {
    if (diagnostics.at(-1)?.code !== 'limit') rooms.push(readText(file, report));
  }
  const [messagesPath] = findFile(folder, path, /^messages\.ya?ml$/i);
  return {
    folder: path,
    index,
    rooms: rooms.filter((room) => room !== null).filter((room) => room.lines.length > 0),
    messages: messagesPath === undefined ? null : readText(messagesPath, report),
    whole: index !== null && !rooms.includes(null) && diagnostics.at(-1)?.code !== 'limit',
    diagnostics,
  };
}

/** The game's own folder first, then each chapter. */
export function readGame(folder: Folder): ChapterSource[] {
  const readText = textReader(folder);
  const first = readChapter(folder, '', readText);
  if (!first.index) return [first];
  return [first, ...chapterFolders(folder).map((path) => readChapter(folder, path, readText))];
}
