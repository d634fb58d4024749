import { isCode, SEVERITIES } from '../diagnostics/codes.js';
import type { Location } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { SourceFile } from '../source/game.js';
import { brief, passOver, type Line, type Parsing } from './line.js';

const WARNINGS = Object.entries(SEVERITIES).flatMap(([code, severity]) =>
  severity === 'warning' ? [code] : [],
);

/** The warnings that a comment on this line silences. */
function allowed(text: string, at: Location, parsing: Parsing): string[] {
  const list = /\/\/\s?\s?allow\s?:([\w\s,-]*)/.exec(text)?.[1];
  const codes = list?.split(/[\s,]+/).filter(Boolean) ?? [];
  // Words after the codes are the author's reason.
  const [first] = codes;
  if (first !== undefined && !WARNINGS.includes(first)) {
    const message = isCode(first)
      ? `${first} is an error, and only warnings can be allowed.`
      : `There is no warning called ${brief(first)}.`;
    const hint = didYouMean(first, WARNINGS, 'Use the word in square brackets at the end of the warning.');
    parsing.report('unknown-allow', at, message, hint);
  }
  return codes.filter((code) => WARNINGS.includes(code));
}

function reportTabs(file: SourceFile, from: number, parsing: Parsing): boolean {
  const tabbed = file.lines.flatMap((text, i) => (i >= from && /^[^\S\t]*\t/.test(text) ? [i] : []));
  const [first] = tabbed;
  if (first === undefined) return false;
  const others =
    tabbed.length > 1
      ? `, as ${tabbed.length === 2 ? 'is one more' : `are ${tabbed.length - 1} more`} in this file`
      : '';
  const at = { file: file.path, line: first + 1, column: file.lines[first]!.indexOf('\t') + 1 };
  parsing.report(
    'tab',
    at,
    `This line is indented with a tab${others}.`,
    'Use spaces instead: two for each tab.',
  );
  return true;
}

/** The lines of a file from `from` on, each under the nearest line above it that is less indented. */
export function outline(file: SourceFile, from: number, parsing: Parsing): { lines: Line[]; tabs: boolean } {
  const lines: Line[] = [];
  const open: { indent: number; children: Line[] }[] = [{ indent: -1, children: lines }];
  let afterBlank = false;
  let allowing: string[] = [];
  let tooDeep = false;
  for (let i = from; i < file.lines.length; i++) {
    const raw = file.lines[i]!;
    const text = raw.trimStart();
    afterBlank ||= !text;
    if (!text) continue;
    const margin = raw.slice(0, raw.length - text.length);
    const at = { file: file.path, line: i + 1, column: margin.length + 1, length: text.length };
    if (text.includes('allow')) allowing = [...new Set([...allowing, ...allowed(text, at, parsing)])];
    if (text.startsWith('//')) continue;
    for (const code of allowing) parsing.findings.allowances.push({ file: file.path, line: at.line, code });
    allowing = [];

    const indent = margin.replaceAll('\t', '  ').length;
    while (open.at(-1)!.indent >= indent) open.pop();
    const line: Line = { text, at, afterBlank, children: [] };
    afterBlank = false;
    if (open.length <= LIMITS.nesting) {
      open.at(-1)!.children.push(line);
      open.push({ indent, children: line.children });
      continue;
    }
    const hint = 'Declare the deeper objects and states at the margin instead.';
    if (!tooDeep) parsing.report('limit', at, `This line is nested more than ${LIMITS.nesting} deep.`, hint);
    tooDeep = true;
    open.at(-2)!.children.at(-1)!.cutShort = true;
    passOver(line, parsing);
  }
  return { lines, tabs: reportTabs(file, from, parsing) };
}
