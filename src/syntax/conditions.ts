import { slice, split, type Piece } from './line.js';
import { readName, readRoom } from './names.js';
import type { Comparison, Test } from './tree.js';

const COMPARISONS: Record<string, Comparison> = { '≥': '>=', '≤': '<=', '==': '=' };

function readTest(whole: Piece): Test | null {
  const not = /^not\s/.test(whole.text);
  const piece = not ? slice(whole, 3) : whole;
  const common = { not, at: whole.at };
  if (/^has\s/.test(piece.text)) {
    const name = readName(slice(piece, 3));
    return name && { ...common, is: 'has', name };
  }
  if (/^in\s/.test(piece.text)) {
    const room = readRoom(slice(piece, 2));
    return room && { ...common, is: 'in', room };
  }
  const roll = /^roll\s+(\d+)(?:\s*[-–]\s*(\d+))?$/.exec(piece.text);
  if (roll) return { ...common, is: 'roll', from: Number(roll[1]), to: Number(roll[2] ?? roll[1]) };
  const count = /([<>=]=?|[≥≤])\s*(\d{1,9})$/.exec(piece.text);
  const name = readName(slice(piece, 0, count?.index));
  if (!name || !count) return name && { ...common, is: 'signal', name };
  const op = COMPARISONS[count[1]!] ?? (count[1] as Comparison);
  return { ...common, is: 'count', name, op, value: Number(count[2]) };
}

const LONGEST_CONDITION = 1000;

/** Reads what stands before a question mark. Null if it is not a condition. */
export function readTests(piece: Piece): Test[] | null {
  if (piece.text.length > LONGEST_CONDITION) return null;
  const tests = split(piece, '+').map(readTest);
  return tests.every((test) => test !== null) ? tests : null;
}

/** Whether a question that is no valid condition was still probably meant as one. */
export function resemblesTest(text: string): boolean {
  return (
    /^(otherwise|else|not|has|in|roll)\b|^\S+\s*[<>=+!]|^\S*_\S*\?$/.test(text) ||
    /^(otherwise|else)\s*\?$/i.test(text)
  );
}
