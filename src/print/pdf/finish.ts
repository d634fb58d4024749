// Turns the markers that the theme leaves in a PDF into references, form fields and covers.
import type { PDFRef } from './objects.js';
import { addForms, type Replacement } from './forms.js';
import { markerIn, rectOf, tagIndexOf, wantedBy } from './markers.js';
import { OpenPdf, refAt, refsIn } from './open-pdf.js';

/** How far above an entry a reference lands, in points. */
const HEADROOM = 12;
const ANNOTATIONS = /\/Annots \[[^\]]*\]/;

interface Found {
  readonly replacements: Replacement[];
  readonly references: { ref: PDFRef; link: string; to: unknown }[];
  readonly landings: Map<unknown, string>;
}

function collect(pdf: OpenPdf, page: PDFRef, pageNumber: number, found: Found): void {
  const source = pdf.source(page);
  const links: PDFRef[] = [];
  const widgets: PDFRef[] = [];
  for (const ref of refsIn(ANNOTATIONS.exec(source)?.[0] ?? '')) {
    const link = pdf.source(ref);
    const marker = markerIn(link) ?? {};
    const placed = wantedBy(link, marker).map((wanted, i) => {
      const own = i === 0 ? ref : pdf.reserve();
      return { wanted, page, ref: own, id: `p${pageNumber}-${wanted.kind}-${widgets.push(own)}` };
    });
    if (placed.length > 0) found.replacements.push({ tagIndex: tagIndexOf(link), widgets: placed });
    else if ('at' in marker) {
      const [left, , , top] = rectOf(link);
      found.landings.set(
        marker.at,
        `[${page} /XYZ ${Math.round(left) - HEADROOM} ${Math.round(top) + HEADROOM} null]`,
      );
      pdf.put('null', ref);
    } else {
      if ('to' in marker) found.references.push({ ref, link, to: marker.to });
      links.push(ref);
    }
  }
  // Widgets come last, so that a cover lies over the links in its entry.
  pdf.put(source.replace(ANNOTATIONS, `/Annots [${[...links, ...widgets].join(' ')}]`), page);
}

/** A link that leads to a place in the book, in place of its marker. Another theme's ledger may mark no places. */
function reference(link: string, landing: string | undefined): string {
  return link
    .replace(/\n {2}\/A <<\n[^]*?\n {2}>>/, landing ? ` /Dest ${landing}` : '')
    .replace(/\n {2}\/Contents .*/, '');
}

export function finish(bytes: Uint8Array): { bytes: Uint8Array; pages: number } {
  const pdf = new OpenPdf(bytes);
  const pages = refsIn(pdf.source(refAt(pdf.source(pdf.catalog), 'Pages')));
  const found: Found = { replacements: [], references: [], landings: new Map() };
  pages.forEach((page, i) => collect(pdf, page, i + 1, found));
  for (const { ref, link, to } of found.references) pdf.put(reference(link, found.landings.get(to)), ref);
  addForms(pdf, found.replacements);
  return { bytes: pdf.save(), pages: pages.length };
}
