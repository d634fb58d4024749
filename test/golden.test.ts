// The examples, as last looked at and approved. `npm run golden` refreshes them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { describeChanges } from '../src/print/pdf/compare.js';
import { sumwhere } from './support/cli.js';
import { folderWith } from './support/games.js';

const GOLDEN = {
  'marrow.pdf': ['examples/marrow', '--paper', 'letter'],
  'marrow-blind.pdf': ['examples/marrow', '--paper', 'a4', '--blind'],
  'marrow.json': ['examples/marrow'],
  'marrow-blind.json': ['examples/marrow', '--blind'],
  'marrow.md': ['examples/marrow'],
  'leap-night.pdf': ['examples/leap-night', '--all', '--solution'],
  'leap-night.json': ['examples/leap-night', '--all'],
};

const refreshing = inject('refreshing');

function build(file, args) {
  // Markdown names its pictures from where it lies, so it is taken from standard output.
  const output = file.endsWith('.md') ? null : join(folderWith(), file);
  const { status, stdout, stderr } = sumwhere(['build', ...args, ...(output ? ['-o', output] : ['--md'])]);
  expect(status, stderr).toBe(0);
  return output ? readFileSync(output) : Buffer.from(stdout);
}

test.each(Object.entries(GOLDEN))('%s is as it was', async (file, args) => {
  const path = join('golden', file);
  const fresh = build(file, args);
  if (refreshing) {
    mkdirSync('golden', { recursive: true });
    writeFileSync(path, fresh);
  }
  expect(existsSync(path), `${path} is missing. Run “npm run golden”, and look at it.`).toBe(true);
  const old = readFileSync(path);
  if (!file.endsWith('.pdf')) expect(fresh.toString()).toBe(old.toString());
  else if (!old.equals(fresh)) expect.fail((await describeChanges(old, fresh)).join('\n'));
});

test('every golden file is compared, and every example has one', () => {
  const orphans = () => readdirSync('golden').filter((file) => !(file in GOLDEN) && !file.startsWith('.'));
  if (refreshing) for (const file of orphans()) rmSync(join('golden', file));
  expect(orphans()).toEqual([]);
  for (const example of readdirSync('examples').filter((name) => !name.startsWith('.')))
    expect(Object.keys(GOLDEN)).toEqual(expect.arrayContaining([`${example}.pdf`, `${example}.json`]));
});
