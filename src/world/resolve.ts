import { byLocation, byText } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { Prose } from '../syntax/tree.js';
import { gatherCast, type Cast } from './cast.js';
import { checkWorld } from './checks.js';
import { avoidedGuesses } from './codes.js';
import { file, type Context } from './context.js';
import { Moves } from './moves.js';
import { Rooms } from './rooms.js';
import { Scenes } from './scenes.js';
import { startingThings } from './start.js';
import { survey as surveyTree } from './survey.js';
import type { Action, Effect, Fixture, Form, Move, Room, Scene, Thing, Verb, World } from './world.js';

const byKey = (a: { key: string }, b: { key: string }): number => byText(a.key, b.key);

/** Objects as they are written, then actions as they are written, then the ways back that other rooms give. */
function fixturesOf(cast: Cast, scenes: Scenes, onSheets: ReadonlySet<Thing>): Map<Room, Fixture[]> {
  const fixtures = new Map<Room, Fixture[]>(cast.rooms.all.map((room) => [room, []]));
  for (const thing of [...onSheets].sort((a, b) => byLocation(a.at, b.at)))
    file(fixtures, thing.home!, { thing });
  const { standing } = cast.survey;
  const waysBack = standing
    .flatMap((exit) => cast.waysBack.get(exit) ?? [])
    .sort((a, b) => byKey(a.sketch, b.sketch));
  for (const use of [...standing, ...waysBack]) file(fixtures, use.room!, { action: scenes.action(use) });
  return fixtures;
}

/** Tells arrows apart by what they do, however they are written. */
function effectKey(effect: Effect): string {
  const keyOf = (value: unknown): unknown => {
    const { key, home } = (value ?? {}) as Partial<Thing>;
    return key === undefined ? value : `${home?.key}${key}`;
  };
  const parts = Object.entries(effect).filter(([name]) => !['at', 'text', 'from'].includes(name));
  return JSON.stringify(parts.map(([, value]) => keyOf(value)));
}

/** An action without prose borrows that of one with the same arrows: in its own room, if there is one. */
function lendProse(actions: readonly Action[]): void {
  const alike = new Map<string, Scene[]>();
  for (const { scene } of actions) {
    if (scene.effects.length && !scene.tail) file(alike, scene.effects.map(effectKey).sort().join(), scene);
  }
  for (const scenes of alike.values()) {
    const lenders = scenes.filter(({ prose }) => prose.length);
    for (const scene of scenes.filter(({ prose }) => !prose.length)) {
      const prose: Prose = (lenders.find(({ room }) => room === scene.room) ?? lenders[0])?.prose ?? [];
      Object.assign(scene, { prose });
    }
  }
}

function cuesOf(cast: Cast, scenes: Scenes): { cues: World['cues']; moves: Move[] } {
  const moves: Move[] = [];
  const cues = [...cast.survey.cues]
    .sort(([, a], [, b]) => byKey(a, b))
    .map(([use, sketch]) => {
      const cue = { form: scenes.cues.get(use)!, scene: scenes.of(sketch) };
      const {
        named,
        arrow: { motion },
      } = use;
      if (!named || motion.does !== 'cue') return cue;
      const forms =
        motion.room.state === null
          ? [...named.forms.values()].sort(byKey)
          : [cast.rooms.needState(named, motion.room)];
      for (const form of forms)
        if (form) moves.push({ forms: [cue.form, form], code: null, scene: cue.scene });
      return cue;
    });
  return { cues, moves };
}

function codesOf(cast: Cast, scenes: Scenes, moves: Moves): { codes: World['codes']; moves: Move[] } {
  const codes = cast.survey.codes.map(({ node, sketch }) => ({
    number: Number(node.digits),
    scene: scenes.of(sketch),
    node,
  }));
  codes.sort((a, b) => a.number - b.number);
  const movesOf = ({ number: code, scene, node }: (typeof codes)[number]): Move[] =>
    [[], ...[...new Set(moves.aliases(node.body.aliases))].map((verb) => [verb])].map((forms) => ({
      forms,
      code,
      scene,
    }));
  return { codes: codes.map(({ number, scene }) => ({ number, scene })), moves: codes.flatMap(movesOf) };
}

