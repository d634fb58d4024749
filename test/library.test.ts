import { expect, test, vi } from 'vitest';
import { CLI } from './support/cli.js';
import { game } from './support/games.js';

// The bundle, as a program that depends on the package gets it.
const library = await import(CLI.replace(/cli\.js$/, 'index.js'));
const { check, compile, play, Refusal, renderHtml, renderMarkdown, renderPdf } = library;
const WELL = game(
  '# Yard\nBUCKET\n+ LOOK: Wet.\n+ USE:\n  ::: fragment\n  Down you go.\n  - player -> win\n  :::',
);
const text = (bytes) => new TextDecoder().decode(bytes);

test('the exports are these', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Refusal',
    'check',
    'compile',
    'play',
    'renderHtml',
    'renderMarkdown',
    'renderPdf',
  ]);
});

test('files in memory are compiled, checked, played and rendered, with nothing printed', async () => {
  const writes = [
    vi.spyOn(process.stdout, 'write'),
    vi.spyOn(process.stderr, 'write'),
    vi.spyOn(console, 'log'),
    vi.spyOn(console, 'warn'),
  ];
  const { book } = await compile(WELL);
  expect(check(book)).toMatchObject({ diagnostics: [], proved: true });
  const session = play(JSON.parse(JSON.stringify(book)));
  session.move('USE BUCKET');
  expect(session.ending).toMatchObject({ result: 'win' });
  expect(text(await renderMarkdown(book))).toContain('Wet.');
  const pdf = await renderPdf(book, { fragment: 'separate' });
  expect(text(pdf.bytes)).toMatch(/^%PDF/);
  expect(pdf.extras).toMatchObject([{ suffix: '-fragments', pages: 1 }]);
  for (const write of writes) expect(write).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test('a faulty game, or a folder that is not there, gives diagnostics', async () => {
  expect(await compile(game('# Yard\nLOKO: Wet.'))).toMatchObject({
    book: null,
    diagnostics: [{ code: 'unknown-verb', file: 'rooms.md' }],
  });
  expect(await compile('no/such/folder')).toMatchObject({ book: null, diagnostics: [{ code: 'no-index' }] });
});

test('a remark plugin, with its options, changes prose and no number', async () => {
  const append = (suffix) => (tree) =>
    void tree.children[0].children.push({ type: 'strong', children: [{ type: 'text', value: suffix }] });
  const [plain, changed] = [await compile(WELL), await compile(WELL, { plugins: [[append, '!']] })].map(
    ({ book }) => book.chapters[0],
  );
  expect(changed.entries.flatMap(({ prose }) => prose)).toContainEqual({
    type: 'paragraph',
    spans: [{ text: 'Wet.' }, { text: '!', bold: true }],
  });
  expect(changed.lookup).toEqual(plain.lookup);
});

test('what cannot be done is a Refusal', async () => {
  const { book } = await compile(WELL);
  expect(() => play(book).move('USE SPADE')).toThrow(Refusal);
  await expect(renderHtml({ ...book })).rejects.toThrow(Refusal);
  await expect(renderPdf(book, { paper: 'a3' })).rejects.toThrow(Refusal);
});
