// The words for writing, crossing out and changing a row.
import type { MessageKey } from '../messages/catalogue.js';
import { hasTwin } from '../world/world.js';
import type { Instruction } from './book.js';
import { isSheet, type DraftCase, type Fork, type Mark, type Spot } from './draft.js';
import { named, type Phrases } from './phrases.js';

/** Past this many sheets, a step says "whichever sheet" instead of listing them. */
const MOST_LISTED = 2;

function line(mark: Mark, spot: Spot, key: MessageKey, phrases: Phrases): Instruction {
  const { on, form, entry } = spot;
  const hasNumber = form !== undefined || entry !== undefined;
  const spans = phrases.say(key, {
    name: named(mark.name),
    count: mark.things ?? 1,
    sheet: isSheet(on) ? phrases.sheet(on) : [],
    ...(hasNumber ? { number: phrases.number(spot), row: phrases.row({ ...mark, spots: [spot] }) } : {}),
  });
  return { kind: mark.do === 'renumber' ? 'change' : mark.do, spans };
}

function keyFor(mark: Mark, { on }: Spot): MessageKey {
  const place = isSheet(on) ? 'sheet' : on;
  if (mark.do === 'write' && place === 'verbs' && mark.things! > 1) return 'step.write-verbs-several';
  // A carried thing has no states, and its number in the inventory must be left alone.
  if (mark.do === 'change' && place === 'here' && mark.thing?.item) return 'step.change-here-only';
  return `step.${mark.do}-${place}` as MessageKey;
}

/** "Write it, unless you are carrying it" is common enough to have one line. Null for any other fork. */
export function revealWords({ cases }: Fork, phrases: Phrases): Instruction | null {
  const [{ when, steps }] = cases as [DraftCase];
  const [[check], [step]] = [when, steps];
  if (cases.length > 1 || steps.length > 1 || step?.do !== 'write' || check?.is !== 'has' || !check.not)
    return null;
  const spot = step.spots[0]!;
  return step.key === check.item.key
    ? line(step, spot, `step.reveal-${isSheet(spot.on) ? 'sheet' : 'here'}`, phrases)
    : null;
}

export function markWords(mark: Mark, phrases: Phrases): Instruction[] {
  const carried = mark.spots.find(({ on }) => on === 'inventory');
  const others = mark.spots.filter((spot) => spot !== carried);
  const [first, ...rest] = others;
  const each = (spots: readonly Spot[]): Instruction[] =>
    spots.map((spot) => line(mark, spot, keyFor(mark, spot), phrases));
  if (!first) return each(mark.spots);
  // Only a thing that can be put down anywhere is sure to have no namesake.
  if (mark.thing?.wanders && others.length > MOST_LISTED && rest.every(({ form }) => form === first.form)) {
    const key =
      mark.do === 'change'
        ? 'step.change-any-sheet'
        : carried
          ? 'step.cross-anywhere'
          : 'step.cross-any-sheet';
    return [line(mark, first, key, phrases)];
  }
  if (!carried || (mark.thing && hasTwin(mark.thing))) return each(mark.spots);
  const key = isSheet(first.on) ? 'step.cross-inventory-sheet' : 'step.cross-inventory-here';
  return [line(mark, first, key, phrases), ...each(rest)];
}
