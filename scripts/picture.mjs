// Makes the README's picture from the golden copy of the showcase. Needs pdftoppm, from poppler-utils.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { grayscale, PDFDocument } from 'pdf-lib';

/** Counted from 1: the title page, a page of room sheets and a page of the ledger. */
const PAGES = [2, 5, 9];
const GAP = 24;
const path = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const picture = await PDFDocument.create();
const pages = await picture.embedPdf(
  readFileSync(path('golden/leap-night.pdf')),
  PAGES.map((page) => page - 1),
);
const [{ width, height }] = pages;
const table = picture.addPage([(width + GAP) * pages.length + GAP, height + 2 * GAP]);
table.drawRectangle({ ...table.getMediaBox(), color: grayscale(0.82) });
pages.forEach((page, i) => {
  const place = { x: GAP + i * (width + GAP), y: GAP, width, height };
  table.drawRectangle({ ...place, color: grayscale(1) });
  table.drawPage(page, place);
});
execFileSync('pdftoppm', ['-png', '-singlefile', '-scale-to', '1800', '-', path('docs/pages')], {
  input: await picture.save(),
});
