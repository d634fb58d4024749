// A whole book explored: signals are carried forwards from chapter to chapter, and hopes of winning backwards.
import type { Compiled } from '../book/compiled.js';
import type { StepOf } from '../table/rules.js';
import { Budget, within, type ProofOptions } from './budget.js';
import { EMPTY, type Node } from './diagram.js';
import { Exploration, type Aim } from './exploration.js';
import type { Finish } from './search.js';
import { Survey } from './survey.js';

/** One chapter of the journey. */
export interface Leg {
  readonly survey: Survey;
  readonly budget: Budget;
  /** Null if the steps ran out. */
  exploration: Exploration | null;
  /** Whether play was followed into it from the start of the book. */
  linked: boolean;
}

/** What is known of a chapter's prospects at one point. Its ways out rely only on stages before it. */
export interface Stage {
  readonly leg: Leg;
  readonly aims: readonly Aim[];
  /** The positions from which an aim can be met. */
  readonly leading: Node;
  /** The arrivals from which one can. */
  readonly hopeful: Node;
}

/** The finishes in a chapter that are sought for their own sake. */
export type Goal = (leg: Leg) => Finish;

/** The signals that a chapter checks but leaves to others to set. */
function incoming({ checkedSignals, setSignals }: Survey): string[] {
  return [...checkedSignals].filter((key) => !setSignals.has(key));
}

export class Journey {
  readonly legs: readonly Leg[];
  /** In the order in which play comes to them. */
  private readonly order = new Set<Leg>();
  private readonly carried: readonly string[];
  private readonly codesAtHome: boolean;

  constructor({ book, origins }: Compiled, { budget }: ProofOptions, codesAtHome = false) {
    this.codesAtHome = codesAtHome;
    this.legs = book.chapters.map((chapter, place) => ({
      survey: new Survey(chapter, origins[place]!),
      budget: new Budget(budget),
      exploration: null,
      linked: false,
    }));
    const first = this.legs[0]!;
    const alone = first.survey.origins.index.file.includes('/');
    const entered = new Set(this.legs.flatMap((leg) => this.exitsOf(leg).map(({ to }) => to)));
    const later = this.legs.filter((leg) => leg !== first || entered.has(leg));
    const unknown = alone ? incoming(first.survey) : [];
    this.carried = [...new Set([...later.flatMap(({ survey }) => [...survey.checkedSignals]), ...unknown])];
    this.follow(first, unknown);
    for (const leg of this.legs) if (!this.order.has(leg)) this.arrive(leg, (own) => this.anyArrival(own));
  }

  /** Whether every chapter was explored to the end. */
  get complete(): boolean {
    return this.legs.every(({ exploration }) => exploration !== null);
  }

  /** The chapter of this book that an ending leads to. */
  next(ending: StepOf<'end'> | null): Leg | undefined {
    if (ending?.result !== 'chapter') return undefined;
    return this.legs.find(({ survey }) => survey.chapter.title === ending.title);
  }

  exitsOf({ survey }: Leg): { ending: StepOf<'end'>; to: Leg }[] {
    return survey.endings.flatMap((ending) => {
      const to = this.next(ending);
      return to ? [{ ending, to }] : [];
    });
  }

  /** Winning, or leaving for a chapter where there is nothing to judge or that is `excused`. */
  winning(excused: ReadonlySet<Leg> = new Set()): Goal {
    return ({ survey }) =>
      ({ ending, room }) => {
        if (!ending) return room !== null && survey.finalRooms.has(room);
        const to = this.next(ending);
        return to ? !to.exploration || !to.survey.judged || excused.has(to) : ending.result !== 'lose';
      };
  }

  /** Works back from a goal until nothing changes. A chapter's last stage tells all. May throw `OutOfSteps`. */
  stagesTo(goal: Goal): Stage[] {
    const stages: Stage[] = [];
    const latest = (leg: Leg): Stage | undefined => stages.findLast((stage) => stage.leg === leg);
    const due = new Set([...this.order].reverse().filter(({ exploration }) => exploration));
    for (const leg of due) {
      due.delete(leg);
      const own = leg.exploration!;
      const aims = [own.aimAt(goal(leg))];
      for (const { ending, to } of this.exitsOf(leg)) {
        const hopeful = latest(to)?.hopeful ?? EMPTY;
        if (hopeful === EMPTY) continue;
        const into = own.withSignalsOf(to.exploration!, hopeful, own.everything);
        aims.push({ ...own.aimAt((edge) => edge.ending === ending), into, exit: ending });
      }
      const leading = own.search.leadingTo(own.brink(aims), own.reached);
      const stage = { leg, aims, leading, hopeful: own.hopefulArrivals(aims, leading) };
      if (stage.hopeful !== (latest(leg)?.hopeful ?? EMPTY))
        for (const other of this.order)
          if (other.exploration && this.exitsOf(other).some(({ to }) => to === leg)) due.add(other);
      stages.push(stage);
    }
    return stages;
  }

  private anyArrival(own: Exploration): Node {
    return own.printed([], incoming(own.survey));
  }

  /** Explores a chapter from some more arrivals. False if that changes nothing. */
  private arrive(leg: Leg, arrivals: (own: Exploration) => Node): boolean {
    if (this.order.has(leg) && !leg.exploration) return false;
    this.order.add(leg);
    const { carried, codesAtHome } = this;
    const grew = within(() => {
      leg.exploration ??= new Exploration(leg.survey, { carried, codesAtHome }, leg.budget);
      return leg.exploration.arrive(arrivals(leg.exploration));
    });
    if (grew === null) leg.exploration = null;
    return grew ?? true;
  }

  private follow(first: Leg, unknown: readonly string[]): void {
    first.linked = true;
    this.arrive(first, (own) => own.printed([], unknown));
    const due = new Set([first]);
    for (const leg of due) {
      due.delete(leg);
      for (const { ending, to } of this.exitsOf(leg)) {
        const from = leg.exploration;
        const set = from && within(() => from.outcomes(from.aimAt((edge) => edge.ending === ending)));
        if (set === EMPTY) continue;
        if (set === null) leg.exploration = null;
        to.linked = true;
        const arrivals = (own: Exploration): Node =>
          from && set ? own.withSignalsOf(from, set, own.printed([], this.carried)) : this.anyArrival(own);
        if (this.arrive(to, arrivals)) due.add(to);
      }
    }
  }
}
