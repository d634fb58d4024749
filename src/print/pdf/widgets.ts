// The dictionaries of form fields and covers, written directly: pdf-lib's form API draws each field anew.
import { PDFHexString, PDFString, type PDFDict, type PDFRef } from 'pdf-lib';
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

function textOf(text: string): PDFString | PDFHexString {
  return /^[\w ,.:-]*$/.test(text)
    ? PDFString.of(text)
    : PDFHexString.fromText(text.replaceAll('\u200b', ''));
}

/** Gives a maker of widgets for a file. They share their appearances, which stretch to fit. */
export function widgetMaker(pdf: OpenPdf, all: readonly Placed[]): (placed: Placed) => PDFDict {
  const { context } = pdf;
  const drawing = (operators: string): PDFRef =>
    pdf.put(
      context.stream(operators, { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, 10, 10], Resources: {} }),
    );
  const nothing = drawing('');
  const tick = {
    AP: pdf.put(context.obj({ N: { Yes: drawing(CROSS), Off: nothing } })),
    MK: context.obj({ CA: PDFString.of('8') }),
  };
  const curtain = drawing(`${COVER_GREY} g 0 0 10 10 re f`);
  const groups = new Map<string, Placed[]>();
  for (const placed of all) {
    if (placed.wanted.kind !== 'cover') continue;
    groups.set(placed.wanted.group, [...(groups.get(placed.wanted.group) ?? []), placed]);
  }

  const own = (wanted: Wanted): object => {
    if (wanted.kind === 'tick') return { F: FLAGS.print, FT: 'Btn', V: 'Off', AS: 'Off', ...tick };
    if (wanted.kind !== 'cover') {
      const size = wanted.kind === 'lines' ? 11 : Math.round(heightOf(wanted.rect) * 0.58);
      return {
        F: FLAGS.print,
        FT: 'Tx',
        Ff: FLAGS.noSpellCheck | (wanted.kind === 'lines' ? FLAGS.multiline : 0),
        Q: wanted.kind === 'number' ? 1 : 0,
        DA: PDFString.of(`/Helv ${size} Tf ${INK} rg`),
      };
    }
    // It lacks the print flag. Some viewers know the Hide action, and others only scripts.
    const ids = groups.get(wanted.group)!.map((part) => part.id);
    const script = ids.map((id) => `this.getField("${id}").display = display.hidden;`).join(' ');
    return {
      FT: 'Btn',
      Ff: FLAGS.pushButton,
      H: 'N',
      MK: { BG: [COVER_GREY] },
      AP: { N: curtain },
      A: { S: 'Hide', T: ids.map((id) => PDFString.of(id)) },
      AA: { D: { S: 'JavaScript', JS: PDFString.of(script) } },
    };
  };

  return ({ wanted, page, id }) =>
    context.obj({
      Type: 'Annot',
      Subtype: 'Widget',
      Rect: wanted.rect.map((edge) => Math.round(edge * 10) / 10),
      P: page,
      T: PDFString.of(id),
      TU: textOf(wanted.name),
      ...own(wanted),
    });
}
