import { describe, expect, it } from 'vitest';
import { WrongCall } from '../../src/diagnostics/refusal.js';
import { PAGES } from '../../src/messages/pages.js';
import { fill, LANGUAGES } from '../../src/messages/wording.js';
import { PAPERS } from '../../src/print/pdf/options.js';
import { compiled as built, game } from '../support/games.js';
import { MILL, printed, refusal, saying, squeezed } from './support.js';

const SIZES = {
  a4: [595, 842],
  letter: [612, 792],
  legal: [612, 1008],
  a5: [420, 595],
  tabloid: [792, 1224],
};
/** A quarter of an inch, which home printers cannot reach. */
const EDGE = 18;

function expectPrintable({ pages }, smallest = 9) {
  for (const { runs, width, height } of pages) {
    expect(runs.length).toBeGreaterThan(2);
    const outside = (run) =>
      run.x < EDGE || run.x + run.width > width - EDGE || run.y < EDGE || run.y + run.size > height - EDGE;
    expect(runs.filter((run) => outside(run) || run.size < smallest - 0.01)).toEqual([]);
  }
}

function expectWhole(chapter, text) {
  for (const entry of [...chapter.entries, ...chapter.fragments].filter((it) => !it.quoted)) {
    expect(squeezed(text)).toContain(squeezed(entry.id + entry.text));
  }
  for (const { sum, entry } of chapter.lookup) expect(text).toMatch(new RegExp(`\\b${sum}\\s+${entry}\\b`));
}

const titles = (outline) => outline.flatMap((item) => [item.title, ...titles(item.items)]);

