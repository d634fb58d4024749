// Reads the markers that typst/screen.typ leaves in a PDF as links.
import { PDFHexString, PDFString } from './objects.js';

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

/** Typst starts each key of a dictionary on a line, and never breaks a line inside a value. */
function valueOf(link: string, key: string): string {
  const at = link.indexOf(`\n  ${key} `);
  return at < 0 ? '' : link.slice(at + key.length + 4, link.indexOf('\n', at + 1));
}

function numbers(link: string, key: string): number[] {
  return (
    valueOf(link, key)
      .match(/[^[\] ]+/g)
      ?.map(Number) ?? []
  );
}

/** A link's place in the list of tags, if it has a tag. */
export function tagIndexOf(link: string): number | undefined {
  return numbers(link, '/StructParent')[0];
}

function addressOf(link: string): string {
  const value = valueOf(link, '  /URI');
  const inside = value.slice(1, -1);
  if (value.startsWith('(') && !inside.includes('\\')) return inside;
  return Buffer.from((value.startsWith('(') ? PDFString : PDFHexString).of(inside).asBytes()).toString();
}

/** A link that runs over two columns has four corners for each part. */
function areas(link: string): Rect[] {
  const corners = numbers(link, '/QuadPoints');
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
export function markerIn(link: string): Marker | null {
  const text = addressOf(link);
  try {
    return text.startsWith(`${SCHEME}{`) ? (JSON.parse(text.slice(SCHEME.length)) as Marker) : null;
  } catch {
    return null;
  }
}

export function rectOf(link: string): Rect {
  return numbers(link, '/Rect') as Rect;
}

/** The widgets that a link stands for. None, if it is a reference. */
export function wantedBy(link: string, marker: Marker): Wanted[] {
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
