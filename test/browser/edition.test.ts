import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { solve } from '../../src/proof/solve.js';
import { play, runWalkthrough } from '../../src/table/index.js';
import { TOLL, TRAP, TRAPS } from '../editions/games.js';
import { edit, soon } from '../studio/support.js';
import { sumwhere } from '../support/cli.js';
import { compiled, folderWith, game } from '../support/games.js';
import { barriers, DESKTOP, fontsDrawn, overflows, PHONE, press, visit } from './support.js';

function build(folder, args = [], file = join(folderWith(), 'game.html')) {
  const { status, stderr } = sumwhere(['build', folder, '-o', file, ...args]);
  expect(status, stderr).toBe(0);
  return pathToFileURL(file).href;
}

const open = (files, args = [], options = {}) => visit(build(folderWith(files), args), options);
const story = (page) => page.getByRole('log').innerText();
const latest = async (page) => (await page.locator('.story > :not(.past)').allInnerTexts()).join('\n');
const rows = (page, list) => page.locator(`[data-list=${list}] .row:not(.crossed) .name`).allInnerTexts();
const notice = (page) => page.locator('.notice').innerText();

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function fromMenu(page, deed) {
  await press(page, 'Menu');
  const result = await deed(page.getByRole('dialog'));
  await page.keyboard.press('Escape');
  return result;
}

/** Makes a turn of the rules engine again, by the buttons that a player sees. */
async function repeat(page, { move, name, sum, rolls, notes }) {
  const button = (words) => page.getByRole('button', { name: words });
  if (move?.startsWith('choose ')) await page.locator('.option').getByText(name, { exact: true }).click();
  else if (name !== null) await page.locator('.room button').getByText(name, { exact: true }).click();
  else if (sum?.addends.length === 0) await type(page, 'Secret number', String(sum.total));
  else if (sum) {
    for (const { number } of sum.addends) await button(new RegExp(` ${number}$`)).click();
    if (await page.locator('.sum button').count()) await page.locator('.sum button').click();
  }
  const [faces, lines] = [[...rolls], [...notes]];
  while (faces.length || lines.length) {
    if (await page.locator('.dice').count()) await button(new RegExp(`^${faces.shift()}$`)).click();
    else {
      await page.locator('.prompt input').fill(lines.shift().text);
      await press(page, 'Write it down');
    }
  }
}

test.each([
  ['examples/marrow', 'blind, on a phone', ['--blind'], PHONE],
  ['examples/leap-night', 'through its chapters', ['--all'], DESKTOP],
])('%s plays to its end %s, and gives a walkthrough', async (folder, _how, args, viewport) => {
  const built = await compiled(folder, { all: true, blind: args.includes('--blind') });
  const page = await visit(build(folder, args), { viewport });
  const { session } = solve(built);
  for (const turn of session.turns) {
    await repeat(page, turn);
    if (turn.sum) expect(await latest(page)).toContain(String(turn.sum.total));
  }
  expect(await page.locator('.ending').innerText()).toContain('You have won.');
  expect(await overflows(page)).toEqual([]);

  const [download] = await fromMenu(page, (menu) =>
    Promise.all([page.waitForEvent('download'), press(menu, 'Save the transcript')]),
  );
  expect(download.suggestedFilename()).toBe(`${built.book.title.toLowerCase().replace(' ', '-')}.play`);
  const replayed = runWalkthrough(built.book, readFileSync(await download.path(), 'utf8'));
  expect(replayed).toMatchObject({ failure: null, moves: session.turns.length - 1 });
  expect(replayed.session.ending.result).toBe('win');
});

test('a move shows its sum and its entry, changes the sheets, and can be taken back', async () => {
  const { sum, shown } = play((await compiled(TOLL)).book).move('TAKE ROPE');
  const page = await open(TOLL);
  await press(page, 'ROPE', 'TAKE');
  const [verb, thing] = sum.addends;
  expect(await latest(page)).toContain(`TAKE ${verb.number} + ROPE ${thing.number} = ${sum.total}`);
  expect(await latest(page)).toMatch(new RegExp(`${shown[0].id}\\s+You coil it.\\s+Cross out ROPE`));
  expect(await rows(page, 'inventory')).toEqual(['FLINT', 'ROPE']);
  expect(await page.locator('.room .crossed').innerText()).toContain('ROPE');
  expect(await page.locator('.unseen').textContent()).toMatch(/^ROPE is crossed out\. ROPE \d+\.$/);
  await press(page, 'TAKE', 'LAMP');
  expect(await latest(page)).toContain('This sum is not listed.');
  await press(page, 'Undo', 'Undo');
  expect(await story(page)).not.toContain('You coil it.');
  expect(await rows(page, 'inventory')).toEqual(['FLINT']);
});

