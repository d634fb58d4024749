import type { Row } from '../../../book/book.js';
import type { Game } from './game.js';

export interface RowChange {
  readonly row: Row;
  readonly change: 'written' | 'crossed' | 'changed' | null;
  /** The number that it had, if that has changed. */
  readonly was?: number;
}

/** The rows of a sheet, with those that have just been crossed out still in their places. */
export function rowChanges(before: readonly Row[], now: readonly Row[]): RowChange[] {
  const changes = now.map((row): RowChange => {
    const old = before.find(({ key }) => key === row.key);
    if (!old) return { row, change: 'written' };
    return old.number === row.number ? { row, change: null } : { row, change: 'changed', was: old.number };
  });
  for (const [place, row] of before.entries()) {
    if (!now.some(({ key }) => key === row.key)) changes.splice(place, 0, { row, change: 'crossed' });
  }
  return changes;
}

/** What the last move did to the sheets, for a player who cannot see them change. */
export function sheetNews({ before, session, words }: Game): string {
  const now = session.sheets();
  const { label, name, rows } = now.room;
  const stayed = before?.room.label === label;
  const arrival =
    name === null ? words.say('sheet.label', { label }) : words.say('sheet.named', { label, name });
  const changes = [
    ...rowChanges(stayed ? before.room.rows : [], rows),
    ...rowChanges(before?.inventory ?? now.inventory, now.inventory),
    ...rowChanges(before?.verbs ?? now.verbs, now.verbs),
  ];
  const told = changes
    .filter(({ change }) => change)
    .map(({ row, change }) =>
      change === 'crossed'
        ? words.say('screen.crossed-out', { name: row.name })
        : `${row.name} ${row.number ?? row.entry}.`,
    );
  return [...(stayed ? [] : [`${arrival}.`]), ...told].join(' ');
}
