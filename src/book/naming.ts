// Gives entries, fragments, sheets and boxes the names that they are printed under.
import type { Messages } from '../messages/catalogue.js';
import type { ChapterLock } from '../numbering/lock.js';
import { shuffledPlaces, type Link } from '../numbering/order.js';
import { hash } from '../numbering/random.js';
import type { Form, Room, World } from '../world/world.js';
import { lookEntries } from './blind.js';
import { allSteps, SPENT, stepsOf, type Draft } from './draft.js';

/** I and O would be read as figures. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
/** With no vowels, no code spells a word. */
const CONSONANTS = 'BCDFGHJKLMNPQRSTVWXZ';

/** The code for a signal depends on its name alone, so it is the same in every chapter and every build. */
export function signalCode(name: string): string {
  const lot = hash(name);
  const digit = (place: number, base: number): number => Math.floor(lot / place) % base;
  const letters = [1, 20, 400].map((place) => CONSONANTS[digit(place, 20)]).join('');
  return `${letters}${2 + digit(8000, 8)}${2 + digit(64_000, 8)}`;
}

function lettered(place: number): string {
  const before = Math.floor((place - 1) / LETTERS.length);
  return (before ? lettered(before) : '') + LETTERS[(place - 1) % LETTERS.length];
}

/** Entries that are read one after another, or instead of each other, and so must not be seen at one glance. */
function linksOf(world: World, draft: Draft): Link[] {
  const looks = new Map([...lookEntries(world)].toReversed().map(([key, room]) => [room, key]));
  return [...draft.entries.values()].flatMap(({ key, within, steps }): Link[] => {
    const all = allSteps(steps);
    const next = all.flatMap((step) => (step.do === 'read' ? [step.entry] : []));
    const arrivals = all.flatMap((step) => (step.do === 'go' ? (looks.get(step.room) ?? []) : []));
    return [
      ...next.map((other): Link => [key, other, 10]),
      ...next.flatMap((one, i) => next.slice(i + 1, i + 8).map((other): Link => [one, other, 3])),
      ...[...arrivals, ...(within === null ? [] : [within])].map((other): Link => [key, other, 1]),
    ];
  });
}

export interface NamingSetting {
  readonly prefix: string;
  readonly messages: Messages;
  readonly seed: string;
  readonly lock: ChapterLock;
}

export class Naming {
  /** All that a lock file would keep. */
  readonly lock: ChapterLock;

  /** `blindBoxes` get numbers after the others, in open mode too, so that the mode changes no number. */
  constructor(
    world: World,
    draft: Draft,
    blindBoxes: readonly string[],
    private readonly numbers: ReadonlyMap<Form, number>,
    private readonly setting: NamingSetting,
  ) {
    const { lock, seed } = setting;
    const links = linksOf(world, draft);
    const keys = (fragments: boolean): string[] =>
      [...draft.entries.values()].flatMap(({ key, isFragment }) => (isFragment === fragments ? [key] : []));
    const onceBoxes = stepsOf(draft).flatMap((step) => (step.do === 'tick' ? [step.box] : []));
    const firstBoxes = new Map([...lock.boxes, ...shuffledPlaces(onceBoxes, lock.boxes, `${seed} boxes`)]);
    const sheets = lock.sheets.size ? lock.sheets : new Map([[world.start.key, 1]]);
    const numbered = (verbs: boolean): Map<string, number> =>
      new Map(
        [...numbers].flatMap(([{ key, kind }, number]) =>
          (kind === 'verb') === verbs ? [[key, number]] : [],
        ),
      );
    this.lock = {
      verbs: numbered(true),
      things: numbered(false),
      entries: shuffledPlaces(keys(false), lock.entries, `${seed} entries`, links),
      fragments: shuffledPlaces(keys(true), lock.fragments, `${seed} fragments`, links),
      sheets: shuffledPlaces(
        world.rooms.map(({ key }) => key),
        sheets,
        `${seed} sheets`,
      ),
      boxes: shuffledPlaces([...onceBoxes, ...blindBoxes], firstBoxes, `${seed} boxes`),
    };
  }

  number(form: Form): number {
    return this.numbers.get(form)!;
  }

  label(room: Room): string {
    return lettered(this.lock.sheets.get(room.key)!);
  }

  box(key: string): string {
    return String(this.lock.boxes.get(key)!);
  }

  isFragment(key: string): boolean {
    return this.lock.fragments.has(key);
  }

  /** Where an entry stands in the ledger, or a fragment among the others. */
  place(key: string): number {
    return key === SPENT ? 0 : (this.lock.entries.get(key) ?? this.lock.fragments.get(key)!);
  }

  id(key: string): string {
    const { prefix, messages } = this.setting;
    const place = this.place(key);
    if (!this.isFragment(key)) return `${prefix}-${place}`;
    const names = [...new Set(messages['fragment-names'].split(',').map((name) => name.trim()))];
    const round = Math.ceil(place / names.length);
    return `${prefix === 'A' ? '' : `${prefix}-`}${names[(place - 1) % names.length]}${round > 1 ? ` ${round}` : ''}`;
  }
}
