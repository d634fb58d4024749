// The rows that are there before the first move, each as the step that would write it.
import { formOn, type Action, type Fixture, type Form, type Item, type Room } from '../world/world.js';
import type { Verb, World } from '../world/world.js';
import type { Mark, Where } from './draft.js';

export function verbRow(world: World, verb: Verb, form: Form): Mark {
  const things = world.reach.get(verb)!;
  return { do: 'write', key: verb.key, name: verb.name, things, spots: [{ on: 'verbs', form }] };
}

export function itemRow({ key, name, form }: Item): Mark {
  return { do: 'write', key, name, spots: [{ on: 'inventory', form }] };
}

export function actionRow({ key, name, scene }: Action, on: Where): Mark {
  return { do: 'write', key, name, spots: [{ on, entry: scene.key }] };
}

function fixtureRow(fixture: Fixture, room: Room): Mark {
  if ('action' in fixture) return actionRow(fixture.action, room);
  const { thing } = fixture;
  return {
    do: 'write',
    key: thing.key,
    name: thing.name,
    spots: [{ on: room, form: formOn(thing, '', room) }],
  };
}

export function sheetRows(world: World, room: Room): Mark[] {
  return world.fixtures.get(room)!.map((fixture) => fixtureRow(fixture, room));
}

export function verbRows(world: World): Mark[] {
  return world.held.map(({ verb, form }) => verbRow(world, verb, form));
}

export function inventoryRows(world: World): Mark[] {
  return world.carried.map(itemRow);
}
