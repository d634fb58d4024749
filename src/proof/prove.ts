// Explores a book, and warns of what would spoil a play of it.
import type { Compiled } from '../book/compiled.js';
import { byLocation, diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { DEFAULT_BUDGET, within, type ProofOptions } from './budget.js';
import { EMPTY } from './diagram.js';
import { findingsOf } from './findings.js';
import { Journey, type Goal, type Leg, type Stage } from './journey.js';
import { deadEndsIn, explainDeadEnds } from './warnings/dead-ends.js';
import { Gaps } from './warnings/gaps.js';
import { slips } from './warnings/slips.js';
import { Explainer } from './warnings/unreachable.js';
import { placeKey } from './warnings/words.js';

export interface Proof {
  readonly diagnostics: readonly Diagnostic[];
  /** What was proved, as a phrase: `proved winnable with no dead end`. */
  readonly summary: string;
  /** Whether the search was finished, whatever it found. */
  readonly proved: boolean;
  readonly steps: number;
}

interface Prospects {
  readonly goal: Goal;
  readonly stages: ReadonlyMap<Leg, Stage>;
  /** The chapters that no arrival can win. Leaving for one counts as a win, so that the fault is told only once. */
  readonly hopeless: ReadonlySet<Leg>;
}

function prospectsOf(journey: Journey): Prospects {
  for (const hopeless = new Set<Leg>(); ;) {
    const goal = journey.winning(hopeless);
    const stages = new Map(journey.stagesTo(goal).map((stage) => [stage.leg, stage]));
    const last = [...stages.values()].find(
      ({ leg, hopeful }) => leg.survey.judged && hopeful === EMPTY && !hopeless.has(leg),
    );
    if (last) hopeless.add(last.leg);
    if (!last || journey.legs.length === 1) return { goal, stages, hopeless };
  }
}

function notProved({ survey }: Leg, { budget = DEFAULT_BUDGET }: ProofOptions): Diagnostic {
  return diagnostic(
    'not-proved',
    survey.origins.index,
    `"${survey.chapter.title}" has too many positions to try in ${budget} steps. That is no fault, but dead ends may have been missed.`,
    `Allow more steps with --budget ${Math.max(DEFAULT_BUDGET, budget * 5)}. Things that can be put down anywhere, and long counters, cost the most.`,
  );
}

function neverBegun({ survey }: Leg): Diagnostic {
  const { title } = survey.chapter;
  const hint = `Add "- player -> "${title}"" where the chapter before it ends.`;
  return diagnostic('unreachable', survey.origins.index, `No arrow leads to the chapter "${title}".`, hint);
}

/** The warnings about one chapter. Those that are found before the steps run out are kept. */
function judge(journey: Journey, leg: Leg, prospects: Prospects | null, options: ProofOptions): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const own = leg.exploration;
  const finished = within(() => {
    if (!own) return false;
    const gaps = new Gaps(leg.survey, findingsOf(own));
    const explainer = new Explainer(own, gaps);
    warnings.push(...explainer.unreachable(), ...slips(gaps));
    if (!prospects || !leg.survey.judged) return prospects !== null;
    const stage = prospects.stages.get(leg)!;
    if (prospects.hopeless.has(leg)) warnings.push(explainer.unwinnable());
    else warnings.push(...explainDeadEnds(stage, deadEndsIn(journey, prospects.goal, stage), options));
    return true;
  });
  const ledTo =
    leg.linked || journey.legs.some((other) => journey.exitsOf(other).some(({ to }) => to === leg));
  return [...warnings, ...(ledTo ? [] : [neverBegun(leg)]), ...(finished ? [] : [notProved(leg, options)])];
}

function summaryOf({ legs }: Journey, diagnostics: readonly Diagnostic[]): string {
  const count = (code: string): number => diagnostics.filter((found) => found.code === code).length;
  if (count('not-proved')) return 'not proved: the step budget ran out';
  if (count('unwinnable')) return 'cannot be won';
  const open = legs.filter(({ survey }) => !survey.judged).map(({ survey }) => `"${survey.chapter.title}"`);
  if (open.length === legs.length) return 'no ending, so winning was not judged';
  const deadEnds = count('dead-end');
  const verdict = `proved winnable with ${deadEnds || 'no'} dead end${deadEnds > 1 ? 's' : ''}`;
  return open.length ? `${verdict} (winning was not judged in ${open.join(', ')}: no ending)` : verdict;
}

export function prove(compiled: Compiled, options: ProofOptions = {}): Proof {
  const journey = new Journey(compiled, options);
  const prospects = within(() => prospectsOf(journey));
  const found = journey.legs.flatMap((leg) => judge(journey, leg, prospects, options));
  // One line of source can stand for several entries.
  const diagnostics = [...new Map(found.map((one) => [`${one.code} ${placeKey(one)}`, one])).values()].sort(
    byLocation,
  );
  return {
    diagnostics,
    summary: summaryOf(journey, diagnostics),
    proved: diagnostics.every(({ code }) => code !== 'not-proved'),
    steps: journey.legs.reduce((sum, { budget }) => sum + Math.round(budget.spent), 0),
  };
}
