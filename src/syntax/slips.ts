// Lines that are not what their writer meant, and what was probably meant.
import { isMotion, readMotion } from './arrows.js';
import { readTests } from './conditions.js';
import { isSettingLine } from './front-matter.js';
import { bare, brief, slice, split, type Line, type Parsing, type Piece } from './line.js';
import { readName } from './names.js';
import type { Prose } from './tree.js';

/** The branch header that a line was meant to be: `if has KEY:`, `else`, `A and B?`. Null if it reads as none. */
export function meantCondition({ text, at }: Piece): string | null {
  const words = text
    .replace(/^(else )?if\s+/i, '')
    .replace(/\s*[?:]$/, '')
    .replace(/\s+(and|&&?)\s+/g, ' + ');
  if (/^(otherwise|else)$/i.test(words)) return 'otherwise?';
  const tests = readTests({ text: words, at });
  // A lone word in capitals may be a sign or a shout, with more of it indented below.
  const loneWord = tests?.length === 1 && tests[0]!.is === 'signal' && !tests[0]!.not && !/^if\s/i.test(text);
  return tests && !loneWord ? `${words}?` : null;
}

export function branchHint(head: Piece): string {
  const meant = meantCondition(head);
  if (meant) return `Write: ${meant}`;
  if (/\s(or|\|\|?)\s/.test(head.text))
    return 'There is no “or”: write a branch for each, and let both read on in one passage.';
  return 'A condition looks like: FED_DOG?  has KEY?  in "Cave"?  COINS >= 3?  roll 1-2?  otherwise?';
}

/** Whether a line with others under it is a branch header that lacks its question mark. If so, says so. */
export function reportUnmarkedBranch(line: Line, { report, findings }: Parsing): boolean {
  const head = bare(line);
  if (!line.children.length || head.text.endsWith('?')) return false;
  const meant = meantCondition(head);
  if (meant) report('bad-branch', head.at, 'This condition lacks its question mark.', `Write: ${meant}`);
  const when = meant ? null : readTests(slice(head, 0, head.text.replace(/:$/, '').length));
  if (when)
    findings.suspects.push({ like: 'unmarked', at: head.at, text: head.text.replace(/:$/, ''), when });
  return meant !== null;
}

/** Prose is printed as it is typed, so these only warn. */
export function warnOfSlipInProse(piece: Piece, { report }: Parsing): void {
  if (piece.text === 'once')
    return report('slip-in-prose', piece.at, 'This “once” is printed as prose.', 'Write: - once');
  const dash = piece.text.includes('>') ? piece.text.slice(-300).search(/(?<!\S)- [^-]*-\s?>[^>]*$/) : -1;
  if (dash < 0) return;
  const rest = bare(slice(piece, Math.max(0, piece.text.length - 300) + dash + 1));
  if (!isMotion(readMotion(rest))) return;
  const hint = `Put “- ${brief(rest.text)}” on a line of its own, indented below. If it is prose, put a backslash before the >.`;
  report('slip-in-prose', rest.at, 'This arrow is inside prose, so it is printed and never fires.', hint);
}

/** A line of prose of its own that reads like a choice, a branch with its body beside it, or an interaction. */
export function suspectProse(line: Line, { report, findings }: Parsing): void {
  const { text, at } = line;
  if (/^\*\s/.test(text) && line.children.length) {
    const hint = 'If it is a choice, let it end in something else, such as a full stop.';
    report(
      'slip-in-prose',
      at,
      'This line ends in *, so it is prose and not a choice. Every player gets what is under it.',
      hint,
    );
  }
  const [, words = '', mark] = /^([^?:]{1,200})([?:])/.exec(text) ?? [];
  const head = slice(line, 0, words.length);
  const when = mark === '?' && text.length > words.length + 1 && readTests(head);
  if (when) findings.suspects.push({ like: 'one-line', at, text: head.text, when });
  const name = mark === ':' && !/\p{Ll}/u.test(words) && readName(split(head, '+')[0]!);
  if (name) findings.suspects.push({ like: 'interaction', at, text: head.text, name });
}

export function warnOfLooseSettings([first]: Prose, { report }: Parsing): void {
  if (!first || !isSettingLine(first.text)) return;
  const hint = 'Put a line of three hyphens (---) above the settings, and another below them.';
  report(
    'slip-in-prose',
    first.at,
    'This looks like a setting, but is printed as part of the introduction.',
    hint,
  );
}