test('notes, cues, dice, fragments, codes and choices all work, and no state has a barrier', async () => {
  const page = await open(TOLL, ['--all', '--solution']);
  const check = async () => expect(await barriers(page)).toEqual([]);
  await check();
  await press(page, 'USE', 'visitors', 'Look up');
  await check();
  await type(page, 'Your name', 'Łucja');
  await press(page, 'LOOK', 'visitors');
  expect(await latest(page)).toContain('The last name in it is Łucja.');
  await press(page, 'USE', 'LAMP', 'FLINT', 'NORTH');
  expect(await latest(page)).toContain('A moth has followed the light.');
  await press(page, 'LOOK', 'LETTER');
  expect(await page.locator('.fragment').innerText()).toContain('Let nobody through');
  await press(page, 'USE', 'CUP', 'Look up');
  await check();
  await press(page, '2$');
  expect(await latest(page)).toMatch(/The die shows 2\.[^]*fall badly/);
  await press(page, 'knock twice');
  expect(await page.locator('.option').allInnerTexts()).toEqual(['Walk away']);
  await check();
  await press(page, 'Walk away');
  await type(page, 'Secret number', '731');
  expect(await page.locator('.track').getAttribute('aria-label')).toBe('3 / 5');
  await press(page, 'knock twice', 'Pay the toll', 'OPEN', 'DOOR');
  expect(await latest(page)).toContain('The end: A bed for the night. You have won.');
  await check();
  await fromMenu(page, async (menu) => {
    expect(await menu.innerText()).not.toContain('Think about');
    await menu.locator('summary').first().click();
    await menu.getByText('A stronger hint').first().click();
    expect(await menu.innerText()).toContain('Think about');
    await check();
  });
});

test('the sums can be done by hand', async () => {
  const session = play((await compiled(TOLL)).book);
  const here = session.move('TAKE ROPE').sum.total;
  session.move('NORTH');
  const elsewhere = session.move('LOOK LETTER').sum.total;
  const page = await open(TOLL);
  await fromMenu(page, (menu) => menu.getByLabel('Add by hand').check());
  expect(await page.locator('.sheets button').allInnerTexts()).toEqual([expect.stringContaining('NORTH')]);
  await type(page, 'Sum', 'NORTH');
  expect(await notice(page)).toBe('Type a whole number.');
  await type(page, 'Sum', String(elsewhere));
  expect(await notice(page)).toContain(`No move at hand adds up to ${elsewhere}.`);
  await type(page, 'Sum', String(here));
  expect(await latest(page)).toContain('You coil it.');
  expect(await barriers(page)).toEqual([]);
  await page.reload();
  await type(page, 'Sum', '1');
  expect(await latest(page)).toContain('This sum is not listed.');
});

test('it can be won with a keyboard alone', async () => {
  const page = await open(TOLL, ['--all']);
  const focused = () =>
    page.evaluate(() => document.activeElement.labels?.[0]?.innerText ?? document.activeElement.innerText);
  const reach = async (key, name) => {
    for (let presses = 0; !(await focused()).toUpperCase().startsWith(name.toUpperCase()); presses++) {
      expect(presses, `${key} reaches ${name}`).toBeLessThan(12);
      await page.keyboard.press(key);
    }
  };
  const pick = async (key, name) => {
    await reach(key, name);
    await page.keyboard.press('Enter');
  };
  await reach('Tab', 'LOOK');
  await pick('ArrowDown', 'TAKE');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('button', { pressed: true }).count()).toBe(0);
  await reach('Tab', 'Secret number');
  await page.keyboard.type('731\n');
  expect(await focused()).toMatch(/^TAKE/);
  await page.keyboard.press('Tab');
  await pick('ArrowUp', 'NORTH');
  await page.keyboard.press('Tab');
  await pick('ArrowDown', 'knock twice');
  expect(await focused()).toBe('Pay the toll');
  await page.keyboard.press('Space');
  await pick('ArrowDown', 'OPEN');
  await page.keyboard.press('Tab');
  await pick('End', 'DOOR');
  expect(await latest(page)).toContain('You have won.');
});

