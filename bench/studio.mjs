// Times the studio, from saving a file to seeing the change.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium, launchChromium } from '../test/browser/chromium.mjs';
import { serve } from '../test/studio/running.mjs';

/** The first words of a room's own LOOK. */
const PROSE = /^LOOK:\s+/m;
/** Not counted: an author's first saves also pay for code that has yet to be compiled. */
const WARM_UP = 2;

/** Gives a function that saves a room with new words in it, and tells when it did. */
function editor(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.md'));
  const file = files.map((name) => join(folder, name)).find((it) => PROSE.test(readFileSync(it, 'utf8')));
  const original = readFileSync(file, 'utf8');
  return (round) => {
    const saved = Date.now();
    writeFileSync(file, original.replace(PROSE, `$&This is draft ${round}. `));
    return saved;
  };
}

/** Opens the studio at the ledger, whose pages have the most on them. */
async function openLedger(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(() => {
    globalThis.addEventListener('drawn', () =>
      globalThis.requestAnimationFrame(() => globalThis.onDrawn?.(Date.now())),
    );
  });
  await page.goto(address);
  await page.locator('.page canvas').first().waitFor();
  for (const sheet of await page.locator('.page').all()) {
    await sheet.evaluate((element) => element.scrollIntoView());
    await sheet.locator('.text span').first().waitFor();
    if (/Read only the entry/.test(await sheet.textContent())) return page;
  }
  throw new Error('The studio shows no ledger.');
}

async function timeEdit(page, save) {
  await page.locator('footer:not([data-mood=busy])').waitFor();
  await page.waitForTimeout(500);
  const drawn = await page.evaluateHandle(() => [new Promise((resolve) => (globalThis.onDrawn = resolve))]);
  const response = page.waitForResponse(/pages\.pdf/);
  const saved = save();
  const shown = await drawn.evaluate(([time]) => time);
  const { startTime, responseStart } = (await response).request().timing();
  return { shown: shown - saved, served: startTime + responseStart - saved };
}

/**
 * For each round, the milliseconds from saving a copy of `game` until the new PDF is `served`, and until its
 * pages are `shown` in Chromium. Null if there is no Chromium.
 */
export async function studioEditTime({ cli, game, args = [], rounds }) {
  if (!findChromium()) return null;
  const folder = mkdtempSync(join(tmpdir(), 'sumwhere-studio-'));
  cpSync(game, folder, { recursive: true });
  const [studio, browser] = await Promise.all([serve(cli, folder, args), launchChromium()]);
  try {
    const [page, edit] = [await openLedger(browser, studio.address), editor(folder)];
    const times = [];
    for (let round = 0; round < WARM_UP + rounds; round++)
      times.push(await timeEdit(page, () => edit(round)));
    const counted = times.slice(WARM_UP);
    return { shown: counted.map((it) => it.shown), served: counted.map((it) => it.served) };
  } finally {
    await browser.close();
    await studio.stop();
    rmSync(folder, { recursive: true });
  }
}
