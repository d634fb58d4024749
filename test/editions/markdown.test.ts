import fc from 'fast-check';
import Slugger from 'github-slugger';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { describe, expect, test } from 'vitest';
import { spansText } from '../../src/book/spans.js';
import { renderMarkdown } from '../../src/print/markdown/render.js';
import { withSolution } from '../../src/proof/solution.js';
import { sumwhere } from '../support/cli.js';
import { compiled, folderWith, game } from '../support/games.js';
import { TOLL, TRAP, TRAPS } from './games.js';

const parse = (markdown) => remark().use(remarkGfm).parse(markdown);
const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
const ofType = (nodes, type) => nodes.flatMap(all).filter((node) => node.type === type);
const textOf = (node) =>
  node.type === 'break' ? '\n' : (node.value ?? (node.children ?? []).map(textOf).join(''));
const everyLine = (lines) => lines.flatMap((line) => [line, ...everyLine(line.under ?? [])]);

/** What stands under a heading, up to the next that is as large. */
function under(nodes, title) {
  const start = nodes.findIndex(
    (node) => node === title || (node.type === 'heading' && textOf(node) === title),
  );
  expect(start, `the heading ${title}`).toBeGreaterThanOrEqual(0);
  const end = nodes.findIndex(
    (node, i) => i > start && node.type === 'heading' && node.depth <= nodes[start].depth,
  );
  return nodes.slice(start + 1, end < 0 ? undefined : end);
}

const cellsOf = (nodes) =>
  ofType(nodes, 'table')[0]
    .children.slice(1)
    .map((row) => row.children.map(textOf));

describe.each([false, true])('two chapters, blind: %s', async (blind) => {
  const built = withSolution(await compiled(TOLL, { all: true, blind }));
  const { children: nodes } = parse(renderMarkdown(built));
  const chapters = built.book.chapters.map((chapter, i) => ({
    chapter,
    part: under(nodes, `Chapter ${i + 1} — ${chapter.title}`),
  }));

  test.each(chapters)('$chapter.title has the book’s lookup table and entries', ({ chapter, part }) => {
    const cells = cellsOf(under(part, 'Lookup table')).flat().filter(Boolean);
    const pairs = cells.flatMap((sum, i) => (i % 2 ? [] : [[Number(sum), cells[i + 1]]]));
    expect(pairs.sort(([a], [b]) => a - b)).toEqual(chapter.lookup.map(({ sum, entry }) => [sum, entry]));
    for (const { id, text, instructions } of [...chapter.entries, ...chapter.fragments].filter(
      (it) => !it.quoted,
    )) {
      const body = under(part, id);
      expect(
        body
          .filter(({ type }) => type === 'paragraph')
          .map(textOf)
          .join('\n\n'),
      ).toBe(text);
      const steps = ofType(ofType(body, 'blockquote'), 'paragraph').map(textOf);
      expect(steps).toEqual(everyLine(instructions).map(({ spans }) => spansText(spans)));
    }
  });

  test.each(chapters)('$chapter.title has its own sheets, with room to write', ({ chapter, part }) => {
    const expectRows = (section, rows, spare) => {
      const cells = cellsOf(section);
      expect(cells).toHaveLength(rows.length + spare);
      for (const [i, { name, number, entry }] of rows.entries()) {
        expect(cells[i][1].replace(' (up to 2 things)', '')).toBe(name);
        expect(cells[i][2]).toBe(entry ? `→ ${entry}` : String(number ?? ''));
      }
    };
    expectRows(under(part, 'Verbs'), chapter.verbs, chapter.space.verbs);
    if (chapter.inventory.length)
      expectRows(under(part, 'Inventory'), chapter.inventory, chapter.space.inventory);
    for (const { label, name, number, rows } of chapter.sheets) {
      const sheet = under(part, blind ? `Sheet ${label}` : `Sheet ${label}: ${name}`);
      expect(textOf(sheet[0])).toContain(`Room’s number — ${number}`);
      expectRows(sheet, rows, chapter.space.sheet);
    }
  });

  test('each link leads to the heading that it names, in its own chapter', () => {
    const slugger = new Slugger();
    const headings = new Map(
      ofType(nodes, 'heading').map((node) => [`#${slugger.slug(textOf(node))}`, node]),
    );
    for (const { part } of chapters) {
      const links = ofType(part, 'link');
      expect(links.length).toBeGreaterThan(5);
      for (const link of links) {
        expect(part).toContain(headings.get(link.url));
        expect(textOf(headings.get(link.url))).toBe(textOf(link));
      }
    }
  });

  test('the rules explain blind play only in a blind book', () => {
    expect(under(nodes, 'How to play').map(textOf).join().includes('add LOOK to the room’s number')).toBe(
      blind,
    );
  });
});

test('a blind edition names no other room outside the ledger', async () => {
  const { children } = parse(renderMarkdown(await compiled(TOLL, { blind: true })));
  const ledger = under(children, 'Ledger');
  expect(ledger.map(textOf).join()).toContain('Yard');
  expect(
    children
      .filter((node) => !ledger.includes(node))
      .map(textOf)
      .join(),
  ).not.toMatch(/Yard|WELL/);
});

test('the player sheet has the counters, notes and boxes, and the rules only what is used', async () => {
  const toll = renderMarkdown(await compiled(TOLL));
  expect(toll).toContain('0 · (1) · 2 · 3 · 4 · 5');
  expect(toll).toMatch(/- \*\*Your name\*\* ＿+/);
  expect(toll).toContain('The last name in it is _\\[Your name]_.');
  const once = renderMarkdown(await compiled(game('# Hall\nBOX\n+ USE:\n  - once\n  Click.\n')));
  expect(once).toContain('☐\u00a01');
  expect(once).toContain('**Tick boxes**');
  expect(once).not.toMatch(/Dice|Counters|Fragments|Chapter/);
});

