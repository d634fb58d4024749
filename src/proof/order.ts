// Puts cells in an order for the diagram. Its size depends on how many ties cross each level, so cells that
// change together are gathered into groups, and groups into larger ones, closest first.
import type { Budget } from './budget.js';

/** How closely each item is tied to each other one. Items are numbered from 0. */
export type Ties = Map<number, number>[];

interface Group {
  readonly items: readonly number[];
  readonly halves: readonly [Group, Group] | null;
  /** Its lowest item. */
  readonly first: number;
  readonly ties: Map<Group, number>;
}

function join(a: Group, b: Group): Group {
  const halves = a.first < b.first ? ([a, b] as const) : ([b, a] as const);
  const group: Group = { items: a.items.concat(b.items), halves, first: halves[0].first, ties: new Map() };
  for (const half of halves)
    for (const [other, weight] of half.ties) {
      if (other === a || other === b) continue;
      const sum = (group.ties.get(other) ?? 0) + weight;
      group.ties.set(other, sum);
      other.ties.delete(half);
      other.ties.set(group, sum);
    }
  return group;
}

function closest(group: Group, preferred: Group | undefined): Group | undefined {
  let [best, most] = [preferred, preferred ? (group.ties.get(preferred) ?? 0) / preferred.items.length : 0];
  for (const [other, weight] of group.ties)
    if (weight / other.items.length > most * 1.000001) [best, most] = [other, weight / other.items.length];
  return best;
}

/** Joins groups that are each other's closest, following a chain of closest neighbours to find them. */
function gather(ties: Ties, budget: Budget): Group[] {
  const singles = ties.map((_, item): Group => ({
    items: [item],
    halves: null,
    first: item,
    ties: new Map(),
  }));
  for (const [item, own] of ties.entries())
    for (const [other, weight] of own) singles[item]!.ties.set(singles[other]!, weight);
  const open = new Set(singles);
  const finished: Group[] = [];
  for (const seed of open) {
    for (const chain = [seed]; chain.length;) {
      const [group, previous] = [chain.at(-1)!, chain.at(-2)];
      const next = closest(group, previous);
      budget.spend(1 + (group.ties.size >> 2));
      if (next && !chain.includes(next)) {
        chain.push(next);
        continue;
      }
      for (const done of chain.splice(-2)) open.delete(done);
      if (previous) open.add(join(group, previous));
      else finished.push(group);
    }
  }
  return finished.sort((a, b) => a.first - b.first);
}

const MOST_HUBS = 2;

/** The few items that are tied to far more others than is usual, such as the player's being in a central hall. */
function hubsIn(ties: Ties): number[] {
  const items = [...ties.keys()].sort((a, b) => ties[b]!.size - ties[a]!.size);
  const least = (3 * Math.max(4, ties[items[MOST_HUBS] ?? 0]?.size ?? 0)) / 2;
  return items.slice(0, MOST_HUBS).filter((item) => ties[item]!.size > least);
}

/**
 * The items, lowest level first. Where nothing speaks against it, low items stay low.
 *
 * The search makes each move at the highest level that it touches. With a hub lowest of all, the moves of each part
 * around it are made at that part's own levels, one part after another, and not all in turns at the hub's.
 */
export function arrange(ties: Ties, budget: Budget): number[] {
  const hubs = hubsIn(ties);
  const loose = ties.map(
    (own, item) => new Map(hubs.includes(item) ? [] : [...own].filter(([other]) => !hubs.includes(other))),
  );
  return [...hubs, ...inGroups(loose, budget).filter((item) => !hubs.includes(item))];
}

function inGroups(ties: Ties, budget: Budget): number[] {
  const order: number[] = [];
  const placed = new Uint8Array(ties.length);
  const inside = new Array<Group>(ties.length);
  const stack = gather(ties, budget).reverse();
  for (let group = stack.pop(); group; group = stack.pop()) {
    if (!group.halves) {
      placed[group.first] = 1;
      order.push(group.first);
      continue;
    }
    for (const item of group.items) inside[item] = group;
    budget.spend(1 + (group.items.length >> 2));
    // The half with more ties to what is below, and fewer to what is above, goes below.
    const [a, b] = group.halves.map(({ items }) => {
      let pull = 0;
      for (const item of items)
        for (const [other, weight] of ties[item]!)
          if (inside[other] !== group) pull += placed[other] ? weight : -weight;
      return pull;
    });
    stack.push(...(b! > a! + 1e-9 ? group.halves : group.halves.toReversed()));
  }
  return order;
}
