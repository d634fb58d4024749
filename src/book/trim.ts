// Cuts steps down to what can happen, so that the player is not told to look for a thing where it
// cannot be, and says "this sheet" wherever that is sure to be the one meant.
import type { Report } from '../diagnostics/diagnostic.js';
import type { Room } from '../world/world.js';
import { isMark, isSheet, mapDraft } from './draft.js';
import type { Draft, DraftCase, DraftStep, Fork, Mark, Spot } from './draft.js';
import type { Foresight, Sighting } from './foresight.js';

/** Says "if you are not carrying it: write" instead of "if you are: nothing; otherwise: write". */
function withoutEmptyCases(cases: readonly DraftCase[]): DraftCase[] {
  const [first, second] = cases;
  if (first && second && cases.length === 2 && !first.steps.length && second.steps.length)
    return [{ when: first.when.map((check) => ({ ...check, not: !check.not })), steps: second.steps }];
  return cases.slice(0, cases.findLastIndex(({ steps }) => steps.length) + 1);
}

class Trimmer {
  constructor(
    private readonly foresight: Foresight | null,
    private readonly report: Report,
  ) {}

  steps(steps: readonly DraftStep[]): DraftStep[] {
    return steps.flatMap((step) => {
      if (isMark(step)) return this.mark(step);
      if (step.do !== 'if') return [step];
      return step.for === 'arrow' ? this.guard(step) : [step];
    });
  }

  private guard(fork: Fork): DraftStep[] {
    const reached = fork.cases.filter((each) => this.foresight?.reached.has(each));
    // An arrow that never does anything keeps its steps, for the proof to report.
    const kept = reached.some(({ steps }) => steps.length) ? reached : fork.cases;
    if (kept.length === 1) return this.steps(kept[0]!.steps);
    const cases = kept.map(({ when, steps }) => ({
      when,
      steps: this.isIdle(steps, kept) ? [] : this.steps(steps),
    }));
    const worded = withoutEmptyCases(cases);
    return worded.length ? [{ ...fork, cases: worded }] : [];
  }

  /** Whether these steps replace a thing on a sheet where it never is, while another case does replace it. */
  private isIdle(steps: readonly DraftStep[], cases: readonly DraftCase[]): boolean {
    const crosses = (among: readonly DraftStep[]): boolean | undefined => {
      const cross = among.filter(isMark).find((mark) => mark.do === 'cross' && !mark.tidying);
      const sighting = cross && this.foresight?.sightings.get(cross);
      return sighting && sighting.live.size > 0;
    };
    return crosses(steps) === false && cases.some((each) => crosses(each.steps));
  }

  private mark(mark: Mark): Mark[] {
    const sighting = this.foresight?.sightings.get(mark);
    const spots = mark.follows ? [this.successor(mark, mark.follows)] : this.liveSpots(mark, sighting);
    if (!spots.length) return [];
    if (!sighting)
      return [{ ...mark, spots, unseen: new Set(this.foresight ? [] : spots.map(({ on }) => on)) }];
    return [{ ...mark, spots: this.inHand(mark, spots, sighting), unseen: sighting.unseen }];
  }

  private liveSpots({ spots, tidying }: Mark, sighting: Sighting | undefined): readonly Spot[] {
    if (!sighting) return spots;
    const live = spots.filter((spot) => sighting.live.has(spot));
    return live.length || tidying ? live : spots.slice(0, 1);
  }

  /** A step cannot ask which sheet a thing is on, so what takes its place must be written on one that is known. */
  private successor({ spots, arrow, key }: Mark, leaving: Mark): Spot {
    const sighting = this.foresight?.sightings.get(leaving);
    const sheets = new Set(this.liveSpots(leaving, sighting).map(({ on }) => on));
    const possible = spots.filter(({ on }) => sheets.has(on));
    const spot = possible.find(({ on }) => arrow?.does === 'replace' && on === arrow.room) ?? possible[0]!;
    if (possible.length > 1 && (sighting || !this.foresight)) {
      const message = `${leaving.key} may be in more than one room by now, and ${key} always appears in ${(spot.on as Room).name}.`;
      const hint = `Use a state, which follows it anywhere (${leaving.key} -> ${leaving.key}__NEW), or make ${leaving.key} a target of this interaction.`;
      this.report('unknown-place', arrow!.at, message, hint);
    }
    return spot;
  }

  private inHand(
    { thing }: Mark,
    spots: readonly Spot[],
    { standing, away, unseen, live }: Sighting,
  ): Spot[] {
    const sheets = spots.filter(({ on }) => isSheet(on));
    const [first] = sheets;
    const alike = sheets.every(({ form }) => form === first!.form);
    const follows = thing?.wanders && !away && alike && sheets.length > 1 && live.size > 0;
    if (follows && !unseen.size)
      return [...spots.filter(({ on }) => !isSheet(on)), { ...first!, on: 'here' }];
    return spots.map((spot) =>
      spot.on === standing && !unseen.has(spot.on) ? { ...spot, on: 'here' } : spot,
    );
  }
}

export function trim(draft: Draft, foresight: Foresight | null, report: Report): Draft {
  const trimmer = new Trimmer(foresight, report);
  return mapDraft(draft, (steps) => trimmer.steps(steps));
}
