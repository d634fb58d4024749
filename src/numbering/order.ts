import { byText } from '../diagnostics/diagnostic.js';
import { seeded, shuffled } from './random.js';

/** Two keys that should not sit together, and how much that matters. */
export type Link = readonly [a: string, b: string, weight: number];

const PASSES = 6;
const TRIES = 30;

/**
 * A place, counting from 1, for each key: its locked one, or else a shuffled one after those.
 * Linked keys are kept apart as far as there is room.
 */
export function shuffledPlaces(
  keys: readonly string[],
  locked: ReadonlyMap<string, number>,
  seed: string,
  links: readonly Link[] = [],
): Map<string, number> {
  const random = seeded(seed);
  const places = new Map(keys.flatMap((key) => (locked.has(key) ? [[key, locked.get(key)!] as const] : [])));
  const last = [...locked.values()].reduce((a, b) => Math.max(a, b), 0);
  const free = shuffled(keys.filter((key) => !locked.has(key)).sort(byText), random);
  free.forEach((key, i) => places.set(key, last + 1 + i));

  const linked = new Map<string, [string, number][]>(keys.map((key) => [key, []]));
  for (const [a, b, weight] of links) {
    if (a === b || !linked.has(a) || !linked.has(b)) continue;
    linked.get(a)!.push([b, weight]);
    linked.get(b)!.push([a, weight]);
  }
  const crowding = (key: string): number =>
    linked.get(key)!.reduce((total, [other, weight]) => {
      const apart = Math.abs(places.get(key)! - places.get(other)!);
      return total + weight * (apart === 1 ? 10 : apart === 2 ? 1 : 0);
    }, 0);
  const swap = (a: string, b: string): void => {
    const place = places.get(a)!;
    places.set(a, places.get(b)!).set(b, place);
  };
  for (let pass = 0; pass < PASSES; pass++) {
    for (const key of free) {
      for (let tries = 0; tries < TRIES && crowding(key); tries++) {
        const other = free[random(free.length)]!;
        const before = crowding(key) + crowding(other);
        swap(key, other);
        if (crowding(key) + crowding(other) > before) swap(key, other);
      }
    }
  }
  return places;
}