function reachOf(verbs: readonly Verb[], moves: readonly Move[]): Map<Verb, number> {
  const most = new Map<Form | undefined, number>();
  for (const { forms } of moves) most.set(forms[0], Math.max(most.get(forms[0]) ?? 1, forms.length - 1));
  return new Map(
    verbs.map((verb) => [verb, Math.max(...[...verb.forms.values()].map((form) => most.get(form) ?? 1))]),
  );
}

function formsOf(cast: Cast, cues: World['cues']): Form[] {
  const { all, items } = cast.linker.things;
  const byState = [...cast.verbs.all, ...cast.rooms.all].map(({ forms }) => forms);
  const loose = all.flatMap(({ sites }) => [...sites.values()]);
  const forms = [
    ...[...byState, ...loose].flatMap((each) => [...each.values()]),
    ...[...items.values(), ...cues].map(({ form }) => form),
  ];
  if (forms.length > LIMITS.numbers) {
    const message = `This chapter has more than ${LIMITS.numbers} verbs, rooms and things, counting each state.`;
    cast.context.report('limit', cast.context.tree.index, message, 'Split it into chapters.');
  }
  return forms.sort(byKey);
}

function reportLacking(cast: Cast, start: Room | null): void {
  const { report, tree, whole } = cast.context;
  if (!whole) return;
  if (!cast.verbs.all.length && !tree.findings.unread.size) {
    report(
      'no-verbs',
      tree.index,
      'This game has no verbs.',
      'Add a line “# Verbs” to index.md, and under it a verb on each line, such as LOOK.',
    );
  }
  if (!start && !tree.findings.unreadHeadings.size) {
    report(
      'no-rooms',
      tree.index,
      'This game has no rooms.',
      'Put a file such as rooms.md beside index.md, starting with a line such as “# Pantry”.',
    );
  }
}

/** Resolves every name of a chapter. The world is sound only if no error was reported; it is null if there is no room. */
export function resolveWorld(context: Context): World | null {
  const rooms = new Rooms(context);
  const { start } = rooms;
  const cast = gatherCast(context, surveyTree(context, rooms, start), rooms);
  const { survey, verbs, linker } = cast;
  reportLacking(cast, start);
  if (!start) return null;

  const scenes = new Scenes(cast);
  const interactions = new Moves(cast, scenes);
  const { look } = verbs;
  if (look) for (const room of rooms.all) interactions.addPlainLook(look.forms.get('')!, room);
  const actions = [...survey.actions, ...cast.waysBack.values()]
    .map((use) => scenes.action(use))
    .sort((a, b) => byKey(a.scene, b.scene));
  lendProse(actions);
  const { cues, moves: cueMoves } = cuesOf(cast, scenes);
  const { codes, moves: codeMoves } = codesOf(cast, scenes, interactions);
  const moves = [...interactions.all, ...cueMoves, ...codeMoves];
  const { onSheets, carried } = startingThings(survey, linker, start);
  const world: World = {
    ...{ index: context.tree.index, rooms: rooms.all, start, look, carried, actions, cues, codes, moves },
    fixtures: fixturesOf(cast, scenes, onSheets),
    pictures: new Map([...survey.pictures].map(([room, pictures]) => [room, pictures.flat()])),
    verbs: verbs.all,
    held: cast.held,
    reach: reachOf(verbs.all, moves),
    things: linker.things.all,
    counters: [...cast.counters.values()],
    notes: [...cast.notes.values()],
    introduction: scenes.of(survey.introduction),
    interactions: interactions.scenes,
    passages: new Map([...cast.passages].map(([name, sketch]) => [name, scenes.of(sketch)])),
    avoided: avoidedGuesses(cast),
    forms: formsOf(cast, cues),
  };
  checkWorld(world, cast);
  return world;
}
