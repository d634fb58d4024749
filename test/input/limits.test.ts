import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/diagnostics/limits.js';
import { sumwhere } from '../support/cli.js';
import { folderWith, game } from '../support/games.js';

const MB = 2 ** 20;
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const names = (count, stem = 'T') => lines(count, (i) => `${stem}${i}`).split('\n');
const hall = (text) => game(`# Hall\n${text}`);
const nested = (depth) =>
  hall(`USE:\n${lines(depth - 2, (i) => `${' '.repeat(i + 1)}roll 1-3?`)}\n${' '.repeat(depth)}Deep.`);
const targets = (count) =>
  hall(`${names(count).join('\n')}\n## Interactions\nUSE + ${names(count).join(' + ')}: All.`);
const either = (a, b) =>
  hall(
    `${[...names(a), ...names(b, 'U')].join('\n')}\n## Interactions\nUSE + ${names(a).join('|')} + ${names(b, 'U').join('|')}: Some.`,
  );
const counter = (most) => game('# Hall', `# Verbs\nLOOK\n# Counters\nGOLD: 0 of ${most}`);

function pngOf(width, height) {
  const head = Buffer.from('89504e470d0a1a0a0000000d4948445200000000000000000802000000', 'hex');
  head.writeUInt32BE(width, 16);
  head.writeUInt32BE(height, 20);
  return head;
}

function checked(files) {
  const { status, stdout, stderr } = sumwhere(['check', folderWith(files), '--json'], {
    node: ['--max-old-space-size=512'],
  });
  expect(stderr).toBe('');
  return { status, errors: JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error') };
}

test.each([
  ['file size', () => hall(`LOOK: ${'a'.repeat(LIMITS.fileBytes)}`)],
  [
    'all text',
    () => ({
      ...hall(''),
      ...Object.fromEntries(names(5).map((name) => [`${name}.md`, `// ${'a'.repeat(3.5 * MB)}`])),
    }),
  ],
  ['lines', () => hall('\n'.repeat(LIMITS.lines))],
  ['rooms', () => game(lines(LIMITS.rooms + 1, (i) => `# Room ${i}`))],
  ['things', () => hall(names(LIMITS.numbers).join('\n'))],
  ['nesting', () => nested(LIMITS.nesting + 1)],
  ['very deep nesting', () => nested(2000)],
  ['targets', () => targets(LIMITS.targets + 1)],
  ['combinations', () => either(16, 17)],
  ['possible moves', () => hall(`${names(400).join('\n')}\n## Interactions\nUSE + T1 + T2 + T3 + T4: All.`)],
  ['digits of a code', () => hall(`${'1'.repeat(LIMITS.codeDigits + 1)}: Click.`)],
  ['digits after ^', () => hall('12345678: Click.\n  - ^12345678')],
  ['a counter', () => counter(LIMITS.counter + 1)],
  ['a name', () => hall('A'.repeat(LIMITS.nameLength + 1))],
  ['a picture’s size', () => ({ ...hall('LOOK: ![](a.png)'), 'a.png': Buffer.alloc(LIMITS.assetBytes + 1) })],
  ['a picture’s pixels', () => ({ ...hall('LOOK: ![](a.png)'), 'a.png': pngOf(60_000, 60_000) })],
])('past the limit on %s, a game is refused', (_name, make) => {
  expect(checked(make())).toMatchObject({ status: 1, errors: [{ code: 'limit' }] });
});

test.each([
  ['rooms', () => game(lines(LIMITS.rooms, (i) => `# Room ${i}\n> ON -> "Room ${(i + 1) % LIMITS.rooms}"`))],
  ['nesting', () => nested(LIMITS.nesting)],
  ['targets', () => targets(LIMITS.targets)],
  ['combinations', () => either(16, 16)],
  ['digits of a code', () => hall(`${'9'.repeat(LIMITS.codeDigits)}: Click.\n  + USE`)],
  ['digits after ^', () => hall('1234567: Click.\n  - ^1234567')],
  ['a counter', () => counter(LIMITS.counter)],
  ['one huge paragraph', () => hall(`LOOK: ${'a "word" -- and _another_, '.repeat(10_000)}`)],
  [
    'runs of * and _',
    () => hall(`LOOK: a ${'*'.repeat(200_000)} b ${'_'.repeat(200_000)} ${'*a _b '.repeat(10_000)}`),
  ],
])('at the limit on %s, a game is read', (_name, make) => {
  expect(checked(make())).toEqual({ status: 0, errors: [] });
});

test('a game of nothing but errors shows only so many', () => {
  expect(checked(hall(lines(20_000, (i) => `T${i}\n+ LOKO: No.`))).errors).toHaveLength(LIMITS.diagnostics);
});

test('the docs state every limit', () => {
  const stated = [...readFileSync('docs/limits.md', 'utf8').matchAll(/\| ([\d,]+)( MB)? \|$/gm)];
  const numbers = stated.map(([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? MB : 1));
  expect(numbers.sort()).toEqual(Object.values(LIMITS).sort());
});
