// The dictionaries of form fields and covers, written directly: pdf-lib's form API draws each field anew.
import { PDFHexString, PDFString, type PDFRef } from './objects.js';
import type { Rect, Wanted } from './markers.js';
import type { OpenPdf } from './open-pdf.js';

const FLAGS = { print: 4, multiline: 1 << 12, pushButton: 1 << 16, noSpellCheck: 1 << 22 };
/** Dark blue, like a pen. */
const INK = '0.05 0.15 0.5';
const CROSS = `${INK} RG 1.3 w 1 J 1.6 1.6 m 8.4 8.4 l 8.4 1.6 m 1.6 8.4 l S`;
const COVER_GREY = 0.92;

export const DEFAULT_APPEARANCE = `/Helv 0 Tf ${INK} rg`;

export interface Placed {
  readonly wanted: Wanted;
  readonly ref: PDFRef;
  readonly page: PDFRef;
  /** Unique in the file, and says nothing of the story. */
  readonly id: string;
}

function heightOf(rect: Rect): number {
  return rect[3] - rect[1];
}

function textOf(text: string): string {
  const plain = /^[\w ,.:-]*$/.test(text);
  return String(plain ? PDFString.of(text) : PDFHexString.fromText(text.replaceAll('\u200b', '')));
}

function textField({ kind, rect }: Wanted): string {
  const size = kind === 'lines' ? 11 : Math.round(heightOf(rect) * 0.58);
  const flags = FLAGS.noSpellCheck | (kind === 'lines' ? FLAGS.multiline : 0);
  return `/F ${FLAGS.print} /FT /Tx /Ff ${flags} /Q ${kind === 'number' ? 1 : 0} /DA (/Helv ${size} Tf ${INK} rg)`;
}

/** A button that hides all of `ids`, and is not printed. Some viewers know the Hide action, and others only scripts. */
function cover(ids: readonly string[], curtain: PDFRef): string {
  const script = ids.map((id) => `this.getField("${id}").display = display.hidden;`).join(' ');
  return [
    `/FT /Btn /Ff ${FLAGS.pushButton} /H /N /MK << /BG [${COVER_GREY}] >> /AP << /N ${curtain} >>`,
    `/A << /S /Hide /T [${ids.map((id) => `(${id})`).join(' ')}] >>`,
    `/AA << /D << /S /JavaScript /JS (${script}) >> >>`,
  ].join(' ');
}

/** Gives a maker of the widgets of a file, as source. They share their appearances, which stretch to fit. */
export function widgetMaker(
  pdf: OpenPdf,
  all: readonly Placed[],
): (placed: Placed, tagIndex?: number) => string {
  const drawing = (operators: string): PDFRef =>
    pdf.put(
      `<< /Type /XObject /Subtype /Form /BBox [0 0 10 10] /Resources << >> /Length ${operators.length} >>\nstream\n${operators}\nendstream`,
    );
  const tick = pdf.put(`<< /N << /Yes ${drawing(CROSS)} /Off ${drawing('')} >> >>`);
  const curtain = drawing(`${COVER_GREY} g 0 0 10 10 re f`);
  const groups = new Map<string, string[]>();
  for (const { wanted, id } of all) {
    if (wanted.kind === 'cover') groups.set(wanted.group, [...(groups.get(wanted.group) ?? []), id]);
  }

  const own = (wanted: Wanted): string => {
    if (wanted.kind === 'cover') return cover(groups.get(wanted.group)!, curtain);
    if (wanted.kind === 'tick')
      return `/F ${FLAGS.print} /FT /Btn /V /Off /AS /Off /AP ${tick} /MK << /CA (8) >>`;
    return textField(wanted);
  };

  return ({ wanted, page, id }, tagIndex) => {
    const rect = wanted.rect.map((edge) => edge.toFixed(1)).join(' ');
    const tag = tagIndex === undefined ? '' : ` /StructParent ${tagIndex}`;
    return `<< /Type /Annot /Subtype /Widget /Rect [${rect}] /P ${page} /T (${id}) /TU ${textOf(wanted.name)}${tag} ${own(wanted)} >>`;
  };
}