describe('a book', () => {
  const cases = PAPERS.flatMap((paper) => [false, true].map((blind) => ({ paper, blind })));

  it.each(cases)('is whole and legible on $paper, blind: $blind', async ({ paper, blind }) => {
    const compiled = await built(MILL, { blind });
    const pdf = await printed(compiled, { paper });
    for (const { width, height } of pdf.pages) expect([width, height].map(Math.round)).toEqual(SIZES[paper]);
    expectPrintable(pdf);
    expectWhole(compiled.book.chapters[0], pdf.text);
  });

  it('has nothing under 14 pt in large print', async () => {
    const compiled = await built(MILL);
    const pdf = await printed(compiled, { theme: 'large-print' });
    expectPrintable(pdf, 14);
    expectWhole(compiled.book.chapters[0], pdf.text);
  });

  it('has a title, a language, bookmarks and tags, and no date', async () => {
    const { pdf, pages } = await printed(await built(MILL));
    const { info } = await pdf.getMetadata();
    expect(info).toMatchObject({ Title: 'The Old Mill', Author: 'Sumwhere', Language: 'en' });
    expect(info.CreationDate).toBeUndefined();
    expect(titles(await pdf.getOutline())).toEqual(
      expect.arrayContaining([
        'How to play',
        'Lookup table',
        'Player sheet',
        expect.stringMatching(/^Sheet \w: Granary$/),
        'Ledger',
      ]),
    );
    expect(JSON.stringify(await pages[0].page.getStructTree())).toContain('"H1"');
  });

  it('teaches only the rules that it uses, with a sum of its own', async () => {
    const compiled = await built(MILL);
    const { example, messages } = compiled.book.chapters[0];
    const cover = squeezed((await printed(compiled, { only: ['cover'] })).text);
    expect(cover).toContain(`${example.verb.number}+${example.thing.number}=${example.sum}`);
    for (const rule of ['counters', 'boxes', 'several-things', 'fragments'])
      expect(cover).toContain(squeezed(messages[`rule.${rule}`]));
    for (const rule of ['dice', 'cues', 'codes', 'blind', 'chapters'])
      expect(cover).not.toContain(squeezed(messages[`rule.${rule}.title`]));
  });

  it.each(LANGUAGES)('has room for every rule at once in %s, on two small pages or fewer', async (lang) => {
    const compiled = await built(saying('Dust.', `lang: ${lang}`), { blind: true });
    const [chapter] = compiled.book.chapters;
    const rules = Object.keys(PAGES).flatMap((key) => /^rule\.([\w-]+)$/.exec(key)?.[1] ?? []);
    const book = { ...compiled.book, chapters: [{ ...chapter, uses: rules }, chapter] };
    for (const paper of ['a5', 'letter']) {
      const pdf = await printed({ ...compiled, book }, { paper, only: ['cover'] });
      expectPrintable(pdf);
      expect(pdf.pages.length).toBeLessThanOrEqual(2);
      for (const rule of rules)
        expect(squeezed(pdf.text)).toContain(
          squeezed(fill(chapter.messages[`rule.${rule}`], { look: 'LOOK' })),
        );
    }
  });

  it('has a box for each change of a thing, and no more for rooms than they need', async () => {
    const turns = [1, 2, 3]
      .map((n) => `  - DIAL -> DIAL__S${n}\n`)
      .map((arrow, i) => `+ ${['LOOK', 'USE', 'TAKE'][i]}:\n  Click.\n${arrow}`);
    const { pages } = await printed(await built(game(`# Hall\nDIAL\n${turns.join('')}`)), {
      only: ['sheets'],
    });
    const fields = pages.flatMap((page) => page.annotations.map((it) => it.alternativeText));
    expect(fields.filter((name) => name === 'Number')).toHaveLength(3);
    expect(fields).not.toContain('Room’s number');
  });

  it('gives one dial with many settings a long row, and not every row its boxes', async () => {
    const turns = [1, 2, 3, 4, 5, 6, 7].map((n) => `KEY_${n}\n+ USE:\n  Click.\n  - DIAL -> DIAL__S${n}\n`);
    const compiled = await built(game(`# Hall\nDIAL\n${turns.join('')}`));
    const { pages, text } = await printed(compiled, { only: ['sheets'] });
    const fields = pages.flatMap((page) => page.annotations.map((it) => it.alternativeText));
    // One box on each of the eight rows, and the dial's other six.
    expect(fields.filter((name) => name === 'Number')).toHaveLength(8 + 6);
    expect(text).toContain('If a row runs out of boxes');
  });

  it('prints the starting inventory, counters and notes, and shares pages between small rooms', async () => {
    const compiled = await built(MILL);
    const { pages, text } = await printed(compiled, { only: ['sheets'] });
    expect(squeezed(text)).toContain(`CANDLE${compiled.book.chapters[0].inventory[0].number}`);
    expect(squeezed(text)).toContain('COINS0123456789');
    expect(text).toContain('Your name');
    expect(pages).toHaveLength(2);
    expect(text).not.toContain('Ledger');
  });

  it('leaves out the cover when asked, and refuses to print nothing', async () => {
    const compiled = await built(saying('Bare walls.'));
    expect((await printed(compiled, { cover: false })).text).not.toContain('How to play');
    expect(await refusal(compiled, { only: ['fragments'] })).toBeInstanceOf(WrongCall);
  });

  it('gives each chapter its own player sheet and numbers', async () => {
    const second = {
      'two/index.md': '---\ntitle: Downriver\nledger_prefix: B\n---\n# Verbs\nLOOK\nROW\n',
      'two/boat.md': '# Boat\nROW: You row.\n',
    };
    const compiled = await built({ ...MILL, ...second }, { all: true });
    const { pages, text } = await printed(compiled);
    const sheets = pages.filter((page) => page.text.includes('Player sheet'));
    expect(sheets).toHaveLength(2);
    for (const [i, chapter] of compiled.book.chapters.entries()) {
      for (const verb of chapter.verbs)
        expect(squeezed(sheets[i].text)).toMatch(new RegExp(`${verb.name}(upto2things)?${verb.number}`));
      expectWhole(chapter, text);
    }
  });

  it('keeps the answers of all chapters to the end', async () => {
    const compiled = await built(MILL);
    const solution = {
      questions: [],
      hints: [],
      moves: [{ spans: [{ text: 'WAIT' }], sum: null, entry: null }],
    };
    const chapters = ['One', 'Two'].map((title) => ({ ...compiled.book.chapters[0], title, solution }));
    const { pdf } = await printed(
      { ...compiled, book: { ...compiled.book, chapters } },
      { only: ['title', 'solution'] },
    );
    expect(titles(await pdf.getOutline())).toEqual([
      'One',
      'Two',
      'The way through: One',
      'The way through: Two',
    ]);
  });

  it('prints hints apart from the winning moves', async () => {
    const compiled = await built(MILL);
    const spans = (text) => [{ text }];
    const solution = {
      questions: [{ spans: spans('How do I lift the gate?'), hint: 'H1' }],
      hints: [
        { id: 'H1', spans: spans('Look for a lever.'), next: 'H2' },
        { id: 'H2', spans: spans('Use the crowbar.'), next: null },
      ],
      moves: [{ spans: spans('TAKE CROWBAR'), sum: '12 + 345 = 357', entry: 'A-1' }],
    };
    const book = { ...compiled.book, chapters: [{ ...compiled.book.chapters[0], solution }] };
    const { pages } = await printed({ ...compiled, book }, { only: ['solution'] });
    expect(pages.map((page) => squeezed(page.text))).toEqual([
      expect.stringContaining('HowdoIliftthegate?H1'),
      expect.stringMatching(/^HintsH1Lookforalever.Stillstuck\?ReadH2.TheOldMill/),
      expect.stringContaining('H2Usethecrowbar.'),
      expect.stringContaining('TAKECROWBAR12+345=357A1'),
    ]);
  });
});

