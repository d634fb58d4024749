// Adds form fields and covers to a PDF, in their places among its tags.
import { PDFArray, PDFDict, PDFName, PDFString, type PDFNumber, type PDFObject, type PDFRef } from 'pdf-lib';
import type { OpenPdf } from './open-pdf.js';
import { DEFAULT_APPEARANCE, widgetMaker, type Placed } from './widgets.js';

const key = PDFName.of;

/** The widgets that take the place of one link. The first has its number. */
export interface Replacement {
  readonly link: PDFDict;
  readonly widgets: Placed[];
}

/** Gives a function that hands a link's tag on to its widgets. */
function retagger(pdf: OpenPdf, catalog: PDFDict): (link: PDFDict, widgets: [Placed, PDFDict][]) => void {
  const root = pdf.open(catalog.get(key('StructTreeRoot')));
  const parents = pdf.open<PDFArray>(pdf.open(root.get(key('ParentTree'))).get(key('Nums')));
  const tags = new Map<number, PDFObject>();
  for (let i = 0; i < parents.size(); i += 2)
    tags.set((parents.get(i) as PDFNumber).asNumber(), parents.get(i + 1));
  let next = (root.get(key('ParentTreeNextKey')) as PDFNumber).asNumber();

  return (link, [first, ...rest]) => {
    const index = link.get(key('StructParent')) as PDFNumber | undefined;
    const tagRef = index && tags.get(index.asNumber());
    if (!index || !tagRef) return;
    const tag = pdf.open(tagRef);
    const kids = tag.get(key('K'));
    tag.set(key('S'), key(first![0].wanted.kind === 'cover' ? 'Div' : 'Form'));
    first![1].set(key('StructParent'), index);
    if (!(kids instanceof PDFArray)) return;
    for (const [{ ref, page }, widget] of rest) {
      const own = pdf.context.obj(next++);
      widget.set(key('StructParent'), own);
      parents.push(own);
      parents.push(tagRef);
      kids.push(pdf.context.obj({ Type: 'OBJR', Pg: page, Obj: ref }));
    }
    root.set(key('ParentTreeNextKey'), pdf.context.obj(next));
  };
}

export function addForms(pdf: OpenPdf, catalog: PDFDict, replacements: readonly Replacement[]): void {
  const all = replacements.flatMap((it) => it.widgets);
  if (all.length === 0) return;

  const make = widgetMaker(pdf, all);
  const retag = retagger(pdf, catalog);
  for (const { link, widgets } of replacements) {
    const made = widgets.map((placed): [Placed, PDFDict] => [placed, make(placed)]);
    for (const [{ ref }, widget] of made) pdf.put(widget, ref);
    retag(link, made);
  }
  const font = (name: string, more = {}): PDFRef =>
    pdf.put(pdf.context.obj({ Type: 'Font', Subtype: 'Type1', BaseFont: name, ...more }));
  const form = pdf.context.obj({
    Fields: all.map((placed) => placed.ref),
    DA: PDFString.of(DEFAULT_APPEARANCE),
    DR: { Font: { Helv: font('Helvetica', { Encoding: 'WinAnsiEncoding' }), ZaDb: font('ZapfDingbats') } },
  });
  catalog.set(key('AcroForm'), pdf.put(form));
}
