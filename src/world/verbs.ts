import { didYouMean } from '../diagnostics/suggest.js';
import { written, type Name } from '../syntax/tree.js';
import { file, inState, nameFrom, reportPair, reportUnknown, type Context } from './context.js';
import type { Survey, Use } from './survey.js';
import type { Form, Verb } from './world.js';

export function verbForm(verb: Verb, state: string): Form {
  const name = inState(verb.key, state);
  const form = verb.forms.get(state) ?? { key: name, kind: 'verb', name };
  verb.forms.set(state, form);
  return form;
}

/** The verbs of a chapter: those listed, and those that an arrow grants. */
export class Verbs {
  private readonly byName = new Map<string, Verb>();
  private readonly listed = new Map<string, Name>();

  constructor(
    private readonly context: Context,
    survey: Survey,
  ) {
    const declared = new Map<string, Name[]>();
    for (const name of context.tree.sections.flatMap((section) =>
      section.kind === 'verbs' ? section.verbs : [],
    )) {
      this.list(name);
      file(declared, name.base, name);
    }
    for (const { motion } of survey.uses.map(({ arrow }) => arrow))
      if (motion.does === 'grant') file(declared, motion.name.base, motion.name);
    for (const [key, names] of declared) {
      const verb = { key, name: nameFrom(context, key, names), forms: new Map() };
      for (const state of ['', ...names.map((name) => name.state)]) verbForm(verb, state);
      this.byName.set(key, verb);
    }
  }

  private list(name: Name): void {
    const earlier = this.listed.get(name.base);
    if (!earlier || !earlier.state) this.listed.set(name.base, name);
    if (!earlier?.state || !name.state || earlier.state === name.state) return;
    reportPair(
      this.context,
      'duplicate',
      earlier.at,
      name.at,
      `${name.base} is listed in two states.`,
      'List only the one that the player starts with.',
    );
  }

  get all(): Verb[] {
    return [...this.byName.values()];
  }

  find(base: string): Verb | null {
    return this.byName.get(base) ?? null;
  }

  /** Whether `name` is the form of a verb; if not, says what is. */
  lookUp(name: Name): { form: Form } | { hint: string } {
    const verb = this.find(name.base);
    const form = verb?.forms.get(name.state);
    if (form) return { form };
    const known = this.all.flatMap(({ forms }) => [...forms.values()].map((each) => each.name));
    const otherwise = verb
      ? `Give it that state with “- ${name.base} -> ${written(name)}”.`
      : 'Add it under “# Verbs” in index.md.';
    return { hint: didYouMean(written(name), known, otherwise) };
  }

  need(name: Name): Form | null {
    const found = this.lookUp(name);
    if ('form' in found) return found.form;
    return this.byName.size
      ? reportUnknown(
          this.context,
          'unknown-verb',
          name,
          `${written(name)} is not a verb of this game.`,
          found.hint,
        )
      : null;
  }

  /** Notes the states that these arrows name, and gives the verbs that the player starts with. */
  settle(changes: readonly Use[], grants: readonly Use[]): { verb: Verb; form: Form }[] {
    const left: Name[] = [];
    const entered = new Set(
      grants.flatMap(({ arrow: { motion } }) => (motion.does === 'grant' ? [written(motion.name)] : [])),
    );
    for (const { arrow, fires } of changes) {
      if (arrow.motion.does !== 'become') continue;
      const { name, into } = arrow.motion;
      for (const each of [name, into])
        if (this.byName.has(each.base)) verbForm(this.byName.get(each.base)!, each.state);
      if (fires) left.push(name);
      if (fires) entered.add(written(into));
    }
    return [...this.listed.values()].map((name) => {
      const verb = this.byName.get(name.base)!;
      const unentered = left.filter(
        (each) => each.base === name.base && each.state && !entered.has(written(each)),
      );
      return {
        verb,
        form: verbForm(verb, name.state || (unentered.map(({ state }) => state).sort()[0] ?? '')),
      };
    });
  }

  get look(): Verb | null {
    const { lookVerb } = this.context.settings;
    if (!lookVerb) return this.find(this.context.gameLook ?? 'LOOK') ?? this.find('LOOK');
    this.need({ base: lookVerb.value, state: '', at: lookVerb.at });
    return this.find(lookVerb.value);
  }
}
