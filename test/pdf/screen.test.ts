import { PDFDocument } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { compiled as built } from '../support/games.js';
import { drawn, lacking, MILL, printed, read, runOn, saying } from './support.js';

const widgets = (page) => page.annotations.filter((it) => it.subtype === 'Widget');
const inside = ([left, bottom, right, top], { x, y }) =>
  x >= left - 1 && x < right && y >= bottom - 1 && y < top;
const middle = ([left, bottom, right, top]) => [(left + right) / 2, (bottom + top) / 2];

describe('a fillable PDF', () => {
  it('has a tick beside every printed row, and fields that overlap nothing', async () => {
    const compiled = await built(MILL);
    const { verbs, inventory, sheets } = compiled.book.chapters[0];
    const { pages } = await printed(compiled, { only: ['sheets'] });
    for (const { name } of [...verbs, ...inventory, ...sheets.flatMap((sheet) => sheet.rows)]) {
      const page = pages.find((it) => it.runs.some((run) => run.str.trim() === name));
      const run = page.runs.find((it) => it.str.trim() === name);
      const tick = widgets(page).find((it) => it.alternativeText === `Cross out: ${name}`);
      expect(tick.checkBox).toBe(true);
      expect(inside(tick.rect, { x: run.x - 12, y: run.y + 3 })).toBe(true);
    }
    for (const page of pages) {
      for (const field of widgets(page)) {
        const [x, y] = middle(field.rect);
        expect(widgets(page).filter((other) => inside(other.rect, { x, y }))).toEqual([field]);
        if (field.fieldType === 'Tx') expect(page.runs.filter((run) => inside(field.rect, run))).toEqual([]);
      }
    }
    const names = pages.flatMap(widgets).map((it) => it.fieldName);
    expect(new Set(names).size).toBe(names.length);
  });

  it('has a field on every blank row', async () => {
    const compiled = await built(MILL, { blind: true });
    const { space, sheets } = compiled.book.chapters[0];
    const { pages } = await printed(compiled, { only: ['sheets'] });
    const called = (name) => pages.flatMap(widgets).filter((it) => it.alternativeText === name);
    expect(called('Name')).toHaveLength(space.verbs + space.inventory + sheets.length * space.sheet);
    expect(called('Name of the room')).toHaveLength(1);
  });

  it('links each reference to the page and place of its entry', async () => {
    const { pdf, pages } = await printed(await built(MILL));
    const links = pages.flatMap((page) =>
      page.annotations.filter((it) => it.subtype === 'Link').map((link) => ({ page, link })),
    );
    expect(links.length).toBeGreaterThan(10);
    for (const { page, link } of links) {
      const id = page.runs
        .filter((run) => inside(link.rect, run))
        .map((run) => run.str)
        .join('')
        .match(/A-\d+|Alpha|Beta/)[0];
      const [ref, , left, top] = link.dest;
      const near = pages[await pdf.getPageIndex(ref)].runs.filter((run) =>
        inside([left, top - 45, left + 20, top - 12], run),
      );
      expect(near[0].str.trim()).toBe(id);
    }
  });

  it('has no fields when asked, and no links to what is left out', async () => {
    const { pages } = await printed(await built(MILL), { fillable: false, only: ['lookup', 'sheets'] });
    expect(pages.flatMap((page) => page.annotations)).toEqual([]);
  });

  it('keeps what is typed in it', async () => {
    const { pdf, pages } = await printed(await built(MILL), { only: ['sheets'] });
    const field = widgets(pages[0]).find((it) => it.alternativeText === 'Your name');
    pdf.annotationStorage.setValue(field.id, { value: 'Łucja' });
    const saved = await read(await pdf.saveDocument());
    expect(widgets(saved.pages[0]).find((it) => it.id === field.id).fieldValue).toBe('Łucja');
  });

  it.skipIf(lacking('pdftoppm'))('looks the same in poppler until it is filled in', async () => {
    const compiled = await built(MILL);
    const { bytes, pages } = await printed(compiled, { only: ['sheets'] });
    const plain = await printed(compiled, { only: ['sheets'], fillable: false });
    expect(drawn(bytes).data.equals(drawn(plain.bytes).data)).toBe(true);

    const tick = widgets(pages[0]).find((it) => it.checkBox);
    const document = await PDFDocument.load(bytes);
    document.getForm().getCheckBox(tick.fieldName).check();
    const filled = await document.save({ updateFieldAppearances: false });
    expect(drawn(bytes).at(...middle(tick.rect))).toEqual([255, 255, 255]);
    expect(drawn(filled).at(...middle(tick.rect))[0]).toBeLessThan(150);
  });

  it.skipIf(lacking('qpdf'))('passes qpdf --check', async () => {
    const compiled = await built(MILL);
    for (const options of [{}, { hiddenLedger: true, fragment: 'jigsaw' }, { booklet: true }]) {
      expect(runOn((await printed(compiled, options)).bytes, 'qpdf', '--check', 'FILE').status).toBe(0);
    }
  });
});

describe('a hidden ledger', () => {
  const PRINT = 4;

  it('covers every word of an entry on screen only, even over several columns', async () => {
    const long = Array.from({ length: 900 }, (_, i) => `secret${i}`).join(' ');
    const game = saying(long, '', {
      'attic.md': '# Attic\nLOOK:\n  A secret.\n  ::: fragment\n  Another secret.\n  :::\n',
    });
    const { pages } = await printed(await built(game), { hiddenLedger: true, only: ['ledger', 'fragments'] });
    const covers = pages.flatMap(widgets);
    expect(covers.length).toBeGreaterThan(4);
    for (const cover of covers) {
      expect(cover.annotationFlags & PRINT).toBe(0);
      expect(cover.actions['Mouse Down'][0]).toContain(
        `getField("${cover.fieldName}").display = display.hidden`,
      );
    }
    for (const page of pages) {
      const showing = page.runs.filter((run) => !widgets(page).some((cover) => inside(cover.rect, run)));
      expect(showing.map((run) => run.str).join(' ')).not.toContain('secret');
      expect(showing.map((run) => run.str).join(' ')).toMatch(/A-\d|Alpha/);
    }
  });
});
