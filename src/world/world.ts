// A chapter with every name resolved, and no numbers yet. Each `key` is made from the game's
// structure alone, so it is the same whatever the prose, the file order or the layout.
import type { Location } from '../diagnostics/diagnostic.js';
import type { Comparison, Prose } from '../syntax/tree.js';

/** Whatever gets a number of its own: a verb, room or object in one state, a carried item, or a cue. */
export interface Form {
  readonly key: string;
  readonly kind: 'verb' | 'room' | 'loose' | 'carried' | 'cue';
  /** As in the source, with its state. */
  readonly name: string;
  /** For a loose form, the thing that it is a form of, and the one of its `sites` that it is for. */
  readonly thing?: Thing;
  readonly site?: Room | null;
  /** For a room's form. */
  readonly room?: Room;
}

export interface Room {
  readonly key: string;
  /** As in the source. */
  readonly name: string;
  /** As printed. */
  readonly title: string;
  readonly at: Location;
  /** By state; the first state is ''. */
  readonly forms: Map<string, Form>;
}

export interface Verb {
  readonly key: string;
  readonly name: string;
  readonly forms: Map<string, Form>;
}

/** The carried side of one or more things of the same name. */
export interface Item {
  /** Those that are this item once they are carried. */
  readonly things: readonly Thing[];
  readonly key: string;
  readonly name: string;
  readonly form: Form;
}

/** An object, wherever it goes. */
export interface Thing {
  /** Its name in the source, which is its key on a sheet. */
  readonly key: string;
  readonly name: string;
  readonly at: Location;
  /** Null for an item that no room declares. */
  readonly home: Room | null;
  readonly item: Item | null;
  /** Its forms by state: at home (null), and in each other room that it is sent to, which may describe it anew. */
  readonly sites: ReadonlyMap<Room | null, ReadonlyMap<string, Form>>;
  /** The sheets that it can be written on, unless it wanders. */
  readonly sheets: ReadonlySet<Room>;
  /** It can be put down on any sheet. */
  readonly wanders: boolean;
  /** Key of the scene that declares it, if one does. */
  readonly within: string | null;
}

export interface Action {
  readonly key: string;
  readonly name: string;
  readonly scene: Scene;
}

/** A line that a sheet has from the start. */
export type Fixture = { readonly thing: Thing } | { readonly action: Action };

/** A `room` of null is the sheet that the player is on. */
export type Change =
  | { readonly does: 'give' | 'trash'; readonly thing: Thing }
  | { readonly does: 'drop'; readonly thing: Thing; readonly state: string }
  | { readonly does: 'reveal'; readonly thing: Thing; readonly state: string; readonly room: Room | null }
  | {
      readonly does: 'send';
      readonly thing: Thing;
      readonly as: Thing;
      readonly state: string;
      readonly room: Room;
    }
  | { readonly does: 'change'; readonly thing: Thing; readonly state: string }
  | {
      readonly does: 'replace';
      readonly thing: Thing;
      readonly by: Thing;
      readonly state: string;
      readonly room: Room | null;
    }
  | { readonly does: 'renumber'; readonly room: Room; readonly form: Form }
  | { readonly does: 'go'; readonly room: Room }
  | { readonly does: 'grant' | 'reword'; readonly verb: Verb; readonly form: Form }
  | { readonly does: 'revoke'; readonly verb: Verb }
  | { readonly does: 'offer'; readonly action: Action; readonly room: Room | null }
  | { readonly does: 'withdraw'; readonly key: string; readonly name: string; readonly room: Room | null }
  | { readonly does: 'cue'; readonly form: Form }
  | { readonly does: 'signal' | 'ask'; readonly key: string }
  | { readonly does: 'count'; readonly key: string; readonly amount: number; readonly relative: boolean }
  | { readonly does: 'end'; readonly result: 'win' | 'lose' | 'chapter'; readonly title: string | null };

export type Effect = Change & {
  readonly at: Location;
  readonly text: string;
  /** The forms of the state that the arrow says it leaves. */
  readonly from?: readonly Form[];
};

export type Requirement = { readonly not: boolean } & (
  | { readonly is: 'signal'; readonly key: string }
  | { readonly is: 'has'; readonly item: Item }
  | { readonly is: 'in'; readonly room: Room }
  | { readonly is: 'count'; readonly key: string; readonly op: Comparison; readonly value: number }
  | { readonly is: 'roll'; readonly from: number; readonly to: number }
);

