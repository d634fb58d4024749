// An arrow creates any name or state that it has not met before, so a slip in one would pass unseen.
import type { Location, Report } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { inState } from './context.js';
import type { Survey } from './survey.js';
import type { Growing, Things } from './things.js';

/** Comparing every new name with every old one takes time by their product. */
const MOST_COMPARISONS = 20_000_000;

/** With the caps lock on, `- KEY -> player` makes a thing. */
const DESTINATIONS = ['PLAYER', 'ROOM', 'TRASH', 'SIGNAL'];

/** KEY_1 and KEY_2 are a series, not a slip. */
function slipFor(name: string, known: readonly string[]): string | undefined {
  const digitless = (each: string): string => each.replace(/\d+/g, '');
  const near = nearest(name, known);
  return near !== undefined && digitless(near) !== digitless(name) ? near : undefined;
}

export function warnOfSimilar(
  things: Things,
  created: readonly Growing[],
  survey: Survey,
  report: Report,
): void {
  const warn = (name: string, at: Location, near: string | undefined): void => {
    const hint = `Did you mean ${near}? If not, add “// allow: similar-name” to this line.`;
    if (near) report('similar-name', at, `${name} is declared nowhere, so this arrow creates it.`, hint);
  };
  const made = new Set(created);
  const forms = things.all.flatMap((thing) =>
    made.has(thing) ? [] : [...thing.states].map((state) => inState(thing.key, state)),
  );
  const declared = [...new Set(forms)];
  for (const { key, at } of created.slice(0, MOST_COMPARISONS / declared.length))
    warn(key, at, slipFor(key, declared));

  const bare = new Set(
    survey.uses.flatMap(({ arrow: { motion, under } }) =>
      motion.does === 'become' && !under.length ? [motion.into] : [],
    ),
  );
  for (const name of bare) {
    const isNew = things.named(name.base).every((thing) => made.has(thing));
    if (isNew && DESTINATIONS.includes(name.base)) warn(name.base, name.at, name.base.toLowerCase());
  }
  for (const { key, mentions } of things.all) {
    const described = [...new Set(mentions.flatMap((name) => (bare.has(name) ? [] : [name.state])))];
    for (const { state, at } of mentions.filter((name) => name.state && !described.includes(name.state))) {
      const near = slipFor(state, described);
      warn(inState(key, state), at, near && inState(key, near));
    }
  }
}
