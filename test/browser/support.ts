import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.mjs';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 700 };

let browser;
beforeAll(async () => (browser = await launchChromium()) && undefined);
afterAll(() => browser?.close());

/** A window of its own, with nothing stored. The test fails if its page throws, or asks for another address's files. */
export async function visit(address, { viewport = DESKTOP, before } = {}) {
  const context = await browser.newContext({ viewport, reducedMotion: 'reduce' });
  const faults = [];
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await context.route(
    (url) => /^https?:/.test(url.href) && !url.href.startsWith(address),
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  );
  if (before) await page.addInitScript(before);
  await page.goto(address);
  return page;
}

/** Presses each button whose name starts so. `within` is a page or a frame. */
export async function press(within, ...names) {
  for (const name of names)
    await within
      .getByRole('button', { name: new RegExp(`^${name}`) })
      .first()
      .click();
}

/** What axe-core finds that would hinder a screen reader or a keyboard. */
export async function barriers(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false, preload: false }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

export const overflows = (page) =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.story, .sheets, .prompt, .pages')]
      .filter((it) => it.scrollWidth > it.clientWidth)
      .map((it) => it.className || it.tagName),
  );

/** The families that the page's letters are drawn in. A browser may load others, and never use them. */
export async function fontsDrawn(page) {
  await page.evaluate(() => document.fonts.ready);
  const tools = await page.context().newCDPSession(page);
  await tools.send('DOM.enable');
  await tools.send('CSS.enable');
  const { root } = await tools.send('DOM.getDocument');
  const { nodeIds } = await tools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: 'body *' });
  const drawn = await Promise.all(
    nodeIds.map((nodeId) => tools.send('CSS.getPlatformFontsForNode', { nodeId })),
  );
  return [...new Set(drawn.flatMap(({ fonts }) => fonts.map(({ familyName }) => familyName)))].sort();
}
