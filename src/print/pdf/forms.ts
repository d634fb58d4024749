// Adds form fields and covers to a PDF, in their places among its tags.
import { PDFRef } from './objects.js';
import { refAt, type OpenPdf } from './open-pdf.js';
import { DEFAULT_APPEARANCE, widgetMaker, type Placed } from './widgets.js';

const PARENTS = /\/Nums \[([^\]]*)\]/;
const NEXT_INDEX = /\/ParentTreeNextKey (\d+)/;

/** The widgets that take the place of one link. The first has its number. */
export interface Replacement {
  readonly tagIndex: number | undefined;
  readonly widgets: Placed[];
}

/** Hands each link's tag on to its widgets, and gives their places in the list of tags. */
function retag(pdf: OpenPdf, rootRef: PDFRef, replacements: readonly Replacement[]): Map<Placed, number> {
  const root = pdf.source(rootRef);
  const parents = [PARENTS.exec(root)![1]!];
  const tags = new Map(
    Array.from(parents[0]!.matchAll(/(\d+) (\d+) 0 R/g), (it) => [Number(it[1]), Number(it[2])]),
  );
  const indices = new Map<Placed, number>();
  let next = Number(NEXT_INDEX.exec(root)![1]);
  for (const { tagIndex, widgets } of replacements) {
    if (tagIndex === undefined || !tags.has(tagIndex)) continue;
    const [first, ...rest] = widgets as [Placed, ...Placed[]];
    const tag = PDFRef.of(tags.get(tagIndex)!);
    indices.set(first, tagIndex);
    for (const widget of rest) {
      indices.set(widget, next);
      parents.push(`${next++} ${tag}`);
    }
    const kids = rest.map(({ page, ref }) => `<< /Type /OBJR /Pg ${page} /Obj ${ref} >>`).join(' ');
    const source = pdf
      .source(tag)
      .replace('/S /Link', first.wanted.kind === 'cover' ? '/S /Div' : '/S /Form');
    pdf.put(source.replace(/\/Obj \d+ 0 R\s*>>/, `$& ${kids}`), tag);
  }
  pdf.put(
    root.replace(PARENTS, `/Nums [${parents.join(' ')}]`).replace(NEXT_INDEX, `/ParentTreeNextKey ${next}`),
    rootRef,
  );
  return indices;
}

export function addForms(pdf: OpenPdf, replacements: readonly Replacement[]): void {
  const all = replacements.flatMap((it) => it.widgets);
  if (all.length === 0) return;

  const catalog = pdf.source(pdf.catalog);
  const make = widgetMaker(pdf, all);
  const indices = retag(pdf, refAt(catalog, 'StructTreeRoot'), replacements);
  for (const placed of all) pdf.put(make(placed, indices.get(placed)), placed.ref);
  const font = (more: string): PDFRef => pdf.put(`<< /Type /Font /Subtype /Type1 /BaseFont ${more} >>`);
  const fonts = `/Helv ${font('/Helvetica /Encoding /WinAnsiEncoding')} /ZaDb ${font('/ZapfDingbats')}`;
  const fields = all.map((placed) => placed.ref).join(' ');
  const form = pdf.put(
    `<< /Fields [${fields}] /DA (${DEFAULT_APPEARANCE}) /DR << /Font << ${fonts} >> >> >>`,
  );
  pdf.put(catalog.replace(/>>$/, `  /AcroForm ${form}\n>>`), pdf.catalog);
}