test('a verb that starts in a state shows the number that works', async () => {
  const rooms = '# Cell\nROPE\n+ USE__TIED:\n  It frays.\n  - USE__TIED -> USE\n+ USE: A short rope.\n';
  const { children } = parse(renderMarkdown(await compiled(game(rooms))));
  const numberOf = (title, name) => Number(cellsOf(under(children, title)).find((row) => row[1] === name)[2]);
  const sum = numberOf('Verbs', 'USE') + numberOf('Sheet A: Cell', 'ROPE');
  const cells = cellsOf(under(children, 'Lookup table')).flat();
  expect(textOf(under(children, cells[cells.indexOf(String(sum)) + 1])[0])).toBe('It frays.');
});

test('its words come from the catalogue, and from the game’s own messages', async () => {
  const files = game('# Halle\nLOOK: Leer.\n', '---\nlang: de\n---\n# Verbs\nLOOK\n');
  const markdown = renderMarkdown(await compiled({ ...files, 'messages.yaml': 'part.ledger: Chronik\n' }));
  expect(markdown).toContain('## So wird gespielt');
  expect(markdown).toContain('## Chronik');
  expect(markdown.replace(/<!--.*/, '')).not.toMatch(/\b(the|your|Sheet|Number)\b/);
});

test('a title’s quotes are set as on paper, and the rules describe a track as it is written here', async () => {
  const index =
    '---\ntitle: The "Dog\'s" Day\nauthor: O\'Neill\n---\n# Verbs\nLOOK\n\n# Counters\nLUCK: 1 of 2\n';
  const markdown = renderMarkdown(await compiled(game('# Hall\nLOOK:\n  - LUCK -> +1\n', index)));
  expect(markdown).toContain('# The “Dog’s” Day\n\n_by O’Neill_');
  expect(markdown).toContain('starts at the number in brackets');
});

test('the lookup table’s columns are of even length', async () => {
  const things = [...'ABCDEFGHIJK'].map((it) => `BOX_${it}\n+ LOOK: Box ${it}.\n`).join('');
  const { children } = parse(renderMarkdown(await compiled(game(`# Hall\n${things}`))));
  expect(cellsOf(under(children, 'Lookup table')).map((row) => row.filter(Boolean).length)).toEqual(
    Array(6).fill(4),
  );
});

test('pictures are linked from where the edition lies', async () => {
  const built = await compiled(TOLL);
  const address = (options) => ofType([parse(renderMarkdown(built, options))], 'image')[0].url;
  expect(address()).toBe('arms%20of%20the%20town.svg');
  expect(address({ pictures: '../my #1' })).toBe('../my%20%231/arms%20of%20the%20town.svg');
});

test('each way of asking for it gives the edition, and nothing else on standard output', async () => {
  const [cwd, edition] = [folderWith(TOLL), renderMarkdown(await compiled(TOLL))];
  for (const flags of [['--markdown'], ['--format', 'md']])
    expect(sumwhere(['build', ...flags], { cwd })).toMatchObject({ status: 0, stdout: edition });
  expect(sumwhere(['build', '--md', '-o', 'out.md'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'out.md'), 'utf8')).toBe(edition);
});

test('the edition may lie in the game’s folder', async () => {
  const built = await compiled(TOLL);
  expect((await compiled({ ...TOLL, 'edition.md': renderMarkdown(built) })).book).toEqual(built.book);
});

test('an author’s text is never markup, wherever it stands', async () => {
  const [mark, ...nodes] = parse(renderMarkdown(await compiled(TRAPS))).children;
  expect(mark.type).toBe('html');
  expect(ofType(nodes, 'html')).toEqual([]);
  const text = nodes.map(textOf).join('\n').replaceAll('–', '--');
  for (const where of 'Title Author Introduction Verb Note Prose Thing Action Choice Ending'.split(' '))
    expect(text).toContain(`${where} ${TRAP}`);
});

test('any prose reads back with the same letters in the same styles', async () => {
  const built = await compiled(game('# Hall\nLOOK: Bare.\n'));
  const signs = [...'ab1 *_`[]()<>&#!|~$\\-+=.:é“😀\n', '1. ', '---', '&amp;', '<b>', '[^1]'];
  const mark = fc.constantFrom(undefined, true);
  const span = fc.record({
    text: fc.string({ unit: fc.constantFrom(...signs), minLength: 1, maxLength: 5 }),
    bold: mark,
    italic: mark,
  });
  const letters = (text, bold, italic) => [...text.replace(/\s/g, '')].map((it) => [it, !!bold, !!italic]);
  const read = (node, bold, italic) => {
    expect(['paragraph', 'text', 'break', 'strong', 'emphasis']).toContain(node.type);
    if (!node.children) return letters(node.value ?? '', bold, italic);
    return node.children.flatMap((it) =>
      read(it, bold || node.type === 'strong', italic || node.type === 'emphasis'),
    );
  };
  fc.assert(
    fc.property(fc.array(span, { minLength: 1, maxLength: 5 }), (spans) => {
      fc.pre(spansText(spans).trim() === spansText(spans));
      built.book.chapters[0].entries[0].prose = [{ type: 'paragraph', spans }];
      const entry = parse(renderMarkdown(built).split('### A-1\n')[1]).children;
      expect(entry.flatMap((node) => read(node))).toEqual(
        spans.flatMap((it) => letters(it.text, it.bold, it.italic)),
      );
    }),
    { seed: 1, numRuns: 400 },
  );
});
