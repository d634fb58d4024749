// Notes where each part of a chapter was written.
import type { World } from '../world/world.js';
import type { Draft } from './draft.js';
import { tellingKey } from './drafting.js';
import type { Naming } from './naming.js';
import type { EntryOrigin, Origins, ThingOrigin } from './origins.js';

export function trace(
  world: World,
  draft: Draft,
  naming: Naming,
): Omit<Origins, 'steps' | 'blocks' | 'assets'> {
  /** The id of the entry that tells a scene: what is written in a `once` body is in its first telling. */
  const telling = (key: string | null): string | null => {
    const entry = key === null ? undefined : draft.entries.get(key);
    return entry ? naming.id(tellingKey(entry.scene)) : null;
  };
  const entries = [...draft.entries.values()].map(({ key, kind, within, scene }): [string, EntryOrigin] => [
    naming.id(key),
    {
      ...{ at: scene.at, kind, name: scene.name },
      within: within === scene.key ? naming.id(within) : telling(within),
      sheet: scene.room && naming.label(scene.room),
    },
  ]);
  const things = world.things.map(({ key, at, home, sites, item, within }): ThingOrigin => {
    const forms = [
      ...[...sites.values()].flatMap((states) => [...states.values()]),
      ...(item ? [item.form] : []),
    ];
    const numbers = forms.map((form) => naming.number(form));
    return { key, at, numbers, sheet: home && naming.label(home), within: telling(within) };
  });
  return {
    index: world.index,
    entries: new Map(entries),
    sheets: new Map(world.rooms.map((room) => [naming.label(room), room.at])),
    things,
    names: new Map(world.forms.map((form) => [naming.number(form), form.name])),
  };
}
