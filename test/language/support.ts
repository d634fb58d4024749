import { expect } from 'vitest';
import { compile } from '../../src/pipeline/compile.js';
import { runWalkthrough } from '../../src/table/index.js';
import { compiled, game } from '../support/games.js';

/** Takes off the margin that a text has in the test's source. */
function dedent(text) {
  const lines = text.replace(/^\n/, '').split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin)).join('\n');
}

/** Rooms alone, or files by name. There are the usual verbs unless an index is given. */
export function files(source) {
  const given = typeof source === 'string' ? { 'rooms.md': source } : source;
  const tidy = Object.entries(given).map(([name, text]) => [
    name,
    typeof text === 'string' ? dedent(text) : text,
  ]);
  return { 'index.md': game('')['index.md'], ...Object.fromEntries(tidy) };
}

/** The walkthrough holds, open and blind. A semicolon stands for a new line. */
export async function plays(source, walkthrough, modes = [false, true]) {
  for (const blind of modes) {
    const { book } = await compiled(files(source), { blind, all: true });
    const lines = dedent(walkthrough).split(/\n|; /);
    const { failure } = runWalkthrough(book, lines.join('\n'));
    expect(failure && { blind, text: lines[failure.line - 1], ...failure }).toBeNull();
  }
}

export async function refusesLastMove(source, walkthrough) {
  const lines = walkthrough.split('; ');
  const { failure } = runWalkthrough((await compiled(files(source))).book, lines.join('\n'));
  expect(failure?.line).toBe(lines.length);
}

export async function chapterOf(source, options = {}) {
  return (await compiled(files(source), options)).book.chapters[0];
}

export async function diagnosticsOf(source, options = {}) {
  return (await compile(files(source), options)).diagnostics;
}

/** Such as `rooms.md:3 unknown-verb`. */
export async function problems(source, options = {}) {
  return (await diagnosticsOf(source, options)).map(({ file, line, code }) => `${file}:${line} ${code}`);
}

export function wording(instructions) {
  return instructions.flatMap(({ spans, under = [] }) => [
    spans.map(({ text }) => text).join(''),
    ...wording(under),
  ]);
}

/** The lines of steps under the entry whose prose starts so. */
export function stepsUnder(chapter, prose) {
  return wording(chapter.entries.find(({ text }) => text.startsWith(prose)).instructions).map((line) =>
    line.replace(/\s/g, ' '),
  );
}
