// Reads the markers that typst/screen.typ leaves in a PDF as links.
import { PDFArray, PDFHexString, PDFName, PDFString, type PDFDict, type PDFNumber } from 'pdf-lib';

/** Left, bottom, right and top, in points from the page's bottom left. */
export type Rect = [number, number, number, number];

export const FIELD_KINDS = ['tick', 'text', 'number', 'lines'] as const;

export type Wanted =
  | { kind: (typeof FIELD_KINDS)[number]; name: string; rect: Rect }
  | { kind: 'cover'; name: string; rect: Rect; group: string };

type Cell = [
  kind: (typeof FIELD_KINDS)[number],
  name: string,
  x: number,
  y: number,
  width: number,
  height: number,
];

export type Marker = Record<string, unknown>;

const SCHEME = 'sumwhere:';
const MOST_REPEATS = 200;

function numbers(link: PDFDict, key: string): number[] {
  const array = link.get(PDFName.of(key));
  return array instanceof PDFArray ? array.asArray().map((it) => (it as PDFNumber).asNumber()) : [];
}

/** A link that runs over two columns has four corners for each part. */
function areas(link: PDFDict): Rect[] {
  const corners = numbers(link, 'QuadPoints');
  if (corners.length === 0) return [rectOf(link)];
  return Array.from({ length: corners.length / 8 }, (_, i) => {
    const [xs, ys] = [0, 1].map((axis) => [0, 2, 4, 6].map((corner) => corners[8 * i + corner + axis]!));
    return [Math.min(...xs!), Math.min(...ys!), Math.max(...xs!), Math.max(...ys!)];
  });
}

function isCell(cell: unknown): cell is Cell {
  if (!Array.isArray(cell) || cell.length !== 6) return false;
  return FIELD_KINDS.includes(cell[0]) && typeof cell[1] === 'string' && cell.slice(2).every(Number.isFinite);
}

/** Raw Typst can write such a link too, so nothing in it is taken on trust. */
export function markerIn(link: PDFDict): Marker | null {
  const address = (link.get(PDFName.of('A')) as PDFDict | undefined)?.get(PDFName.of('URI'));
  if (!(address instanceof PDFString || address instanceof PDFHexString)) return null;
  const text = Buffer.from(address.asBytes()).toString();
  try {
    return text.startsWith(`${SCHEME}{`) ? (JSON.parse(text.slice(SCHEME.length)) as Marker) : null;
  } catch {
    return null;
  }
}

export function rectOf(link: PDFDict): Rect {
  return numbers(link, 'Rect') as Rect;
}

/** The widgets that a link stands for. None, if it is a reference. */
export function wantedBy(link: PDFDict, marker: Marker): Wanted[] {
  const { fields, times, step, cover, group } = marker;
  if (typeof cover === 'string') {
    // A little wider than the text, whose letters overhang their lines.
    return areas(link).map(([left, bottom, right, top]) => ({
      kind: 'cover',
      name: cover,
      group: String(group),
      rect: [left - 2, bottom - 2.5, right + 2, top + 2.5],
    }));
  }
  if (!Array.isArray(fields) || typeof times !== 'number' || typeof step !== 'number') return [];
  const [left, , , top] = rectOf(link);
  return Array.from({ length: Math.min(times, MOST_REPEATS) }).flatMap((_, i) =>
    fields.filter(isCell).map(([kind, name, x, y, width, height]): Wanted => {
      const upper = top - y - i * step;
      return { kind, name, rect: [left + x, upper - height, left + x + width, upper] };
    }),
  );
}
