// Just enough of the OpenType format to learn which characters a font has, and to rename it.

interface Table {
  /** Where the table's line in the directory starts. */
  readonly record: number;
  readonly offset: number;
}

/** One face of a font file. A collection (.ttc) has several. */
export interface Face {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  has(codePoint: number): boolean;
}

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const NEEDED = ['cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name'];
const NAME = { family: 1, style: 2, full: 4, postScript: 6, widerFamily: 16 };
const ENGLISH = 0x409;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function times<T>(count: number, make: (i: number) => T): T[] {
  const made: T[] = [];
  for (let i = 0; i < count; i++) made.push(make(i));
  return made;
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...times(4, (i) => view.getUint8(at + i)));
}

function directory(view: DataView, start: number): Map<string, Table> {
  if (!SIGNATURES.includes(tagAt(view, start))) throw new RangeError('No font starts here.');
  const tables = new Map(
    times(view.getUint16(start + 4), (i): [string, Table] => {
      const record = start + 12 + 16 * i;
      const offset = view.getUint32(record + 8);
      if (offset + view.getUint32(record + 12) > view.byteLength) throw new RangeError('It is cut short.');
      return [tagAt(view, record), { record, offset }];
    }),
  );
  if (!NEEDED.every((tag) => tables.has(tag))) throw new RangeError('A table is missing.');
  return tables;
}

function directories(view: DataView): Map<string, Table>[] {
  if (tagAt(view, 0) !== 'ttcf') return [directory(view, 0)];
  return times(Math.min(view.getUint32(8), 256), (i) => directory(view, view.getUint32(12 + 4 * i)));
}

/** The index of the first of `count` rising values that is at least `wanted`. */
function firstAtLeast(count: number, valueAt: (i: number) => number, wanted: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** By the format of a character map: the glyph for a character, or 0. */
const GLYPH_FINDERS: Record<number, (view: DataView, at: number, code: number) => number> = {
  4(view, at, code) {
    const count = view.getUint16(at + 6) / 2;
    const i = firstAtLeast(count, (i) => view.getUint16(at + 14 + 2 * i), code);
    if (i >= count) return 0;
    const cell = (column: number): number => at + 16 + 2 * (count * column + i);
    const [start, delta, jump] = [view.getUint16(cell(1)), view.getUint16(cell(2)), view.getUint16(cell(3))];
    if (code < start) return 0;
    if (jump === 0) return (code + delta) & 0xffff;
    const glyph = view.getUint16(cell(3) + jump + 2 * (code - start));
    return glyph && (glyph + delta) & 0xffff;
  },
  6(view, at, code) {
    const i = code - view.getUint16(at + 6);
    return i >= 0 && i < view.getUint16(at + 8) ? view.getUint16(at + 10 + 2 * i) : 0;
  },
  12(view, at, code) {
    const count = view.getUint32(at + 12);
    const i = firstAtLeast(count, (i) => view.getUint32(at + 20 + 12 * i), code);
    if (i >= count) return 0;
    const start = view.getUint32(at + 16 + 12 * i);
    return code < start ? 0 : view.getUint32(at + 24 + 12 * i) + code - start;
  },
};

/** Gives null where reading runs off the end of a damaged file. */
function unlessDamaged<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function coverage(view: DataView, cmap: number): Face['has'] {
  const maps = times(view.getUint16(cmap + 2), (i) => cmap + 4 + 8 * i)
    .filter((at) => view.getUint16(at) === 0 || [0x30001, 0x3000a].includes(view.getUint32(at)))
    .map((at) => cmap + view.getUint32(at + 4));
  return (code) =>
    maps.some((at) => unlessDamaged(() => GLYPH_FINDERS[view.getUint16(at)]?.(view, at, code)));
}

function nameIn(view: DataView, table: number, id: number): string | undefined {
  const records = times(view.getUint16(table + 2), (i) => table + 6 + 12 * i).filter(
    (at) => view.getUint16(at + 6) === id,
  );
  const at = records.find((at) => view.getUint16(at + 4) === ENGLISH) ?? records[0];
  if (at === undefined) return undefined;
  const start = table + view.getUint16(table + 4) + view.getUint16(at + 10);
  const length = Math.min(view.getUint16(at + 8), 200);
  const isMac = view.getUint16(at) === 1;
  return String.fromCharCode(
    ...(isMac
      ? times(length, (i) => view.getUint8(start + i))
      : times(length >> 1, (i) => view.getUint16(start + 2 * i))),
  );
}

function familyIn(view: DataView, tables: Map<string, Table>): string {
  const { offset } = tables.get('name')!;
  return nameIn(view, offset, NAME.widerFamily) ?? nameIn(view, offset, NAME.family) ?? '';
}

/** The faces of a .ttf, .otf or .ttc file. None, if it is no such file. */
export function facesOf(bytes: Uint8Array): Face[] {
  const view = viewOf(bytes);
  const faceOf = (tables: Map<string, Table>): Face => {
    const style = view.getUint16(tables.get('head')!.offset + 44);
    return {
      family: familyIn(view, tables),
      bold: (style & 1) !== 0,
      italic: (style & 2) !== 0,
      has: coverage(view, tables.get('cmap')!.offset),
    };
  };
  return unlessDamaged(() => directories(view).map(faceOf)) ?? [];
}

function nameTable(names: [id: number, text: string][]): Buffer {
  const texts = names.map(([, text]) => Buffer.from(text, 'utf16le').swap16());
  const words = [0, names.length, 6 + 12 * names.length];
  let offset = 0;
  names.forEach(([id], i) => {
    words.push(3, 1, ENGLISH, id, texts[i]!.length, offset);
    offset += texts[i]!.length;
  });
  const head = Buffer.alloc(2 * words.length);
  words.forEach((word, i) => head.writeUInt16BE(word, 2 * i));
  return Buffer.concat([head, ...texts]);
}

/** A copy of a sound font file, with each face in the family that `rename` gives for its own. */
export function renamed(bytes: Uint8Array, rename: (family: string) => string): Uint8Array {
  const view = viewOf(bytes);
  const copy = Buffer.from(bytes);
  const added: Buffer[] = [];
  let end = copy.length;
  for (const tables of directories(view)) {
    const { record, offset } = tables.get('name')!;
    const family = rename(familyIn(view, tables));
    const old = (id: number): string => unlessDamaged(() => nameIn(view, offset, id)) ?? '';
    const table = nameTable([
      [NAME.family, family],
      [NAME.style, old(NAME.style)],
      [NAME.full, old(NAME.full)],
      // Typst knows some fonts by this name, and would give them their old family back.
      [NAME.postScript, `${old(NAME.postScript).replace(/[^\w-]/g, '')}-Game`],
    ]);
    copy.writeUInt32BE(end, record + 8);
    copy.writeUInt32BE(table.length, record + 12);
    added.push(table);
    end += table.length;
  }
  return Buffer.concat([copy, ...added]);
}
