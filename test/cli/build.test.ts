import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { sumwhere } from '../support/cli.js';
import { folderWith } from '../support/games.js';
import { FAULTY, inFolder, SOUND, titled, WARNED } from './support.js';

test('build writes a PDF named after the title, and sums it up in one line', () => {
  const { run, read } = inFolder(SOUND);
  const { status, stdout, stderr } = run('build', 'game');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(
    /^Wrote the-well\.pdf: \d+ pages, 1 room, 3 entries; no stray in \d+ moves; proved winnable[^\n]*\.\n$/,
  );
  expect(read('the-well.pdf')).toMatch(/^%PDF/);
});

test.each([
  ['Тёмный лес', 'тёмный-лес.json'],
  ['暗い森', '暗い森.json'],
  ['../../up/there', 'up-there.json'],
  ['C:\\temp\\x', 'c-temp-x.json'],
  ['CON', 'con-game.json'],
  ['?!', 'game.json'],
])('the title %s gives %s', (title, name) => {
  const { run, folder } = inFolder(titled(title));
  expect(run('build', 'game', '--format', 'json').status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(['game', name].sort());
});

test('a folder alone means build, and a bare name is looked for under games', () => {
  const cwd = folderWith(
    Object.fromEntries(Object.entries(SOUND).map(([name, text]) => [`games/well/${name}`, text])),
  );
  expect(sumwhere(['well', '--md'], { cwd }).stdout).toContain('# The Well');
});

test('a chapter built alone has both titles', () => {
  const { run } = inFolder({
    ...SOUND,
    'two/index.md': '---\ntitle: Below\nledger_prefix: B\n---\n# Verbs\nLOOK\n# Cave',
  });
  const book = (...args) => JSON.parse(run('build', ...args, '--format', 'json', '-o', '-').stdout);
  expect(book('game/two')).toMatchObject({ title: 'The Well — Below', chapters: [{ prefix: 'B' }] });
  expect(book('game', '--all')).toMatchObject({
    title: 'The Well',
    chapters: [{ prefix: 'A' }, { prefix: 'B' }],
  });
});

describe('exit codes', () => {
  test.each([
    [['build', 'game', '--paper', 'a3'], 'a4'],
    [['build', 'game', '--bilnd'], 'bilnd'],
    [['build', 'game', '--seed', 'x'], 'whole number'],
    [['build', 'game', '--only', 'shets'], 'sheets'],
    [['build', 'game', '--md', '--booklet'], 'is for a PDF'],
    [['build', 'game', '-o'], 'o'],
    [['build', 'game/index.md'], 'is a file'],
    [['build', 'gmae'], 'Did you mean game?'],
    [['biuld'], 'Did you mean build?'],
    [['build', 'game', '-o', 'out/'], 'no folder out/'],
    [['build', 'game', '-o', 'out.v2/'], 'no folder out.v2/'],
    [['map', 'game', '-o', 'out/'], 'no folder out/'],
    [['play', 'game', '--record', 'out/'], 'no folder out/'],
    [['new'], 'needs a name'],
  ])('%j is a wrong call', (args, words) => {
    expect(inFolder(SOUND).run(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  test('a faulty game shows its line and the fix, and leaves the old file alone', () => {
    const { run, read, folder } = inFolder(FAULTY);
    writeFileSync(join(folder, 'old.pdf'), 'old');
    const { status, stderr } = run('build', 'game', '-o', 'old.pdf');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /rooms\.md:3:3: error: .*\n +3 \| \+ LOKO: Wet\.\n +\| +\^{4}\n +hint: Did you mean LOOK\?/,
    );
    expect(read('old.pdf')).toBe('old');
  });

  test.each([['check'], ['build', '--md']])('a warning fails %s only under --strict', (...command) => {
    const { run } = inFolder(WARNED);
    expect(run(...command, 'game')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('[unknown-key]'),
    });
    expect(run(...command, '--strict', 'game').status).toBe(1);
  });

  test('an internal error says so, and how to report it', () => {
    const { folder } = inFolder(SOUND);
    const fault = 'data:text/javascript,Array.prototype.toReversed = () => { throw new Error("broken") }';
    const { status, stderr } = sumwhere(['check', 'game'], { cwd: folder, node: ['--import', fault] });
    expect(status).toBe(70);
    expect(stderr).toMatch(/^internal error: broken\n.*not in your game.*report/);
    expect(stderr).not.toMatch(/\bat .*:\d+/);
  });
});

test('check --json prints only JSON', () => {
  const { status, stdout, stderr } = inFolder(FAULTY).run('check', 'game', '--json');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  const place = { file: 'game/rooms.md', line: 3, column: 3 };
  expect(JSON.parse(stdout)).toEqual({
    diagnostics: [
      {
        severity: 'error',
        code: 'unknown-verb',
        ...place,
        message: expect.any(String),
        hint: 'Did you mean LOOK?',
      },
    ],
  });
});

test('the same source gives the same bytes in another folder, time zone, locale and year', () => {
  const [here, there] = [folderWith(), join(folderWith(), 'élan 2')];
  cpSync('examples/marrow', there, { recursive: true });
  const later =
    'data:text/javascript,const D = Date; globalThis.Date = class extends D { constructor(...a) { super(...(a.length && a || [4e12])) } static now() { return 4e12 } }';
  sumwhere(['build', 'examples/marrow', '-o', join(here, 'a.pdf')], { env: { TZ: 'UTC', LC_ALL: 'C' } });
  sumwhere(['build', '-o', join(here, 'b.pdf')], {
    cwd: there,
    env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    node: ['--import', later],
  });
  expect(readFileSync(join(here, 'a.pdf')).equals(readFileSync(join(here, 'b.pdf')))).toBe(true);
});

test('--compare writes nothing, and says which page changed and in what words', () => {
  const { run, read, folder } = inFolder(SOUND);
  run('build', 'game', '-o', 'printed.pdf');
  const printed = read('printed.pdf');
  expect(run('build', 'game', '--compare', 'printed.pdf').status).toBe(0);
  writeFileSync(join(folder, 'game/rooms.md'), SOUND['rooms.md'].replace('Wet', 'Slimy'));
  const { status, stderr } = run('build', 'game', '--compare', 'printed.pdf');
  expect(status).toBe(1);
  expect(stderr).toMatch(/page \d[^]*Wet[^]*Slimy/i);
  expect(run('build', 'game', '--compare', 'missing.pdf')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no such file'),
  });
  expect(read('printed.pdf')).toBe(printed);
  expect(readdirSync(folder).sort()).toEqual(['game', 'printed.pdf']);
});

test('only --lock writes the lock file', () => {
  const { run, read, folder } = inFolder(SOUND);
  run('build', 'game', '--md');
  expect(readdirSync(join(folder, 'game'))).not.toContain('sumwhere.lock');
  run('build', 'game', '--md', '--lock');
  const lock = read('game/sumwhere.lock');
  writeFileSync(join(folder, 'game/shed.md'), '# Shed\nSPADE');
  expect(run('build', 'game', '--md').status).toBe(0);
  expect(read('game/sumwhere.lock')).toBe(lock);
  run('build', 'game', '--md', '--lock');
  expect(read('game/sumwhere.lock')).toContain('[Shed] SPADE');
});

test('--help and check load neither Typst nor pdf-lib', () => {
  const hooks = folderWith({
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export async function load(url, context, next) {
        const found = await next(url, context);
        if (/typst-ts-|node_modules\\/pdf-lib\\//.test(url + String(found.source ?? ''))) writeSync(2, 'HEAVY ');
        return found;
      }`,
    'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  });
  const isHeavy = (...args) =>
    sumwhere(args, { node: ['--import', pathToFileURL(join(hooks, 'register.mjs')).href] }).stderr.includes(
      'HEAVY',
    );
  expect(isHeavy('--help')).toBe(false);
  expect(isHeavy('check', 'examples/marrow')).toBe(false);
  expect(isHeavy('build', 'examples/marrow', '-o', join(hooks, 'a.pdf'))).toBe(true);
});
