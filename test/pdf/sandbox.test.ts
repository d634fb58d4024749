// Everything that needs WASM is in this file, which then starts it only a few times.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { WrongCall } from '../../src/diagnostics/refusal.js';
import { renderPdf } from '../../src/print/pdf/render.js';
import { compiled as built, folderWith } from '../support/games.js';
import { fixture, MILL, printed, refusal, saying, squeezed } from './support.js';

const LEDGER = { only: ['ledger'] };
const marked = (prose, more) => built(saying(prose, 'markup: typst', more));

describe('the same source', () => {
  const front = 'image: flag.jpg\nimage_style: sepia\nimage_edge: burned-edge\nfont: kana.ttf\nstart:';
  const game = {
    ...MILL,
    'index.md': MILL['index.md'].replace('start:', front).replace('nowhere.', 'nowhere. ★ 古い鍵'),
    'flag.jpg': fixture('flag.jpg'),
    'kana.ttf': fixture('kana.ttf'),
  };
  const bytesOf = async (files, options) =>
    Buffer.from((await renderPdf(await built(files), options))[0].bytes);

  it('gives the same bytes natively and in WASM', async () => {
    const options = { fragment: 'jigsaw', hiddenLedger: true };
    const native = await bytesOf(game, { ...options, engine: 'native' });
    expect(native.equals(await bytesOf(game, { ...options, engine: 'wasm' }))).toBe(true);
  });

  it('gives the same bytes after other books, and others after an edit', async () => {
    const first = await bytesOf(MILL);
    const edited = await bytesOf({
      ...MILL,
      'rooms.md': MILL['rooms.md'].replace('Black water', 'Green water'),
    });
    expect(edited.equals(first)).toBe(false);
    expect((await bytesOf(MILL)).equals(first)).toBe(true);
  });
});

describe('raw Typst', () => {
  it("is set, with mathematics, code and the game's files", async () => {
    const compiled = await marked(
      '#upper[loud] $x^2$ `code` #read("note.txt") #image("flag.jpg", width: 1cm)',
      { 'note.txt': 'Kept here.', 'flag.jpg': fixture('flag.jpg') },
    );
    expect(squeezed((await printed(compiled, LEDGER)).text)).toContain('LOUDx2codeKepthere.');
  });

  it("fails at the author's line", async () => {
    const error = await refusal(await marked('Fine.\n\nAnd then #nonsense here.'), LEDGER);
    expect(error.diagnostics).toMatchObject([
      {
        code: 'typst-error',
        file: 'hall.md',
        line: 5,
        column: 13,
        message: expect.stringContaining('nonsense'),
      },
    ]);
  });

  it('reads nothing outside the game, not even what the last game had, and says so quietly', async () => {
    const outside = join(folderWith({ 'private.txt': 'private' }), 'private.txt');
    const logged = vi.spyOn(console, 'error');
    await renderPdf(await marked('#read("note.txt")', { 'note.txt': 'Kept here.' }), LEDGER);
    for (const path of ['note.txt', outside, '../private.txt']) {
      const error = await refusal(await marked(`#read(${JSON.stringify(path)})`), LEDGER);
      expect(error.diagnostics).toMatchObject([
        { file: 'hall.md', line: 3, message: expect.stringContaining('outside the folder') },
      ]);
    }
    expect(logged).not.toHaveBeenCalled();
  });

  it('has no packages', async () => {
    const error = await refusal(await marked('#import "@local/anything:1.0.0"'), LEDGER);
    expect(error.diagnostics).toMatchObject([
      { line: 3, message: expect.stringContaining('packages cannot be used') },
    ]);
  });

  it('cannot break the build with links that look like ours', async () => {
    const links = ['{', '{}', '{\\"fields\\":[[1]],\\"times\\":1e9,\\"step\\":0}', '{\\"to\\":7}'].map(
      (it) => `#link("sumwhere:${it}")[x]`,
    );
    const { pages } = await printed(await marked(links.join(' ')), LEDGER);
    expect(pages[0].annotations.map((it) => it.subtype)).toEqual(Array(4).fill('Link'));
  });
});

describe('a theme', () => {
  it('can be the one in the manual', async () => {
    const manual = readFileSync(new URL('../../docs/themes.md', import.meta.url), 'utf8');
    const theme = folderWith({ 'theme.typ': /```typst\n([^]*?)```/.exec(manual)[1] });
    const { text, pages } = await printed(await built(saying('Bare walls.')), {
      theme,
      only: ['lookup', 'ledger'],
    });
    expect(text).toContain('Lookup table');
    expect(squeezed(text)).toContain('Barewalls.★');
    expect(pages[1].runs.find((run) => run.str.includes('Bare')).size).toBeGreaterThan(10);
  });

  it('can replace the ledger, from another of its files', async () => {
    const theme = folderWith({
      'theme.typ': '#import "parts/ledger.typ": ledger',
      'parts/ledger.typ':
        '#let ledger(t, chapter) = for it in chapter.entries [Mine #it.id: #(t.prose)(t, it.prose)]',
    });
    const { text } = await printed(await built(saying('Bare walls.')), { theme, only: ['lookup', 'ledger'] });
    expect(squeezed(text)).toContain('MineA1:Barewalls.');
  });

  it('fails at its own line, and follows no link out of its folder', async () => {
    const theme = folderWith({ 'theme.typ': '// Mine\n#let steps(t, lines) = read("link.txt")' });
    symlinkSync(join(folderWith({ 'private.txt': 'private' }), 'private.txt'), join(theme, 'link.txt'));
    const error = await refusal(await built(saying('Dust.')), { ...LEDGER, theme });
    expect(error.diagnostics).toMatchObject([{ code: 'typst-error', file: `${theme}/theme.typ`, line: 2 }]);
  });

  it('is blamed for a piece of the wrong shape', async () => {
    const theme = folderWith({ 'theme.typ': '#let style = (size: "big")' });
    expect((await refusal(await built(saying('Dust.')), { ...LEDGER, theme })).diagnostics).toMatchObject([
      { file: `${theme}/theme.typ` },
    ]);
  });

  it('must exist', async () => {
    const compiled = await built(saying('Dust.'));
    for (const theme of ['largeprint', folderWith({})])
      expect(await refusal(compiled, { theme })).toBeInstanceOf(WrongCall);
  });
});
