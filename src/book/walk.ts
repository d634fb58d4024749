import type { Case, Chapter, Step } from './book.js';

export function casesIn(step: Step): readonly Case[] {
  return step.do === 'if' ? step.cases : step.do === 'choose' ? step.options : [];
}

/** These steps, and those inside them. */
export function everyStep(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...casesIn(step).flatMap((each) => everyStep(each.steps))]);
}

export function stepsIn({ opening, entries, fragments }: Chapter): Step[] {
  return [opening, ...[...entries, ...fragments].map(({ steps }) => steps)].flatMap(everyStep);
}
