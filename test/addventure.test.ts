// What Addventure 2.1.1 gets wrong, as listed in docs/from-addventure.md.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, renderMarkdown, renderPdf } from '../src/index.js';
import { files, plays, problems } from './language/support.js';
import { read } from './pdf/support.js';
import { folderWith } from './support/games.js';

async function printed(source, options = {}) {
  const { book } = await compile(files(source), { all: true });
  const { pages } = await read((await renderPdf(book, { cover: false, ...options })).bytes);
  const markdown = new TextDecoder().decode(await renderMarkdown(book));
  return { book, markdown, pages: pages.map(({ text }) => text.replace(/\s+/g, ' ')) };
}

test('each chapter’s player sheet has its own verb numbers', async () => {
  const two = '---\nledger_prefix: B\n---\n# Verbs\nLOOK\nUSE\nTAKE\n# Cave';
  const { book, pages } = await printed({ 'a.md': '# Hall\n> ON -> "two"', 'two/index.md': two });
  const sheets = pages.filter((text) => text.includes('Player sheet'));
  expect(book.chapters[0].verbs).not.toEqual(book.chapters[1].verbs);
  book.chapters.forEach(({ verbs }, i) =>
    verbs.forEach(({ name, number }) => expect(sheets[i]).toContain(`${name} ${number}`)),
  );
});

test('the Markdown edition shows the number of the state that a verb starts in', async () => {
  const { book, markdown } = await printed(
    '# Hall\nROPE\n+ USE__TIED:\n  Free.\n  - USE__TIED -> USE\n+ USE: Coiled.',
  );
  const [{ entries, lookup }] = book.chapters;
  const verbFor = (prose) =>
    Math.min(...lookup.find(({ entry }) => entry === entries.find(({ text }) => text === prose).id).addends);
  expect(markdown.match(/\|\W*USE\W*\|\D*(\d+)/)[1]).toBe(String(verbFor('Free.')));
  expect(verbFor('Free.')).not.toBe(verbFor('Coiled.'));
});

test('the starting inventory is printed', async () => {
  const { book, pages, markdown } = await printed({
    'index.md': '# Verbs\nLOOK\n# Inventory\nCOMPASS\n+ LOOK: North.\n# Hall',
  });
  const [{ number }] = book.chapters[0].inventory;
  expect(pages.find((text) => text.includes('Player sheet'))).toContain(`COMPASS ${number}`);
  expect(markdown).toMatch(new RegExp(`COMPASS\\W+${number}`));
});

test('room -> room__, + NAME -> room and a state under # Verbs all work', () =>
  plays(
    {
      'index.md': '# Verbs\nLOOK\nUSE__SLOW',
      'a.md':
        '# Hall\nLOOK: Lit.\nUSE__SLOW:\n  - room -> room__DARK\n    + LOOK: Dark.\n    + USE__SLOW:\n      - room -> room__\n    + MOTH -> room',
    },
    '> USE; ? sees MOTH; > LOOK; Dark; > USE; > LOOK; Lit',
  ));

test('a misspelt room is an error', async () => {
  expect(await problems('# Hall\n> OUT\n  - player -> "Gardn"\n# Garden')).toEqual([
    'rooms.md:3 unknown-room',
  ]);
});

test('$5 and #read(…) are printed as they are typed', async () => {
  const secret = join(folderWith({ 's.txt': 'SESAME' }), 's.txt');
  const pages = (await printed(`# Hall\nLOOK: It costs $5.\nUSE: #read("${secret}")`)).pages.join();
  expect(pages).toContain('It costs $5.');
  expect(pages).toContain('#read(');
  expect(pages).not.toContain('SESAME');
});
