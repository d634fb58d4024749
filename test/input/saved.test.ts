// Files as people save them give the same book as the clean ones.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { sumwhere } from '../support/cli.js';
import { folderWith } from '../support/games.js';

const CLEAN = {
  'index.md':
    '---\ntitle: Crème Brûlée\nstart: Café Noël\n---\nIt’s late – too late.\n\n# Verbs\nLOOK\nUSE\nTAKE\n',
  'café.md': [
    '# Café Noël',
    'LOOK: Chairs on “tables”.',
    'CLÉ',
    '+ TAKE:',
    '  Yours, for 5 €.',
    '  - CLÉ -> player',
    'DOOR',
    '+ USE + CLÉ:',
    '  It opens.',
    '',
    '  Cold air.',
    '  - DOOR -> DOOR__OPEN',
    '    + LOOK: Ajar.',
    '  - player -> "Back Yard"',
    '',
    '# Back Yard',
    '> IN -> "Café Noël"',
    '',
  ].join('\n'),
  'messages.yaml': 'step.tick: "Coché: {box}"\nuntitled: Sans titre\n',
  'win.play': '// Déjà vu\n> TAKE CLÉ\nYours, for 5 €.\n> USE DOOR + CLÉ\n? in "Back Yard"\n',
};

const WINDOWS_1252 = { '€': 0x80, '’': 0x92, '“': 0x93, '”': 0x94, '–': 0x96 };
const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Uint8Array.from(text, (letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'trailing spaces': (text) => text.replaceAll('\n', '  \t\n'),
  'non-breaking spaces in indentation': (text) =>
    text.replace(/^ +/gm, (margin) => '\u00a0'.repeat(margin.length)),
  'a non-breaking space after a colon': (text) => text.replace(/^([\w.]+):/gm, '$1:\u00a0'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'curly quotes': (text) => text.replace(/"(.*)"/g, '“$1”'),
  '→ for an arrow': (text) => text.replaceAll('->', '→'),
  '–> for an arrow': (text) => text.replaceAll('->', '–>'),
  'spaces inside quotes': (text) => text.replace(/"(.*)"/g, '" $1 "'),
  'spaces around + and :': (text) => text.replace(/\+ /g, '+   ').replace(/^([^:\n"]*):/gm, '$1 : '),
  'no spaces around +': (text) => text.replace(/ ?\+ /g, '+'),
  '# VERBS': (text) => text.replace('# Verbs', '# VERBS'),
};

const each = (files, save) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
const { book: clean } = await compile(CLEAN);

describe.each(Object.entries(SAVINGS))('%s', (name, save) => {
  const real = (diagnostics) =>
    diagnostics.filter(({ code }) => name !== 'Windows-1252' || code !== 'guessed-encoding');

  test('gives the same book, and its walkthrough passes', async () => {
    const files = each(CLEAN, save);
    expect(files).not.toEqual(CLEAN);
    const { book, diagnostics } = await compile(files);
    expect(real(diagnostics)).toEqual([]);
    expect(book).toEqual(clean);
    expect(sumwhere(['test', folderWith(files)])).toMatchObject({ status: 0 });
  });

  test('has its faults on the right lines', async () => {
    const faulty = {
      ...CLEAN,
      'café.md': CLEAN['café.md'].replace('+ LOOK', '+ LOKO'),
      'messages.yaml': 'untitled: É\nstep.tick: No.\n',
    };
    expect(real((await compile(each(faulty, save))).diagnostics)).toMatchObject([
      { file: 'café.md', line: 13 },
      { file: 'messages.yaml', line: 2 },
    ]);
  });
});

test('blank lines may come before the front matter, and are counted', async () => {
  const padded = each(CLEAN, (text) => `\n  \n${text}`);
  expect((await compile(padded)).book).toEqual(clean);
  const { diagnostics } = await compile({
    ...padded,
    'index.md': padded['index.md'].replace('title', 'titel'),
  });
  expect(diagnostics).toMatchObject([{ code: 'unknown-key', line: 4 }]);
});

test('non-breaking spaces tie a few words together, but not a pasted line', async () => {
  const tied = (words) => words.replaceAll(' ', '\u00a0');
  const prose = `${tied('10 000 km')} of ${tied('one two three four five six')}`;
  const { book } = await compile({ 'index.md': '# Verbs\nLOOK\n', 'a.md': `# Road\nLOOK: ${prose}` });
  expect(book.chapters[0].entries[0].prose[0].spans).toEqual([
    { text: `${tied('10 000 km')} of one two three four five six` },
  ]);
});

test('file names may be in capitals, or have decomposed accents', async () => {
  const names = { 'index.md': 'Index.MD', 'café.md': 'CAFE\u0301.MD', 'messages.yaml': 'Messages.yml' };
  const folder = folderWith(
    Object.fromEntries(Object.entries(names).map(([name, saved]) => [saved, CLEAN[name]])),
  );
  expect((await compile(folder)).book).toEqual(clean);
});

test('a folder may have spaces and accents', () => {
  const folder = join(folderWith(), 'Mes jeux d’été #1');
  cpSync(folderWith(CLEAN), folder, { recursive: true });
  expect(sumwhere(['build'], { cwd: folder })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('crème-brûlée.pdf'),
  });
});

test.each([
  '._café.md',
  '.#café.md',
  '~$café.md',
  'café.md~',
  '#café.md#',
  '.DS_Store',
  '._win.play',
  '__MACOSX/._index.md',
])('%s is litter', async (name) => {
  const folder = folderWith({ ...CLEAN, [name]: Uint8Array.of(0, 5, 22, 7, 255) });
  expect(await compile(folder)).toEqual({ book: clean, diagnostics: [] });
  if (name.endsWith('.play')) expect(sumwhere(['test', folder]).status).toBe(0);
});

test('the Markdown edition may lie in the game’s folder, however it was saved', async () => {
  const folder = folderWith(CLEAN);
  const edition = sumwhere(['build', folder, '--md']).stdout;
  writeFileSync(join(folder, 'edition.md'), edition);
  writeFileSync(join(folder, 'by-powershell.md'), SAVINGS['UTF-16'](SAVINGS.CRLF(edition)));
  expect(await compile(folder)).toEqual({ book: clean, diagnostics: [] });
});

test.each([
  ['tabs', (text) => text.replace(/^ {2}/gm, '\t'), 'tab', 5, /tab/],
  [
    'lost indentation',
    (text) => text.replace('  Yours', 'Yours').replace('  - CLÉ', '- CLÉ'),
    'indent',
    5,
    /pasted/,
  ],
  ['a lower-case name', (text) => text.replace(/^DOOR/m, 'Door'), 'bad-name', 7, /lower case/],
  [
    'a room in the wrong case',
    (text) => text.replace('"Back Yard"', '"back yard"'),
    'unknown-room',
    14,
    /capital|case/,
  ],
  [
    'another code page',
    () => Buffer.from('# Caf\n\nLOOK: \xd2\xe5\xec\xed\xee.', 'latin1'),
    'bad-encoding',
    3,
    /encoding/,
  ],
  [
    'a Word file',
    () => Buffer.from('PK\x03\x04\x14\0\x06\0word/document.xml', 'latin1'),
    'not-text',
    1,
    /Word/,
  ],
])('with %s, one message names the cause', async (_name, spoil, code, line, cause) => {
  const { diagnostics } = await compile({ ...CLEAN, 'café.md': spoil(CLEAN['café.md']) });
  expect(diagnostics).toMatchObject([{ severity: 'error', code, line, file: 'café.md' }]);
  expect(diagnostics[0].message + diagnostics[0].hint).toMatch(cause);
});
