import type { Location } from '../diagnostics/diagnostic.js';
import type { Block, Step } from './book.js';
import type { SceneKind } from '../world/world.js';

/** Where the parts of one chapter of a book were written, so that later stages can point at the source. */
export interface Origins {
  /** The chapter's index file. */
  readonly index: Location;
  /** By id, for entries and fragments. */
  readonly entries: ReadonlyMap<string, EntryOrigin>;
  /** By identity, for the steps that carry out an arrow. Bookkeeping (boxes, a blind first look) has none. */
  readonly steps: ReadonlyMap<Step, ArrowOrigin>;
  /** By label. */
  readonly sheets: ReadonlyMap<string, Location>;
  readonly things: readonly ThingOrigin[];
  /** The source name, with its state, behind each number of a verb, room or thing: `JAR__OPEN`. */
  readonly names: ReadonlyMap<number, string>;
  /** By identity: the first line of each block of raw Typst. */
  readonly blocks: ReadonlyMap<Block, Location>;
  /** By key: where each picture and font is first named. */
  readonly assets: ReadonlyMap<string, Location>;
}

export interface EntryOrigin {
  /** The header line. */
  readonly at: Location;
  /** `made` is an entry that the author did not write, such as a plain LOOK. */
  readonly kind: Exclude<SceneKind, 'introduction'> | 'once';
  /** As the author would say it: `USE + KEY + WELL`, `GO_UP`, `312`. */
  readonly name: string;
  /** The entry in whose body this one is written, directly or under an arrow. */
  readonly within: string | null;
  /** Label of the sheet of the room that it is written in. */
  readonly sheet: string | null;
}

/** One arrow can become several steps (a thing is crossed out wherever it may be); they share one origin. */
export interface ArrowOrigin {
  readonly at: Location;
  /** The arrow as written, without its dash. */
  readonly text: string;
  /** For an arrow that names the state it leaves (`X__A -> X__B`): the numbers that X has in that state. */
  readonly from?: readonly number[];
}

/** An object or an item. */
export interface ThingOrigin {
  readonly key: string;
  readonly at: Location;
  /** Label of the sheet of the room that declares it. */
  readonly sheet: string | null;
  /** Every number that it can have: in each state, and carried. */
  readonly numbers: readonly number[];
  /** The entry in whose body it is declared, if it is declared in one. */
  readonly within: string | null;
}
