// From a world to its trimmed steps and its numbers: all that prose, paper and blind mode have no say in.
import type { Location, Report } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { ChapterLock } from '../numbering/lock.js';
import { findNumbers } from '../numbering/numbers.js';
import type { Form, Move, World } from '../world/world.js';
import { movesAtHand, type AtHand } from './at-hand.js';
import type { Pairs } from './bits.js';
import { meetAlike, putInOrder, rivalCues } from './cue-order.js';
import type { Draft } from './draft.js';
import { draftOf } from './drafting.js';
import { Facts } from './facts.js';
import { foresee, type Foresight } from './foresight.js';
import { meetingsOf } from './meetings.js';
import { trim } from './trim.js';
import type { Company } from './verify.js';

export interface NumberFigures {
  /** The moves that a player could try, all of which were checked. */
  readonly moves: number;
  readonly largest: number;
  /** What made things need more than three digits, if they do. */
  readonly cause: string | null;
}

export interface Numbered {
  readonly untrimmed: Draft;
  readonly draft: Draft;
  readonly foresight: Foresight | null;
  readonly listed: readonly Move[];
  readonly numbers: ReadonlyMap<Form, number>;
  readonly company: Company;
  readonly figures: NumberFigures;
}

function causeOfGrowth(world: World, { puzzle }: AtHand): string {
  const count = (kind: string): number => puzzle.slots.filter((slot) => slot.kind === kind).length;
  const things = count('thing') + count('carried');
  const load = (form: Form): number => puzzle.movesOf[world.forms.indexOf(form)]!.length;
  const loads = world.verbs.map((verb) => ({
    verb,
    load: [...verb.forms.values()].reduce((sum, form) => sum + load(form), 0),
  }));
  const busiest = loads.reduce((a, b) => (b.load > a.load ? b : a));
  const reach = world.reach.get(busiest.verb)!;
  if (reach === 1 || busiest.load * 2 < puzzle.size)
    return `there are ${count('verb')} verbs and ${things} things`;
  return `${busiest.verb.key} takes ${reach} things, and ${count('carried')} of ${things} can be carried about`;
}

function companyOf(numbers: readonly number[], meetings: Pairs): Company {
  const places = new Int32Array(numbers.reduce((a, b) => Math.max(a, b)) + 1);
  numbers.forEach((number, place) => (places[number] = place));
  return (number, among) => among.filter((other) => meetings.has(places[number]!, places[other]!));
}

function declaredAt(world: World, form: Form): Location {
  const carried = world.things.find(({ item }) => item?.form === form);
  const cue = world.cues.find((each) => each.form === form)?.scene;
  return (form.thing ?? form.room ?? carried ?? cue)?.at ?? world.index;
}

function reportMoved(
  world: World,
  numbers: ReadonlyMap<Form, number>,
  lock: ChapterLock,
  report: Report,
): void {
  for (const [form, number] of numbers) {
    const old = lock[form.kind === 'verb' ? 'verbs' : 'things'].get(form.key) ?? number;
    if (old === number) continue;
    const what = { carried: `The carried ${form.name}`, cue: 'This cue' }[form.kind as string] ?? form.name;
    const message = `${what} had to move from ${old} to ${number}, or a sum would have landed on the wrong entry.`;
    const hint =
      'Print again the pages that have this number, and the lookup table. Build with --lock to keep it.';
    report('number-moved', declaredAt(world, form), message, hint);
  }
}

/** Null once it has been reported that the chapter is past a limit. */
export function numberWorld(world: World, seed: string, lock: ChapterLock, report: Report): Numbered | null {
  const refuse = (message: string, hint: string): null => (report('limit', world.index, message, hint), null);
  const untrimmed = draftOf(world);
  if (!untrimmed)
    return refuse(
      `This chapter comes to more than ${LIMITS.steps} steps.`,
      'Split it into chapters, or let fewer things be put down.',
    );
  const facts = new Facts(world, untrimmed);
  const foresight = foresee(world, untrimmed, facts);
  const meetings = meetingsOf(world, facts, foresight);
  const rivals = rivalCues(world);
  meetAlike(world, rivals, meetings);
  const atHand = movesAtHand(world, meetings, lock);
  const keys = new Set(world.forms.map(({ key }) => key));
  // A sheet that is already printed may still show the number of something that has since been removed.
  const retired = [...lock.things].flatMap(([key, number]) => (keys.has(key) ? [] : [number]));
  const found = atHand && findNumbers(atHand.puzzle, seed, retired)?.slice(0, world.forms.length);
  if (!found) {
    const message = `A player could try too many moves in this chapter: the limit is ${LIMITS.possibleMoves}.`;
    return refuse(message, 'Split it into chapters, or let verbs take fewer things at once.');
  }
  const numbers = new Map(world.forms.map((form, i) => [form, found[i]!]));
  putInOrder(rivals, numbers, lock);
  reportMoved(world, numbers, lock, report);
  const largest = found.reduce((a, b) => Math.max(a, b));
  return {
    ...{ untrimmed, foresight, numbers, listed: atHand.listed },
    draft: trim(untrimmed, foresight, report),
    company: companyOf([...numbers.values()], meetings),
    figures: {
      moves: atHand.puzzle.size,
      largest,
      cause: largest > 999 ? causeOfGrowth(world, atHand) : null,
    },
  };
}
