// What each arrow has the player do. These steps allow for every place that a thing might be;
// trim.ts then cuts them down to what can happen.
import { file } from '../world/context.js';
import { formOn, hasTwin, type Effect, type Room, type Thing, type World } from '../world/world.js';
import type { Check, DraftCase, DraftStep, Mark, Where } from './draft.js';
import { actionRow, itemRow, verbRow } from './rows.js';

/** What is known where an arrow fires. */
export interface Situation {
  /** The room that an earlier arrow of this body has sent the player to. Its step comes last, so the sheet is named. */
  readonly bound: Room | null;
  /** Whether this thing is sure to be carried, or on the sheet in hand. */
  readonly atHand: (thing: Thing) => boolean;
}

type Of<Does extends Effect['does']> = Effect & { does: Does };
type Handlers = { [Does in Effect['does']]: (arrow: Of<Does>, situation: Situation) => DraftStep[] };

const carrying = ({ item }: Thing): Check[] => [{ is: 'has', not: false, item: item! }];
const either = (...cases: DraftCase[]): DraftStep[] => [{ do: 'if', for: 'arrow', cases }];

function cross(thing: Thing, places: readonly Where[], arrow: Effect): Mark {
  return { do: 'cross', key: thing.key, name: thing.name, thing, arrow, spots: places.map((on) => ({ on })) };
}

/** Crosses a thing out only so that it is never in two places. */
function clear(thing: Thing, places: readonly Where[], arrow: Effect): Mark[] {
  return places.length ? [{ ...cross(thing, places, arrow), tidying: true }] : [];
}

function write(thing: Thing, state: string, sheets: readonly (Room | 'here')[], arrow: Effect): Mark {
  const spots = sheets.map((on) => ({ on, form: formOn(thing, state, on === 'here' ? null : on) }));
  return { do: 'write', key: thing.key, name: thing.name, thing, arrow, spots };
}

/** A room that describes a thing anew has its own number for it. */
function put(thing: Thing, state: string, on: Room | 'here', arrow: Effect): DraftStep[] {
  const plain = [write(thing, state, [on], arrow)];
  const sites = [...thing.sites.keys()].filter((site) => site !== null);
  if (on !== 'here' || !sites.length) return plain;
  const there = (room: Room): DraftCase => ({
    when: [{ is: 'in', not: false, room }],
    steps: [write(thing, state, [room], arrow)],
  });
  return either(...sites.map(there), { when: [], steps: plain });
}

export class Arrows {
  private readonly actionsByKey = new Map<string, (Room | null)[]>();

  constructor(private readonly world: World) {
    for (const { key, scene } of world.actions) file(this.actionsByKey, key, scene.room);
  }

  steps(arrow: Effect, situation: Situation): DraftStep[] {
    return (
      this.handlers[arrow.does] as Handlers[Effect['does']] & ((a: Effect, s: Situation) => DraftStep[])
    )(arrow, situation);
  }

  /** The sheets that a thing may be on, its own first. */
  private sheetsOf({ wanders, sheets, home }: Thing): Room[] {
    const rooms = wanders ? this.world.rooms : [...sheets].sort((a, b) => (a.key < b.key ? -1 : 1));
    const found = [...rooms.filter((room) => room === home), ...rooms.filter((room) => room !== home)];
    return found.length || !home ? found : [home];
  }

  private placesOf(thing: Thing): Where[] {
    return [...(thing.item ? ['inventory' as const] : []), ...this.sheetsOf(thing)];
  }

  private trash(arrow: Of<'trash'>, { atHand }: Situation): DraftStep[] {
    const { thing } = arrow;
    const crossing = (places: readonly Where[]): Mark[] =>
      places.length ? [cross(thing, places, arrow)] : [];
    if (!hasTwin(thing) || !atHand(thing)) return crossing(this.placesOf(thing));
    // The player may hold one with another in view, and the move uses up only one.
    return either(
      { when: carrying(thing), steps: crossing(['inventory']) },
      { when: [], steps: crossing(this.sheetsOf(thing)) },
    );
  }

  private drop(arrow: Of<'drop'>, { bound, atHand }: Situation): DraftStep[] {
    const { thing, state } = arrow;
    const placing = put(thing, state, bound ?? 'here', arrow);
    if (!thing.item) return placing;
    const steps = [...clear(thing, ['inventory'], arrow), ...placing];
    if (atHand(thing) && !bound) return steps;
    return either({ when: carrying(thing), steps }, { when: [], steps: [] });
  }

