// What the docs show is true of the product.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';
import { COMMAND_NAMES } from '../../src/cli/names.js';
import { check, compile } from '../../src/index.js';
import { CLI, sumwhere } from '../support/cli.js';
import { folderWith } from '../support/games.js';
import { blocksIn, folderFor, nodesIn, PAGES, textOf } from './pages.js';

const games = PAGES.filter((page) => page !== 'docs/diagnostics.md').flatMap((page) =>
  blocksIn(page, 'game'),
);

test.each(games)('the game at $page:$line has no warning, and its walkthroughs pass', async (block) => {
  const folder = folderFor(block);
  const { book, diagnostics } = await compile(folder, { all: true });
  expect(book ? check(book).diagnostics : diagnostics).toEqual([]);
  if (/^\/\/ file: .*\.play$/m.test(block.text))
    expect(sumwhere(['test', folder, '--all'])).toMatchObject({ status: 0 });
});

test.each(blocksIn('docs/library.md', 'js'))('the program at $page:$line runs', ({ text }) => {
  const cwd = folderWith();
  sumwhere(['new', 'my-game'], { cwd });
  writeFileSync(
    join(cwd, 'use.mjs'),
    text.replace("'sumwhere'", `'${pathToFileURL(join(dirname(CLI), 'index.js'))}'`),
  );
  const ran = spawnSync(process.execPath, ['use.mjs'], { cwd, encoding: 'utf8' });
  expect(ran).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/\w/) });
});

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const urls = nodesIn(page).flatMap(({ url }) => (url && !url.startsWith('https:') ? url : []));
  const broken = urls.filter((url) => {
    const [path, anchor] = url.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return (
      anchor && !nodesIn(target).some((node) => node.type === 'heading' && slug(textOf(node)) === anchor)
    );
  });
  expect(broken).toEqual([]);
});

test('the README lists every page, and the docs name every flag', () => {
  for (const page of PAGES.slice(1)) expect(readFileSync('README.md', 'utf8')).toContain(`(${page})`);
  const docs = PAGES.map((page) => readFileSync(page, 'utf8')).join('');
  const flags = COMMAND_NAMES.flatMap(
    (name) => sumwhere([name, '--help']).stdout.match(/(?<=^ +(?:-\w, )?--)[a-z-]+/gm) ?? [],
  );
  expect(flags).toContain('blind');
  expect(flags.filter((flag) => flag !== 'version' && !new RegExp(`--(no-)?${flag}\\b`).test(docs))).toEqual(
    [],
  );
});
