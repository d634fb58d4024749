import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sumwhere } from '../support/cli.js';
import { folderWith } from '../support/games.js';

test('a new game has no warning, can be won, and has a walkthrough', () => {
  const cwd = folderWith();
  expect(sumwhere(['new', 'salt-marsh'], { cwd }).status).toBe(0);
  expect(sumwhere(['check', 'salt-marsh', '--strict', '--blind'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Salt Marsh: .*proved winnable/),
  });
  expect(sumwhere(['test', 'salt-marsh'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('.play'),
  });
});

test('it never overwrites', () => {
  const cwd = folderWith({ 'mine/notes.txt': 'Keep.', file: 'Keep.' });
  expect(['mine', 'file'].map((name) => sumwhere(['new', name], { cwd }).status)).toEqual([2, 2]);
  expect(readdirSync(join(cwd, 'mine'))).toEqual(['notes.txt']);
});

test('inside a game it makes a chapter, with the next free prefix', () => {
  const cwd = folderWith({
    'index.md': '# Verbs\nLOOK\n# Hall',
    'old/index.md': '---\nledger_prefix: B\n---\n# Verbs\nLOOK\n# Yard',
  });
  expect(sumwhere(['new', 'cellars'], { cwd }).stdout).toContain('- player -> "Cellars"');
  expect(readFileSync(join(cwd, 'cellars/index.md'), 'utf8')).toContain('ledger_prefix: C');
  expect(sumwhere(['check', 'cellars', '--strict'], { cwd }).status).toBe(0);
});

test('without a name, on a terminal, it asks', () => {
  const cwd = folderWith();
  const node = ['--import', 'data:text/javascript,process.stdin.isTTY = true'];
  expect(sumwhere(['new'], { cwd, node, input: 'Fog: "A Tale" #2\n' }).stdout).toContain(
    'What is the new game called?',
  );
  expect(sumwhere(['check', 'fog-a-tale-2'], { cwd }).stdout).toMatch(/^Fog: .A Tale. #2: /);
});