  private reveal(arrow: Of<'reveal'>, { bound }: Situation): DraftStep[] {
    const { thing, state } = arrow;
    const on = arrow.room ?? bound ?? 'here';
    const elsewhere = this.sheetsOf(thing).filter((sheet) => sheet !== on);
    const steps = [...clear(thing, elsewhere, arrow), ...put(thing, state, on, arrow)];
    return thing.item ? either({ when: carrying(thing), steps: [] }, { when: [], steps }) : steps;
  }

  private replace(arrow: Of<'replace'>, { atHand }: Situation): DraftStep[] {
    const { thing, by, state } = arrow;
    const sheets = this.sheetsOf(thing);
    const known = sheets.length > 1 && atHand(thing);
    const leaving = cross(thing, known ? ['here'] : sheets, arrow);
    const arriving = known
      ? put(by, state, 'here', arrow)
      : [{ ...write(by, state, sheets, arrow), follows: leaving }];
    const before = clear(by, this.placesOf(by), arrow);
    if (!thing.item) return sheets.length ? [...before, leaving, ...arriving] : [];
    const inHand = [cross(thing, ['inventory'], arrow), { ...itemRow(by.item!), arrow }];
    const onSheet = sheets.length ? [...before, leaving, ...arriving] : [];
    const carried = [...clear(by, this.sheetsOf(by), arrow), ...inHand];
    return either({ when: carrying(thing), steps: carried }, { when: [], steps: onSheet });
  }

  /** A newer action takes the place of one with the same name. */
  private offer(arrow: Of<'offer'>, { bound }: Situation): DraftStep[] {
    const row = { ...actionRow(arrow.action, arrow.room ?? bound ?? 'here'), arrow };
    const namesakes = this.actionsByKey.get(row.key)!.filter((room) => !room || room === arrow.room);
    const older: Mark = { ...row, do: 'cross', tidying: true, spots: [{ on: row.spots[0]!.on }] };
    return namesakes.length > 1 ? [older, row] : [row];
  }

  private readonly handlers: Handlers = {
    give: (arrow) => [
      ...clear(arrow.thing, this.sheetsOf(arrow.thing), arrow),
      { ...itemRow(arrow.thing.item!), arrow },
    ],
    trash: (arrow, situation) => this.trash(arrow, situation),
    drop: (arrow, situation) => this.drop(arrow, situation),
    reveal: (arrow, situation) => this.reveal(arrow, situation),
    replace: (arrow, situation) => this.replace(arrow, situation),
    offer: (arrow, situation) => this.offer(arrow, situation),
    send: (arrow) => {
      const { thing, as, state, room } = arrow;
      const elsewhere = this.placesOf(thing).filter((place) => place !== room);
      return [...clear(thing, elsewhere, arrow), write(as, state, [room], arrow)];
    },
    change: (arrow) => {
      const sheets = this.sheetsOf(arrow.thing);
      return sheets.length ? [{ ...write(arrow.thing, arrow.state, sheets, arrow), do: 'change' }] : [];
    },
    renumber: (arrow) => [
      { do: 'renumber', key: '', name: '', arrow, spots: [{ on: arrow.room, form: arrow.form }] },
    ],
    grant: (arrow) => [{ ...verbRow(this.world, arrow.verb, arrow.form), arrow }],
    reword: (arrow) => [{ ...verbRow(this.world, arrow.verb, arrow.form), do: 'change', arrow }],
    revoke: (arrow) => [
      { do: 'cross', key: arrow.verb.key, name: arrow.verb.name, arrow, spots: [{ on: 'verbs' }] },
    ],
    withdraw: (arrow, { bound }) => [
      {
        do: 'cross',
        key: arrow.key,
        name: arrow.name,
        arrow,
        spots: [{ on: arrow.room ?? bound ?? 'here' }],
      },
    ],
    cue: (arrow) => [
      { do: 'write', key: arrow.form.key, name: '', arrow, spots: [{ on: 'cues', form: arrow.form }] },
    ],
    signal: (arrow) => [{ do: 'note', arrow }],
    ask: (arrow) => [{ do: 'note', arrow }],
    count: (arrow) => [{ do: 'note', arrow }],
    // These two come last in their body, where drafting.ts puts them.
    go: () => [],
    end: () => [],
  };
}
