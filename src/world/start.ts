// What is on each sheet, and in the inventory, before the first move.
import { byText } from '../diagnostics/diagnostic.js';
import { file } from './context.js';
import type { Link, Linker } from './link.js';
import type { Survey, Use } from './survey.js';
import type { Item, Room, Thing } from './world.js';

type Bringing = Link & { use: Use };

/** An arrow that needs the very thing that it brings cannot be how that thing first comes into play. */
const needsItself = ({ use, as }: Bringing): boolean =>
  use.targets.some((names) => names.every((name) => name === as.key));

function bringings(survey: Survey, { links }: Linker): Map<string, Bringing[]> {
  const byName = new Map<string, Bringing[]>();
  for (const use of survey.uses) {
    const link = use.fires ? links.get(use.arrow) : undefined;
    if (link && !['trash', 'change', 'drop'].includes(link.does)) file(byName, link.as.key, { ...link, use });
  }
  return byName;
}

export function startingThings(
  survey: Survey,
  linker: Linker,
  start: Room | null,
): { onSheets: Set<Thing>; carried: Item[] } {
  const brought = bringings(survey, linker);
  const appearing = new Set(
    [...linker.nouns].flatMap(([{ role }, thing]) => (role === 'appears' ? [thing] : [])),
  );
  const declared = new Set(
    [...linker.nouns].flatMap(([{ name, room }, thing]) =>
      room && !name.state && !appearing.has(thing) ? [thing] : [],
    ),
  );
  const isRevealed = (thing: Thing): boolean =>
    (brought.get(thing.key) ?? []).some(
      ({ does, as, use }) =>
        as === thing && (does === 'replace' || (does !== 'give' && use.under === thing.home)),
    );
  const onSheets = new Set<Thing>([...declared].filter((thing) => !isRevealed(thing)));

  // A cat that is only ever sent from room to room and back must start somewhere.
  const startFirst = (a: Thing, b: Thing): number =>
    Number(b.home === start) - Number(a.home === start) || byText(a.home!.key, b.home!.key);
  for (const [key, arrows] of brought) {
    const namesakes = linker.things.named(key);
    if (!arrows.every(needsItself) || namesakes.some((thing) => onSheets.has(thing) || appearing.has(thing)))
      continue;
    const [first] = namesakes.filter((thing) => declared.has(thing)).sort(startFirst);
    if (first) onSheets.add(first);
  }

  const inRooms = new Set([...linker.nouns.values()].flatMap(({ key, home }) => (home ? [key] : [])));
  const carried = [...linker.things.listed.keys()].filter((key) => {
    const arrows = brought.get(key) ?? [];
    const given = arrows.some(({ does }) => does === 'give' || does === 'replace');
    return !inRooms.has(key) && (!given || arrows.every(needsItself));
  });
  return { onSheets, carried: carried.map((key) => linker.things.items.get(key)!) };
}
