// The studio's page: tabs, switches, and a fresh look at the game whenever the server says that it was saved.
import { el } from '../../print/html/dom.js';
import { PAPERS } from '../../print/pdf/options.js';
import { viewIn, viewQuery, type Report, type Verdict, type View } from '../protocol.js';
import { MapPanel } from './map.js';
import { Pages } from './pages.js';
import { fetched, type Panel } from './panel.js';
import { Play } from './play.js';
import { Status } from './status.js';

const panels: Panel[] = [
  new Pages(),
  new MapPanel('Map', 'rooms.svg', 'The rooms, and the exits between them'),
  new MapPanel('Puzzles', 'puzzles.svg', 'Which move needs which'),
  new Play(),
];
const status = new Status();
const initial = viewIn(new URLSearchParams(document.documentElement.dataset.view), {
  paper: 'a4',
  blind: false,
  all: false,
});

const title = el('h1', {}, 'Sumwhere');
const paper = el(
  'select',
  { onchange: () => update() },
  PAPERS.map((it) =>
    el('option', { value: it, selected: it === initial.paper }, it[0]!.toUpperCase() + it.slice(1)),
  ),
);
const blind = el('input', { type: 'checkbox', checked: initial.blind, onchange: () => update() });
const all = el('input', { type: 'checkbox', checked: initial.all, onchange: () => update() });
const allLabel = el('label', { hidden: true }, all, 'All chapters');
const pdfLink = el('a', { target: '_blank' }, 'PDF');
const tabs = panels.map(({ name }) => el('a', { href: `#${name.toLowerCase()}` }, name));

let current = new AbortController();
/** The panels that have been brought up to date since the last change. */
let fresh = new Set<Panel>();

function query(): string {
  return viewQuery({ paper: paper.value as View['paper'], blind: blind.checked, all: all.checked });
}

async function showTab(): Promise<void> {
  const place = Math.max(
    0,
    tabs.findIndex((tab) => tab.hash === location.hash),
  );
  for (const [i, { element }] of panels.entries()) {
    element.inert = i !== place;
    tabs[i]!.ariaCurrent = i === place ? 'page' : null;
  }
  const panel = panels[place]!;
  if (fresh.has(panel)) return;
  fresh.add(panel);
  await panel.refresh(query(), current.signal);
}

async function showReport(shown: Promise<void>, signal: AbortSignal): Promise<void> {
  const report = (await (await fetched(`report.json?${query()}`, signal))!.json()) as Report;
  status.show(report);
  allLabel.hidden = !report.hasChapters && !all.checked;
  if (!report.book) return;
  title.textContent = report.book.title;
  document.title = `${report.book.title} · Sumwhere studio`;
  // What the author is looking at comes first.
  await shown;
  const verdict = await fetched(`verdict.json?${query()}`, signal);
  if (verdict) status.show(report, (await verdict.json()) as Verdict | null);
}

function watched(work: Promise<unknown>, signal: AbortSignal): void {
  work.catch((error: Error) => signal.aborted || status.say('error', error.message));
}

function update(): void {
  current.abort();
  [current, fresh] = [new AbortController(), new Set()];
  const shown = showTab();
  watched(Promise.all([shown, showReport(shown, current.signal)]), current.signal);
  history.replaceState(null, '', `?${query()}${location.hash}`);
  pdfLink.href = `pages.pdf?${query()}`;
}

document.body.append(
  el(
    'header',
    {},
    title,
    el('nav', {}, tabs),
    el(
      'div',
      { class: 'switches' },
      el('label', {}, 'Paper', paper),
      el('label', {}, blind, 'Blind'),
      allLabel,
      pdfLink,
    ),
  ),
  el(
    'main',
    {},
    panels.map(({ element }) => element),
  ),
  status.element,
);
status.say('busy', 'Building…');
addEventListener('hashchange', () => watched(showTab(), current.signal));

// The first message comes at once, and so does one after each reconnection.
const saves = new EventSource('events');
saves.onmessage = update;
saves.onerror = () => {
  current.abort();
  status.say('error', el('b', {}, 'The studio has stopped.'), ' Run “sumwhere serve” to go on.');
};