export type SceneKind =
  | 'introduction'
  | 'interaction'
  | 'action'
  | 'code'
  | 'cue'
  | 'passage'
  | 'branch'
  | 'choice'
  | 'fragment'
  | 'made';

export interface SceneHead {
  readonly key: string;
  readonly kind: SceneKind;
  readonly at: Location;
  /** As the author would say it. */
  readonly name: string;
  readonly room: Room | null;
  /** Key of the scene in whose body it is written. */
  readonly within: string | null;
}

/** A body with its names resolved: what becomes one entry or fragment. */
export interface Scene extends SceneHead {
  readonly prose: Prose;
  readonly effects: readonly Effect[];
  readonly once: { readonly after: Prose } | null;
  readonly tail: SceneTail | null;
}

export type SceneTail =
  | { readonly kind: 'fragment'; readonly scene: Scene }
  | {
      readonly kind: 'branches';
      readonly branches: readonly { when: readonly Requirement[]; scene: Scene }[];
    }
  | {
      readonly kind: 'choices';
      readonly choices: readonly { label: Prose; when: readonly Requirement[]; scene: Scene }[];
    }
  | { readonly kind: 'jump'; readonly passage: string; readonly at: Location };

/** One row of the lookup table: these forms, plus the code if there is one, lead to that scene. */
export interface Move {
  readonly forms: readonly Form[];
  readonly code: number | null;
  readonly scene: Scene;
}

export interface World {
  readonly index: Location;
  /** In the order of their keys. */
  readonly rooms: readonly Room[];
  readonly start: Room;
  readonly fixtures: ReadonlyMap<Room, readonly Fixture[]>;
  readonly pictures: ReadonlyMap<Room, Prose>;
  readonly verbs: readonly Verb[];
  /** The verbs that the player starts with, as listed, each in its first form. */
  readonly held: readonly { verb: Verb; form: Form }[];
  /** The most things that each verb is added to. */
  readonly reach: ReadonlyMap<Verb, number>;
  readonly look: Verb | null;
  readonly things: readonly Thing[];
  readonly carried: readonly Item[];
  readonly counters: readonly { key: string; name: string; start: number; max: number }[];
  readonly notes: readonly { key: string; name: string }[];
  readonly introduction: Scene;
  readonly interactions: readonly Scene[];
  readonly actions: readonly Action[];
  readonly cues: readonly { form: Form; scene: Scene }[];
  readonly codes: readonly { number: number; scene: Scene }[];
  readonly passages: ReadonlyMap<string, Scene>;
  readonly avoided: readonly number[];
  readonly moves: readonly Move[];
  /** In the order of their keys. */
  readonly forms: readonly Form[];
}

/** The scenes that a scene's tail leads to, short of passages. */
export function partsOf({ tail }: Scene): Scene[] {
  if (tail?.kind === 'fragment') return [tail.scene];
  if (tail?.kind === 'branches') return tail.branches.map(({ scene }) => scene);
  return tail?.kind === 'choices' ? tail.choices.map(({ scene }) => scene) : [];
}

/** A scene with its fragment, branches and choices, at any depth. */
export function withParts(scene: Scene): Scene[] {
  return [scene, ...partsOf(scene).flatMap(withParts)];
}

/** The form that a thing has on a sheet. */
export function formOn(thing: Thing, state: string, sheet: Room | null): Form {
  return (thing.sites.get(sheet) ?? thing.sites.get(null)!).get(state)!;
}

/** Whether another room has a thing that is the same item once it is carried. */
export function hasTwin(thing: Thing): boolean {
  return thing.home !== null && (thing.item?.things.some((other) => other !== thing && other.home) ?? false);
}

/** The sheets on which a form can be at hand; null for all. */
function sheetsOf({ room, site, thing }: Form): readonly Room[] | null {
  const only = room ?? site;
  if (only) return [only];
  return thing && !thing.wanders ? [...thing.sheets].filter((sheet) => !thing.sites.has(sheet)) : null;
}

/** The sheets on which all of these can be at hand together; null for all. */
export function sharedSheets(forms: readonly Form[]): readonly Room[] | null {
  let shared: readonly Room[] | null = null;
  for (const sheets of forms.map(sheetsOf)) {
    if (sheets) shared = shared ? shared.filter((sheet: Room) => sheets.includes(sheet)) : sheets;
  }
  return shared;
}
