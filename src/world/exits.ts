import { messagesIn, type MessageKey, type Messages } from '../messages/catalogue.js';
import type { Action, Arrow, Body } from '../syntax/tree.js';
import { file, reportPair, type Context } from './context.js';
import type { Rooms } from './rooms.js';
import { printedName } from './settings.js';
import type { ActionUse, Survey } from './survey.js';
import type { Room } from './world.js';

const PAIRS = [
  'north south',
  'east west',
  'northeast southwest',
  'northwest southeast',
  'up down',
  'in out',
].map((pair) => pair.split(' '));
const SHORT = ['N S', 'E W', 'NE SW', 'NW SE', 'NORTH_EAST SOUTH_WEST', 'NORTH_WEST SOUTH_EAST'].map((pair) =>
  pair.split(' '),
);
const ENGLISH = messagesIn('en');

const wordFor = (direction: string, messages: Messages): string =>
  messages[`exit.${direction}` as MessageKey].toUpperCase().replace(/[\s-]+/g, '_');

/** Directions are known by their English names, and by those of the game's language. */
function opposite(name: string, messages: Messages): string | null {
  const [, prefix = '', direction = ''] = /^(GO_)?(.*)$/.exec(name)!;
  const named = [ENGLISH, messages].flatMap((words) =>
    PAIRS.map((pair) => pair.map((each) => wordFor(each, words))),
  );
  const pair = [...named, ...SHORT].find((each) => each.includes(direction));
  return pair ? prefix + pair[1 - pair.indexOf(direction)] : null;
}

/** An action without a label: a direction is printed in the game's language. */
export function actionName(key: string, { messages, settings }: Context): string {
  const direction = PAIRS.flat().find((each) => each.toUpperCase() === key);
  return printedName(direction ? wordFor(direction, messages) : key, settings.nameStyle);
}

function destination({ body }: Action, rooms: Rooms): Room | null {
  const go = body.effects.findLast((effect) => effect.kind === 'arrow' && effect.motion.does === 'go');
  return go?.kind === 'arrow' && go.motion.does === 'go' ? rooms.find(go.motion.room) : null;
}

function wayBack(exit: ActionUse, context: Context, rooms: Rooms): ActionUse | null {
  const { node, room, sketch } = exit;
  const there = rooms.find(node.back!);
  const base = opposite(node.name.base, context.messages);
  if (!base) {
    const hint = 'Use a compass point, UP, DOWN, IN or OUT; or write an exit with -> in each room.';
    context.report(
      'bad-arrow',
      node.name.at,
      `${node.name.base} has no opposite, so it cannot lead both ways.`,
      hint,
    );
  } else if (!room || (!there && context.chapters.has(node.back!.name))) {
    context.report(
      'bad-arrow',
      node.at,
      'An exit can lead both ways only between two rooms of one chapter.',
      'Use -> instead.',
    );
  } else if (!there) rooms.need(node.back!);
  if (!base || !room || !there) return null;
  const { at } = node;
  const motion = { does: 'go', room: { name: room.name, state: null, at } } as const;
  const arrow: Arrow = { kind: 'arrow', at, text: `player -> "${room.name}"`, motion, under: [], body: null };
  const body: Body = { prose: [], effects: [arrow], aliases: [], guesses: [], once: null, tail: null };
  const use = {
    arrow,
    room: there,
    current: there,
    named: room,
    under: room,
    targets: [],
    within: null,
    fires: true,
  };
  const key = `${there.key} > ${base}`;
  return {
    node: { kind: 'action', at, name: { base, state: '', at }, body, back: null },
    room: there,
    sketch: { ...sketch, key, name: base, room: there, body, acts: [use], parts: [] },
  };
}

/** The action that each `<->` gives to the other room, unless that room has written it itself. */
export function waysBack(context: Context, survey: Survey, rooms: Rooms): Map<ActionUse, ActionUse> {
  const standing = new Map<Room | null, ActionUse[]>();
  for (const action of survey.standing) file(standing, action.room, action);
  const ways = new Map<ActionUse, ActionUse>();
  for (const exit of survey.actions.filter(({ node }) => node.back)) {
    const back = wayBack(exit, context, rooms);
    if (!back) continue;
    const taken = standing.get(back.room)?.find(({ node }) => node.name.base === back.node.name.base);
    if (taken && destination(taken.node, rooms) !== exit.room) {
      const message = `${back.room!.name} would have two exits ${back.node.name.base}.`;
      reportPair(
        context,
        'duplicate',
        taken.node.at,
        exit.node.at,
        message,
        'Change the direction of one, or make it one-way with ->.',
      );
    }
    if (taken) continue;
    const alwaysThere = standing.get(exit.room)?.includes(exit);
    if (alwaysThere) file(standing, back.room, back);
    ways.set(
      exit,
      alwaysThere ? back : { ...back, sketch: { ...back.sketch, key: `${exit.sketch.key} back` } },
    );
  }
  return ways;
}
