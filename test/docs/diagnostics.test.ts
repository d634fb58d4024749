import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../../src/diagnostics/codes.js';
import { showDiagnostic, plain } from '../../src/diagnostics/show.js';
import { check, compile, Refusal, renderPdf } from '../../src/index.js';
import { compile as compileFully } from '../../src/pipeline/compile.js';
import { blocksIn, folderFor } from './pages.js';

const PAGE = 'docs/diagnostics.md';
const examples = blocksIn(PAGE, 'game');

async function diagnosticsOf(example) {
  const { flags } = example;
  const options = { all: flags.includes('--all'), blind: flags.includes('--blind') };
  const { book, diagnostics } = await compile(folderFor(example), options);
  if (!book) return diagnostics;
  const found = check(book, flags[0] === '--budget' ? { budget: Number(flags[1]) } : {}).diagnostics;
  if (found.length) return found;
  const refusal = await renderPdf(book).catch((error) => error);
  return refusal instanceof Refusal ? refusal.diagnostics : [];
}

test('every code has one example, and says how grave it is', () => {
  expect(examples.map(({ heading }) => heading).sort()).toEqual(Object.keys(SEVERITIES).sort());
  const page = readFileSync(PAGE, 'utf8').toLowerCase();
  for (const [code, severity] of Object.entries(SEVERITIES))
    expect(page).toContain(`### ${code}\n\n${severity}`);
});

test.each(examples)('the example of $heading has that problem, and no other', async (example) => {
  const found = await diagnosticsOf(example);
  expect(found.map(({ code, message }) => (code === example.heading ? code : `${code}: ${message}`))).toEqual(
    [example.heading],
  );
  expect(found[0]).toMatchObject({ file: expect.stringMatching(/\w/), hint: expect.stringMatching(/\w/) });
  expect(found[0].line).toBeGreaterThan(0);
});

test('the message at the top of the page is the real one', async () => {
  const { diagnostics, sources } = await compileFully(
    folderFor(examples.find(({ heading }) => heading === 'unknown-thing')),
  );
  expect(showDiagnostic(diagnostics[0], { sources, paint: plain, path: (file) => file })).toBe(
    blocksIn(PAGE, 'text')[0].text,
  );
});
