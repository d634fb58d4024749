import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchFolders } from '../../src/studio/watcher.js';

let home, game, watcher, ignored;
/** What hall.md held each time a change was told. */
let seen;

const write = (name, text = 'text') => writeFileSync(join(game, name), text);
const told = (count) => vi.waitFor(() => expect(seen).toHaveLength(count), { timeout: 20_000 });

function hall() {
  try {
    return readFileSync(join(game, 'hall.md'), 'utf8');
  } catch {
    return null;
  }
}

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'sumwhere-watch-'));
  game = join(home, 'my gäme');
  mkdirSync(game);
  write('hall.md', 'first');
  [seen, ignored] = [[], []];
  watcher = watchFolders([game], () => seen.push(hall()), ignored);
});

afterEach(() => {
  watcher.close();
  vi.useRealTimers();
  rmSync(home, { recursive: true });
});

test('tells of a file that is written in place, again and again', async () => {
  for (const [i, text] of ['other', 'third', 'fifth'].entries()) {
    write('hall.md', text);
    await told(i + 1);
  }
  expect(seen).toEqual(['other', 'third', 'fifth']);
});

test('goes on watching a file that an editor saves by renaming', async () => {
  write('hall.md.tmp', 'second');
  renameSync(join(game, 'hall.md.tmp'), join(game, 'hall.md'));
  await told(1);
  renameSync(join(game, 'hall.md'), join(game, 'hall.md~'));
  write('hall.md', 'third');
  rmSync(join(game, 'hall.md~'));
  await told(2);
  expect(seen).toEqual(['second', 'third']);
});

test('tells of new and deleted files, in new folders too', async () => {
  mkdirSync(join(game, 'two'));
  write('two/index.md');
  await told(1);
  write('two/map.png');
  await told(2);
  rmSync(join(game, 'two'), { recursive: true });
  await told(3);
  rmSync(join(game, 'hall.md'));
  await told(4);
  expect(seen).toEqual(['first', 'first', 'first', null]);
});

test('follows a folder that is replaced whole', async () => {
  renameSync(game, join(home, 'old'));
  await told(1);
  mkdirSync(game);
  write('hall.md', 'second');
  await told(2);
  write('hall.md', 'third');
  await told(3);
  expect(seen).toEqual([null, 'second', 'third']);
});

test('passes over litter, outputs and what it is told to ignore', () => {
  watcher.close();
  vi.useFakeTimers();
  watcher = watchFolders([game], () => seen.push(hall()), ignored);
  mkdirSync(join(game, '.git'));
  const others = ['.git/x.md', '.#hall.md', '.hall.md.swp', 'hall.md~', '~$hall.md', 'game.pdf', 'game.html'];
  for (const name of [...others, 'win.play', 'edition.md']) write(name);
  ignored.push(join(game, 'edition.md'));
  vi.advanceTimersByTime(5000);
  expect(seen).toEqual([]);
  write('hall.md', 'second');
  vi.advanceTimersByTime(5000);
  expect(seen).toEqual(['second']);
});

test('waits for a file that has been emptied to be written', () => {
  watcher.close();
  vi.useFakeTimers();
  watcher = watchFolders([game], () => seen.push(hall()));
  write('hall.md', '');
  vi.advanceTimersToNextTimer();
  write('hall.md', 'second');
  vi.advanceTimersByTime(5000);
  expect(seen).toEqual(['second']);
});
