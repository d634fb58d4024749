// What a file says, before any name in it is looked up.
import type { Location } from '../diagnostics/diagnostic.js';

export interface Name {
  readonly base: string;
  /** Empty for the first state. */
  readonly state: string;
  /** How it is printed, if the author says. */
  readonly label?: string;
  readonly at: Location;
}

/** A room as it is named in quotes or in a heading. */
export interface RoomName {
  readonly name: string;
  /** Null for `"Room"`, empty for `"Room__"`. */
  readonly state: string | null;
  readonly at: Location;
}

export interface ProseLine {
  readonly text: string;
  readonly at: Location;
  /** What the line begins, if it does not carry on from the one before. */
  readonly starts: 'paragraph' | 'item' | null;
}

export type Prose = readonly ProseLine[];

/** The one grammar of interactions, actions, cues, codes, passages, branches, choices, fragments and the introduction. */
export interface Body {
  readonly prose: Prose;
  /** In the order that they fire. */
  readonly effects: readonly (Arrow | Action)[];
  readonly aliases: readonly Name[];
  readonly guesses: readonly Guess[];
  readonly once: { readonly at: Location; readonly after: Prose } | null;
  readonly tail: Tail | null;
}

export type Tail =
  | { readonly kind: 'fragment'; readonly at: Location; readonly body: Body }
  | { readonly kind: 'branches'; readonly at: Location; readonly branches: readonly Branch[] }
  | { readonly kind: 'choices'; readonly at: Location; readonly choices: readonly Choice[] }
  | { readonly kind: 'jump'; readonly at: Location; readonly passage: Name };

export interface Guess {
  readonly digits: string;
  /** `^312`: every other order of the digits. */
  readonly shuffled: boolean;
  readonly at: Location;
}

export interface Branch {
  readonly at: Location;
  readonly text: string;
  /** Empty for `otherwise?`. */
  readonly when: readonly Test[];
  readonly body: Body;
}

export interface Choice {
  readonly at: Location;
  readonly label: Prose;
  /** The other reading of `A? B`, which holds if the names in it turn out to be known. */
  readonly guarded: { readonly when: readonly Test[]; readonly label: Prose } | null;
  readonly body: Body;
}

export type Comparison = '=' | '<' | '<=' | '>' | '>=';

export type Test = { readonly not: boolean; readonly at: Location } & (
  | { readonly is: 'signal' | 'has'; readonly name: Name }
  | { readonly is: 'in'; readonly room: RoomName }
  | { readonly is: 'count'; readonly name: Name; readonly op: Comparison; readonly value: number }
  | { readonly is: 'roll'; readonly from: number; readonly to: number }
);

/** What an arrow does, as far as its shape tells. */
export type Motion =
  | { readonly does: 'give' | 'show' | 'trash' | 'signal' | 'ask' | 'grant' | 'read'; readonly name: Name }
  | { readonly does: 'send'; readonly name: Name; readonly room: RoomName }
  | { readonly does: 'become'; readonly name: Name; readonly into: Name }
  | { readonly does: 'count'; readonly name: Name; readonly amount: number; readonly relative: boolean }
  | { readonly does: 'room'; readonly from: string | null; readonly state: string }
  | { readonly does: 'go' | 'cue'; readonly room: RoomName }
  | { readonly does: 'end'; readonly result: 'win' | 'lose'; readonly title: string | null };

export interface Arrow {
  readonly kind: 'arrow';
  readonly at: Location;
  /** Without its dash or comment. */
  readonly text: string;
  readonly motion: Motion;
  readonly under: readonly Declaration[];
  /** Only a cue has one. */
  readonly body: Body | null;
}

export interface Action {
  readonly kind: 'action';
  readonly at: Location;
  readonly name: Name;
  readonly body: Body;
  /** For `<->`: the room that gets the opposite exit. */
  readonly back: RoomName | null;
}

export interface Interaction {
  readonly kind: 'interaction';
  readonly at: Location;
  readonly verb: Name;
  /** Those that it names itself, each with its alternatives. */
  readonly targets: readonly (readonly Name[])[];
  readonly wildcard: boolean;
  readonly body: Body;
}

export interface Noun {
  readonly kind: 'noun';
  readonly at: Location;
  readonly name: Name;
  readonly under: readonly Declaration[];
}

export interface CodeEntry {
  readonly kind: 'code';
  readonly at: Location;
  readonly digits: string;
  readonly body: Body;
}

export interface Passage {
  readonly kind: 'passage';
  readonly at: Location;
  readonly name: Name;
  readonly body: Body;
}

export interface RoomPicture {
  readonly kind: 'picture';
  readonly at: Location;
  readonly prose: Prose;
}

export type Declaration = Noun | Interaction | Action | Arrow | CodeEntry | Passage | RoomPicture;

export type Section =
  | { readonly kind: 'room'; readonly room: RoomName; readonly declarations: readonly Declaration[] }
  | {
      readonly kind: 'interactions';
      readonly room: RoomName | null;
      readonly declarations: readonly Declaration[];
    }
  | { readonly kind: 'inventory'; readonly declarations: readonly Declaration[] }
  | { readonly kind: 'verbs'; readonly verbs: readonly Name[] }
  | { readonly kind: 'counters'; readonly counters: readonly { name: Name; start: number; max: number }[] }
  | { readonly kind: 'notes'; readonly notes: readonly { name: Name; prompt: string }[] };

/** A line of prose that is a slip if the names in it turn out to be known. */
export type Suspect =
  | {
      readonly like: 'arrow' | 'interaction';
      readonly at: Location;
      readonly text: string;
      readonly name: Name;
    }
  | {
      readonly like: 'branch' | 'unmarked' | 'one-line';
      readonly at: Location;
      readonly text: string;
      readonly when: readonly Test[];
    };

/** A `// allow: code` comment, by the line that it covers. */
export interface Allowance {
  readonly file: string;
  readonly line: number;
  readonly code: string;
}

export interface Setting {
  readonly value: string;
  readonly at: Location;
}

/** All the files of one chapter. */
export interface ChapterTree {
  readonly index: Location;
  readonly settings: ReadonlyMap<string, Setting>;
  readonly introduction: Body;
  readonly sections: readonly Section[];
  readonly findings: Findings;
}

/** What the parser notes in passing, for later stages. */
export interface Findings {
  readonly prose: Prose[];
  readonly suspects: Suspect[];
  readonly allowances: Allowance[];
  readonly signalsSet: Name[];
  readonly signalsChecked: Name[];
  /** The words, in capitals, of lines that could not be read: an error about one of them would be follow-on noise. */
  readonly unread: Set<string>;
  /** The same for such lines as start with `#`. */
  readonly unreadHeadings: Set<string>;
}

export function written(name: Name): string {
  return name.state ? `${name.base}__${name.state}` : name.base;
}

export function isEmpty(body: Body): boolean {
  return !body.prose.length && !body.effects.length && !body.once && !body.tail;
}
