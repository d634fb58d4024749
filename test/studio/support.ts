import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { CLI } from '../support/cli.js';
import { serve } from './running.mjs';

/** A studio that is stopped when the test ends. */
export async function studioOn(folder, args = []) {
  const studio = await serve(CLI, folder, args);
  onTestFinished(() => studio.stop());
  return studio;
}

/** Saves by renaming, so that however busy the machine is, no build sees the file half written. */
export function edit(folder, file, from, to) {
  const text = readFileSync(join(folder, file), 'utf8');
  expect(text).toContain(from);
  const draft = join(folder, `${file}.new`);
  writeFileSync(
    draft,
    text.replace(from, () => to),
  );
  renameSync(draft, join(folder, file));
}

/** Asks again until the answer is right. The limit only ends a test that has failed. */
export const soon = (ask) => expect.poll(ask, { timeout: 60_000 });
