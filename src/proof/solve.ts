// Finds a way through a book, and plays it on the table to make sure.
import type { Compiled } from '../book/compiled.js';
import { byLocation, type Location } from '../diagnostics/diagnostic.js';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { fold } from '../table/fold.js';
import { play, type Session } from '../table/session.js';
import { transcript } from '../table/transcript.js';
import { DEFAULT_BUDGET, within, type ProofOptions } from './budget.js';
import { EMPTY, type Node } from './diagram.js';
import type { Exploration } from './exploration.js';
import { Journey, type Goal, type Leg } from './journey.js';
import { routeTo, type Route } from './route.js';
import type { Finish } from './search.js';
import { append } from './survey.js';
import { placeKey } from './warnings/words.js';

export interface SolveOptions extends ProofOptions {
  /** An ending's title, or its number in the list that `endings` gives, counted from 1. By default, any way to win. */
  readonly ending?: string | number;
  /** Looks each code up in its own room, where its clues are, unless the game cannot be finished so. */
  readonly codesAtHome?: boolean;
}

export interface Solved {
  /** As a `.play` file. */
  readonly script: string;
  readonly moves: number;
  /** The game, played to that end. */
  readonly session: Session;
}

export interface GameEnding {
  /** `room` is a room with no way out, in a chapter without endings. */
  readonly result: 'win' | 'lose' | 'chapter' | 'room';
  readonly title: string | null;
  readonly at: Location;
  /** Null if no play gets there. */
  readonly solved: Solved | null;
}

interface Sought extends Omit<GameEnding, 'solved'> {
  readonly goal: Goal;
}

function outOfSteps({ budget = DEFAULT_BUDGET }: ProofOptions): Refusal {
  const hint = `Allow more steps with --budget ${Math.max(DEFAULT_BUDGET, budget * 5)}.`;
  return new Refusal(`The game has too many positions to solve in ${budget} steps.`, hint);
}

/** The route through each chapter on the way to a goal. Null if there is no way. */
function routesTo(journey: Journey, goal: Goal): [Exploration, Route][] | null {
  const stages = journey.stagesTo(goal);
  const routes: [Exploration, Route][] = [];
  for (let leg: Leg | undefined = journey.legs[0]; leg;) {
    const own: Exploration = leg.exploration!;
    const [before] = routes.slice(-1);
    const arrivals: Node = before ? own.printed(before[0].model.signalsIn(before[1].after)) : own.arrivals;
    const stage = stages.find((s) => s.leg === leg && own.diagram.common(s.hopeful, arrivals) !== EMPTY);
    if (!stage) return null;
    const start = own.diagram.plainest(own.diagram.common(stage.hopeful, arrivals));
    const route: Route = routeTo(own, stage.aims, own.printed(own.model.signalsIn(start)))!;
    routes.push([own, route]);
    const last = route.plays.at(-1)!.edges.at(-1)!;
    leg = goal(leg)(last) ? undefined : journey.next(last.ending);
  }
  return routes;
}

function playOut({ book }: Compiled, routes: readonly [Exploration, Route][]): Session {
  const signals = routes[0]![0].model.signalsIn(routes[0]![1].start);
  const session = play(book, signals.length ? { signals } : {});
  const plays = routes.flatMap(([, route]) => route.plays);
  const dice = plays.flatMap(({ rolls }) => rolls);
  for (const { move } of plays) {
    const { pending } = session;
    if (pending?.for === 'choice' && move.option)
      session.choose(pending.options.findIndex(({ spans }) => spans === move.option!.spans));
    else if (move.name) session.move(move.addends.join(' + ') || move.name);
    for (let open = session.pending; open && open.for !== 'choice'; open = session.pending)
      if (open.for === 'roll') session.roll(dice.shift() ?? 1);
      else session.note('');
  }
  return session;
}

function scriptOf(session: Session): string {
  const { signals } = session.options;
  const arrival = signals ? `// Arrive with these signals: ${signals.join(', ')}.\n` : '';
  const room = session.ending ? '' : `? in "${session.turn.room}"\n`;
  return arrival + transcript(session, { quotes: false }) + room;
}

