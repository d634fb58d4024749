import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sumwhere } from '../support/cli.js';
import { FAIR, TO_THE_CHOICE } from '../table/support.js';
import { inFolder } from './support.js';

const typing = (folder, lines, ...flags) =>
  sumwhere(['play', 'game', ...flags], { cwd: folder, input: lines.join('\n') });

describe('play', () => {
  test('shows sums, entries and sheets, and goes on after a slip', () => {
    const { status, stdout } = typing(inFolder(FAIR).folder, ['take bal', 'take the ball', 'undo', 'sheets']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Did you mean BALL\?[^]*TAKE \d\d \+ BALL \d{3} = \d+[^]*Heavy\.[^]*Taken back: TAKE BALL\.[^]*COINS/,
    );
  });

  test('saves a game that another run loads', () => {
    const { folder } = inFolder(FAIR);
    expect(typing(folder, [...TO_THE_CHOICE, 'save']).stdout).toContain('Saved in fair.save.');
    const { stdout } = typing(folder, ['look ball', '3', 'look ball', 'ask', '1'], '--load', 'fair.save');
    expect(stdout).toMatch(/He shrugs\.[^]*Welcome, Ada\.[^]*You have won: Goldfish/);
  });

  test('never saves or records over a file of another kind', () => {
    const { folder, read } = inFolder(FAIR);
    expect(typing(folder, ['save game/rooms.md']).stdout).toContain('not overwritten');
    expect(typing(folder, ['look'], '--record', 'game/rooms.md').status).toBe(2);
    expect(read('game/rooms.md')).toBe(FAIR['rooms.md']);
  });

  test('records a walkthrough that passes, without the moves taken back', () => {
    const { folder, run, read } = inFolder(FAIR);
    typing(folder, ['look', 'undo', ...TO_THE_CHOICE, 'buy'], '--record', 'game/mine.play');
    expect(read('game/mine.play')).not.toContain('Bunting');
    expect(run('test', 'game')).toMatchObject({ status: 0, stdout: expect.stringContaining('6 moves') });
  });
});

describe('test', () => {
  test('reports the failing line, with what was shown instead', () => {
    const { status, stdout } = inFolder({
      ...FAIR,
      'a.play': '> LOOK\nBalloons.\n',
      'b.play': '> LOOK\n',
    }).run('test', 'game');
    expect(status).toBe(1);
    expect(stdout).toMatch(/a\.play:2[^]*Balloons\.[^]*Bunting\.[^]*1 of 2 walkthroughs failed/);
  });

  test('passes what solve prints, and names the entries that it does not read', () => {
    const { folder, run } = inFolder(FAIR);
    writeFileSync(join(folder, 'game', 'win.play'), run('solve', 'game').stdout);
    const { status, stdout } = run('test', 'game', '--unread');
    expect(status).toBe(0);
    expect(stdout).toMatch(/rooms\.md:4\b.*BOOK/);
    expect(stdout).not.toContain('TAKE');
  });

  test('fails an empty walkthrough', () => {
    expect(inFolder({ ...FAIR, 'a.play': '// To do\n' }).run('test', 'game')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('no move and no check'),
    });
  });

  test('fails where there is nothing to test', () => {
    expect(inFolder(FAIR).run('test', 'game')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no .play file'),
    });
  });
});
