import { degrees, PDFDocument, PDFName } from 'pdf-lib';
import type { Book } from '../../book/book.js';

/**
 * The pages on each side of each sheet, left and right, from the outermost sheet in. They count from 1, and
 * null is a blank that pads the booklet to a multiple of four. With `blankBack`, the last page is always one.
 */
export function bookletOrder(count: number, blankBack = false): [number | null, number | null][] {
  const total = Math.ceil((count + Number(blankBack)) / 4) * 4;
  const page = (number: number): number | null => (number <= count ? number : null);
  return Array.from({ length: total / 2 }, (_, side) => {
    const [early, late] = [page(side + 1), page(total - side)];
    return side % 2 === 0 ? [late, early] : [early, late];
  });
}

/** Sets pages two to a side. A printer that turns the paper over its long edge needs the backs upside down. */
export async function impose(
  bytes: Uint8Array,
  book: Book,
  flip: 'long' | 'short',
  blankBack: boolean,
): Promise<{ bytes: Uint8Array; pages: number }> {
  const source = await PDFDocument.load(bytes, { updateMetadata: false });
  const booklet = await PDFDocument.create({ updateMetadata: false });
  const { width, height } = source.getPage(0).getSize();
  for (const page of source.getPages()) page.node.delete(PDFName.of('Annots'));
  const pages = await booklet.embedPages(source.getPages());
  const sides = bookletOrder(pages.length, blankBack);
  for (const [i, numbers] of sides.entries()) {
    const side = booklet.addPage([2 * width, height]);
    const turned = flip === 'long' && i % 2 === 1;
    for (const [half, number] of numbers.entries()) {
      if (number === null) continue;
      const place = turned
        ? { x: (2 - half) * width, y: height, rotate: degrees(180) }
        : { x: half * width, y: 0 };
      side.drawPage(pages[number - 1]!, place);
    }
  }
  booklet.setTitle(book.title, { showInWindowTitleBar: true });
  if (book.author) booklet.setAuthor(book.author);
  booklet.setLanguage(book.chapters[0]!.lang);
  const preferences = booklet.catalog.getOrCreateViewerPreferences().dict;
  preferences.set(
    PDFName.of('Duplex'),
    PDFName.of(flip === 'long' ? 'DuplexFlipLongEdge' : 'DuplexFlipShortEdge'),
  );
  return { bytes: await booklet.save({ objectsPerTick: Infinity }), pages: sides.length };
}
