// What a chapter needs of its pages: which rules to explain, and how much room to write in.
import type { Room, World } from '../world/world.js';
import type { Feature, Space } from './book.js';
import { casesOf, isMark, isSheet, stepsOf, type Draft, type Mark, type Spot, type Where } from './draft.js';
import type { Foresight } from './foresight.js';

export function featuresOf(world: World, draft: Draft): Feature[] {
  const steps = stepsOf(draft);
  const marks = steps.filter(isMark);
  const checks = steps.flatMap(casesOf).flatMap(({ when }) => when);
  const notes = steps.flatMap((step) => (step.do === 'note' ? [step.arrow.does] : []));
  const used: Record<Feature, unknown> = {
    inventory: world.carried.length || marks.some(({ spots }) => spots[0]!.on === 'inventory'),
    'several-things': [...world.reach.values()].some((things) => things > 1),
    changes: marks.some((mark) => mark.do === 'change' || mark.do === 'renumber'),
    actions: world.actions.length,
    fragments: [...draft.entries.values()].some(({ isFragment }) => isFragment),
    cues: world.cues.length,
    signals: notes.includes('signal') || checks.some(({ is }) => is === 'signal'),
    codes: world.codes.length,
    branches: steps.some(
      (step) =>
        step.do === 'if' && step.for !== 'filling' && step.cases.length + Number(step.for === 'branches') > 1,
    ),
    boxes: steps.some((step) => step.do === 'tick'),
    counters: world.counters.length,
    dice: checks.some(({ is }) => is === 'roll'),
    choices: steps.some((step) => step.do === 'choose'),
    notes: world.notes.length,
    endings: notes.includes('end'),
  };
  return (Object.keys(used) as Feature[]).filter((feature) => used[feature]);
}

/** Counts the different things noted for each key. */
class Variety<Key> {
  private readonly noted = new Map<Key, Set<unknown>>();

  note(key: Key, thing: unknown): void {
    this.noted.set(key, (this.noted.get(key) ?? new Set()).add(thing));
  }

  of(key: Key): number {
    return this.noted.get(key)?.size ?? 0;
  }

  get most(): number {
    return [...this.noted.values()].reduce((most, { size }) => Math.max(most, size), 0);
  }
}

/** From the untrimmed draft, which still says which sheet each step is on. A row that comes and goes is rubbed out and used again. */
export function spaceOf(
  world: World,
  draft: Draft,
  foresight: Foresight | null,
  blind: boolean,
): Omit<Space, 'signals'> {
  const written = new Variety<Where>();
  const changed = new Variety<string>();
  const placesOf = (mark: Mark, { on }: Spot): readonly Where[] => {
    if (on !== 'here') return [on];
    const standing = foresight?.sightings.get(mark)?.standing;
    return standing ? [standing] : world.rooms;
  };
  for (const mark of stepsOf(draft).filter(isMark)) {
    for (const spot of mark.spots) {
      for (const on of placesOf(mark, spot)) {
        if (mark.do === 'write') written.note(on, spot.entry ?? mark.key);
        else if (mark.do !== 'cross') changed.note(`${isSheet(on) ? on.key : on} ${mark.key}`, spot.form);
      }
    }
  }
  const lines = (room: Room): number =>
    written.of(room) + (blind && room !== world.start ? world.fixtures.get(room)!.length : 0);
  return {
    sheet: world.rooms.reduce((most, room) => Math.max(most, lines(room)), 0),
    verbs: written.of('verbs'),
    inventory: written.of('inventory'),
    cues: written.of('cues'),
    changes: changed.most,
  };
}
