import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { findStray } from '../../src/book/verify.js';
import { compiled, game } from '../support/games.js';
import { games } from '../support/generate.js';
import { sumsAtHand } from './explore.js';

vi.mock('../../src/book/verify.js', { spy: true });

const total = (numbers) => numbers.reduce((a, b) => a + b);
const sorted = (numbers) => numbers.toSorted((a, b) => a - b).join('+');

/** Gives how many different sums it tried. */
async function huntStrays(files, options, mostPositions) {
  const [chapter] = (await compiled(files, options)).book.chapters;
  const [, company] = vi.mocked(findStray).mock.lastCall;
  const table = new Map(chapter.lookup.map((row) => [row.sum, sorted(row.addends)]));
  const tried = new Set();
  const faults = [];
  for (const { moves, codes, cues } of sumsAtHand(chapter, mostPositions)) {
    for (const addends of [...moves, ...codes, ...cues]) {
      const move = sorted(addends);
      if (tried.has(move)) continue;
      tried.add(move);
      if ((table.get(total(addends)) ?? move) !== move) faults.push(`${move} is a stray`);
      // A small game would seldom show a stray by luck, so what keeps them out is checked as well.
      const foreseen = addends.every(
        (one, i) => company(one, addends.slice(i + 1)).length === addends.length - i - 1,
      );
      if (!foreseen && !codes.includes(addends)) faults.push(`${move} was thought impossible`);
    }
  }
  expect(faults).toEqual([]);
  return tried.size;
}

test.each([false, true])(
  'no move in any position of a generated game is a stray (blind: %s)',
  async (blind) => {
    let tried = 0;
    const property = fc.asyncProperty(
      games(),
      async (files) => void (tried += await huntStrays(files, { blind }, 400)),
    );
    await fc.assert(property, { seed: blind ? 1 : 2, numRuns: Number(process.env.SUMWHERE_RUNS ?? 40) });
    expect(tried).toBeGreaterThan(2000);
  },
);

test('nor in a game that fills three digits', async () => {
  expect(await huntStrays(halls(20), {}, 6000)).toBeGreaterThan(1000);
});

test('nor where a verb takes three things, and all can be carried', async () => {
  const names = [...'ABCDEFGHI'].map((letter) => `GEM_${letter}`);
  const gems = names.map((name) => `${name}\n+ LOOK: It shines.\n+ TAKE:\n  - ${name} -> player`);
  const rooms = `# Vault\n${gems.join('\n')}\n## Interactions\nUSE + GEM_A + GEM_B + GEM_C: They fit.\nUSE + GEM_D + GEM_E: They clash.`;
  expect(await huntStrays(game(rooms), {}, 600)).toBeGreaterThan(800);
});

test('the check on each build finds a stray when there is one', async () => {
  const rooms =
    '# Hall\nVASE\n+ LOOK: Blue.\nRUG\n+ USE + VASE: Wrapped.\n312: Click.\n  - 111\n> WAIT\n  - ? -> "Hall"\n    Boo.';
  const [chapter] = (await compiled(game(rooms))).book.chapters;
  const everyone = (_number, among) => among;
  const number = (key) => [...chapter.verbs, ...chapter.sheets[0].rows].find((row) => row.key === key).number;
  const listing = (sum) => ({
    ...chapter,
    lookup: [...chapter.lookup, { sum, entry: 'A-99', addends: [1, sum - 1] }],
  });
  expect(findStray(chapter, everyone)).toBeNull();
  for (const unwritten of [
    number('TAKE') + number('RUG'),
    number('USE') + number('RUG') + chapter.sheets[0].number,
    number('LOOK') + 312,
    111,
  ])
    expect(findStray(listing(unwritten), everyone)).toContain('lands on A-99');
  expect(findStray(listing(chapter.lookup[0].sum), everyone)).toContain('listed wrongly');
});

test('a cue that is never noted has as many sums as its rival, with which it may swap numbers', async () => {
  const cue = '  - ? -> "Yard"\n    Boo.';
  const rooms = `# Hall\nUSE:\n${cue}\nTAKE:\n${cue}\n  - player -> win\n> OUT <-> "Yard"\n# Yard\nUSE:\n  - room -> room__WET`;
  const [{ lookup, entries }] = (
    await compiled({ 'index.md': '# Verbs\nLOOK\nUSE\nTAKE', 'rooms.md': rooms })
  ).book.chapters;
  const sums = entries
    .filter(({ text }) => text === 'Boo.')
    .map(({ id }) => lookup.filter(({ entry }) => entry === id).length);
  expect(sums).toEqual([2, 2]);
});
