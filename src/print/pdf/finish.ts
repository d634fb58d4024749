// Turns the markers that the theme leaves in a PDF into references, form fields and covers.
import { PDFName, PDFNull, type PDFArray, type PDFDict, type PDFRef } from 'pdf-lib';
import { addForms, type Replacement } from './forms.js';
import { markerIn, rectOf, wantedBy } from './markers.js';
import { OpenPdf } from './open-pdf.js';

const key = PDFName.of;
/** How far above an entry a reference lands, in points. */
const HEADROOM = 12;

interface Found {
  readonly replacements: Replacement[];
  readonly references: { link: PDFDict; to: unknown }[];
  readonly landings: Map<unknown, PDFArray>;
}

function collect(pdf: OpenPdf, page: PDFRef, pageNumber: number, found: Found): void {
  const annotations = pdf.open<PDFArray | undefined>(pdf.open(page).get(key('Annots')));
  if (!annotations) return;
  const links: PDFRef[] = [];
  const widgets: PDFRef[] = [];
  for (const ref of annotations.asArray() as PDFRef[]) {
    const link = pdf.open(ref);
    const marker = markerIn(link) ?? {};
    const placed = wantedBy(link, marker).map((wanted, i) => {
      const own = i === 0 ? ref : pdf.reserve();
      return { wanted, page, ref: own, id: `p${pageNumber}-${wanted.kind}-${widgets.push(own)}` };
    });
    if (placed.length > 0) found.replacements.push({ link, widgets: placed });
    else if ('at' in marker) {
      const [left, , , top] = rectOf(link);
      found.landings.set(
        marker.at,
        pdf.context.obj([page, 'XYZ', Math.round(left) - HEADROOM, Math.round(top) + HEADROOM, null]),
      );
      pdf.put(PDFNull, ref);
    } else {
      if ('to' in marker) found.references.push({ link, to: marker.to });
      links.push(ref);
    }
  }
  // Widgets come last, so that a cover lies over the links in its entry.
  pdf.open(page).set(key('Annots'), pdf.context.obj([...links, ...widgets]));
}

export function finish(bytes: Uint8Array): { bytes: Uint8Array; pages: number } {
  const pdf = new OpenPdf(bytes);
  const catalog = pdf.open(pdf.trailer.get(key('Root')));
  const pages = pdf
    .open<PDFArray>(pdf.open(catalog.get(key('Pages'))).get(key('Kids')))
    .asArray() as PDFRef[];
  const found: Found = { replacements: [], references: [], landings: new Map() };
  pages.forEach((page, i) => collect(pdf, page, i + 1, found));
  for (const { link, to } of found.references) {
    const landing = found.landings.get(to);
    link.delete(key('A'));
    link.delete(key('Contents'));
    // Another theme's ledger may mark no landings.
    if (landing) link.set(key('Dest'), landing);
  }
  addForms(pdf, catalog, found.replacements);
  return { bytes: pdf.save(), pages: pages.length };
}
