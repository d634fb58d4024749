// Faults that show only once the whole chapter is resolved.
import type { Location } from '../diagnostics/diagnostic.js';
import type { Cast } from './cast.js';
import { file, reportPair } from './context.js';
import { checkSuspects } from './suspects.js';
import { partsOf, withParts, type Effect, type Scene, type Thing, type World } from './world.js';

function checkNamesakes({ context, linker, survey, waysBack }: Cast): void {
  const { things, links } = linker;
  for (const { key, things: carriable } of things.items.values()) {
    const [first, second] = carriable.filter(({ home }) => home);
    if (!second || things.listed.has(key)) continue;
    const hint = `Rename one. If they are alike once carried, declare ${key} under “# Inventory” in index.md.`;
    reportPair(
      context,
      'name-clash',
      first!.at,
      second.at,
      `Two objects called ${key} can both be carried.`,
      hint,
    );
  }
  const putDown = new Set<Thing>(
    survey.uses.flatMap(({ arrow, fires }) => {
      const link = links.get(arrow);
      return fires && link?.does === 'drop' && link.thing.item ? [link.thing] : [];
    }),
  );
  const meet = (a: Thing, b: Thing): boolean =>
    a.wanders || putDown.has(a) || [...a.sheets].some((sheet) => b.sheets.has(sheet));
  const travels = (thing: Thing): boolean =>
    thing.wanders || putDown.has(thing) || [...thing.sheets].some((sheet) => sheet !== thing.home);
  for (const thing of things.all.filter(travels)) {
    const other = things.named(thing.key).find((each) => each !== thing && each.home && meet(thing, each));
    if (!other) continue;
    const message = `${thing.key} can be put down in a room that has a ${thing.key} of its own.`;
    reportPair(
      context,
      'name-clash',
      thing.at,
      other.at,
      message,
      'A sheet cannot list one name twice: rename one of them.',
    );
  }
  for (const { node, room } of [...survey.actions, ...waysBack.values()]) {
    const thing = things
      .named(node.name.base)
      .find(({ wanders, sheets }) => wanders || (room ? sheets.has(room) : sheets.size));
    if (thing)
      reportPair(
        context,
        'name-clash',
        thing.at,
        node.at,
        `${thing.key} is both an object and an action on one sheet.`,
        'Rename one of them.',
      );
  }
  const standing = new Map<string, Location>();
  for (const { node, room } of survey.standing) {
    const key = `${room!.key} ${node.name.base}`;
    const earlier = standing.get(key);
    if (earlier)
      reportPair(
        context,
        'duplicate',
        earlier,
        node.at,
        `This room has two actions called ${node.name.base}.`,
        'Rename one of them.',
      );
    else standing.set(key, node.at);
  }
}

/** The jumps that a scene can make without the player choosing anything. */
function forcedJumps(scene: Scene): { passage: string; at: Location }[] {
  if (scene.tail?.kind === 'jump') return [scene.tail];
  return scene.tail?.kind === 'choices' ? [] : partsOf(scene).flatMap(forcedJumps);
}

function checkPassages({ passages }: World, { context }: Cast): void {
  const state = new Map<string, 'open' | 'done'>();
  for (const [first, scene] of passages) {
    if (state.has(first)) continue;
    state.set(first, 'open');
    const path = [{ name: first, jumps: forcedJumps(scene) }];
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const jump = last.jumps.shift();
      if (!jump) state.set(path.pop()!.name, 'done');
      else if (state.get(jump.passage) === 'open') {
        const message = `This leads back to ${jump.passage} without any choice on the way, so the player could read for ever.`;
        context.report(
          'endless-passages',
          jump.at,
          message,
          'Put a choice in one of the passages, or end one without a jump.',
          passages.get(jump.passage)!.at,
        );
      } else if (!state.has(jump.passage)) {
        state.set(jump.passage, 'open');
        path.push({ name: jump.passage, jumps: forcedJumps(passages.get(jump.passage)!) });
      }
    }
  }
}

/** An ending comes last, so there must be a last: a jump does not come back. */
function checkEndings(scene: Scene, pending: Effect | undefined, cast: Cast): void {
  const { report } = cast.context;
  const [own, second] = scene.effects.filter(({ does }) => does === 'end');
  if (second)
    report(
      'duplicate',
      second.at,
      'This body has two endings.',
      'Remove one, or put each in a branch.',
      own!.at,
    );
  const ending = own ?? pending;
  if (ending && scene.tail?.kind === 'jump') {
    report(
      'misplaced',
      ending.at,
      'This ending would come after a jump to a passage, which does not come back.',
      'Put the ending in the passage.',
      scene.tail.at,
    );
  }
  for (const part of partsOf(scene)) checkEndings(part, ending, cast);
}

function checkCarriedStates(world: World, { context }: Cast): void {
  const carriedIn = new Map<Scene, string[]>();
  for (const { forms, scene } of world.moves)
    for (const { kind, name } of forms) if (kind === 'carried') file(carriedIn, scene, name);
  const check = (scene: Scene, carried: readonly string[]): void => {
    for (const effect of scene.effects) {
      if (!('thing' in effect)) continue;
      const { key, item, sheets, wanders } = effect.thing;
      if (effect.does === 'change' && item && (carried.includes(key) || (!sheets.size && !wanders))) {
        const hint = `To change it in the player’s hands too, replace it with another thing: - ${key} -> ${key}_${effect.state || 'NEW'}`;
        context.report(
          'carried-state',
          effect.at,
          `Carried items have no states, so this does nothing while ${key} is carried.`,
          hint,
        );
      }
      if (effect.does !== 'change') carried = carried.filter((name) => name !== key);
    }
  };
  for (const scene of world.interactions)
    for (const part of withParts(scene)) check(part, part === scene ? (carriedIn.get(scene) ?? []) : []);
}

export function checkWorld(world: World, cast: Cast): void {
  checkSuspects(cast);
  checkNamesakes(cast);
  checkPassages(world, cast);
  checkCarriedStates(world, cast);
  const others = [...world.actions, ...world.cues, ...world.codes].map(({ scene }) => scene);
  for (const scene of [world.introduction, ...world.interactions, ...world.passages.values(), ...others])
    checkEndings(scene, undefined, cast);
}
