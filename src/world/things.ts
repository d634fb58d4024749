import { byText } from '../diagnostics/diagnostic.js';
import type { Name } from '../syntax/tree.js';
import { file, inState, nameFrom, type Context } from './context.js';
import type { Form, Item, Room, Thing } from './world.js';

/** A thing while arrows are still adding to what is known of it. */
export interface Growing extends Thing {
  name: string;
  item: Carriable | null;
  wanders: boolean;
  readonly sites: Map<Room | null, Map<string, Form>>;
  readonly sheets: Set<Room>;
  readonly states: Set<string>;
  /** Every place that may give it a label. */
  readonly mentions: Name[];
}

export interface Carriable extends Item {
  name: string;
  readonly things: Growing[];
}

/** Every object and item of a chapter, and the rules for which one a name means. */
export class Things {
  readonly all: Growing[] = [];
  readonly items = new Map<string, Carriable>();
  /** What `# Inventory` declares. */
  readonly listed = new Map<string, Name[]>();
  private readonly byRoom = new Map<Room | null, Map<string, Growing>>();
  private readonly byName = new Map<string, Growing[]>();

  in(room: Room | null, key: string): Growing | null {
    return this.byRoom.get(room)?.get(key) ?? null;
  }

  of(room: Room): Growing[] {
    return [...(this.byRoom.get(room)?.values() ?? [])];
  }

  named(key: string): readonly Growing[] {
    return this.byName.get(key) ?? [];
  }

  get names(): Iterable<string> {
    return this.byName.keys();
  }

  /** The thing of this name in a room, made if it is not there yet. With no room, the item that has no home. */
  declare(room: Room | null, name: Name, within: string | null): Growing {
    const known = this.in(room, name.base);
    if (known) return known;
    const { base: key, at } = name;
    const thing: Growing = {
      ...{ key, name: key, at, home: room, within, item: null, wanders: false },
      ...{ sites: new Map([[null, new Map()]]), sheets: new Set(), states: new Set(['']), mentions: [] },
    };
    this.all.push(thing);
    file(this.byName, key, thing);
    this.lodge(thing, room);
    if (!room && this.listed.has(key)) this.carry(thing);
    return thing;
  }

  /** Makes a room know a thing by its name. */
  lodge(thing: Growing, room: Room | null): Growing {
    const here = this.byRoom.get(room) ?? new Map<string, Growing>();
    this.byRoom.set(room, here.set(thing.key, thing));
    if (room !== thing.home && !thing.sites.has(room)) thing.sites.set(room, new Map());
    return thing;
  }

  carry(thing: Growing): void {
    if (thing.item) return;
    const { key } = thing;
    thing.item = this.items.get(key) ?? {
      key,
      name: key,
      things: [],
      form: { key: `carried ${key}`, kind: 'carried', name: key },
    };
    thing.item.things.push(thing);
    this.items.set(key, thing.item);
  }

  /** The thing that a name means among those that can be carried. If several are, it is only the carried item. */
  carriable(name: Name): Growing | null {
    const things = this.items.get(name.base)?.things ?? [];
    if (things.length === 1) return things[0]!;
    if (!things.length && !this.listed.has(name.base)) return null;
    const thing = this.declare(null, this.listed.get(name.base)?.[0] ?? { ...name, at: things[0]!.at }, null);
    this.carry(thing);
    return thing;
  }

  /** What a target means: the room's own, or else one that can be brought there. */
  inReach(name: Name, room: Room | null): Growing | null {
    return (room && this.in(room, name.base)) ?? this.carriable(name) ?? this.in(null, name.base);
  }

  /** What an arrow acts on: as for a target, or else the only thing of that name anywhere. */
  anywhere(name: Name, room: Room | null, current: Room | null): Growing | null {
    const named = this.named(name.base);
    return this.inReach(name, room) ?? this.in(current, name.base) ?? (named.length === 1 ? named[0]! : null);
  }

  /** Gives every thing its printed name and its forms, once nothing more can be learnt of it. */
  finish(context: Context): void {
    for (const thing of this.all) {
      const listed =
        thing.item && !thing.mentions.some(({ label }) => label) ? (this.listed.get(thing.key) ?? []) : [];
      thing.name = nameFrom(context, thing.key, [...listed, ...thing.mentions]);
      for (const [site, forms] of thing.sites) {
        const key = `${thing.home?.key ?? '[]'} ${thing.key}`;
        for (const state of [...thing.states].sort()) {
          const form = {
            key: inState(key, state) + (site ? ` in ${site.key}` : ''),
            name: inState(thing.key, state),
          };
          forms.set(state, { ...form, kind: 'loose', thing, site });
        }
      }
    }
    for (const item of this.items.values()) {
      const listed = this.listed.get(item.key)?.filter(({ label }) => label) ?? [];
      item.things.sort((a, b) => byText(a.home?.key ?? '~', b.home?.key ?? '~'));
      item.name = listed.length ? nameFrom(context, item.key, listed) : item.things[0]!.name;
    }
  }
}
