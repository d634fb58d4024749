import { startOf, type Report } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { SourceFile } from '../source/game.js';
import { parseBody } from './body.js';
import { parseDeclarations } from './declarations.js';
import { findFrontMatter, readSettings } from './front-matter.js';
import { bareText, passOver, reject, slice, type Line, type Parsing, type Piece } from './line.js';
import { parseCounters, parseNotes, parseVerbs } from './lists.js';
import { roomName } from './names.js';
import { outline } from './outline.js';
import { warnOfLooseSettings } from './slips.js';
import type { ChapterTree, Findings, RoomName, Section } from './tree.js';

const HEADING = /^#{1,2}(?=\s|$|(?:verbs|inventory|interactions)$)/i;

interface Part {
  readonly heading: Piece;
  readonly lines: Line[];
}

/** Cuts a file at its headings. What is indented under a heading counts as being at the margin. */
function cut(lines: readonly Line[]): { before: Line[]; parts: Part[] } {
  const before: Line[] = [];
  const parts: Part[] = [];
  for (const line of lines) {
    const marks = HEADING.exec(line.text)?.[0];
    if (marks === undefined) (parts.at(-1)?.lines ?? before).push(line);
    else parts.push({ heading: bareText(slice(line, marks.length)), lines: [...line.children] });
  }
  return { before, parts };
}

function parseSections(parts: readonly Part[], isIndex: boolean, parsing: Parsing): Section[] {
  let room: RoomName | null = null;
  return parts.flatMap(({ heading, lines }): Section[] => {
    const word = heading.text.toLowerCase();
    if (word === 'verbs') return [parseVerbs(lines, parsing)];
    if (word === 'counters' && isIndex) return [parseCounters(lines, parsing)];
    if (word === 'notes' && isIndex) return [parseNotes(lines, parsing)];
    const declarations = parseDeclarations(lines, 'margin', parsing);
    if (word === 'inventory') return [{ kind: 'inventory', declarations }];
    if (word === 'interactions') return [{ kind: 'interactions', room, declarations }];
    if (!word)
      parsing.report('bad-line', heading.at, 'This room has no name.', 'Write its name after the #.');
    if (word.length > LIMITS.nameLength) {
      parsing.report(
        'limit',
        heading.at,
        `A room’s name may be at most ${LIMITS.nameLength} letters long.`,
        'Shorten it.',
      );
    }
    room = roomName(heading.text.slice(0, LIMITS.nameLength), heading);
    return [{ kind: 'room', room, declarations }];
  });
}

/** Once tabs are reported, what the guess at their width makes of a file is not worth reporting too. */
function readOutline(
  file: SourceFile,
  from: number,
  parsing: Parsing,
): ReturnType<typeof cut> & { parsing: Parsing } {
  const { lines, tabs } = outline(file, from, parsing);
  const report: Report = (code, ...rest) => {
    if (code !== 'indent' && code !== 'misplaced') parsing.report(code, ...rest);
  };
  return { ...cut(lines), parsing: tabs ? { ...parsing, report } : parsing };
}

function parseRoomFile(file: SourceFile, outer: Parsing): Section[] {
  const { before, parts, parsing } = readOutline(file, findFrontMatter(file, outer).end, outer);
  const [first] = before;
  if (first) {
    const hint = first.text.startsWith('#')
      ? 'A room starts with # or ##, then a space, then its name.'
      : 'Start the room with a line such as “# Pantry”. If this file is not part of the game, move it to another folder.';
    reject(first, parsing, 'bad-line', 'This line comes before any room.', hint);
    for (const line of before) passOver(line, parsing);
  }
  return parseSections(parts, false, parsing);
}

export function parseChapter(index: SourceFile, rooms: readonly SourceFile[], report: Report): ChapterTree {
  const findings: Findings = {
    prose: [],
    suspects: [],
    allowances: [],
    signalsSet: [],
    signalsChecked: [],
    unread: new Set(),
    unreadHeadings: new Set(),
  };
  const outer = { report, findings };
  const frontMatter = findFrontMatter(index, outer);
  const { before, parts, parsing } = readOutline(index, frontMatter.end, outer);
  const introduction = parseBody(null, before, { lists: true }, parsing);
  if (!frontMatter.end) warnOfLooseSettings(introduction.prose, parsing);
  return {
    index: startOf(index.path),
    settings: readSettings(frontMatter.lines, outer),
    introduction,
    sections: [
      ...parseSections(parts, true, parsing),
      ...rooms.flatMap((file) => parseRoomFile(file, outer)),
    ],
    findings,
  };
}
