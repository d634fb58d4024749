import { file } from '../world/context.js';
import type { Form, Room, World } from '../world/world.js';
import { Pairs } from './bits.js';
import { isSheet } from './draft.js';
import { ALWAYS, type Facts, type Showing } from './facts.js';
import type { Foresight } from './foresight.js';

/** Which forms may be before the player at the same time, each by its place in `World.forms`. */
export function meetingsOf(world: World, facts: Facts, foresight: Foresight | null): Pairs {
  const index = new Map(world.forms.map((form, i) => [form, i]));
  const meetings = new Pairs(world.forms.length);
  const together = (a: number, b: number): boolean =>
    !foresight ||
    (a === ALWAYS ? b === ALWAYS || foresight.pairs.has(b, b) : foresight.pairs.has(a, b === ALWAYS ? a : b));
  const pairUp = (some: readonly Showing[], others: readonly Showing[]): void => {
    const places = others.map(({ value }) => index.get(value as Form)!);
    for (const a of some) {
      const place = index.get(a.value as Form)!;
      others.forEach((b, i) => {
        if ((a === b || a.cell !== b.cell) && together(a.fact, b.fact)) meetings.add(place, places[i]!);
      });
    }
  };

  const bySheet = new Map<Room | null, Showing[]>();
  for (const form of world.forms)
    for (const showing of facts.showings.get(form) ?? [])
      file(bySheet, isSheet(showing.on) ? showing.on : null, showing);
  const held = bySheet.get(null) ?? [];
  pairUp(held, held);
  for (const room of world.rooms) {
    const isPresent = ({ fact }: Showing): boolean => together(facts.at.fact(room)!, fact);
    const onSheet = bySheet.get(room)!.filter(isPresent);
    pairUp(onSheet, [...onSheet, ...held.filter(isPresent)]);
  }
  return meetings;
}
