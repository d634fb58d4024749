import { describe, expect, test } from 'vitest';
import { chapterOf, diagnosticsOf, problems } from './support.js';

const indented = (prose) => prose.replace(/^(?=.)/gm, '  ');
const saying = (prose, front = '') => ({
  'index.md': `---\n${front}\n---\n# Verbs\nLOOK`,
  'a.md': `# Hall\nLOOK:\n${indented(prose)}`,
});
const set = async (prose, front = '') => (await chapterOf(saying(prose, front))).entries[0];

test.each([
  '$5 and $6',
  '#3',
  'me@inn',
  '<b>bold</b>',
  'a // b',
  '5 * 3 * 2',
  '1. April',
  '[sic] [a](b)',
  '&amp; &#65;',
  'EXIT -> left',
  'DANGER',
  'WHY?',
  'snake_case_name',
  '`code` ~x~',
  '> Not an action',
  '+ not an alias',
  '= not a passage',
  '# Not a heading',
  'C:\\temp',
])('%s is text', async (text) => {
  expect((await set(text)).prose).toEqual([{ type: 'paragraph', spans: [{ text }] }]);
  expect(await diagnosticsOf(saying(text))).toEqual([]);
});

test('lines join, a blank line parts them, and a backslash breaks one', async () => {
  const { prose } = await set('One\ntwo.\n\nThree\\\nfour.');
  expect(prose.map(({ spans }) => spans.map(({ text }) => text).join(''))).toEqual([
    'One two.',
    'Three\nfour.',
  ]);
});

test('stars are bold, underscores italic, and a backslash makes either plain', async () => {
  expect((await set('*a* **b** _c_ \\*d\\*')).prose[0].spans).toEqual([
    { text: 'a', bold: true },
    { text: ' ' },
    { text: 'b', bold: true },
    { text: ' ' },
    { text: 'c', italic: true },
    { text: ' *d*' },
  ]);
});

test.each([
  ['en', '“Don’t” – wait — ‘no’…'],
  ['de', '„Don’t“ – wait — ‚no‘…'],
])('quotes, dashes and dots are set for %s', async (lang, text) => {
  expect((await set(`"Don't" -- wait --- 'no'...`, `lang: ${lang}`)).text).toBe(text);
});

test('a dashed line is an item of a list in the introduction', async () => {
  const { introduction } = await chapterOf({
    'index.md': 'Bring:\n- a hat\n- a coat\n# Verbs\nLOOK\n# Hall',
  });
  expect(introduction[1]).toEqual({ type: 'list', items: [[{ text: 'a hat' }], [{ text: 'a coat' }]] });
});

test('a Typst call is printed as typed, and reads nothing', async () => {
  expect((await set('#read(index.md)')).text).toBe('#read(index.md)');
  expect(await problems(saying('#read(index.md)'))).toEqual(['a.md:3 typst-in-prose']);
});

describe('a slip is an error at its line, with the fix', () => {
  const START = '# Hall\nKEY\n+ TAKE:\n  - FED -> signal\nUSE:\n  Words.\n';
  test.each([
    ['KEY -> player', 'missing-dash', '- KEY -> player'],
    ['KEY -> KEY__BENT', 'missing-dash', '- KEY -> KEY__BENT'],
    ['* KEY -> trash', 'missing-dash', '- KEY -> trash'],
    ['- a list item', 'bad-arrow', '\\-'],
    ['- player -> Hall', 'bad-arrow', '"Hall"'],
    ['- key -> player', 'bad-arrow', 'KEY'],
    ['COIN\n  + LOOK: Gold.', 'indent', '- COIN -> room'],
    ['FED?', 'bad-branch', 'Indent'],
    ['if has KEY:\n    Yes.', 'bad-branch', 'has KEY?'],
    ['roll 7?\n    Yes.', 'bad-branch', '6'],
  ])('%s', async (line, code, fix) => {
    expect(await diagnosticsOf(`${START}  ${line}`)).toMatchObject([
      { severity: 'error', code, line: 7, hint: expect.stringContaining(fix) },
    ]);
  });
});

test('all the errors of a game come in one run, and none follows from another', async () => {
  const found = await problems({
    'a.md': '# Hall\nladle\n+ TAKE:\n  - LADLE -> player\n> OUT -> "Yrad"',
    'b.md': '# Yard\nPOT\n+ USE + LADLE: Stir.\n+ LOKO: Soup.\n+ TAKE\n  Heavy.',
  });
  expect(found).toEqual(['a.md:2 bad-name', 'a.md:5 unknown-room', 'b.md:4 unknown-verb', 'b.md:5 bad-line']);
});

test('a warning can be allowed on its line, or on the line above', async () => {
  expect(
    await problems(
      '# Hall\n> A -> "Book Two" // allow: other-booklet\n// allow: other-booklet\n> B -> "Book Two"\n> C -> "Book Two"',
    ),
  ).toEqual(['rooms.md:5 other-booklet']);
});
