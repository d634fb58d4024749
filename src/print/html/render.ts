import { createHash } from 'node:crypto';
import type { Picture } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { withQuotes } from '../../syntax/typography.js';
import { escapeMarkup } from '../markup.js';
import { jobsFor } from '../pdf/jobs.js';
import { preparePictures, type Prepared } from '../pdf/pictures.js';
import { EDITION_ID, type Edition } from './edition.js';
import { fontStyles } from './fonts.js';
import script from './player/main.ts?script';
import style from './player/style.css?raw';

export interface HtmlOptions {
  /** What the browser keeps the game in progress under. By default, the title and the author. */
  readonly storageKey?: string;
}

const MEDIA: Record<string, string> = { jpg: 'jpeg', svg: 'svg+xml' };

function dataAddress({ path, bytes }: Prepared): string {
  const format = path.split('.').at(-1)!;
  return `data:image/${MEDIA[format] ?? format};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** With the pictures as they are printed: in their colours, and no larger than they need be. */
async function editionJson(compiled: Compiled, storageKey: string): Promise<string> {
  const { book } = compiled;
  const prepared = await preparePictures(compiled, jobsFor(book, { paper: 'a5' })[0]!);
  const pictures = Object.fromEntries(
    [...new Set(prepared.values())].map((it) => [it.path, dataAddress(it)]),
  );
  const edition: Edition = { book, pictures, storageKey };
  const json = JSON.stringify(edition, (_key, value: unknown) => {
    const it = prepared.get(value as Picture);
    return it ? { ...(value as Picture), file: it.path, width: it.width, height: it.height } : value;
  });
  // Without this sign, no text can end the element that it stands in.
  return json.replaceAll('<', '\\u003c');
}

const hashOf = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** The book as one file that plays in a browser. A picture that cannot be shown throws a `Refusal`. */
export async function renderHtml(compiled: Compiled, options: HtmlOptions = {}): Promise<string> {
  const { title, author, chapters } = compiled.book;
  const { lang, messages } = chapters[0]!;
  const edition = await editionJson(compiled, options.storageKey ?? JSON.stringify([title, author]));
  // A browser hashes a style sheet with its line ends made plain, whatever a checkout did to them.
  const css = `${fontStyles(compiled)}\n${style.replaceAll('\r\n', '\n')}`;
  const policy = `default-src 'none'; img-src data:; font-src data:; style-src ${hashOf(css)}; script-src ${hashOf(script)}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="${escapeMarkup(lang)}" data-chapter="0">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="generator" content="Sumwhere">
<title>${escapeMarkup(withQuotes(title, lang))}</title>
<link rel="icon" href="data:,">
<style>${css}</style>
</head>
<body>
<noscript>${escapeMarkup(messages['screen.needs-script'])}</noscript>
<script type="application/json" id="${EDITION_ID}">${edition}</script>
<script>${script}</script>
</body>
</html>
`;
}
