// A chapter's entries and steps before anything has a number, a label or an id.
import type { Prose } from '../syntax/tree.js';
import type { Effect, Form, Requirement, Room, Scene, Thing } from '../world/world.js';
import type { EntryOrigin } from './origins.js';

export type Where = Room | 'here' | 'verbs' | 'inventory' | 'cues';

/** A place where a step acts, with what it writes there: a form's number, or the key of an action's entry. */
export interface Spot {
  readonly on: Where;
  readonly form?: Form;
  readonly entry?: string;
}

/** A pencil mark on a row. It has a spot for each place where that row may be. */
export interface Mark {
  readonly do: 'write' | 'cross' | 'change' | 'renumber';
  readonly key: string;
  readonly name: string;
  readonly spots: readonly Spot[];
  readonly thing?: Thing;
  /** For a verb, the most things that it takes. */
  readonly things?: number;
  readonly arrow?: Effect;
  /** Only makes way for another step, and is left out if it can never do anything. */
  readonly tidying?: true;
  /** On a write that puts one thing in another's place: the step that crosses that other out. */
  readonly follows?: Mark;
  /** The sheets that the player may not have seen when this acts on them. */
  readonly unseen?: ReadonlySet<Where>;
}

export type Check =
  | Requirement
  | { readonly is: 'ticked'; readonly not: boolean; readonly box: string }
  | { readonly is: 'filled'; readonly not: boolean; readonly room: Room };

export interface DraftCase {
  readonly when: readonly Check[];
  readonly steps: readonly DraftStep[];
}

export interface Fork {
  readonly do: 'if';
  readonly cases: readonly DraftCase[];
  /** Why the fork is there: the author's branches, a rule of some arrow, `once`, or filling in a blind sheet. */
  readonly for: 'branches' | 'arrow' | 'once' | 'filling';
}

export type DraftStep =
  | Mark
  | Fork
  | { readonly do: 'choose'; readonly options: readonly (DraftCase & { readonly label: Prose })[] }
  | { readonly do: 'read'; readonly entry: string }
  | { readonly do: 'tick'; readonly box: string }
  /** The box that stands for a blind sheet having been filled in. */
  | { readonly do: 'filled'; readonly room: Room }
  | { readonly do: 'title'; readonly room: Room }
  | { readonly do: 'go'; readonly room: Room; readonly arrow: Effect }
  | { readonly do: 'note'; readonly arrow: Effect & { does: 'signal' | 'ask' | 'count' | 'end' } };

export interface DraftEntry {
  readonly key: string;
  readonly scene: Scene;
  readonly kind: EntryOrigin['kind'];
  /** The key of the entry that this one is written in. */
  readonly within: string | null;
  readonly isFragment: boolean;
  readonly prose: Prose;
  readonly steps: readonly DraftStep[];
}

/** The entry that every `once` without words of its own leads to. */
export const SPENT = 'spent';

export interface Draft {
  readonly opening: readonly DraftStep[];
  readonly entries: ReadonlyMap<string, DraftEntry>;
}

export function isMark(step: DraftStep): step is Mark {
  return 'spots' in step;
}

export function isSheet(where: Where): where is Room {
  return typeof where !== 'string';
}

export function casesOf(step: DraftStep): readonly DraftCase[] {
  return step.do === 'if' ? step.cases : step.do === 'choose' ? step.options : [];
}

/** These steps, and those inside them. */
export function allSteps(steps: readonly DraftStep[]): DraftStep[] {
  return steps.flatMap((step) => [step, ...casesOf(step).flatMap((each) => allSteps(each.steps))]);
}

export function stepsOf({ opening, entries }: Draft): DraftStep[] {
  return [opening, ...[...entries.values()].map(({ steps }) => steps)].flatMap(allSteps);
}

export function mapDraft(
  draft: Draft,
  change: (steps: readonly DraftStep[], entry: DraftEntry | null) => DraftStep[],
): Draft {
  return {
    opening: change(draft.opening, null),
    entries: new Map(
      [...draft.entries].map(([key, entry]) => [key, { ...entry, steps: change(entry.steps, entry) }]),
    ),
  };
}