test('a reload keeps the game, and a new build keeps as much as still works', async () => {
  const folder = folderWith(TOLL);
  const file = join(folder, 'game.html');
  const page = await visit(build(folder, [], file));
  await press(page, 'TAKE', 'ROPE', 'NORTH', 'LOOK', 'LETTER');
  const told = await story(page);
  await page.reload();
  expect(await story(page)).toBe(told);

  edit(folder, 'rooms.md', 'LETTER', 'PARCEL');
  build(folder, ['--seed', '7'], file);
  await page.reload();
  expect(await notice(page)).toContain('Moves that still work: 2 of 3.');
  expect(await rows(page, 'room')).toContain('PARCEL');
  expect(await rows(page, 'inventory')).toContain('ROPE');

  await press(page, 'Menu', 'Start again', 'Start again');
  await page.reload();
  expect(await rows(page, 'inventory')).toEqual(['FLINT']);
});

test('a save of a later version starts a new game, and says so', async () => {
  const page = await open(TOLL);
  await press(page, 'NORTH');
  await page.evaluate(() => {
    const key = localStorage.key(0);
    localStorage.setItem(key, JSON.stringify({ ...JSON.parse(localStorage.getItem(key)), version: 99 }));
  });
  await page.reload();
  expect(await notice(page)).toContain('could not be read');
  expect(await rows(page, 'room')).toContain('Gatehouse');
});

test('it plays in a browser that keeps nothing', async () => {
  const refuse = () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('', 'SecurityError');
      },
    });
  const page = await open(TOLL, [], { before: refuse });
  await press(page, 'NORTH');
  expect(await rows(page, 'room')).toContain('Yard');
  expect(await notice(page)).toContain('will not keep the game');
});

test('an author’s text is never HTML, nor is a player’s', async () => {
  const page = await open(TRAPS, [], { viewport: PHONE });
  await press(page, 'Verb', 'Room', 'Verb', 'Thing');
  await type(page, `Note ${TRAP}`, '<img src=x>');
  await press(page, 'Action');
  expect(await overflows(page)).toEqual([]);
  await press(page, 'Choice');
  const text = (await page.locator('main').textContent()).replaceAll('–', '--');
  for (const where of 'Title Author Introduction Verb Note Prose Thing Action Choice Ending'.split(' '))
    expect(text).toContain(`${where} ${TRAP}`);
  expect(text).toContain('Hello, <img src=x>.');
  expect(await page.title()).toBe(`Title ${TRAP}`);
  expect(await page.locator('img, i').count()).toBe(0);
});

test('it offers to read on while there is more, and keys turn the story from anywhere', async () => {
  const index = `---\ntitle: A Dog's Day\n---\n${'It rains.\n\n'.repeat(8)}It stops.\n# Verbs\nLOOK\n`;
  const page = await open(game('# Hall\nLOOK: Bare.\n', index), [], { viewport: PHONE });
  const offered = () => page.getByRole('button', { name: 'Read on' }).isVisible();
  expect(await page.getByRole('heading', { name: 'A Dog’s Day' }).count()).toBe(2);
  await soon(offered).toBe(true);
  expect(await barriers(page)).toEqual([]);
  await press(page, 'Read on');
  await soon(offered).toBe(false);
  await press(page, 'LOOK');
  await page.keyboard.press('PageUp');
  await soon(offered).toBe(true);
  await page.keyboard.press('PageDown');
  await soon(offered).toBe(false);
});

test('a blind room goes by its sheet until it has been looked at', async () => {
  const page = await open(TOLL, ['--blind']);
  expect(await page.locator('main').innerText()).not.toContain('Yard');
  await press(page, 'NORTH');
  expect(await latest(page)).toMatch(/LOOK \d+ \+ Sheet B \d+ = [^]*Cobbles/);
  expect(await rows(page, 'room')).toContain('Yard');
});

test('it speaks the game’s language, in the fonts of the pages', async () => {
  const page = await open(
    game('# Halle\nLOOK: Leer.\n', '---\nlang: de\n---\nEs war einmal.\n# Verbs\nLOOK\n'),
  );
  await press(page, 'LOOK', 'Halle', 'Rückgängig');
  expect(await page.locator('html').getAttribute('lang')).toBe('de');
  expect(await notice(page)).toBe('Der letzte Zug ist zurückgenommen.');
  expect(await fontsDrawn(page)).toEqual(['Sumwhere Display', 'Sumwhere Sans', 'Sumwhere Text']);
});
