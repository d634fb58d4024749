import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { TOLL } from '../editions/games.js';
import { CLI } from '../support/cli.js';
import { folderWith } from '../support/games.js';
import { start } from './running.mjs';
import { edit } from './support.js';

test('build --watch builds once for each save, and outlives an error', async () => {
  const folder = folderWith(TOLL);
  const watching = start(CLI, ['build', '--watch', '-o', 'edition.md'], folder);
  onTestFinished(() => watching.stop());
  const round = (count) => watching.says(new RegExp(`(Watching for changes[^]*?){${count}}`));
  const edition = () => readFileSync(join(folder, 'edition.md'), 'utf8');
  await round(1);
  expect(edition()).toContain('Cobbles');

  edit(folder, 'rooms.md', 'LOOK: Cobbles', 'LOKK: Puddles');
  await round(2);
  expect(watching.output).toContain('Did you mean LOOK?');
  expect(edition()).toContain('Cobbles');

  edit(folder, 'rooms.md', 'LOKK', 'LOOK');
  await round(3);
  expect(edition()).toContain('Puddles');
  expect(await watching.stop()).toBe(0);
  // Its own output, which lies among the rooms, set off no build.
  expect(watching.output.match(/Wrote/g)).toHaveLength(2);
});
