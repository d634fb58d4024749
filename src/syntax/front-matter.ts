import { LIMITS } from '../diagnostics/limits.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { SourceFile } from '../source/game.js';
import { brief, slice, type Parsing, type Piece } from './line.js';
import type { Setting } from './tree.js';

const KEYS = [
  ...['title', 'author', 'start', 'ledger_prefix', 'name_style', 'markup', 'lang', 'font', 'look_verb'],
  ...['image', 'image_height', 'image_style', 'image_edge'],
];

/** A word processor turns three hyphens into one long dash. */
const FENCE = /^(-{3,}|—)$/;
const KEY_LINE = /^([\p{L}\d_-]+)\s*:/u;
const LONGEST_VALUE = 5 * LIMITS.nameLength;

export function isSettingLine(text: string): boolean {
  return KEYS.includes(KEY_LINE.exec(text)?.[1] ?? '');
}

/** A value is only ever text: nothing in it is evaluated. */
function readValue(piece: Piece): string {
  const quoted = /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'|[“„](.*?)[”“])(?:\s+(?:#|\/\/).*)?$/.exec(
    piece.text,
  );
  if (!quoted) return piece.text.replace(/\s(#|\/\/).*/, '').trim();
  return (quoted[1]?.replace(/\\(["\\])/g, '$1') ?? quoted[2]?.replaceAll("''", "'") ?? quoted[3]!).trim();
}

function readSetting(line: Piece, settings: Map<string, Setting>, { report }: Parsing): void {
  const match = KEY_LINE.exec(line.text);
  if (!match)
    return report(
      'bad-front-matter',
      line.at,
      'This line of the front matter is not a setting.',
      'Write it as “key: value”, on one line.',
    );
  const key = match[1]!.toLowerCase();
  const keyAt = { ...line.at, length: key.length };
  const rest = slice(line, match[0].length);
  const earlier = settings.get(key);
  if (!KEYS.includes(key)) {
    report(
      'unknown-key',
      keyAt,
      `“${brief(key)}” is not a setting, and is ignored.`,
      didYouMean(key, KEYS, `The settings are ${KEYS.join(', ')}.`),
    );
  } else if (earlier) {
    report('duplicate', keyAt, `${key} is set twice.`, 'Remove one.', earlier.at);
  } else if (rest.text.length > LONGEST_VALUE) {
    report('limit', rest.at, `A setting may be at most ${LONGEST_VALUE} characters long.`, 'Shorten it.');
  } else {
    const value = /^(#\s|\/\/)/.test(rest.text) ? '' : readValue(rest).replaceAll('\t', ' ');
    if (value) settings.set(key, { value, at: rest.at });
  }
}

/** The lines of the front matter, and the index of the first line after it. */
export function findFrontMatter(file: SourceFile, parsing: Parsing): { lines: Piece[]; end: number } {
  const piece = (i: number): Piece =>
    slice({ text: file.lines[i]!, at: { file: file.path, line: i + 1, column: 1 } }, 0);
  const opening = file.lines.findIndex(Boolean);
  if (opening < 0 || !FENCE.test(piece(opening).text)) return { lines: [], end: 0 };
  const lines: Piece[] = [];
  for (let i = opening + 1; i < file.lines.length; i++) {
    if (FENCE.test(piece(i).text)) return { lines, end: i + 1 };
    lines.push(piece(i));
  }
  parsing.report(
    'bad-front-matter',
    piece(opening).at,
    'This front matter is never closed.',
    'Put --- on a line of its own after the last setting.',
  );
  const settled = lines.findIndex(({ text }) => !KEY_LINE.test(text));
  const kept = settled < 0 ? lines : lines.slice(0, settled);
  return { lines: kept, end: opening + 1 + kept.length };
}

export function readSettings(lines: readonly Piece[], parsing: Parsing): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const line of lines)
    if (line.text && !/^(#|\/\/)/.test(line.text)) readSetting(line, settings, parsing);
  return settings;
}
