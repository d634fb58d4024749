import type { Location } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { brief, slice, type Piece } from './line.js';
import { isNameLike, readLabelled, readName, readQuoted, readRoom } from './names.js';
import type { Motion, Name } from './tree.js';

/** As typed, or as a word processor changes it. */
export const ARROW_MARK = /(?:--?|[–—−]) ?>|[→⟶➔]/;

/** What is wrong with a line that has an arrow mark. `likely` if it can hardly be meant as prose. */
export interface BadArrow {
  readonly at: Location;
  readonly message: string;
  readonly hint: string;
  readonly likely: boolean;
}

const DESTINATIONS = new Map<string, 'give' | 'show' | 'trash' | 'signal' | 'ask'>([
  ['player', 'give'],
  ['room', 'show'],
  ['trash', 'trash'],
  ['signal', 'signal'],
  ['ask', 'ask'],
]);

/** Words that writers bring from other tools, with ours for each. */
const SYNONYMS = new Map(
  Object.entries({
    ...{ inventory: 'player', me: 'player', you: 'player', here: 'room', goto: 'read', jump: 'read' },
    ...{ gone: 'trash', nowhere: 'trash', remove: 'trash', delete: 'trash', flag: 'signal' },
  }),
);

const bad = (piece: Piece, message: string, hint: string, likely = true): BadArrow => ({
  at: piece.at,
  message,
  hint,
  likely,
});

function quotesNeeded(subject: string, to: Piece): BadArrow {
  const name = to.text.replace(/^["“„'‘]|["”“'’]$/g, '').trim();
  return bad(
    to,
    'A room’s name must be in a pair of quotes here.',
    `Write: - ${subject} -> "${brief(name) || 'Room'}"`,
  );
}

function playerMotion(to: Piece): Motion | BadArrow {
  const ending = /^(win|lose)\b/.exec(to.text)?.[1] as 'win' | 'lose' | undefined;
  if (!ending) {
    const room = readRoom(to);
    const near = /^(end|die|dead|finish|victory)$/.test(to.text)
      ? 'win or lose'
      : nearest(to.text, ['win', 'lose']);
    if (room) return { does: 'go', room };
    return near
      ? bad(to, `The player cannot go to ${to.text}.`, `Did you mean ${near}?`)
      : quotesNeeded('player', to);
  }
  const rest = slice(to, ending.length);
  const title = readQuoted(rest);
  if (title !== null || !rest.text) return { does: 'end', result: ending, title };
  return bad(
    rest,
    'An ending’s title must be in quotes.',
    `Write: - player -> ${ending} "${brief(rest.text)}"`,
  );
}

/** The state in `room`, `room__` or `room__LIT`: null for plain `room`, undefined for anything else. */
function roomState(piece: Piece): string | null | undefined {
  if (piece.text === 'room') return null;
  return piece.text.startsWith('room__')
    ? readName({ ...piece, text: `R${piece.text.slice(4)}` })?.state
    : undefined;
}

function thingMotion(name: Name, to: Piece): Motion | BadArrow {
  const does = DESTINATIONS.get(to.text);
  if (does) return { does, name };
  const room = readRoom(to);
  if (room) return { does: 'send', name, room };
  const amount = /^([+−–-]?)\s?(\d{1,9})$/.exec(to.text);
  if (amount) {
    const sign = amount[1] === '' || amount[1] === '+' ? 1 : -1;
    return { does: 'count', name, amount: sign * Number(amount[2]), relative: amount[1] !== '' };
  }
  const into = readLabelled(to);
  if (into) return { does: 'become', name, into };
  const near = SYNONYMS.get(to.text) ?? nearest(to.text, DESTINATIONS.keys());
  const hint = near
    ? `Did you mean ${near}?`
    : 'After the arrow comes player, room, trash, signal, a "Room" in quotes, or a NAME in capitals.';
  const likely = near !== undefined || to.text.includes('__');
  return bad(
    to,
    to.text ? `An arrow cannot lead to “${brief(to.text)}”.` : 'This arrow leads nowhere.',
    hint,
    likely,
  );
}

function named(does: 'grant' | 'read', to: Piece): Motion | BadArrow {
  const name = readLabelled(to);
  const what = does === 'grant' ? 'verb' : 'passage';
  return name
    ? { does, name }
    : bad(to, `The name of a ${what} must follow this arrow.`, 'Names are in capitals.', does === 'read');
}

function badSubject(from: Piece, to: Piece): BadArrow {
  const likely = DESTINATIONS.has(to.text) || readRoom(to) !== null;
  const near = SYNONYMS.get(from.text) ?? nearest(from.text, ['player', 'room', 'read']);
  if (near) return bad(from, `An arrow cannot start from “${from.text}”.`, `Did you mean ${near}?`, likely);
  if (!isNameLike(from))
    return bad(
      from,
      `“${brief(from.text)}” is not a name.`,
      'An arrow starts from a NAME, player or room.',
      false,
    );
  const hint = `Write ${from.text.toUpperCase().replace(/[\s-]+/g, '_')}.`;
  return bad(from, `“${from.text}” is not a name: names are in capitals, with no spaces.`, hint, likely);
}

/** Reads `FROM -> TO`. Null if there is no arrow mark at all. */
export function readMotion(piece: Piece): Motion | BadArrow | null {
  const mark = ARROW_MARK.exec(piece.text);
  if (!mark) return null;
  const from = slice(piece, 0, mark.index);
  const to = slice(piece, mark.index + mark[0].length);
  if (from.text === '') return named('grant', to);
  if (from.text === 'read') return named('read', to);
  if (from.text === 'player') return playerMotion(to);
  if (from.text === '?') {
    const room = readRoom(to);
    return room ? { does: 'cue', room } : quotesNeeded('?', to);
  }
  const leaves = roomState(from);
  if (leaves !== undefined) {
    const state = roomState(to);
    if (state !== undefined) return { does: 'room', from: leaves, state: state ?? '' };
    return bad(
      to,
      'A room can only change to another state of itself.',
      'Write, for example: - room -> room__LIT',
    );
  }
  const name = readLabelled(from);
  if (!name) return badSubject(from, to);
  // `PLAYER -> "Hall"` would otherwise quietly send an object called PLAYER.
  if (name.base === 'PLAYER' && readRoom(to))
    return bad(from, 'The word player is in lower case.', `Write: - player -> ${to.text}`);
  return thingMotion(name, to);
}

export function isMotion(found: Motion | BadArrow | null): found is Motion {
  return found !== null && 'does' in found;
}
