import { diffArrays } from 'diff';
import type { PDFDocumentProxy } from 'pdfjs-dist';
// Later versions of unpdf do not load on Node 20.
import { getDocumentProxy } from 'unpdf';

interface Page {
  readonly number: number;
  readonly words: string[];
  /** The page's size, and where each run of text stands on it. */
  readonly layout: string;
}

const MOST = { pages: 20, changes: 4, words: 14, edits: 2000 };
const CONTEXT = 3;

async function readPages(bytes: Uint8Array): Promise<Page[]> {
  // pdf.js takes the buffer that it is given away from its owner.
  const pdf: PDFDocumentProxy = await getDocumentProxy(new Uint8Array(bytes), {
    verbosity: 0,
    useSystemFonts: false,
  });
  const pages: Page[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const runs = (await page.getTextContent()).items.filter((item) => 'str' in item);
    const text = runs.map((run) => run.str + (run.hasEOL ? '\n' : '')).join('');
    const words = text
      .replace(/\u00ad\n?/g, '')
      .split(/\s+/)
      .filter(Boolean);
    // Without its number, a page that has only moved is the same page.
    if (words.at(-1) === String(number)) words.pop();
    const places = runs.filter((run) => run.str.trim()).map((run) => [run.transform, run.width]);
    pages.push({ number, words, layout: JSON.stringify([page.view, places.slice(0, -1)]) });
  }
  await pdf.loadingTask.destroy();
  return pages;
}

function quoted(words: readonly string[]): string {
  const shown = words.length > MOST.words ? [...words.slice(0, MOST.words), '…'] : words;
  return `"${shown.join(' ').replace(/\p{Cc}/gu, '')}"`;
}

function wordChanges(before: Page, after: Page): string[] {
  const parts = diffArrays(before.words, after.words, { maxEditLength: MOST.edits });
  if (!parts) return ['nearly every word changed'];
  const changes = parts.flatMap((part, i) => {
    const [previous, next] = [parts[i - 1], parts[i + 1]];
    if ((!part.added && !part.removed) || (part.added && previous?.removed)) return [];
    const place = previous ? `after ${quoted(previous.value.slice(-CONTEXT))}, ` : '';
    if (part.removed && next?.added) return [`${place}${quoted(part.value)} became ${quoted(next.value)}`];
    return [`${place}${quoted(part.value)} was ${part.added ? 'added' : 'removed'}`];
  });
  const more = changes.length - MOST.changes;
  return more > 1 ? [...changes.slice(0, MOST.changes), `${more} more changes`] : changes;
}

function pageChanges(before: Page | undefined, after: Page | undefined): string[] {
  if (!before) return [`Page ${after!.number} is new: ${quoted(after!.words)}.`];
  if (!after) return [`Page ${before.number} of the old file is gone: ${quoted(before.words)}.`];
  const name = `Page ${after.number}${before.number === after.number ? '' : ` (was ${before.number})`}`;
  const changes = wordChanges(before, after);
  if (changes.length > 0) return changes.map((change) => `${name}: ${change}.`);
  return before.layout === after.layout
    ? []
    : [`${name}: the words are the same, and only the layout changed.`];
}

/** Pairs old pages with new ones, so that one page more does not make all later ones differ. */
function pairs(before: Page[], after: Page[]): [Page | undefined, Page | undefined][] {
  const texts = (pages: Page[]): string[] => pages.map((page) => page.words.join(' '));
  const parts = diffArrays(texts(before), texts(after));
  const [old, fresh] = [[...before], [...after]];
  return parts.flatMap((part, i) => {
    if (part.added && parts[i - 1]?.removed) return [];
    const replacing = parts[i + 1]?.added ? parts[i + 1]!.count : 0;
    const gone = old.splice(0, part.added ? 0 : part.count);
    const come = fresh.splice(0, part.removed ? replacing : part.count);
    return Array.from(
      { length: Math.max(gone.length, come.length) },
      (_, j): [Page | undefined, Page | undefined] => [gone[j], come[j]],
    );
  });
}

/** What differs between two PDFs, in sentences. None, if they are the same bytes. */
export async function describeChanges(oldPdf: Uint8Array, newPdf: Uint8Array): Promise<string[]> {
  if (Buffer.compare(oldPdf, newPdf) === 0) return [];
  const before = await readPages(oldPdf).catch(() => null);
  if (!before) return ['The old file is not a PDF, or it is damaged, so its pages cannot be compared.'];
  const after = await readPages(newPdf);
  const changed = pairs(before, after)
    .map((pair) => pageChanges(...pair))
    .filter((lines) => lines.length > 0);
  if (changed.length === 0) {
    return [
      'The words are the same on every page. Only the layout changed: drawings, pictures, fonts, form fields or properties.',
    ];
  }
  return [
    ...(before.length === after.length
      ? []
      : [`The number of pages went from ${before.length} to ${after.length}.`]),
    ...changed.slice(0, MOST.pages).flat(),
    ...(changed.length > MOST.pages ? [`More pages changed: ${changed.length} in all.`] : []),
  ];
}
