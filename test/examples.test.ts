import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sumwhere } from './support/cli.js';

const runs = readdirSync('examples').flatMap((name) => [
  [`examples/${name}`],
  [`examples/${name}`, '--blind'],
]);

test.each(runs)('%s %s has no warning, and its walkthroughs pass', (...args) => {
  expect(sumwhere(['check', ...args, '--all', '--strict'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('proved winnable'),
  });
  expect(sumwhere(['test', ...args, '--all'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('.play'),
  });
});
