import { describe, expect, it } from 'vitest';
import { bookletOrder } from '../../src/print/pdf/booklet.js';
import { renderPdf } from '../../src/print/pdf/render.js';
import { compiled as built } from '../support/games.js';
import { MILL, printed, read, squeezed } from './support.js';

/** The pieces of a jigsaw in the order they are printed: each label, and the lines that follow it. */
function piecesOf(pages) {
  const pieces = [];
  for (const { runs } of pages) {
    let piece = null;
    for (const run of runs) {
      const [, name, row, column] = /^(\w+) (\d+)([a-f])$/.exec(run.str.trim()) ?? [];
      if (name) pieces.push((piece = { name, row: Number(row), column, label: run, lines: ['', ''] }));
      const below = piece && (piece.label.y - run.y) * (run.turned ? -1 : 1);
      if (!name && below > 0 && below < 35 && run.y > 45) piece.lines[below < 22 ? 0 : 1] += run.str;
    }
  }
  return pieces;
}

function assembled(pieces) {
  const sorted = pieces.toSorted((a, b) => a.row - b.row || a.column.localeCompare(b.column));
  const rows = [...new Set(sorted.map((piece) => piece.row))].map((row) =>
    sorted.filter((piece) => piece.row === row),
  );
  return rows.flatMap((row) => [0, 1].flatMap((line) => row.map((piece) => piece.lines[line]))).join('');
}

describe('a jigsaw', () => {
  it.each(['a4', 'a5'])('reassembles to each whole fragment on %s', async (paper) => {
    const compiled = await built(MILL);
    const { pages, text } = await printed(compiled, { paper, fragment: 'jigsaw', only: ['fragments'] });
    const pieces = piecesOf(pages);
    expect(pieces.filter((piece) => piece.lines.join('') === '')).toEqual([]);
    expect(new Set(pieces.map((piece) => piece.label.turned))).toEqual(new Set([true, false]));
    for (const fragment of compiled.book.chapters[0].fragments) {
      const own = pieces.filter((piece) => piece.name === fragment.id);
      const steps = fragment.instructions.map((line) => `→${line.spans.map((span) => span.text).join('')}`);
      expect(squeezed(assembled(own))).toBe(squeezed(fragment.text + steps.join('')));
      expect(squeezed(text)).toContain(`Piecesof${fragment.id}:${own.length}.`);
      expect(squeezed(text)).not.toContain(squeezed(fragment.text).slice(0, 40));
    }
    const labels = pieces.map((piece) => piece.label.str);
    expect(labels).not.toEqual(labels.toSorted());
  });
});

describe('separate fragments', () => {
  it('leave the main file for one of their own', async () => {
    const compiled = await built(MILL);
    const files = await renderPdf(compiled, { fragment: 'separate' });
    expect(files.map((file) => file.suffix)).toEqual(['', '-fragments']);
    const [main, slips] = await Promise.all(files.map((file) => read(file.bytes)));
    expect(files.map((file) => file.pages)).toEqual([main.pages.length, slips.pages.length]);
    for (const { id, text } of compiled.book.chapters[0].fragments) {
      expect(squeezed(slips.text)).toContain(squeezed(id + text));
      expect(squeezed(main.text)).not.toContain(squeezed(text));
    }
  });
});

describe('a booklet', () => {
  it.each([
    [5, '-|1 2|- -|3 4|5'],
    [8, '8|1 2|7 6|3 4|5'],
    [13, '-|1 2|- -|3 4|13 12|5 6|11 10|7 8|9'],
  ])('of %i pages folds into order', (count, sides) => {
    expect(
      bookletOrder(count)
        .map((side) => side.map((page) => page ?? '-').join('|'))
        .join(' '),
    ).toBe(sides);
  });

  it('keeps its back blank, so that no ending shows on the outside', () => {
    expect(bookletOrder(8, true)[0]).toEqual([null, 1]);
    expect(bookletOrder(8, true).flat().filter(Boolean)).toHaveLength(8);
    expect(bookletOrder(7, true)).toEqual(bookletOrder(7));
  });

  it.each(['short', 'long'])('is imposed for a flip on the %s edge, with the sheets apart', async (flip) => {
    const files = await renderPdf(await built(MILL), { booklet: true, flip });
    expect(files.map((file) => file.suffix)).toEqual(['', '-sheets']);
    const [booklet, sheets] = await Promise.all(files.map((file) => read(file.bytes)));
    expect(booklet.text).not.toContain('Player sheet');
    expect(sheets.text).toContain('Player sheet');
    expect(Math.round(sheets.pages[0].height)).toBe(842);

    const folios = booklet.pages.map(({ runs, width, height }, side) => {
      const turned = flip === 'long' && side % 2 === 1;
      expect([width, height].map(Math.round)).toEqual([842, 595]);
      expect(runs.filter((run) => run.turned !== turned || run.size < 8.99)).toEqual([]);
      const upright = runs.map((run) => (turned ? { ...run, x: width - run.x, y: height - run.y } : run));
      const feet = upright.filter((run) => run.y < 40 && /^\d+$/.test(run.str.trim()));
      return [true, false].map((left) => Number(feet.find((run) => run.x < width / 2 === left)?.str) || null);
    });
    // The cover and the rules carry no page number.
    const expected = bookletOrder(Math.max(...folios.flat()), true).map((side) =>
      side.map((page) => (page > 2 ? page : null)),
    );
    expect(folios).toEqual(expected);
  });
});
