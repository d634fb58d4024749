// The menu: the switch, the transcript, how to play, and the hints of a book that has them.
import type { Solution } from '../../../book/book.js';
import { transcript } from '../../../table/index.js';
import { button, drawing, el, fillWith, type Child } from '../dom.js';
import type { Game } from './game.js';
import { MARKS } from './marks.js';
import type { Words } from './words.js';

/** The rules that are still the player's to follow when the page does the pencil work. */
const RULES = ['inventory', 'several-things', 'actions', 'codes'] as const;

function saveTranscript({ edition, session }: Game): void {
  const name =
    edition.book.title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? 'game';
  const href = URL.createObjectURL(new Blob([transcript(session)], { type: 'application/octet-stream' }));
  el('a', { href, download: `${name}.play` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function howToPlay(words: Words): Child {
  const rules = ['nothing' as const, ...RULES.filter((rule) => words.chapter.uses.includes(rule))];
  return [
    el('h3', {}, words.say('cover.how-to-play')),
    el(
      'p',
      {},
      words.say('screen.help-pick'),
      ' ',
      words.say('screen.help-by-hand', { switch: words.say('screen.by-hand') }),
    ),
    rules.map((rule) =>
      el('p', {}, el('b', {}, words.say(`rule.${rule}.title`)), ' ', words.say(`rule.${rule}`)),
    ),
    el('p', {}, words.say('screen.help-keys')),
  ];
}

/** Each hint is folded inside the weaker one before it. */
function answers(words: Words, { questions, hints, moves }: Solution): Child {
  const folded = (summary: Child, ...body: Child[]): Child =>
    el('details', {}, el('summary', {}, summary), body);
  const hint = (id: string): Child => {
    const { spans, next } = hints.find((it) => it.id === id)!;
    return [
      el('p', {}, words.spans(spans)),
      next !== null && folded(words.say('screen.stronger-hint'), hint(next)),
    ];
  };
  const way = moves.map(({ spans, sum }) => el('li', {}, words.spans(spans), sum && ` (${sum})`));
  return [
    el('h3', {}, words.say('part.solution')),
    questions.map((question) => folded(words.spans(question.spans), hint(question.hint))),
    folded(words.say('solution.moves'), el('ol', {}, way)),
  ];
}

/** Asks in the page itself: a frame may not be allowed to open a browser's own dialog. */
function restarting(game: Game, close: () => void): HTMLElement {
  const { words } = game;
  const holder = el('div', { class: 'restart' });
  const restart = (): void => {
    close();
    game.restart();
  };
  const ask = (): void => {
    const sure = button(
      { class: 'solid', 'aria-describedby': 'sure', onclick: restart },
      words.say('screen.restart'),
    );
    fillWith(holder, el('p', { id: 'sure' }, words.say('screen.restart-sure')), sure);
    sure.focus();
  };
  fillWith(holder, button({ onclick: ask }, words.say('screen.restart')));
  return holder;
}

export function openMenu(game: Game): void {
  const { words } = game;
  const { solution } = words.chapter;
  const close = (): void => dialog.close();
  const byHand: HTMLInputElement = el('input', {
    type: 'checkbox',
    checked: game.byHand,
    onchange: () => game.addByHand(byHand.checked),
  });
  const dialog: HTMLDialogElement = el(
    'dialog',
    {
      'aria-labelledby': 'menu-title',
      onclose: () => dialog.remove(),
      onclick: (event: MouseEvent) => event.target === dialog && close(),
    },
    el(
      'div',
      {},
      el(
        'div',
        { class: 'menu-head' },
        el('h2', { id: 'menu-title' }, words.say('screen.menu')),
        button({ onclick: close }, drawing(MARKS.cross), words.say('screen.close')),
      ),
      el(
        'div',
        { class: 'commands' },
        el('label', {}, byHand, words.say('screen.by-hand')),
        button({ onclick: () => saveTranscript(game) }, words.say('screen.transcript')),
        restarting(game, close),
      ),
      howToPlay(words),
      solution && answers(words, solution),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