class Solver {
  /** Those of a chapter in the order of their lines. */
  readonly endings: readonly Sought[];
  /** The second, in which codes are free, is explored only if the first has no way. */
  private readonly journeys: (Journey | null)[];

  constructor(
    private readonly compiled: Compiled,
    private readonly options: SolveOptions,
  ) {
    const atHome = options.codesAtHome === true && compiled.book.chapters.some(({ codes }) => codes.length);
    this.journeys = [new Journey(compiled, options, atHome), ...(atHome ? [null] : [])];
    this.endings = this.listEndings();
    if (!this.endings.length)
      throw new Refusal(
        'The game has no ending, so there is nothing to solve.',
        'Add "- player -> win" where the game is won.',
      );
  }

  private listEndings(): Sought[] {
    const journey = this.journeys[0]!;
    return journey.legs.flatMap(({ survey }, place) => {
      const only =
        (finish: Finish): Goal =>
        (leg) =>
          leg.survey.chapter === this.compiled.book.chapters[place] ? finish : () => false;
      const lines = new Map<string, (typeof survey.endings)[number][]>();
      for (const step of survey.endings)
        if (!journey.next(step)?.survey.judged)
          append(lines, placeKey(survey.arrowOf(step)!.origin.at), step);
      const written = [...lines.values()].map((steps): Sought => {
        const { result, title = null } = steps[0]!;
        const { at } = survey.arrowOf(steps[0]!)!.origin;
        return { result, title, at, goal: only(({ ending }) => steps.includes(ending!)) };
      });
      const rooms = [...survey.finalRooms].map((label): Sought => {
        const [title, at] = [survey.layout.sheets.get(label)!.key, survey.origins.sheets.get(label)!];
        return { result: 'room', title, at, goal: only(({ room }) => room === label) };
      });
      return [...written, ...rooms].sort((a, b) => byLocation(a.at, b.at));
    });
  }

  /** To a goal, or else to any win. Null if there is no way. */
  solve(goal?: Goal): Solved | null {
    for (const place of this.journeys.keys()) {
      const journey = (this.journeys[place] ??= new Journey(this.compiled, this.options));
      const found = within(() => journey.complete && [routesTo(journey, goal ?? journey.winning())]);
      if (!found) throw outOfSteps(this.options);
      if (!found[0]) continue;
      const session = playOut(this.compiled, found[0]);
      return { script: scriptOf(session), moves: session.turns.length - 1, session };
    }
    return null;
  }
}

/** Every ending of a book, with a way to it. Throws a `Refusal` if there is none, or the steps run out. */
export function endings(compiled: Compiled, options: ProofOptions = {}): GameEnding[] {
  const solver = new Solver(compiled, options);
  return solver.endings.map(({ goal, ...ending }) => ({ ...ending, solved: solver.solve(goal) }));
}

/** Several endings may share a title, and then any of them will do. */
function goalFor(all: readonly Sought[], name: string): Goal {
  const titled = all.filter(
    ({ title }) => title !== null && fold(title).toLowerCase() === fold(name).toLowerCase(),
  );
  const sought = titled.length ? titled : all.filter((_, place) => String(place + 1) === name);
  if (sought.length) return (leg) => (edge) => sought.some(({ goal }) => goal(leg)(edge));
  const list = all.map(({ title, result }, place) => `${place + 1} (${title ?? result})`);
  throw new WrongCall(`The game has no ending "${name}".`, `Its endings are ${list.join(', ')}.`);
}

/** A walkthrough from which no move can be left out. Throws a `Refusal` if there is none, or the steps run out. */
export function solve(compiled: Compiled, options: SolveOptions = {}): Solved {
  const solver = new Solver(compiled, options);
  const goal = options.ending === undefined ? undefined : goalFor(solver.endings, String(options.ending));
  const solved = solver.solve(goal);
  if (solved) return solved;
  throw new Refusal(
    goal ? 'No play gets to that ending.' : 'No play can win this game.',
    '"sumwhere check" says what is missing.',
  );
}
