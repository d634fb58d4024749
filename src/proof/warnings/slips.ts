// Warnings about single arrows: one that does nothing, one that finds the wrong state, one that can be used again.
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { append, type Arrow } from '../survey.js';
import { usesUp } from '../witness.js';
import type { Gaps } from './gaps.js';
import { capital, entryName, listed, numberName, placeKey } from './words.js';

/** The thing that an arrow uses up or changes. Of `X -> Y`, that is X. */
function subjectOf(arrow: Arrow): string {
  const keys = arrow.steps.flatMap((step) => ('key' in step ? step.key : []));
  return keys.find((key) => usesUp(arrow, key)) ?? keys[0] ?? 'the room';
}

/** A thing that is given or sent somewhere is written there whether it was anywhere or not. */
function needsItsThing(arrow: Arrow): boolean {
  return arrow.steps.some((step) => (step.do === 'cross' || step.do === 'change') && usesUp(arrow, step.key));
}

function noEffect(gaps: Gaps): Diagnostic[] {
  const { survey, findings } = gaps;
  const lines = new Map<string, Arrow[]>();
  for (const arrow of survey.arrows.values()) append(lines, placeKey(arrow.origin.at), arrow);
  return [...lines.values()].flatMap((arrows) => {
    const fired = arrows.find((arrow) => findings.has(['fired', arrow]));
    if (!fired || !arrows.every(needsItsThing) || arrows.some((arrow) => findings.has(['worked', arrow])))
      return [];
    const name = subjectOf(fired);
    if (gaps.followsOn(name)) return [];
    const replaces = fired.steps.some((step) => step.do === 'write');
    const message = `"${fired.origin.text}" ${replaces ? 'replaces nothing' : 'never does anything'}: ${name} is never there when it fires.`;
    const hint = `Check that ${name} is the thing that you mean, and that it can be there by now. If not, remove the arrow.`;
    return [diagnostic('no-effect', fired.origin.at, message, hint)];
  });
}

function wrongState({ survey, findings }: Gaps): Diagnostic[] {
  return [...findings.of('wrong-state')].map(([arrow, numbers]) => {
    const { at, text, from } = arrow.origin;
    const names = new Set([...numbers].map((number) => numberName(survey, number)));
    const base = subjectOf(arrow);
    const states = [...names].sort().map((name) => (name.includes('__') ? name : 'in its first state'));
    const meant = from?.length ? numberName(survey, from[0]!) : text.split(' ')[0]!;
    return diagnostic(
      'wrong-state',
      at,
      `"${text}" can fire while ${base} is ${listed(states, 'or') || 'in its first state'}, not ${meant}. It changes all the same.`,
      `Make the move depend on ${meant}, by naming it as a target. If any state will do, leave out the state before the arrow.`,
    );
  });
}

function repeatable({ survey, findings }: Gaps): Diagnostic[] {
  const arrows = [...survey.arrows.values()];
  const byHead = new Map<string, [Arrow, Arrow][]>();
  for (const [giver, ids] of findings.of('repeated'))
    if (giver.entry !== null)
      append(byHead, survey.headOf(giver.entry), [giver, arrows[Math.min(...ids) - 1]!]);
  return [...byHead].map(([id, pairs]) => {
    const origin = survey.origins.entries.get(id)!;
    pairs.sort(([a], [b]) => a.origin.at.line - b.origin.at.line);
    const names = [...new Set(pairs.map(([, taker]) => subjectOf(taker)))];
    return diagnostic(
      'repeatable',
      origin.at,
      `${capital(entryName(origin))} can be read again, and so bring back ${listed(names)} after ${names.length > 1 ? 'they have' : 'it has'} been used up.`,
      'Add "- once", or have the entry change the state of its object. If it is meant, add "// allow: repeatable" to this line.',
      pairs[0]![1].origin.at,
    );
  });
}

export function slips(gaps: Gaps): Diagnostic[] {
  return [...noEffect(gaps), ...wrongState(gaps), ...repeatable(gaps)];
}
