import type { Span } from '../../book/book.js';
import { withQuotes } from '../../syntax/typography.js';

/** The theme lets a line break here, and prints nothing. */
const BREAK = '\u200b';
const NARROW_SPACE = '\u202f';

/** Scripts from here up either break anywhere or are left to Typst's dictionaries. */
const UNSPACED = '\\u0e00-\\u109f\\u1780-\\u17ff\\u2e80-\\u{10ffff}';
const LONG_WORD = new RegExp(`[^\\s${UNSPACED}]{31,}`, 'gu');
/** Names are set in capitals, and in narrow places. */
const LONG_NAME = new RegExp(`[^\\s${UNSPACED}]{17,}`, 'gu');
const WORTH_DIVIDING = /\p{Ll}{12}/u;

/** Without control characters, which no font can draw. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => (control === '\t' ? ' ' : ''));
}

/** A German compound, with syllables enough for Typst to divide it where a reader expects. */
function isCompound(word: string): boolean {
  return (
    /^\P{L}{0,3}\p{L}[a-zäöüß]{1,70}\P{L}{0,3}$/u.test(word) && !/[aeiouäöü]{5}|[^aeiouäöü]{9}/.test(word)
  );
}

/** Typst never breaks a word that it cannot hyphenate, and would let it run off the page. */
function breakable(text: string, long: RegExp, compounds = false): string {
  return printable(text).replace(long, (word) =>
    compounds && isCompound(word) ? word : word.match(/(?:\P{M}\p{M}*){1,6}|./gu)!.join(BREAK),
  );
}

export function setName(name: string, lang: string): string {
  return breakable(spaced(withQuotes(name, lang), lang), LONG_NAME);
}

/** French keeps a fixed space inside guillemets and before tall punctuation. */
function spaced(text: string, lang: string): string {
  if (!/^fr\b/i.test(lang)) return text;
  return text
    .replace(/«[ \u00a0\u202f]?/g, `«${NARROW_SPACE}`)
    .replace(/[ \u00a0\u202f]?»/g, `${NARROW_SPACE}»`)
    .replace(/ (?=[;!?])/g, NARROW_SPACE)
    .replace(/ (?=:)/g, '\u00a0');
}

/** Lines are ragged, so short words are better left whole. Trying each syllable would also double Typst's work. */
export function needsHyphens(spans: readonly Span[]): boolean {
  return spans.some((span) => WORTH_DIVIDING.test(span.text));
}

export function setMessage(message: string, lang: string): string {
  return printable(spaced(message, lang));
}

/** The `story` is hyphenated, and steps are not. */
export function setSpan(span: Span, lang: string, story: boolean): Span {
  return { ...span, text: breakable(spaced(span.text, lang), LONG_WORD, story && /^de\b/i.test(lang)) };
}
