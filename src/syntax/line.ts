import type { Code } from '../diagnostics/codes.js';
import type { Location, Report } from '../diagnostics/diagnostic.js';
import type { Findings } from './tree.js';

/** A line of the outline, with the lines indented under it. */
export interface Line {
  /** Without its indentation. */
  readonly text: string;
  readonly at: Location;
  readonly afterBlank: boolean;
  readonly children: Line[];
  /** Lines under it were left out, for being nested too deep. */
  cutShort?: boolean;
}

/** What every part of the parser is handed. */
export interface Parsing {
  readonly report: Report;
  readonly findings: Findings;
}

/** A stretch of a line, which knows where it is. */
export interface Piece {
  readonly text: string;
  readonly at: Location;
}

/** Part of a piece, trimmed. */
export function slice(piece: Piece, from: number, to: number = piece.text.length): Piece {
  const raw = piece.text.slice(from, to);
  const text = raw.trim();
  const column = piece.at.column + from + (text ? raw.length - raw.trimStart().length : 0);
  return { text, at: { file: piece.at.file, line: piece.at.line, column, length: text.length } };
}

const OPENS_QUOTE = '"“„«';
const CLOSES_QUOTE = '"”“»';

/** Where `mark` stands outside quotes. */
function* unquoted(text: string, mark: string): Generator<number> {
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    if ((quoted ? CLOSES_QUOTE : OPENS_QUOTE).includes(text[i]!)) quoted = !quoted;
    else if (!quoted && text.startsWith(mark, i)) yield i;
  }
}

export function indexUnquoted(text: string, mark: string): number {
  return text.includes(mark) ? (unquoted(text, mark).next().value ?? -1) : -1;
}

export function split(piece: Piece, mark: string): Piece[] {
  const cuts = [...unquoted(piece.text, mark), piece.text.length];
  return cuts.map((cut, i) => slice(piece, i ? cuts[i - 1]! + mark.length : 0, cut));
}

/** A structural line without its comment. */
export function bare(piece: Piece): Piece {
  const comment = indexUnquoted(piece.text, '//');
  return slice(piece, 0, comment < 0 ? undefined : comment);
}

/** Free text without its comment, which must follow a space so that an address is left whole. */
export function bareText(piece: Piece): Piece {
  const comment = piece.text.search(/\s\/\//);
  return slice(piece, 0, comment < 0 ? undefined : comment);
}

export function hasNothingUnder(line: Line): boolean {
  return line.children.length === 0 && !line.cutShort;
}

/** The start of a text, short enough to quote in a message. */
export function brief(text: string): string {
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

/** Notes the words of lines that will not be read, so that nothing is said to be unknown for want of them. */
export function passOver(line: Line, parsing: Parsing): void {
  for (const [word] of line.text.toUpperCase().matchAll(/[\p{L}\p{N}]+(?:_[\p{L}\p{N}]+)*/gu)) {
    parsing.findings.unread.add(word);
    if (line.text.startsWith('#')) parsing.findings.unreadHeadings.add(word);
  }
  for (const child of line.children) passOver(child, parsing);
}

export function reject(
  line: Line,
  parsing: Parsing,
  code: Code,
  message: string,
  hint: string,
  at = line.at,
): void {
  parsing.report(code, at, message, hint);
  passOver(line, parsing);
}

/** For a line that can have nothing under it. */
export function rejectChildren(line: Line, parsing: Parsing): void {
  const [first] = line.children;
  if (!first) return;
  const message = `This line is indented under “${brief(line.text)}”, which can have nothing under it.`;
  parsing.report('indent', first.at, message, 'Line it up with the line above.');
  for (const child of line.children) passOver(child, parsing);
}
