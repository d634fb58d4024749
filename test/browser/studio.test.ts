import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TOLL, TRAP, TRAPS } from '../editions/games.js';
import { edit, soon, studioOn } from '../studio/support.js';
import { folderWith } from '../support/games.js';
import { barriers, overflows, PHONE, press, visit } from './support.js';

async function open(files, options = {}) {
  const folder = folderWith(files);
  const studio = await studioOn(folder);
  const page = await visit(studio.address, options);
  await page.locator('.page canvas').first().waitFor();
  return { folder, studio, page };
}

const scrolled = (page) => page.locator('.pages').evaluate((it) => it.scrollTop);
const footer = (page) => page.locator('footer').innerText();
const tab = (page, name) => page.getByRole('link', { name }).click();

/** Scrolls to the first page that has these words. */
async function turnTo(page, words) {
  for (const sheet of await page.locator('.page').all()) {
    await sheet.evaluate((it) => it.scrollIntoView());
    await sheet.locator('.text span').first().waitFor();
    if ((await sheet.textContent()).includes(words)) return sheet;
  }
  throw new Error(`No page says ${words}.`);
}

test('an edit shows on the page in sight, and an error leaves that page up', async () => {
  const { folder, page } = await open(TOLL);
  const ledger = await turnTo(page, 'Cobbles');
  const picture = () => ledger.locator('canvas').evaluate((it) => it.toDataURL());
  const [place, before] = [await scrolled(page), await picture()];
  expect(place).toBeGreaterThan(0);

  edit(folder, 'rooms.md', 'Cobbles', 'Puddles');
  await soon(() => ledger.textContent()).toContain('Puddles');
  const after = await picture();
  expect(after === before).toBe(false);

  edit(folder, 'rooms.md', 'LOOK: Puddles', 'LOKK: Gravel');
  await soon(() => footer(page)).toMatch(
    /1 error[^]*rooms\.md:\d+:1\s+LOKK: Gravel, and a keeper\.\s+Did you mean LOOK/,
  );
  expect((await picture()) === after).toBe(true);
  expect(await barriers(page)).toEqual([]);

  edit(folder, 'rooms.md', 'LOKK', 'LOOK');
  await soon(() => ledger.textContent()).toContain('Gravel');
  await soon(() => footer(page)).toContain('proved winnable');
  expect(await scrolled(page)).toBe(place);
});

test('the switches change the paper, the mode and the chapters, and outlive a reload', async () => {
  const { page } = await open(TOLL, { viewport: PHONE });
  const cover = page.locator('.page').first();
  const shape = () => cover.evaluate((it) => it.offsetHeight / it.offsetWidth);
  expect(await shape()).toBeCloseTo(297 / 210);
  await page.getByLabel('All chapters').waitFor();
  expect(await overflows(page)).toEqual([]);
  await page.getByLabel('Paper').selectOption('legal');
  await soon(shape).toBeCloseTo(14 / 8.5);
  await page.getByLabel('Blind').check();
  await page.getByLabel('All chapters').check();
  await soon(() => cover.textContent()).toMatch(/Unknown rooms[^]*Chapters/);
  await page.reload();
  await soon(() => cover.textContent()).toContain('Unknown rooms');
  expect(await shape()).toBeCloseTo(14 / 8.5);
});

test('the game in progress outlives an edit, even one that breaks it for a while', async () => {
  const { folder, page } = await open(TOLL);
  await tab(page, 'Play');
  const frame = page.frameLocator('iframe:not(.loading)');
  const story = () => frame.getByRole('log').innerText();
  await press(frame, 'TAKE', 'ROPE', 'NORTH', 'LOOK', 'LETTER');

  edit(folder, 'rooms.md', 'You coil it.', 'You wind it up.');
  await soon(story).toMatch(/You wind it up[^]*Let nobody through/);
  edit(folder, 'rooms.md', 'LETTER', 'PARCEL');
  await soon(() => frame.locator('.notice').innerText()).toContain('2 of 3');
  edit(folder, 'rooms.md', 'PARCEL', 'LETTER');
  edit(folder, 'index.md', 'title: The Toll', 'title: The Fee');
  await soon(story).toMatch(/The Fee[^]*Let nobody through/);
});

test('the maps follow the game', async () => {
  const { folder, page } = await open(TOLL);
  const height = (name) => page.getByRole('img', { name }).evaluate((it) => it.naturalHeight);
  await tab(page, 'Map');
  const before = await height('The rooms');
  writeFileSync(join(folder, 'more.md'), '# Tower\n> DOWN <-> "Yard"\n\n# Roof\n> DOWN <-> "Tower"\n');
  await soon(() => height('The rooms')).toBeGreaterThan(before);
  await tab(page, 'Puzzles');
  expect(await height('Which move')).toBeGreaterThan(0);
});

test('it fits a phone, shows an author’s text as text, and says when it has stopped', async () => {
  const { folder, studio, page } = await open(TRAPS, { viewport: PHONE });
  edit(folder, 'room.md', 'LOOK: Prose', 'LOKK: Prose');
  await soon(() => footer(page)).toContain(`LOKK: Prose ${TRAP}`);
  expect(await page.locator('h1').textContent()).toBe(`Title ${TRAP}`);
  expect(await page.locator('img').count()).toBe(0);
  expect(await overflows(page)).toEqual([]);
  expect(await studio.stop()).toBe(0);
  await soon(() => footer(page)).toContain('The studio has stopped.');
});
