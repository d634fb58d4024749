import { startOf, type Location, type Report } from '../diagnostics/diagnostic.js';

/** A file that was converted to Windows line ends twice has two returns before each line feed. */
const LINE_END = /\r{1,2}\n|[\r\n]/;

const SAVE_AS_UTF8 = 'Open the file in your editor, choose “Save as”, and pick the encoding UTF-8.';

const NOT_TEXT: [start: string, what: string][] = [
  ['PK\x03\x04', 'a Word or OpenDocument file'],
  ['\xd0\xcf\x11\xe0', 'a Word file'],
  ['{\\rtf', 'a rich text (RTF) file, as Word and TextEdit save'],
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

/** Bytes 80 to 9F. Some releases of Node decode them as Latin-1, so TextDecoder cannot be trusted with these. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** What Western text does not do, but text in another code page, or half in UTF-8, does when read as Windows-1252. */
const NOT_WESTERN =
  /\ufffd|[À-ÿ]{4}|\p{Ll}[À-ÖØ-ÞŠŒŽŸ]|\p{L}[ƒ†‡ˆ‰˜¢-©¬®-³¶¸¹¼-¿×÷]\p{L}|[ƒˆ˜‚][À-ÿƒˆ˜‚¡-¿]|[ÂÃ][¡-¿]|â€/u;

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

function strictly(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** UTF-16 by its mark or, lacking one, by the zero beside each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 2000);
  sample.forEach((byte, i) => (zeros[i % 2]! += byte === 0 ? 1 : 0));
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) * 4 >= Math.max(even, odd)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function locate(file: string, text: string, index: number): Location {
  const before = text.slice(0, index).split(LINE_END);
  return { file, line: before.length, column: before.at(-1)!.length + 1 };
}

function asWindows1252(bytes: Uint8Array, file: string, report: Report): string | null {
  const raw = latin1(bytes);
  const text = raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
  const odd = raw.startsWith('\xef\xbb\xbf')
    ? raw.slice(3).search(/[\x80-\xff]/) + 3
    : text.search(NOT_WESTERN);
  if (odd >= 0) {
    const message = 'This file’s encoding cannot be told: it is not UTF-8, UTF-16 or Western (Windows-1252).';
    report('bad-encoding', locate(file, text, odd), message, SAVE_AS_UTF8);
    return null;
  }
  const first = raw.search(/[\x80-\xff]/);
  const message = `This file is not UTF-8, so it was read as Windows-1252, which makes this character “${text[first]}”.`;
  report('guessed-encoding', locate(file, text, first), message, SAVE_AS_UTF8);
  return text;
}

function asText(bytes: Uint8Array, file: string, report: Report): string | null {
  const start = latin1(bytes.subarray(0, 8));
  const foreign = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (foreign) {
    const hint = 'Renaming a file does not change what is in it. Save it again as plain text (UTF-8).';
    report('not-text', startOf(file), `This is ${foreign[1]}, not plain text.`, hint);
    return null;
  }
  const wide = wideEncoding(bytes);
  const text = strictly(wide ?? 'utf-8', bytes);
  if (text === null && !wide && !bytes.includes(0)) return asWindows1252(bytes, file, report);
  if (text !== null && !text.includes('\0')) return text;
  report(
    'bad-encoding',
    startOf(file),
    'This file is damaged, or in an encoding that cannot be told.',
    SAVE_AS_UTF8,
  );
  return null;
}

/** Control characters cannot be printed, and could drive the terminal of whoever plays the game. */
const CONTROL = /(?![\t\r\n])\p{Cc}/gu;

/** An author ties a few words together. More come from pasting, and would leave a line nowhere to break. */
const MOST_TIED_WORDS = 5;

function untied(line: string): string {
  if (!line.includes('\u00a0')) return line;
  return line.replace(/[^ ]+/g, (run) =>
    run.split('\u00a0').filter(Boolean).length > MOST_TIED_WORDS ? run.replaceAll('\u00a0', ' ') : run,
  );
}

/** A file's lines, however it was saved: composed, with no invisible litter and no trailing space. Null if it is no text. */
export function decode(bytes: Uint8Array, file: string, report: Report): string[] | null {
  const text = asText(bytes, file, report)
    ?.replace(/[\ufeff\u200b\ufffc]/g, '')
    .replace(/[\v\f\x85\u2028\u2029]/g, ' ');
  if (text === undefined) return null;
  // DOS editors end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const control = body.search(CONTROL);
  if (control >= 0) {
    const message =
      'There is an invisible control character here. It is left out, as are any others in this file.';
    report('control-character', locate(file, body, control), message, 'Delete it, or type the line again.');
  }
  return body
    .replace(CONTROL, '')
    .normalize()
    .split(LINE_END)
    .map((line) => untied(line.trimEnd()));
}
