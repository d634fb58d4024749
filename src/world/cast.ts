import { didYouMean } from '../diagnostics/suggest.js';
import type { Name } from '../syntax/tree.js';
import { withQuotes } from '../syntax/typography.js';
import { nameFrom, reportPair, reportUnknown, type Context } from './context.js';
import { waysBack } from './exits.js';
import { Linker } from './link.js';
import type { Rooms } from './rooms.js';
import { printedName } from './settings.js';
import type { ActionUse, Sketch, Survey } from './survey.js';
import { Verbs } from './verbs.js';
import type { World } from './world.js';

/** Everything that a chapter declares, by name. */
export interface Cast {
  readonly context: Context;
  readonly survey: Survey;
  readonly rooms: Rooms;
  readonly verbs: Verbs;
  readonly held: World['held'];
  readonly linker: Linker;
  readonly waysBack: ReadonlyMap<ActionUse, ActionUse>;
  readonly counters: ReadonlyMap<string, World['counters'][number]>;
  readonly notes: ReadonlyMap<string, World['notes'][number]>;
  readonly passages: ReadonlyMap<string, Sketch>;
  /** Those that any chapter sets, or this one checks. */
  readonly signals: ReadonlySet<string>;
}

function byName<T extends { name: Name }, V>(
  context: Context,
  what: string,
  list: readonly T[],
  value: (each: T) => V,
): Map<string, V> {
  const first = new Map<string, T>();
  for (const each of list) {
    const { base, at } = each.name;
    const earlier = first.get(base);
    if (earlier)
      reportPair(
        context,
        'duplicate',
        earlier.name.at,
        at,
        `The ${what} ${base} is declared twice.`,
        'Rename one, or remove it.',
      );
    else first.set(base, each);
  }
  return new Map([...first].map(([key, each]) => [key, value(each)]));
}

export function gatherCast(context: Context, survey: Survey, rooms: Rooms): Cast {
  const { sections, findings } = context.tree;
  const verbs = new Verbs(context, survey);
  const linker = new Linker(context, survey, verbs);
  const counters = sections.flatMap((section) => (section.kind === 'counters' ? section.counters : []));
  const notes = sections.flatMap((section) => (section.kind === 'notes' ? section.notes : []));
  return {
    ...{ context, survey, rooms, verbs, linker },
    held: verbs.settle(
      linker.verbChanges,
      survey.uses.filter(({ fires }) => fires),
    ),
    waysBack: waysBack(context, survey, rooms),
    counters: byName(context, 'counter', counters, ({ name, start, max }) => ({
      key: name.base,
      name: nameFrom(context, name.base, [name]),
      start,
      max,
    })),
    notes: byName(context, 'note', notes, ({ name, prompt }) => ({
      key: name.base,
      name: withQuotes(prompt, context.lang) || printedName(name.base, context.settings.nameStyle),
    })),
    passages: byName(context, 'passage', survey.passages, ({ sketch }) => sketch),
    signals: new Set([...context.signals, ...findings.signalsChecked.map(({ base }) => base)]),
  };
}

const HOW_TO_DECLARE = {
  counter: (name: string) => `Declare it under “# Counters” in index.md, as “${name}: 0 of 9”.`,
  note: (name: string) => `Declare it under “# Notes” in index.md, as “${name}: Your name”.`,
  passage: (name: string) => `Declare it with a line “= ${name}” at the margin.`,
};

export function needDeclared<V>(
  context: Context,
  what: keyof typeof HOW_TO_DECLARE,
  known: ReadonlyMap<string, V>,
  name: Name,
): V | null {
  const found = known.get(name.base);
  if (found !== undefined) return found;
  const hint = didYouMean(name.base, known.keys(), HOW_TO_DECLARE[what](name.base));
  return reportUnknown(context, 'unknown-name', name, `There is no ${what} ${name.base}.`, hint);
}
