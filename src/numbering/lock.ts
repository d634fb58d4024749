// sumwhere.lock: the numbers of an earlier build, by keys that depend only on the game's structure.
import { byText, startOf, type Location, type Report } from '../diagnostics/diagnostic.js';
import { LARGEST_NUMBER, LARGEST_VERB } from './numbers.js';

export const LOCK_FILE = 'sumwhere.lock';
const VERSION = 1;
const LAST_PLACE = 1_000_000;

/** What each table may hold. Entries, fragments, sheets and boxes are held as their place in order. */
const TABLES = {
  verbs: [10, LARGEST_VERB],
  things: [100, LARGEST_NUMBER],
  entries: [1, LAST_PLACE],
  fragments: [1, LAST_PLACE],
  sheets: [1, LAST_PLACE],
  boxes: [1, LAST_PLACE],
} as const;

type Table = keyof typeof TABLES;
export type ChapterLock = Readonly<Record<Table, ReadonlyMap<string, number>>>;
/** By the chapter's folder, which is `.` for the game's own. */
export type Lock = ReadonlyMap<string, ChapterLock>;

const NAMES = Object.keys(TABLES) as Table[];

function tables<T>(make: (table: Table) => T): Record<Table, T> {
  return Object.fromEntries(NAMES.map((table) => [table, make(table)])) as Record<Table, T>;
}

export const UNLOCKED: ChapterLock = tables(() => new Map());

function sorted<T>(map: ReadonlyMap<string, T>, write: (value: T) => string, indent: string): string {
  const lines = [...map]
    .sort(([a], [b]) => byText(a, b))
    .map(([key, value]) => `${indent}  ${JSON.stringify(key)}: ${write(value)}`);
  return lines.length ? `{\n${lines.join(',\n')}\n${indent}}` : '{}';
}

export function writeLock(lock: Lock): string {
  const chapter = (each: ChapterLock): string =>
    sorted(new Map(Object.entries(each)), (table) => sorted(table, String, '      '), '    ');
  return `{\n  "version": ${VERSION},\n  "chapters": ${sorted(lock, chapter, '  ')}\n}\n`;
}

/** What is wrong, and a text on the line where it is. */
class Damage extends Error {
  constructor(
    message: string,
    readonly near = '',
  ) {
    super(message);
  }
}

function fields(value: unknown, name: string): [string, unknown][] {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw new Damage(`“${name}” is missing, or is not a table`, JSON.stringify(name));
  return Object.entries(value);
}

function readChapter(folder: string, value: unknown): ChapterLock {
  const given = new Map(fields(value, folder));
  const numbers = new Set<unknown>();
  return tables((table) => {
    const [low, high] = TABLES[table];
    const used = table === 'verbs' || table === 'things' ? numbers : new Set<unknown>();
    const rows = fields(given.get(table), table);
    for (const [key, number] of rows) {
      const near = `${JSON.stringify(key)}: ${JSON.stringify(number)}`;
      if (typeof number !== 'number' || !Number.isInteger(number) || number < low || number > high)
        throw new Damage(`${key} needs a whole number from ${low} to ${high}`, near);
      if (used.has(number)) throw new Damage(`${number} is given twice`, near);
      used.add(number);
    }
    return new Map(rows as [string, number][]);
  });
}

function parse(lines: readonly string[]): Map<string, unknown> {
  const conflict = lines.find((line) => /^(<{7}|>{7})/.test(line));
  if (conflict) throw new Damage('it holds an unfinished merge', conflict);
  let value: unknown;
  try {
    value = JSON.parse(lines.join('\n'));
  } catch {
    throw new Damage('it is cut short, or is not valid JSON');
  }
  return new Map(fields(value, 'version'));
}

/** Null once it has been said why the file cannot be used. */
export function readLock(lines: readonly string[], report: Report): Lock | null {
  const locate = (text: string): Location => ({
    ...startOf(LOCK_FILE),
    line: 1 + Math.max(0, text ? lines.findIndex((line) => line.includes(text)) : 0),
  });
  try {
    const file = parse(lines);
    const version = file.get('version');
    if (typeof version === 'number' && version > VERSION) {
      const message = `This lock file is of version ${version}, and this Sumwhere reads only up to version ${VERSION}.`;
      report('bad-lock', locate('"version"'), message, 'Install a newer Sumwhere.');
      return null;
    }
    if (version !== VERSION) throw new Damage('it has no version', '"version"');
    const chapters = fields(file.get('chapters'), 'chapters');
    return new Map(chapters.map(([folder, value]) => [folder, readChapter(folder, value)]));
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const hint = 'Restore it from a backup. Or delete it, and the game is numbered afresh.';
    report('bad-lock', locate(error.near), `This lock file is damaged: ${error.message}.`, hint);
    return null;
  }
}