describe('a blind book', () => {
  it('names a room only in the ledger', async () => {
    const compiled = await built(MILL, { blind: true });
    const { pdf, bytes } = await printed(compiled);
    expect(titles(await pdf.getOutline()).join()).not.toMatch(/Granary|Millrace/);
    // Text on the pages is compressed, so this sees only tags, fields and bookmarks.
    expect(Buffer.from(bytes).toString('latin1')).not.toMatch(/Granary|Millrace|SACK/i);
    const sheets = await printed(compiled, { only: ['cover', 'title', 'lookup', 'sheets'] });
    expect(sheets.text).not.toMatch(/Granary|SACK/i);
    expect(sheets.text).toContain('Unknown rooms');
  });
});

describe('outsize things', () => {
  const words = Array.from({ length: 1000 }, (_, i) => `word${i}`);
  const name = 'W'.repeat(60);
  const things = Array.from({ length: 40 }, (_, i) => `THING_${i + 1}`);
  const outsize = saying(words.join(' '), `author: ${name}`, {
    'store.md': `# ${'M'.repeat(60)}\n${[name, ...things].map((it) => `${it}\n+ LOOK:\n  This is ${it}, and then a good deal more about it.\n  - ${it} -> player\n`).join('')}`,
  });

  it.each([['a4'], ['a5']])('print whole on %s', async (paper) => {
    const compiled = await built(outsize);
    const pdf = await printed(compiled, { paper });
    expectPrintable(pdf);
    expect(pdf.text.replace(/\u00ad\s*/g, '').match(/word\d+/g)).toEqual(words);
    const sheets = squeezed((await printed(compiled, { paper, only: ['sheets'] })).text);
    expect(sheets).toContain('M'.repeat(60));
    for (const row of compiled.book.chapters[0].sheets.flatMap((sheet) => sheet.rows))
      expect(sheets).toContain(squeezed(row.name) + row.number);
  });

  it('break a German compound between syllables, and a scream anywhere', async () => {
    const [word, scream] = ['Rechtsschutzversicherungsgesellschaften', `A${'a'.repeat(68)}h`];
    const pdf = await printed(await built(saying(`Die ${word} ${word} ${word}! ${scream}`, 'lang: de')), {
      only: ['ledger'],
    });
    expectPrintable(pdf);
    const syllables = 'Rechts-schutz-ver-si-che-rungs-ge-sell-schaf-ten'.replaceAll('-', '[\\u00ad-]?\\n?');
    expect(pdf.text.match(new RegExp(syllables, 'g'))).toHaveLength(3);
    expect(
      Math.max(...pdf.pages[0].runs.filter((run) => /aaa/.test(run.str)).map((run) => run.x + run.width)),
    ).toBeLessThan(595 / 2);
  });

  it('leave short entries unsplit, under running heads that are true', async () => {
    const compiled = await built(outsize);
    const { pages } = await printed(compiled, { paper: 'a5', only: ['ledger'] });
    let last;
    for (const { runs } of pages) {
      const [head, ...rest] = runs;
      const ids = rest.map((run) => run.str.trim()).filter((text) => /^A-\d+$/.test(text));
      last = ids.at(-1) ?? last;
      expect(head.str).toBe(ids.length > 1 ? `${ids[0]} to ${last}` : last);
    }
    for (const entry of compiled.book.chapters[0].entries.filter((it) => it.text.length < 200)) {
      const whole = squeezed(
        entry.id +
          entry.text +
          entry.instructions.flatMap((line) => line.spans.map((span) => span.text)).join(''),
      );
      expect(pages.some((page) => squeezed(page.text).includes(whole))).toBe(true);
    }
  });
});

describe("an author's text", () => {
  it('has typographic quotes in titles, room names and labels', async () => {
    const room = `O'Dowd's "Inn"`;
    const files = game(
      `# Yard\nHAT "Mrs O'Dowd's hat"\n+ TAKE:\n  Yours.\n  - HAT -> player\n\n# ${room}\nLOOK: Warm.\n`,
      `---\ntitle: The "Cat's" Cradle\nstart: ${room}\nlang: de\n---\n# Verbs\nLOOK\nTAKE\n`,
    );
    const { text, pdf } = await printed(await built(files));
    expect(text).not.toMatch(/["']/);
    for (const name of ['The „Cat’s“ Cradle', 'O’Dowd’s „Inn“', 'Mrs O’Dowd’s hat'])
      expect(squeezed(text)).toContain(squeezed(name));
    expect((await pdf.getMetadata()).info.Title).toBe('The „Cat’s“ Cradle');
    expect(titles(await pdf.getOutline())).toContain('Bogen A: O’Dowd’s „Inn“');
  });

  it('is never Typst', async () => {
    const prose = '$5 for #read("index.md") at me@inn, <b>or</b> ] #panic() {x} `y`';
    const compiled = await built(saying(prose));
    const { text } = await printed(compiled, { only: ['ledger'] });
    expect(squeezed(text)).toContain(squeezed(prose.replace('"index.md"', '“index.md”')));
  });
});
