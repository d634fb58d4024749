import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { writeLock } from '../../src/numbering/lock.js';
import { compile } from '../../src/pipeline/compile.js';
import { game } from '../support/games.js';
import { games } from '../support/generate.js';

const lockOf = async (files, options = {}) => writeLock((await compile(files, options)).lock);
const locked = (files, lock) => ({ ...files, 'sumwhere.lock': lock });
const tables = (lock) => JSON.parse(lock).chapters['.'];
const ANNEX = '# Annex\nLOOK: New.\nURN\n+ LOOK:\n  Old.\n  - once\n  ::: fragment\n  Very old.\n  :::\n';

test('a lock changes nothing in the game that it was made from', () =>
  fc.assert(
    fc.asyncProperty(games(), fc.boolean(), async (files, blind) => {
      const [free, kept] = [
        await compile(files, { blind }),
        await compile(locked(files, await lockOf(files)), { blind }),
      ];
      expect(kept.compiled.book).toEqual(free.compiled.book);
    }),
    { seed: 6, numRuns: 20 },
  ));

test('a new room leaves every old number where it was', () =>
  fc.assert(
    fc.asyncProperty(games(), async (files) => {
      const lock = await lockOf(files);
      const grown = tables(await lockOf(locked({ ...files, 'annex.md': ANNEX }, lock)));
      expect(grown).toMatchObject(tables(lock));
      expect(grown.things['[Annex] URN']).toBeGreaterThan(99);
    }),
    { seed: 7, numRuns: 20 },
  ));

test('in a crowded game, the few numbers that must move are each reported', async () => {
  const lock = await lockOf(halls(18));
  const grown = await compile(locked(halls(20), lock));
  const [before, after] = [tables(lock).things, tables(writeLock(grown.lock)).things];
  const moved = Object.keys(before).filter((key) => key in after && after[key] !== before[key]);
  const told = grown.diagnostics.map(({ message }) => message.match(/from \d+ to \d+/)?.[0]);
  expect(told.sort()).toEqual(moved.map((key) => `from ${before[key]} to ${after[key]}`).sort());
  expect(moved.length).toBeLessThan(Object.keys(before).length / 10);
});

test('of two locked numbers that clash, only one moves', async () => {
  const files = game('# Hall\nVASE\n+ LOOK: Blue.\nRUG\n+ USE: Rolled.');
  const lock = JSON.parse(await lockOf(files));
  Object.assign(lock.chapters['.'], {
    verbs: { LOOK: 11, USE: 12, TAKE: 50 },
    things: { '[Hall]': 700, '[Hall] VASE': 201, '[Hall] RUG': 200 },
  });
  const { diagnostics } = await compile(locked(files, JSON.stringify(lock)));
  expect(diagnostics).toMatchObject([
    { code: 'number-moved', file: 'rooms.md', message: expect.stringMatching(/from 20[01] to/) },
  ]);
});

test('building one chapter keeps the locked numbers of the others', async () => {
  const files = { ...game('# Hall\nLOOK: Bare.'), 'two/index.md': '# Verbs\nLOOK\n# Yard\nLOOK: Wet.' };
  const lock = await lockOf(files, { all: true });
  expect(Object.keys(JSON.parse(lock).chapters)).toEqual(['.', 'two']);
  expect(await lockOf(locked(files, lock))).toBe(lock);
});

test('a seed overrides the lock', async () => {
  const files = halls(2);
  expect(await lockOf(locked(files, await lockOf(files)), { seed: 9 })).toBe(
    await lockOf(files, { seed: 9 }),
  );
});

test.each([
  ['cut short', (lock) => lock.slice(0, 200), 'cut short'],
  ['empty', () => '', 'cut short'],
  ['a list', () => '[]', 'damaged'],
  ['newer', (lock) => lock.replace('"version": 1', '"version": 2'), 'version 2'],
  ['half merged', (lock) => lock.replace('"verbs"', '\n<<<<<<< HEAD\n"verbs"'), 'merge'],
  ['a word for a number', (lock) => lock.replace(/"LOOK": \d+/, '"LOOK": "x"'), 'LOOK needs a whole number'],
  ['one number twice', (lock) => lock.replace(/("(LOOK|USE)"): \d+/g, '$1: 42'), '42 is given twice'],
])('a lock that is %s is an error', async (_name, damage, message) => {
  const { compiled, diagnostics } = await compile(locked(halls(2), damage(await lockOf(halls(2)))));
  expect(compiled).toBeNull();
  expect(diagnostics).toMatchObject([
    { code: 'bad-lock', file: 'sumwhere.lock', message: expect.stringContaining(message) },
  ]);
});

// Never refresh this sample: authors have files like it, and each of its keys must go on meaning the same.
test('a lock of version 1 is kept whole', async () => {
  const folder = 'test/numbering/lock-1';
  const { lock, diagnostics } = await compile(folder, { all: true });
  expect(diagnostics).toEqual([]);
  expect(JSON.parse(writeLock(lock)).chapters).toEqual(
    JSON.parse(readFileSync(`${folder}/sumwhere.lock`, 'utf8')).chapters,
  );
});
