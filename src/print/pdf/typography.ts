import type { Span } from '../../book/book.js';

/** The theme lets a line break here, and prints nothing. */
const BREAK = '\u200b';
const NARROW_SPACE = '\u202f';

/** Scripts from here up either break anywhere or are left to Typst's dictionaries. */
const UNSPACED = '\\u0e00-\\u109f\\u1780-\\u17ff\\u2e80-\\u{10ffff}';
const LONG_WORD = new RegExp(`[^\\s${UNSPACED}]{31,}`, 'gu');
/** Names are set in capitals, and in narrow places. */
const LONG_NAME = new RegExp(`[^\\s${UNSPACED}]{17,}`, 'gu');

/** Without control characters, which no font can draw. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => (control === '\t' ? ' ' : ''));
}

/** Typst never breaks a word that it cannot hyphenate, and would let it run off the page. */
function breakable(text: string, long: RegExp): string {
  return printable(text).replace(long, (word) => word.match(/(?:\P{M}\p{M}*){1,6}|./gu)!.join(BREAK));
}

export function setName(name: string): string {
  return breakable(name, LONG_NAME);
}

/** French keeps a fixed space inside guillemets and before tall punctuation. */
function frenchSpacing(text: string): string {
  return text
    .replace(/«[ \u00a0\u202f]?/g, `«${NARROW_SPACE}`)
    .replace(/[ \u00a0\u202f]?»/g, `${NARROW_SPACE}»`)
    .replace(/ (?=[;!?])/g, NARROW_SPACE)
    .replace(/ (?=:)/g, '\u00a0');
}

function isFrench(lang: string): boolean {
  return /^fr\b/i.test(lang);
}

export function setText(text: string, lang: string): string {
  return breakable(isFrench(lang) ? frenchSpacing(text) : text, LONG_WORD);
}

export function setMessage(message: string, lang: string): string {
  return printable(isFrench(lang) ? frenchSpacing(message) : message);
}

export function setSpan(span: Span, lang: string): Span {
  return { ...span, text: span.role === 'name' ? breakable(span.text, LONG_WORD) : setText(span.text, lang) };
}
