import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { puzzleMap } from '../../src/print/map/puzzles.js';
import { renderMap } from '../../src/print/map/render.js';
import { roomMap } from '../../src/print/map/rooms.js';
import { signposted } from '../../src/print/map/signposts.js';
import { sumwhere } from '../support/cli.js';
import { compiled, folderWith, game } from '../support/games.js';
import { TOLL, TRAP, TRAPS } from './games.js';

/** Each arrow in words, with `..>` for a dashed one. */
function arrowsIn({ chapters, arrows }) {
  const names = new Map(chapters.flatMap(({ boxes }) => boxes.map(({ id, name }) => [id, name])));
  const said = ({ from, to, dashed, lines }) =>
    `${names.get(from)} ${dashed ? '..>' : '->'} ${names.get(to)}${lines ? `: ${lines.join(', ')}` : ''}`;
  return arrows.map(said).sort();
}

const exits = async (files, options = {}) => arrowsIn(roomMap(await compiled(files, options)));
const unescaped = (text) =>
  text.replace(/&#(\d+);|&(lt|gt|amp);/g, (_, code, name) =>
    code ? String.fromCharCode(code) : { lt: '<', gt: '>', amp: '&' }[name],
  );
const wordsIn = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => unescaped(text));

describe('the rooms', () => {
  test('has every exit and ending, and leads on to the next chapter', async () => {
    expect(await exits(TOLL, { all: true })).toEqual([
      'Gatehouse -> Yard: NORTH',
      'Square ..> A bed for the night: OPEN DOOR',
      'Yard -> Gatehouse: SOUTH',
      'Yard ..> Cold water: USE ROPE + WELL',
      'Yard ..> Square: knock twice',
    ]);
    expect(await exits(TOLL)).toContain('Yard ..> The Town: knock twice');
  });

  test('starts each way where it can be taken', async () => {
    const rooms = `# Hall
RING
+ TAKE:
  - RING -> player
    + USE:
      - player -> "Vault"

LEVER
+ USE:
  A stair unfolds, and something wakes below.
  > UP
    - player -> "Loft"
  - ? -> "Vault"
    It throws you out.
    - player -> "Loft"

# Loft
> JUMP
  roll 1?
    - player -> "Hall"

404:
  - player -> "Hall"

# Vault
LOOK: Dark.
`;
    expect(await exits(game(rooms))).toEqual([
      'Anywhere ..> Hall: 404',
      'Anywhere ..> Vault: USE RING',
      'Hall ..> Loft: UP',
      'Loft ..> Hall: JUMP',
      'Vault ..> Loft: a cue',
    ]);
  });

  test('names only a few of many ways, and ends on a talk that goes round', async () => {
    const doors = [...'ABCDE'].map((it) => `> DOOR_${it} -> "Yard"\n`).join('');
    const talk =
      '> ASK\n  - read -> TALK\n\n= TALK\n  * Again\n    - read -> TALK\n  * Leave\n    - player -> "Hall"\n';
    expect(await exits(game(`# Hall\n${doors}\n# Yard\n${talk}`))).toEqual([
      'Hall -> Yard: DOOR A, DOOR B, and 3 more',
      'Yard ..> Hall: ASK',
    ]);
  });

  test('in a picture, two ways share a line whose halves say which is open', async () => {
    const rooms = '# Top\nHATCH\n+ USE:\n  - player -> "Bottom"\n\n# Bottom\n> CLIMB -> "Top"\n';
    const { chapters, arrows } = signposted(roomMap(await compiled(game(rooms))));
    const [top, sign, bottom] = chapters[0].boxes;
    expect([top.name, sign.captions, bottom.name]).toEqual(['Top', ['↑ CLIMB', '↓ USE HATCH'], 'Bottom']);
    expect(arrows).toEqual([
      { from: top.id, to: sign.id, points: 'back', dashed: false },
      { from: sign.id, to: bottom.id, points: 'forward', dashed: true },
    ]);
  });

  test('in a picture, up and north are above, and a ring of them still has an order', async () => {
    const fromTheTop = async (rooms) =>
      signposted(roomMap(await compiled(game(rooms)))).chapters[0].boxes.flatMap(({ name }) => name || []);
    const house =
      '# Hall\n> UP <-> "Attic"\n> SOUTH -> "Lawn"\n\n# Attic\n> NORTH <-> "Roof"\n\n# Roof\n\n# Lawn\n';
    expect(await fromTheTop(house)).toEqual(['Roof', 'Attic', 'Hall', 'Lawn']);
    const ring = '# One\n> UP -> "Two"\n\n# Two\n> UP -> "Three"\n\n# Three\n> UP -> "One"\n';
    expect(await fromTheTop(ring)).toEqual(['Three', 'Two', 'One']);
  });
});

