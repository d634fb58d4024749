import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect } from 'vitest';
import { Refusal } from '../../src/diagnostics/refusal.js';
import { renderPdf } from '../../src/print/pdf/render.js';
import { folderWith } from '../support/games.js';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** A game of one room, whose LOOK says `prose` at line 3 of hall.md. */
export function saying(prose, frontMatter = '', more = {}) {
  return {
    'index.md': `---\ntitle: Trial\n${frontMatter}\n---\n# Verbs\nLOOK\n`,
    'hall.md': `# Hall\nLOOK:\n${prose.replace(/^(?=.)/gm, '  ')}\n`,
    ...more,
  };
}

/** A PDF as pdf.js sees it. Each run of text has its place, size and direction. */
export async function read(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const runs = items
      .filter((item) => item.str.trim())
      .map(({ str, width, transform: [a, b, , , x, y] }) => ({
        str,
        width,
        x,
        y,
        size: Math.hypot(a, b),
        turned: a < 0,
      }));
    const text = items.map((item) => item.str + (item.hasEOL ? '\n' : '')).join('');
    pages.push({
      page,
      runs,
      text,
      width: page.view[2],
      height: page.view[3],
      annotations: await page.getAnnotations(),
    });
  }
  return { pdf, pages, text: pages.map((page) => page.text).join('\n') };
}

export async function printed(compiled, options = {}) {
  const [{ bytes }] = await renderPdf(compiled, options);
  return { bytes, ...(await read(bytes)) };
}

/** Text without what line breaks add or take. */
export const squeezed = (text) => text.normalize('NFKC').replace(/[\s\u00ad-]/g, '');

export async function refusal(compiled, options = {}) {
  const error = await renderPdf(compiled, options).catch((error) => error);
  expect(error).toBeInstanceOf(Refusal);
  return error;
}

/** Tests that need a program are skipped without it, except where CI_TOOLS says that it must be there. */
export const lacking = (command) => !process.env.CI_TOOLS && Boolean(spawnSync(command, ['--help']).error);

/** Runs a program on a PDF, whose path takes the place of `FILE`. */
export function runOn(bytes, command, ...args) {
  const file = join(folderWith({ 'book.pdf': bytes }), 'book.pdf');
  return spawnSync(
    command,
    args.map((arg) => (arg === 'FILE' ? file : arg)),
    { maxBuffer: 2 ** 28 },
  );
}

/** A page as poppler draws it, at a pixel to the point. `at` takes a place in the PDF's own coordinates. */
export function drawn(bytes, page = 1) {
  const { stdout, stderr } = runOn(bytes, 'pdftoppm', '-r', '72', '-f', `${page}`, '-l', `${page}`, 'FILE');
  expect(stderr.toString()).toBe('');
  const [head, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 30));
  const data = stdout.subarray(head.length);
  const at = (x, y) => {
    const from = 3 * (Math.floor(height - y) * width + Math.floor(x));
    return [...data.subarray(from, from + 3)];
  };
  return { data, at };
}

export const MILL = {
  'index.md': `---
title: The Old Mill
author: Sumwhere
start: Millrace
---
The wheel has stopped, and the miller is nowhere.

# Verbs
LOOK
USE
TAKE

# Inventory
CANDLE
  + LOOK: Two inches of tallow.

# Counters
COINS: 2 of 9

# Notes
HERO: Your name
`,
  'rooms.md': `# Millrace
LOOK: Black water slides under the wheel.

SLUICE
+ LOOK: Rusted *shut*, and _very_ heavy.
+ USE + CROWBAR:
  The gate groans upward.
  - SLUICE -> SLUICE__OPEN
    + LOOK: Water thunders through.
  - COINS -> +2

CROWBAR
+ TAKE:
  It is colder than the water.
  - CROWBAR -> player

> GO_UP
  You climb the ladder.
  - player -> "Granary"

# Granary
LOOK: Sacks, and something breathing behind them.

SACK
+ LOOK:
  - once
  A coin rolls out for {HERO}.
  - COINS -> +1
+ USE:
  There is a letter inside.
  ::: fragment
  To whoever finds this: I have gone down the river to ask the heron what became of my brother, and I do not
  expect to be back before the frost. Keep the stones dry, feed the cat on Thursdays, and never lend the
  *brass key* to anyone who whistles.

  The flour is yours.
  - player -> win "Heir to the mill"
  :::

BOOK
+ LOOK:
  One page is turned down.
  ::: fragment
  Seven bushels owed by the abbey, three by the ferryman, and nothing at all by the widow.
  :::
`,
};
