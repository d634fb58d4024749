// Games are spoiled at random. Each must come out as a book or as diagnostics.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, compile, renderMarkdown } from '../../src/index.js';
import { seeded } from '../../src/numbering/random.js';
import { generateGame } from '../support/generate.js';

const SCRAPS = [
  ...'-> <-> - + > = * ? : :: ::: | __ _ " \\ // # ## ^ @ { } ![ ]( --- \t \0 \u202e 😀 é'.split(' '),
  ...'player room room__ trash signal win lose ask read once otherwise? not has in roll fragment'.split(' '),
  ...'LOOK USE USE__TIED BELL CRATE DOOR BELL__ODD COINS HERO OMEN TALK ONWARD "Attic" "Cellar__DARK" "Nowhere"'.split(
    ' ',
  ),
  ...'0 1 312 99999999999999999999 Verbs Inventory Interactions Counters __proto__ constructor'.split(' '),
];

function spoil(files, random) {
  const pick = (items) => items[random(items.length)];
  const name = pick(Object.keys(files));
  const lines = files[name].split('\n');
  const at = random(lines.length);
  const line = lines[at];
  const margin = line.match(/^ */)[0];
  const words = line.trim().split(' ');
  const cut = random(line.length + 1);
  const borrowed = () => pick(pick(Object.values(files)).split('\n'));
  const changes = [
    () => [],
    () => [line, line],
    () => [`  ${line}`],
    () => [line.replace(/^ {2}/, '')],
    () => [line.slice(0, cut)],
    () => [line.slice(0, cut) + pick(SCRAPS) + line.slice(cut)],
    () => [margin + words.with(random(words.length), pick(SCRAPS)).join(' ')],
    () => [line, borrowed()],
    () => [line, margin + borrowed().trim()],
    () => [line, `${margin}  ${borrowed().trim()}`],
    () => [line, `${margin}- ${pick(SCRAPS)} -> ${pick(SCRAPS)}`],
    () => [line.replace(/[A-Z][A-Z_]+/, () => pick(SCRAPS.filter((scrap) => /^[A-Z_]{3,}$/.test(scrap))))],
  ];
  return { ...files, [name]: lines.toSpliced(at, 1, ...pick(changes)()).join('\n') };
}

const spoiled = fc.noShrink(fc.noBias(fc.nat())).map((seed) => {
  const random = seeded(String(seed));
  let files = generateGame(seed);
  for (let changes = 1 + random(3); changes; changes--) files = spoil(files, random);
  return files;
});

test('a spoiled game gives a book or a clear error', async () => {
  const outcomes = { books: 0, errors: 0 };
  const property = fc.asyncProperty(spoiled, fc.boolean(), async (files, blind) => {
    const { book, diagnostics } = await compile(files, { blind });
    outcomes[book ? 'books' : 'errors']++;
    expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!book);
    for (const { file, line, column, message, hint } of book
      ? check(book, { budget: 20_000 }).diagnostics
      : diagnostics) {
      expect(line).toBeLessThanOrEqual(files[file].split('\n').length);
      expect(Math.min(line, column, message.length, hint.length)).toBeGreaterThan(0);
      expect(message + hint).not.toMatch(/undefined|NaN|\[object/);
    }
    if (book && outcomes.books % 10 === 0) expect((await renderMarkdown(book)).length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.SUMWHERE_RUNS ?? 300) });
  expect(Math.min(outcomes.books, outcomes.errors)).toBeGreaterThan(30);
}, 3_600_000);

test('so do random bytes', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ minLength: 1 }),
      fc.constantFrom('index.md', 'a.md', 'messages.yaml', 'sumwhere.lock'),
      async (bytes, name) => {
        const { book, diagnostics } = await compile({ 'index.md': '# Verbs\nLOOK\n# Hall', [name]: bytes });
        expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!book);
      },
    ),
    { seed: 9, numRuns: 200 },
  ));
