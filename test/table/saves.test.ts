import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load, replay, save } from '../../src/table/index.js';
import { compiled } from '../support/games.js';
import { FAIR } from './support.js';

// As version 1 wrote it. Never refresh this file: players have saves like it.
const SAVED = readFileSync('test/table/version-1.save', 'utf8');
const { book } = await compiled(FAIR);
const edited = async (from, to, options = {}) =>
  (await compiled({ ...FAIR, 'rooms.md': FAIR['rooms.md'].replace(from, to) }, options)).book;

test('a save of version 1 opens whole', () => {
  const session = load(book, SAVED);
  expect(session.pending.options.map(({ label }) => label)).toEqual([
    'Buy the goldfish',
    'Complain',
    'Walk off',
  ]);
  expect(session.sheets()).toMatchObject({
    inventory: [{ key: 'BALL' }],
    counters: [{ value: 3 }],
    notes: [{ text: 'Ada' }],
  });
});

test('what is saved loads as it was', () => {
  const session = load(book, SAVED);
  expect(load(book, save(session)).turns).toEqual(session.turns);
});

test('a save outlives new prose, new things and new numbers', async () => {
  const session = load(
    await edited('LOOK: Bunting.', 'LOOK: Flags.\nPOLE\n+ LOOK: Tall.', { seed: 5 }),
    SAVED,
  );
  expect(session.turns).toHaveLength(6);
});

test('a save is refused at the first move that no longer works', async () => {
  const changed = await edited('+ USE + BALL:', '+ USE:');
  expect(() => load(changed, SAVED)).toThrow(/changed too much.*Move 4/);
  expect(replay(changed, SAVED)).toMatchObject({ kept: 3, saved: 5 });
});

test.each([
  ['cut short', SAVED.slice(0, 200), /damaged/],
  ['something else', '[]', /not a saved game/],
  ['newer', SAVED.replace('"version": 1', '"version": 2'), /newer Sumwhere/],
  ['wrong inside', SAVED.replace('"rolls": []', '"rolls": "6"'), /damaged/],
])('a file that is %s is refused', (_what, text, message) => {
  expect(() => load(book, text)).toThrow(message);
});
