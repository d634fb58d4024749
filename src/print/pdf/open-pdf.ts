import { PDFRef } from './objects.js';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

/**
 * A PDF as Typst writes it, open to changes. A tagged book has tens of thousands of objects, and parsing them
 * all would take longer than setting it did. So the few kinds that change are read and put as source, and the
 * rest are copied as they are.
 */
export class OpenPdf {
  readonly catalog: PDFRef;
  private readonly trailer: string;
  private readonly bytes: Buffer;
  /** Where each object starts and ends, by its number. */
  private readonly spans: { start: number; end: number }[] = [];
  private readonly changed = new Map<number, string>();
  private size: number;

  constructor(pdf: Uint8Array) {
    const bytes = (this.bytes = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength));
    const last = bytes.lastIndexOf('startxref');
    const table = parseInt(bytes.toString('latin1', last + 'startxref'.length));
    const trailer = bytes.indexOf('trailer', table);
    const lines = bytes.toString('latin1', table, trailer).trim().split('\n').slice(2);
    this.size = lines.length;
    this.trailer = bytes.toString('latin1', trailer, last);
    this.catalog = refAt(this.trailer, 'Root');
    const starts = lines.flatMap((line, number) =>
      line.includes('n') ? [{ number, start: parseInt(line, 10) }] : [],
    );
    starts.sort((a, b) => a.start - b.start);
    starts.forEach(
      ({ number, start }, i) => (this.spans[number] = { start, end: starts[i + 1]?.start ?? table }),
    );
  }

  /** An object as Typst wrote it, or as it was last put, with a character for each byte. */
  source({ objectNumber }: PDFRef): string {
    const put = this.changed.get(objectNumber);
    if (put !== undefined) return put;
    const { start, end } = this.spans[objectNumber]!;
    const text = this.bytes.toString('latin1', start, end);
    return text.slice(text.indexOf('obj') + 'obj'.length, text.lastIndexOf('endobj')).trim();
  }

  /** A number for an object that is yet to be `put`. */
  reserve(): PDFRef {
    return PDFRef.of(this.size++);
  }

  put(source: string, ref = this.reserve()): PDFRef {
    this.changed.set(ref.objectNumber, source);
    return ref;
  }

  save(): Uint8Array {
    const header = this.spans.reduce((first, span) => Math.min(first, span.start), Infinity);
    const parts = [this.bytes.subarray(0, header)];
    const table: string[] = [];
    let at = header;
    for (let number = 0; number < this.size; number++) {
      const [source, span] = [this.changed.get(number), this.spans[number]];
      const part = source
        ? latin1(`${number} 0 obj\n${source}\nendobj\n`)
        : span && this.bytes.subarray(span.start, span.end);
      table.push(part ? `${String(at).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n');
      if (part) parts.push(part);
      at += part?.length ?? 0;
    }
    const trailer = this.trailer.replace(/\/Size \d+/, `/Size ${this.size}`);
    parts.push(latin1(`xref\n0 ${this.size}\n${table.join('')}${trailer}startxref\n${at}\n%%EOF\n`));
    return Buffer.concat(parts);
  }
}

/** The object that a dictionary's key refers to. */
export function refAt(source: string, key: string): PDFRef {
  return PDFRef.of(Number(new RegExp(`/${key} (\\d+) 0 R`).exec(source)![1]));
}

/** The objects that some source refers to, in order. */
export function refsIn(source: string): PDFRef[] {
  return Array.from(source.matchAll(/(\d+) 0 R/g), (match) => PDFRef.of(Number(match[1])));
}