describe('the puzzles', () => {
  test('lead from a move to the one that it makes possible', async () => {
    expect(arrowsIn(puzzleMap(await compiled(TOLL), {}))).toContain('TAKE ROPE -> USE ROPE + WELL');
  });

  test('lead to a price from each find that it takes to pay it', async () => {
    const find = (name, coins) => `${name}\n+ TAKE:\n  - COINS -> +${coins}\n  - ${name} -> trash\n`;
    const rooms = `# Hall\n${find('CUP', 1)}${find('JUG', 2)}TILL\n+ USE:\n  COINS >= 3?\n    - player -> win`;
    const built = await compiled(game(rooms, '# Verbs\nUSE\nTAKE\n# Counters\nCOINS: 0 of 9'));
    expect(arrowsIn(puzzleMap(built, {}))).toEqual(['TAKE CUP -> USE TILL', 'TAKE JUG -> USE TILL']);
  });

  test('say so when the search runs out', async () => {
    const built = await compiled(TOLL);
    expect(puzzleMap(built, { budget: 1 }).legend.join()).toContain('raise --budget');
    expect(puzzleMap(built, {}).legend.join()).not.toContain('--budget');
  });
});

test.each([false, true])('an author’s text stays text, with puzzles: %s', async (puzzles) => {
  const svg = await renderMap(await compiled(TRAPS), { puzzles });
  expect(svg).not.toMatch(/<(script|img|i)\b/);
  const words = wordsIn(svg).join('').replace(/\s/g, '');
  for (const text of [`Title ${TRAP}`, `Ending ${TRAP}`, 'Room <i>&amp; \\N'])
    expect(words).toContain(text.replace(/\s/g, ''));
});

describe('the command', () => {
  test('names its file after the title, and gives the same bytes again', () => {
    const cwd = folderWith(TOLL);
    expect(sumwhere(['map'], { cwd })).toMatchObject({ status: 0, stdout: 'Wrote the-toll-map.svg\n' });
    const svg = readFileSync(join(cwd, 'the-toll-map.svg'), 'utf8');
    expect(wordsIn(svg)).toEqual(expect.arrayContaining(['Gatehouse', 'Yard', '↑ NORTH']));
    expect(sumwhere(['map'], { cwd }).status).toBe(0);
    expect(sumwhere(['map', '-o', '-'], { cwd }).stdout).toBe(svg);
    expect(sumwhere(['map', '--puzzles'], { cwd }).stdout).toBe('Wrote the-toll-puzzles.svg\n');
  });

  test('writes DOT when the flag or the name asks for it', () => {
    const cwd = folderWith(TOLL);
    const { stdout } = sumwhere(['map', '--all', '--format', 'dot'], { cwd });
    expect(stdout).toMatch(/^digraph map \{.*subgraph cluster_2.*Square/s);
    sumwhere(['map', '--all', '-o', 'plan.dot'], { cwd });
    expect(readFileSync(join(cwd, 'plan.dot'), 'utf8')).toBe(stdout);
  });

  test('overwrites neither a picture of the game nor a stranger', () => {
    const files = { ...TOLL, 'the-toll-map.svg': '<svg>drawn by hand</svg>' };
    const cwd = folderWith(files);
    for (const args of [[], ['-o', 'arms of the town.svg'], ['-o', 'rooms.md'], ['-o', 'map.png']])
      expect(sumwhere(['map', ...args], { cwd }).status, args.join(' ')).toBe(2);
    for (const [name, content] of Object.entries(files))
      expect(readFileSync(join(cwd, name), 'utf8')).toBe(content);
  });

  test('shows a faulty game’s errors, and draws nothing', () => {
    const cwd = folderWith(game('# Hall\nLOKK: Bare.\n'));
    const { status, stderr } = sumwhere(['map', '-o', 'map.svg'], { cwd });
    expect([status, existsSync(join(cwd, 'map.svg'))]).toEqual([1, false]);
    expect(stderr).toContain('rooms.md:2:1');
  });
});
