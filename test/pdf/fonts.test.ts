import { describe, expect, it } from 'vitest';
import { facesOf, renamed } from '../../src/print/pdf/font-file.js';
import { shippedFont } from '../../src/print/pdf/fonts.js';
import { missingGlyphs } from '../../src/print/pdf/glyphs.js';
import { compiled as built } from '../support/games.js';
import { fixture, printed, refusal, saying, squeezed } from './support.js';

const JAPANESE = '古い鍵がある。';
const fontsIn = (bytes) =>
  [
    ...Buffer.from(bytes)
      .toString('latin1')
      .matchAll(/\/FontName \/\w+\+([\w-]+)/g),
  ].map((match) => match[1]);

describe('a character that no font has', () => {
  it('is named, with its line and the fix', async () => {
    const game = saying('Dust.', '', {
      'attic.md': '// 鍵 is only a comment here\n# Attic // and 鍵 here\nLOOK:\n  Plain.\n  An old 鍵.\n',
    });
    const compiled = await built(game);
    const expected = [
      {
        code: 'missing-glyph',
        file: 'attic.md',
        line: 5,
        column: 10,
        message: expect.stringContaining('"鍵" (U+9375)'),
        hint: expect.stringContaining('font:'),
      },
    ];
    expect(missingGlyphs(compiled)).toMatchObject(expected);
    expect((await refusal(compiled)).diagnostics).toMatchObject(expected);
  });

  it('is found in a title, a label and a message', async () => {
    const game = saying('Dust.', 'author: 古', {
      'attic.md': '# Attic\nKEY "鍵"\n',
      'messages.yaml': 'part.ledger: が\n',
    });
    expect(missingGlyphs(await built(game)).map(({ file, line }) => `${file}:${line}`)).toEqual([
      'attic.md:2',
      'index.md:3',
      'messages.yaml:1',
    ]);
  });

  it('does not flood the report', async () => {
    const lines = Array.from({ length: 50 }, (_, i) => String.fromCodePoint(0x4e00 + i));
    const found = missingGlyphs(await built(saying(lines.join('\n'))));
    expect(found).toHaveLength(8);
    expect(found[0].message).toContain('42 more');
  });

  it('is none in a comment, or if it is invisible or a common symbol', async () => {
    const game = saying('★ ☐ ✓ → ⇒ ♥ ½ Ω ж a\u200db\ufe0f\u2060c\u3000d', '', {
      'attic.md': '# Attic\n// 鍵\n',
    });
    const compiled = await built(game);
    expect(missingGlyphs(compiled)).toEqual([]);
    const { text, bytes } = await printed(compiled, { only: ['ledger'] });
    expect(squeezed(text)).toContain('★☐✓→⇒♥');
    expect(fontsIn(bytes).filter((name) => !name.startsWith('Sumwhere'))).toEqual([]);
  });
});

describe("a game's own font", () => {
  it.each(['kana.ttf', 'kana.ttc'])('prints Japanese from %s', async (file) => {
    const compiled = await built(
      saying(`${JAPANESE} *Bold*`, `lang: ja\nfont: ${file}`, { [file]: fixture(file) }),
    );
    const { text, bytes } = await printed(compiled, { only: ['ledger'] });
    expect(squeezed(text)).toContain(JAPANESE);
    expect(fontsIn(bytes)).toEqual(expect.arrayContaining(['FewKana-Game', 'SumwhereText-Bold']));
  });

  it('sets the story if it has an alphabet', async () => {
    const compiled = await built(
      saying('Typed.', 'font: mono.ttf', { 'mono.ttf': shippedFont('Mono-Regular') }),
    );
    const names = fontsIn((await printed(compiled, { only: ['ledger'] })).bytes);
    expect(names).toContain('SumwhereMono-Regular-Game');
    expect(names).not.toContain('SumwhereText-Regular');
  });

  it('is renamed, so that no installed font is of its family', () => {
    const [face] = facesOf(renamed(fixture('kana.ttc'), (family) => `Not ${family}`));
    expect(face.family).toBe('Not Few Kana');
    expect([face.has(0x9375), face.has(0x9376), face.has(0x1f600)]).toEqual([true, false, false]);
  });

  it.each([
    ['no font', Buffer.from('These are only words, and rather a lot of them.')],
    ['cut short', fixture('kana.ttf').subarray(0, 900)],
  ])('is refused if it is %s', async (_, bytes) => {
    const compiled = await built(saying('Dust.', 'font: kana.ttf', { 'kana.ttf': fixture('kana.ttf') }));
    const broken = { ...compiled, assets: new Map([['kana.ttf', bytes]]) };
    expect(missingGlyphs(broken)).toMatchObject([{ code: 'bad-font', file: 'index.md', line: 3 }]);
  });
});

describe('a language', () => {
  it('needs no font for Russian', async () => {
    const { text, pdf } = await printed(await built(saying('Старый *ключ* лежит _здесь_.', 'lang: ru')));
    expect(squeezed(text)).toContain('Старыйключлежитздесь.');
    expect((await pdf.getMetadata()).info.Language).toBe('ru');
  });

  it('words the pages, and hyphenates by its own rules', async () => {
    const { text } = await printed(
      await built(saying('Donaudampfschifffahrtskapitän '.repeat(30), 'lang: de')),
    );
    expect(text).toContain('Summentabelle');
    const breaks = [...text.matchAll(/(Do\p{L}*)[\u00ad-]?\n\p{Ll}/gu)].map((match) => match[1]);
    expect(breaks.length).toBeGreaterThan(0);
    for (const start of breaks) expect(start).toMatch(/(Do|nau|dampf|schiff|fahrts|ka|pi)$/);
  });

  it('never parts French punctuation from its word', async () => {
    const { text } = await printed(
      await built(saying('"Qui va là ?" Il dit : "Moi !" '.repeat(40), 'lang: fr')),
      { only: ['ledger'] },
    );
    expect(text).toMatch(/«\sQui/);
    expect(text).not.toMatch(/«\s*\n|\n\s*[»?!:]/);
  });
});
