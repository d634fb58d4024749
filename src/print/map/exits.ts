// Every way that a chapter's steps move the player or end the story.
import type { Chapter, Lookup, Step } from '../../book/book.js';
import type { Origins } from '../../book/origins.js';
import { casesIn, stepsIn } from '../../book/walk.js';

export interface Exit {
  /** A sheet's label, or null for a move that can be made anywhere. */
  readonly from: string | null;
  readonly to: Extract<Step, { do: 'go' | 'end' }>;
  /** The action or move, as the author would say it. */
  readonly by: string;
  /** It is printed on the sheet, and no condition stands in its way. */
  readonly open: boolean;
}

type Way = Omit<Exit, 'to'>;

/** Where a sum can be made. */
function placeFinder(chapter: Chapter, origins: Origins): (row: Lookup) => string | null {
  const steps = stepsIn(chapter);
  const portable = new Set([
    ...[...chapter.verbs, ...chapter.inventory].map(({ number }) => number),
    ...chapter.codes.map(({ number }) => number),
    ...steps.map((step) => ('number' in step && ['verbs', 'inventory'].includes(step.on) ? step.number : 0)),
  ]);
  const rooms = new Map(chapter.sheets.map(({ key, label }) => [key, label]));
  const roomOf = (number: number): string | undefined =>
    rooms.get(origins.names.get(number)?.replace(/__.*/, '') ?? '');
  return ({ entry, addends }) => {
    const origin = origins.entries.get(entry);
    // A cue happens in the room whose number it is added to, wherever it is written.
    if (origin?.kind === 'cue') return addends.map(roomOf).find(Boolean) ?? origin.sheet;
    return addends.every((number) => portable.has(number)) ? null : (origin?.sheet ?? null);
  };
}

export function exitsOf(chapter: Chapter, origins: Origins): Exit[] {
  const entries = new Map([...chapter.entries, ...chapter.fragments].map((entry) => [entry.id, entry]));
  const exits: Exit[] = [];
  /** Grows while it is read. Each entry is followed once for each way of coming to it. */
  const waiting = new Map<string, { id: string; way: Way }>();
  const read = (id: string, way: Way): void => void waiting.set(JSON.stringify([id, way]), { id, way });

  function follow(steps: readonly Step[], start: Way): void {
    let way = start;
    for (const step of steps) {
      if (step.do === 'go' || step.do === 'end') exits.push({ ...way, to: step });
      if (step.do === 'go') way = { ...way, from: step.sheet };
      if (step.do === 'read') read(step.entry, way);
      if (step.do === 'write' && step.entry !== undefined)
        read(step.entry, { from: step.on === 'here' ? way.from : step.on, by: step.name, open: false });
      for (const each of casesIn(step)) follow(each.steps, { ...way, open: false });
    }
  }

  follow(chapter.opening, { from: chapter.start, by: 'the introduction', open: false });
  for (const { label, rows } of chapter.sheets)
    for (const { entry, name } of rows) if (entry) read(entry, { from: label, by: name, open: true });
  const placeOf = placeFinder(chapter, origins);
  for (const row of chapter.lookup) {
    const origin = origins.entries.get(row.entry);
    const by = origin?.kind === 'cue' ? 'a cue' : (origin?.name.replace(' + ', ' ') ?? row.entry);
    read(row.entry, { from: placeOf(row), by, open: false });
  }
  for (const { id, way } of waiting.values()) follow(entries.get(id)!.steps, way);
  return exits;
}
