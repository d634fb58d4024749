/** Opening and closing double quotes, then single ones. */
const QUOTES: Record<string, string> = {
  en: '“”‘’',
  de: '„“‚‘',
  fr: '«»‘’',
  es: '«»‘’',
  it: '«»‘’',
  pt: '“”‘’',
  ru: '«»‚‘',
  uk: '«»‚‘',
  el: '«»‘’',
  pl: '„”‚’',
  cs: '„“‚‘',
};

const MARKS: Record<string, string> = { '---': '—', '--': '–', '...': '…' };

/** Words whose leading apostrophe stands for letters left out, and opens no quotation. */
const ELIDED = /^(\d\d\b|\d0s|(tis|twas|em|til|n)\b)/i;

/** Sets the dashes, ellipses and straight quotes of one paragraph, in reading order. */
export class Typographer {
  private readonly quotes: string;
  private doubleOpen = false;
  private singleOpen = false;

  constructor(lang: string) {
    this.quotes = QUOTES[lang.split('-')[0]!] ?? QUOTES['en']!;
  }

  /** `before` and `after` are the text on either side of the mark. */
  set(mark: string, before: string, after: string): string {
    if (mark !== '"' && mark !== "'") return MARKS[mark] ?? mark;
    const left = before.replace(/[*_]/g, '').at(-1) ?? ' ';
    const right = after.replace(/[*_]/g, '');
    const open = mark === '"' ? this.doubleOpen : this.singleOpen;
    const opens = this.opens(left, right[0] ?? ' ', open, mark);
    if (mark === '"') {
      this.doubleOpen = opens;
      return this.quotes[opens ? 0 : 1]!;
    }
    const inWord = /[\p{L}\p{N}]/u.test(left) && /^\p{L}/u.test(right);
    if (inWord || (opens ? ELIDED.test(right) : !open)) return '’';
    this.singleOpen = opens;
    return this.quotes[opens ? 2 : 3]!;
  }

  private opens(left: string, right: string, open: boolean, mark: string): boolean {
    const spaceBefore = /[\s([{]/.test(left);
    const spaceAfter = /[\s)\]}]/.test(right);
    if (spaceBefore !== spaceAfter) return spaceBefore;
    // Spacing does not tell: after a dash or another quote, or in a script without spaces.
    if (mark === "'" && !/[-–—"“„«]/.test(left)) return false;
    return !open && !/\d/.test(left);
  }
}

/** Sets the straight quotes of a name or a title, which is not prose and is otherwise printed as it is typed. */
export function withQuotes(text: string, lang: string): string {
  const typographer = new Typographer(lang);
  return text.replace(/["']/g, (mark, at: number) =>
    typographer.set(mark, text.slice(0, at), text.slice(at + 1)),
  );
}
