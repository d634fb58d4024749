// Everything that the studio serves. No address names a file, so none can lead out of the game.
import pdfjs from '../../node_modules/pdfjs-dist/build/pdf.min.mjs?raw';
import pdfjsWorker from '../../node_modules/pdfjs-dist/build/pdf.worker.min.mjs?raw';
import { escapeMarkup } from '../print/markup.js';
import { shippedFont } from '../print/pdf/fonts.js';
import { plain, type Reply } from './http.js';
import script from './page/main.ts?script';
import style from './page/style.css?raw';
import { viewQuery, type View } from './protocol.js';
import type { Workshop } from './workshop.js';

export type Route = (view: View) => Reply | Promise<Reply>;

const HTML = 'text/html; charset=utf-8';
const SCRIPT = 'text/javascript; charset=utf-8';
const FACES = ['Sans-Regular', 'Sans-Bold', 'Display-Bold', 'Mono-Regular'];

function page(view: View): string {
  return `<!doctype html>
<html lang="en" data-view="${escapeMarkup(viewQuery(view))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src 'self' data: blob:; font-src 'self' data:; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sumwhere studio</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="studio.css">
<script src="studio.js" defer></script>
</head>
<body><noscript>The studio needs JavaScript.</noscript></body>
</html>
`;
}

const json = (value: unknown): Reply => ({ type: 'application/json', body: JSON.stringify(value) });

function made(type: string, body: Reply['body'] | null): Reply {
  return body === null
    ? plain(503, 'There is nothing to show until the game’s errors are mended.')
    : { type, body };
}

export function routesTo(workshop: Workshop): ReadonlyMap<string, Route> {
  const svg = 'image/svg+xml';
  return new Map<string, Route>([
    ['/', (view) => ({ type: HTML, body: page(view) })],
    ['/studio.js', () => ({ type: SCRIPT, body: script })],
    ['/studio.css', () => ({ type: 'text/css; charset=utf-8', body: style })],
    ['/pdfjs.js', () => ({ type: SCRIPT, body: pdfjs })],
    ['/pdfjs-worker.js', () => ({ type: SCRIPT, body: pdfjsWorker })],
    ...FACES.map((face): [string, Route] => [
      `/${face}.ttf`,
      () => ({ type: 'font/ttf', body: shippedFont(face) }),
    ]),
    ['/report.json', async (view) => json((await workshop.draft(view)).report)],
    ['/pages.pdf', async (view) => made('application/pdf', (await workshop.draft(view)).pdf)],
    ['/verdict.json', async (view) => json(await workshop.verdict(view))],
    ['/rooms.svg', async (view) => made(svg, await workshop.map(view, 'rooms'))],
    ['/puzzles.svg', async (view) => made(svg, await workshop.map(view, 'puzzles'))],
    ['/play.html', async (view) => made(HTML, await workshop.edition(view))],
  ]);
}
