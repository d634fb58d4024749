// The moves after which the game goes on, but can no longer be won.
import { byLocation, diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.js';
import type { Test } from '../../table/rules.js';
import { Budget, within, type ProofOptions } from '../budget.js';
import { EMPTY, type Node } from '../diagram.js';
import type { Aim, Exploration } from '../exploration.js';
import type { Goal, Journey, Stage } from '../journey.js';
import type { Move } from '../model.js';
import { routeTo, type Route } from '../route.js';
import { playsOn, type Finish } from '../search.js';
import { append } from '../survey.js';
import { AWAY, DONE } from '../ways.js';
import { lossOn } from './losses.js';
import { capital, entryName, listed, placeKey } from './words.js';

/** A longer way is shown by its end. */
const MOST_MOVES_SHOWN = 30;

export interface DeadEnd {
  readonly at: Location;
  readonly name: string;
  /** How to fall into it. */
  readonly aims: readonly Aim[];
}

/** The ways in which a move can finish without hope: stuck here, or in the next chapter without what that needs. */
function pitfalls(
  journey: Journey,
  goal: Goal,
  { leg, aims, leading }: Stage,
): { finish: Finish; into: Node }[] {
  const own = leg.exploration!;
  const { diagram, model } = own;
  const { finalRooms, layout } = leg.survey;
  const notWon = [...finalRooms].map((label): Test => [
    layout.cell('player', label),
    (value) => value === AWAY,
  ]);
  const stuck = diagram.after(model.filter(notWon), diagram.without(own.reached, leading));
  const exits = journey.exitsOf(leg).map(({ ending }) => {
    const finish: Finish = (edge) => edge.ending === ending && !goal(leg)(edge);
    const hopeful = aims.find((aim) => aim.exit === ending)?.into ?? EMPTY;
    return { finish, into: diagram.without(own.everything, hopeful) };
  });
  return [{ finish: playsOn, into: stuck }, ...exits].filter(({ into }) => into !== EMPTY);
}

function headerOf({ survey }: Exploration, { entry, option, name }: Move): Omit<DeadEnd, 'aims'> {
  const offers = ([, steps]: [unknown, typeof survey.layout.steps]): boolean =>
    steps.some((step) => step.do === 'choose' && step.options.includes(option!));
  const id = entry ?? (option && [...survey.steps].find(offers)?.[0]);
  const origin = id ? survey.origins.entries.get(survey.headOf(id)) : undefined;
  if (!origin) return { at: survey.origins.index, name: name || 'the opening' };
  return { at: origin.at, name: option ? `the choice "${option.label}"` : entryName(origin) };
}

/** May throw `OutOfSteps`. */
export function deadEndsIn(journey: Journey, goal: Goal, stage: Stage): DeadEnd[] {
  const own = stage.leg.exploration!;
  const { search, diagram, model, survey } = own;
  const falls = new Map<string, Aim[]>();
  const note = (move: Move, aim: Omit<Aim, 'moves'>): void =>
    append(falls, placeKey(headerOf(own, move).at), { ...aim, moves: [move] });
  for (const { finish, into } of pitfalls(journey, goal, stage)) {
    const leadsInto = (move: Move, from: Node, to: Node): boolean =>
      diagram.common(search.after(move, from, finish), to) !== EMPTY;
    if (leadsInto(model.opening, stage.hopeful, into))
      note(model.opening, { finish, from: stage.hopeful, into });
    const pairs = search.pairs(stage.leading, into);
    for (const move of model.moves) {
      const counts = move.edges.some(
        (edge) => edge.to === DONE && finish(edge) && (move.active || edge.ending),
      );
      if (!counts || survey.finalRooms.has(move.room ?? '')) continue;
      if (pairs[move.top]!.some(([from, to]) => leadsInto(move, from, to)))
        note(move, { finish, from: stage.leading, into });
    }
  }
  const found = [...falls.values()].map((aims) => ({ ...headerOf(own, aims[0]!.moves[0]!), aims }));
  return found.sort((a, b) => byLocation(a.at, b.at));
}

function wayText(own: Exploration, { start, plays }: Route): string {
  const moves = plays
    .flatMap(({ move, rolls }) => [...rolls.map((face) => `roll ${face}`), move.name])
    .filter(Boolean);
  const signals = own.model.signalsIn(start);
  const arriving = signals.length ? `, arriving with ${listed(signals)}` : '';
  const cut = moves.length > MOST_MOVES_SHOWN ? ` takes ${moves.length} moves, and ends` : '';
  return `One way to get there${arriving}${cut}: ${moves.slice(cut ? -10 : 0).join(', ')}.`;
}

function reasonOn(own: Exploration, route: Route, stage: Stage): string {
  const { ending } = route.plays.at(-1)!.edges.at(-1)!;
  if (!ending) return lossOn(own.model, route, stage.aims);
  const signals = own.model.signalsIn(route.after);
  return `The chapter "${ending.title}" cannot be won with ${signals.length ? `the signals as they are (${signals.join(', ')})` : 'no signal noted'}`;
}

const FIX =
  'Add a way to recover, or end the game here with "- player -> lose". If it is meant, add "// allow: dead-end" to this line.';

/** Explaining has a budget of its own. When that runs out, the dead ends that are left are only named. */
export function explainDeadEnds(
  stage: Stage,
  deadEnds: readonly DeadEnd[],
  options: ProofOptions,
): Diagnostic[] {
  const own = stage.leg.exploration!;
  own.diagram.budget = new Budget(options.budget);
  return deadEnds.map(({ at, name, aims }) => {
    const told = within(() => {
      own.diagram.budget.spend(own.model.moves.length * 10);
      const route = routeTo(own, aims, stage.hopeful)!;
      return { reason: ` ${capital(reasonOn(own, route, stage))}.`, way: `${wayText(own, route)}\n` };
    });
    const code = aims.some(({ moves: [move] }) =>
      own.survey.chapter.codes.some(({ number }) => move!.addends.includes(number)),
    );
    const anywhere = code
      ? 'A code can be looked up at any time and from anywhere, unless its body has conditions.\n'
      : '';
    const message = `${capital(name)} can leave the game unwinnable.${told?.reason ?? ''}`;
    return diagnostic('dead-end', at, message, `${told?.way ?? ''}${anywhere}${FIX}`);
  });
}
