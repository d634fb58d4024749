// The sections that are plain lists: verbs, counters and notes.
import { LIMITS } from '../diagnostics/limits.js';
import { bare, bareText, indexUnquoted, passOver, reject, rejectChildren, slice } from './line.js';
import type { Line, Parsing, Piece } from './line.js';
import { needName, readQuoted } from './names.js';
import type { Name, Section } from './tree.js';

function listed<T>(lines: readonly Line[], parsing: Parsing, read: (line: Line) => T | null): T[] {
  return lines.flatMap((line) => {
    rejectChildren(line, parsing);
    const found = read(line);
    if (found === null) passOver(line, parsing);
    return found === null ? [] : [found];
  });
}

export function parseVerbs(lines: readonly Line[], parsing: Parsing): Section {
  const verbs = listed(lines, parsing, (line) => {
    const head = bare(line);
    if (!/^[-*+•]\s/.test(head.text) && indexUnquoted(head.text, ',') < 0) return needName(head, parsing);
    reject(
      line,
      parsing,
      'bad-line',
      'This is not a verb’s name alone.',
      'Write each verb on a line of its own, with nothing before it.',
    );
    return null;
  });
  return { kind: 'verbs', verbs };
}

/** `NAME: rest`. */
function keyed(line: Line, example: string, parsing: Parsing): { name: Name; rest: Piece } | null {
  const colon = indexUnquoted(line.text, ':');
  if (colon < 0)
    parsing.report('bad-line', line.at, 'This line lacks its colon.', `Write it like this: ${example}`);
  const name = colon < 0 ? null : needName(slice(line, 0, colon), parsing);
  return name && { name, rest: bareText(slice(line, colon + 1)) };
}

export function parseCounters(lines: readonly Line[], parsing: Parsing): Section {
  const example = 'COINS: 2 of 9';
  const counters = listed(lines, parsing, (line) => {
    const found = keyed(line, example, parsing);
    if (!found) return null;
    const range = /^(\d+)\s+of\s+(\d+)$/.exec(bare(found.rest).text);
    const [start, max] = [Number(range?.[1]), Number(range?.[2])];
    if (max > LIMITS.counter) {
      parsing.report(
        'limit',
        found.rest.at,
        `A counter may run to ${LIMITS.counter} at most.`,
        'Each value is a box on paper: count in larger units.',
      );
    } else if (!range || max < 1 || start > max) {
      parsing.report(
        'bad-line',
        found.rest.at,
        'A counter needs where it starts, and then the most that it can be.',
        `Write it like this: ${example}`,
      );
    } else return { name: found.name, start, max };
    return null;
  });
  return { kind: 'counters', counters };
}

export function parseNotes(lines: readonly Line[], parsing: Parsing): Section {
  const notes = listed(lines, parsing, (line) => {
    const found = keyed(line, 'HERO: Your name', parsing);
    if (found && found.rest.text.length > LIMITS.nameLength) {
      parsing.report(
        'limit',
        found.rest.at,
        `What a note is called may be at most ${LIMITS.nameLength} letters long.`,
        'Shorten it.',
      );
    }
    return found && { name: found.name, prompt: readQuoted(found.rest) ?? found.rest.text };
  });
  return { kind: 'notes', notes };
}
