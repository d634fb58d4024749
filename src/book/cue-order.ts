// Cues go off lowest number first, so among those that wait for one room, chance would decide the story.
// They are numbered as if they could not be told apart, and then share those numbers out in a fixed order.
import { byText } from '../diagnostics/diagnostic.js';
import type { ChapterLock } from '../numbering/lock.js';
import { file } from '../world/context.js';
import type { Form, World } from '../world/world.js';
import type { Pairs } from './bits.js';

/** The cues of one body are told apart by a count, in the order written. */
const sortKey = ({ key }: Form): string =>
  key.replace(/#(\d+)/g, (_, count: string) => `#${count.padStart(9)}`);

/** Each group of cues that go off in the same states of the same room. */
export function rivalCues({ moves }: World): Form[][] {
  const places = new Map<Form, string[]>();
  for (const { forms } of moves) if (forms[0]?.kind === 'cue') file(places, forms[0], forms[1]!.key);
  const groups = new Map<string, Form[]>();
  for (const [cue, keys] of places) file(groups, keys.sort().join('\n'), cue);
  const rivals = [...groups.values()].filter((cues) => cues.length > 1);
  return rivals.map((cues) => cues.sort((a, b) => byText(sortKey(a), sortKey(b))));
}

/** Has each meet every room that a rival does, so that they can swap numbers and make no stray. */
export function meetAlike({ forms }: World, rivals: readonly Form[][], meetings: Pairs): void {
  for (const cues of rivals) {
    const slots = cues.map((cue) => forms.indexOf(cue));
    forms.forEach(({ kind }, room) => {
      if (kind !== 'room' || !slots.some((slot) => meetings.has(slot, room))) return;
      for (const slot of slots) {
        meetings.add(slot, room);
        // Even one that can never be noted, or its sums would be left out of the table and its rival's not.
        meetings.add(slot, slot);
      }
    });
  }
}

export function putInOrder(rivals: readonly Form[][], numbers: Map<Form, number>, lock: ChapterLock): void {
  for (const cues of rivals) {
    const free = cues.filter(({ key }) => !lock.things.has(key));
    const rising = free.map((cue) => numbers.get(cue)!).sort((a, b) => a - b);
    free.forEach((cue, i) => numbers.set(cue, rising[i]!));
  }
}
