import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { compile } from '../../src/pipeline/compile.js';
import { compiled, game } from '../support/games.js';
import { games } from '../support/generate.js';

const chapterOf = async (files, options = {}) => (await compiled(files, options)).book.chapters[0];
const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map(change));
const sums = ({ lookup }) => lookup.map(({ sum, addends }) => [sum, addends]);
const thingsIn = ({ lookup }) => lookup.flatMap(({ addends }) => addends.filter((number) => number > 99));
const holds = (check) => fc.assert(fc.asyncProperty(games(), check), { seed: 5, numRuns: 20 });

describe('numbers and ledger order do not depend on', () => {
  test('prose', () =>
    holds(async (files) => {
      const reworded = mapFiles(files, ([name, text]) => [
        name,
        text.replace(/Tale (\d+)\./g, 'A _longer_ story, number $1.'),
      ]);
      const [before, after] = [await chapterOf(files), await chapterOf(reworded)];
      expect(after.lookup).toEqual(before.lookup);
      expect(after.entries.map(({ id, steps }) => [id, steps])).toEqual(
        before.entries.map(({ id, steps }) => [id, steps]),
      );
    }));

  test('the order of files', () =>
    holds(async (files) => {
      const renamed = mapFiles(files, ([name, text], i) => [
        name === 'index.md' ? name : `${9 - i}.md`,
        text,
      ]);
      expect(await chapterOf(renamed)).toEqual(await chapterOf(files));
    }));

  test('blind mode', () =>
    holds(async (files) => {
      const [open, blind] = [await chapterOf(files), await chapterOf(files, { blind: true })];
      expect(sums(blind)).toEqual(sums(open));
      expect(blind.lookup).toEqual(open.lookup);
    }));

  test('the title', async () => {
    const titled = (title) => game('# Hall\nVASE\n+ LOOK: Blue.', `---\ntitle: ${title}\n---\n# Verbs\nLOOK`);
    expect((await chapterOf(titled('One'))).lookup).toEqual((await chapterOf(titled('Two'))).lookup);
  });
});

test.each([
  [15, 999],
  [20, 999],
  [50, 2999],
  [100, 7999],
])('things in %i halls go no higher than %i, and verbs have two digits', async (count, most) => {
  const { compiled, figures } = await compile(halls(count));
  const [chapter] = compiled.book.chapters;
  expect(Math.max(...thingsIn(chapter))).toBeLessThanOrEqual(most);
  for (const { number } of chapter.verbs) expect(String(number)).toMatch(/^\d\d$/);
  expect(figures[0].cause).toEqual(most > 999 ? expect.stringContaining('USE takes 2 things') : null);
});

test('neither numbers nor the ledger follow the order of the source', async () => {
  const chapter = await chapterOf(halls(15));
  const rising = (values) => values.filter((value, i) => value > values[i - 1]).length / values.length;
  const rooms = chapter.sheets.toSorted((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }));
  const numbers = rooms.flatMap(({ rows }) => rows.flatMap(({ number }) => number ?? []));
  expect(rising(numbers)).toBeCloseTo(0.5, 0.5);
  const hallsInLedger = chapter.entries
    .flatMap(({ text }) => text.match(/^Note (\d+)/)?.[1] ?? [])
    .map(Number);
  expect(rising(hallsInLedger)).toBeCloseTo(0.5, 0.5);
});

test('a game with a hundred verbs is still numbered', async () => {
  const verbs = Array.from({ length: 100 }, (_, i) => `VERB_${i}`);
  const rooms = `# Hall\nVASE\n${verbs.map((verb) => `+ ${verb}: No.`).join('\n')}`;
  const chapter = await chapterOf(game(rooms, `# Verbs\n${verbs.join('\n')}`));
  expect(new Set(chapter.lookup.map(({ sum }) => sum)).size).toBe(100);
});

test('a seed gives other numbers, and the same ones each time', async () => {
  const [plain, one, again, two] = await Promise.all(
    [undefined, 1, 1, 2].map((seed) => chapterOf(halls(3), { seed })),
  );
  expect(again).toEqual(one);
  expect(new Set([plain, one, two].map((chapter) => JSON.stringify(sums(chapter)))).size).toBe(3);
});
