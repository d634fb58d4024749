import { LIMITS } from '../diagnostics/limits.js';
import { brief, slice, type Parsing, type Piece } from './line.js';
import type { Name, RoomName } from './tree.js';

const PART = String.raw`[\p{Lu}\p{M}\p{Nd}]+(?:_[\p{Lu}\p{M}\p{Nd}]+)*`;
const NAME = new RegExp(String.raw`^(?=\p{Lu})(${PART})(?:__(${PART})?)?$`, 'u');
const STATE = new RegExp(String.raw`^(.*\S)__(${PART})?$`, 'u');
const QUOTED = /^["“„«”'‘‚](.*)["”“»'’‘]$/;

export function readName(piece: Piece): Name | null {
  const match = piece.text.length <= LIMITS.nameLength && NAME.exec(piece.text);
  return match ? { base: match[1]!, state: match[2] ?? '', at: piece.at } : null;
}

/** The text inside quotes, straight or curly, with its spacing tidied. */
export function readQuoted(piece: Piece): string | null {
  const inside = QUOTED.exec(piece.text)?.[1]?.trim().replace(/\s+/g, ' ');
  return inside && inside.length <= LIMITS.nameLength ? inside : null;
}

function splitLabel(piece: Piece): { name: Piece; label: { label?: string } } {
  const quote = piece.text.search(/["“„«”]/);
  const label = quote > 0 ? readQuoted(slice(piece, quote)) : null;
  return label === null ? { name: piece, label: {} } : { name: slice(piece, 0, quote), label: { label } };
}

/** `NAME` or `NAME "label"`. */
export function readLabelled(piece: Piece): Name | null {
  const { name, label } = splitLabel(piece);
  const found = readName(name);
  return found && { ...found, ...label };
}

export function roomName(text: string, piece: Piece): RoomName {
  const tidy = text.replace(/\s+/g, ' ');
  const match = STATE.exec(tidy);
  return { name: match?.[1] ?? tidy, state: match ? (match[2] ?? '') : null, at: piece.at };
}

export function readRoom(piece: Piece): RoomName | null {
  const text = readQuoted(piece);
  return text === null ? null : roomName(text, piece);
}

/** The name that was probably meant by `jar`, `Fuse box` or `FUSE-BOX`. */
function mend(piece: Piece): Name | null {
  const { name, label } = splitLabel(piece);
  const words = name.text.toUpperCase().split(/[\s-]+/);
  const found = words.length <= 3 && readName({ text: words.join('_'), at: name.at });
  return found ? { ...found, ...label } : null;
}

export function isNameLike(piece: Piece): boolean {
  return readLabelled(piece) !== null || mend(piece) !== null;
}

/** Reads a name where one must stand. A slip is reported and then read as it was meant, to spare later errors. */
export function needName(piece: Piece, parsing: Parsing): Name | null {
  const name = readLabelled(piece);
  if (name) return name;
  const meant = mend(piece);
  if (piece.text.length > LIMITS.nameLength) {
    parsing.report(
      'limit',
      piece.at,
      `This is longer than the ${LIMITS.nameLength} letters that a name may have.`,
      'Shorten it.',
    );
  } else if (meant) {
    const spelt = meant.state ? `${meant.base}__${meant.state}` : meant.base;
    const cause = /\p{Ll}/u.test(splitLabel(piece).name.text)
      ? 'names are in capitals, not lower case'
      : 'a name has no spaces or hyphens';
    parsing.report('bad-name', piece.at, `“${piece.text}” is not a name: ${cause}.`, `Write ${spelt}.`);
  } else {
    const hint =
      'A name is capitals, digits and single underscores, like FUSE_BOX. To print it another way, add a label: BOX "the box".';
    parsing.report(
      'bad-name',
      piece.at,
      piece.text ? `“${brief(piece.text)}” is not a name.` : 'A name is missing here.',
      hint,
    );
  }
  return meant;
}
