import { PDFContext, PDFDict, PDFObjectParser, PDFRef, type PDFObject } from 'pdf-lib';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

function sourceOf(object: PDFObject | string): string {
  if (typeof object === 'string') return object;
  const bytes = Buffer.alloc(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return bytes.toString('latin1');
}

/**
 * A PDF as Typst writes it, open to changes. A tagged book has tens of thousands of objects, and loading them
 * all would take longer than setting it did. So only those that are opened go through pdf-lib. The kinds that
 * come by the thousand are read and put as source, and the rest are copied as they are.
 */
export class OpenPdf {
  readonly context = PDFContext.create();
  readonly trailer: PDFDict;
  private readonly bytes: Buffer;
  /** Where each object starts and ends, by its number. */
  private readonly spans: { start: number; end: number }[] = [];
  private readonly opened = new Map<number, PDFObject | string>();
  private size: number;

  constructor(pdf: Uint8Array) {
    const bytes = (this.bytes = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength));
    const table = parseInt(bytes.toString('latin1', bytes.lastIndexOf('startxref') + 'startxref'.length));
    const trailer = bytes.indexOf('trailer', table);
    const lines = bytes.toString('latin1', table, trailer).trim().split('\n').slice(2);
    this.size = lines.length;
    this.trailer = this.parse(trailer + 'trailer'.length, bytes.length) as PDFDict;
    const starts = lines.flatMap((line, number) =>
      line.includes('n') ? [{ number, start: parseInt(line, 10) }] : [],
    );
    starts.sort((a, b) => a.start - b.start);
    starts.forEach(
      ({ number, start }, i) => (this.spans[number] = { start, end: starts[i + 1]?.start ?? table }),
    );
  }

  private parse(start: number, end: number): PDFObject {
    return PDFObjectParser.forBytes(this.bytes.subarray(start, end), this.context).parseObject();
  }

  /** The object itself, if this is a reference to it. Changes made to it are saved. */
  open<T extends PDFObject | undefined = PDFDict>(object: PDFObject | undefined): T {
    if (!(object instanceof PDFRef)) return object as T;
    const number = object.objectNumber;
    if (!this.opened.has(number)) {
      const { start, end } = this.spans[number]!;
      this.opened.set(number, this.parse(this.bytes.indexOf('obj', start) + 'obj'.length, end));
    }
    return this.opened.get(number) as T;
  }

  /** An object as Typst wrote it, or as it was last put, with a character for each byte. */
  source({ objectNumber }: PDFRef): string {
    const put = this.opened.get(objectNumber);
    if (put !== undefined) return sourceOf(put);
    const { start, end } = this.spans[objectNumber]!;
    const text = this.bytes.toString('latin1', start, end);
    return text.slice(text.indexOf('obj') + 'obj'.length, text.lastIndexOf('endobj')).trim();
  }

  /** A number for an object that is yet to be `put`. */
  reserve(): PDFRef {
    return PDFRef.of(this.size++);
  }

  put(object: PDFObject | string, ref = this.reserve()): PDFRef {
    this.opened.set(ref.objectNumber, object);
    return ref;
  }

  save(): Uint8Array {
    const header = this.spans.reduce((first, span) => Math.min(first, span.start), Infinity);
    const parts = [this.bytes.subarray(0, header)];
    const table: string[] = [];
    let at = header;
    for (let number = 0; number < this.size; number++) {
      const [object, span] = [this.opened.get(number), this.spans[number]];
      const part = object
        ? latin1(`${number} 0 obj\n${sourceOf(object)}\nendobj\n`)
        : span && this.bytes.subarray(span.start, span.end);
      table.push(part ? `${String(at).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n');
      if (part) parts.push(part);
      at += part?.length ?? 0;
    }
    this.trailer.set(this.context.obj('Size'), this.context.obj(this.size));
    parts.push(
      latin1(
        `xref\n0 ${this.size}\n${table.join('')}trailer\n${sourceOf(this.trailer)}\nstartxref\n${at}\n%%EOF\n`,
      ),
    );
    return Buffer.concat(parts);
  }
}

/** The objects that some source refers to, in order. */
export function refsIn(source: string): PDFRef[] {
  return Array.from(source.matchAll(/(\d+) 0 R/g), (match) => PDFRef.of(Number(match[1])));
}
