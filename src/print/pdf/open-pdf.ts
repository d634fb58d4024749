import { PDFContext, PDFDict, PDFObjectParser, PDFRef, type PDFObject } from 'pdf-lib';

/**
 * A PDF as Typst writes it, open to changes. A tagged book has tens of thousands of objects, and loading them
 * all would take longer than setting it did. So only those that are asked for go through pdf-lib, and the rest
 * are copied as they are.
 */
export class OpenPdf {
  readonly context = PDFContext.create();
  readonly trailer: PDFDict;
  private readonly bytes: Buffer;
  /** Where each object starts and ends, by its number. */
  private readonly spans: { start: number; end: number }[] = [];
  private readonly opened = new Map<number, PDFObject>();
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

  /** A number for an object that is yet to be `put`. */
  reserve(): PDFRef {
    return PDFRef.of(this.size++);
  }

  put(object: PDFObject, ref = this.reserve()): PDFRef {
    this.opened.set(ref.objectNumber, object);
    return ref;
  }

  save(): Uint8Array {
    const headerEnd = this.spans.reduce((first, span) => Math.min(first, span.start), Infinity);
    const room = [...this.opened.values(), this.trailer].reduce(
      (sum, object) => sum + object.sizeInBytes() + 40,
      100,
    );
    const out = Buffer.allocUnsafe(this.bytes.length + room + 20 * this.size);
    let at = this.bytes.copy(out, 0, 0, headerEnd);
    const write = (text: string): void => void (at += out.write(text, at, 'latin1'));
    const table: string[] = [];
    for (let number = 0; number < this.size; number++) {
      const object = this.opened.get(number);
      const span = this.spans[number];
      table.push(object || span ? `${String(at).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n');
      if (object) {
        write(`${number} 0 obj\n`);
        at += object.copyBytesInto(out, at);
        write('\nendobj\n');
      } else if (span) at += this.bytes.copy(out, at, span.start, span.end);
    }
    const start = at;
    this.trailer.set(this.context.obj('Size'), this.context.obj(this.size));
    write(`xref\n0 ${this.size}\n${table.join('')}trailer\n`);
    at += this.trailer.copyBytesInto(out, at);
    write(`\nstartxref\n${start}\n%%EOF\n`);
    return out.subarray(0, at);
  }
}
