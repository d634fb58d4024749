// The script of the browser edition: lays the table, and draws it afresh whenever the game changes.
import { button, drawing, el, fillWith } from '../dom.js';
import { EDITION_ID, type Edition } from '../edition.js';
import { sheetNews } from './changes.js';
import { listenForArrows, placeStops, twinOf } from './focus.js';
import { Game, type Change } from './game.js';
import { MARKS } from './marks.js';
import { openMenu } from './menu.js';
import { drawPrompt } from './prompt.js';
import { drawSheets } from './sheets.js';
import { Story } from './story.js';

const edition = JSON.parse(document.getElementById(EDITION_ID)!.textContent) as Edition;
const game = new Game(edition, update);

const story = new Story();
const notice = el('p', { class: 'notice', role: 'status' });
const prompt = el('section', { class: 'prompt' });
const sheets = el('div', { class: 'sheets' });
const news = el('p', { class: 'unseen', role: 'status' });
const undo = button({ onclick: () => game.undo() });
const menu = button({ 'aria-haspopup': 'dialog', onclick: () => openMenu(game) });

function draw(change: Change): void {
  const { words, session } = game;
  document.documentElement.lang = words.chapter.lang;
  document.documentElement.dataset.chapter = String(edition.book.chapters.indexOf(words.chapter));
  fillWith(undo, drawing(MARKS.undo), el('span', {}, words.say('screen.undo')));
  fillWith(menu, drawing(MARKS.menu), el('span', {}, words.say('screen.menu')));
  undo.ariaDisabled = String(session.turns.length === 1);
  if (change === 'played') story.show(game);
  fillWith(prompt, drawPrompt(game));
  prompt.ariaLabel = words.say('screen.move');
  const { scrollTop } = sheets;
  fillWith(sheets, drawSheets(game));
  sheets.classList.toggle('just-played', change === 'played');
  sheets.scrollTop = scrollTop;
  // With no button in them, the sheets could not be scrolled from a keyboard.
  sheets.tabIndex = game.free && !game.byHand ? -1 : 0;
  notice.textContent = game.notice;
  placeStops();
}

/** Where the next move starts. */
function firstControl(): HTMLElement | null {
  const waiting = !game.free || game.byHand;
  return waiting ? prompt.querySelector('input, button') : sheets.querySelector('[tabindex="0"]');
}

function update(change: Change): void {
  const active = document.activeElement;
  draw(change);
  if (change === 'played') {
    news.textContent = sheetNews(game);
    if (!game.before || game.before.room.label !== game.session.sheets().room.label) sheets.scrollTop = 0;
    story.scroll('auto');
  }
  // What is not drawn afresh, such as the undo button, keeps the focus.
  if (active !== document.body && active?.isConnected && active.checkVisibility()) return;
  const next = (change === 'picked' && twinOf(active)) || firstControl();
  next?.focus({ preventScroll: true });
}

story.show(game);
document.body.append(
  el('header', {}, el('h1', {}, game.words.name(edition.book.title)), undo, menu),
  el('main', {}, el('div', { class: 'book' }, story.element, story.readOn, notice, prompt), sheets, news),
);
draw('picked');
story.scroll('instant');
const { scrollTop } = story.element;
// The fonts change the height of all that is above, unless the reader has moved on by then.
void document.fonts.ready.then(() => story.element.scrollTop === scrollTop && story.scroll('instant'));
listenForArrows();
document.addEventListener('keydown', (event) => {
  const { key, ctrlKey } = event;
  if (ctrlKey || document.querySelector('dialog[open]')) return;
  if (key === 'Escape' && (game.verb || game.things.length)) game.clear();
  if (key !== 'PageDown' && key !== 'PageUp') return;
  // The focus is mostly on the sheets, but it is the story that is being read.
  event.preventDefault();
  story.turnPage(key === 'PageDown' ? 1 : -1);
});
