// All that has been read so far. It only grows and shrinks at its end, so a screen reader hears each thing once.
import type { Instruction } from '../../../book/book.js';
import type { Ending, Shown, Sum, Turn } from '../../../table/index.js';
import { button, drawing, el, fillWith, type Child } from '../dom.js';
import type { Game } from './game.js';
import { MARKS } from './marks.js';
import { Words } from './words.js';

interface Passage {
  /** Two passages with one key look the same. */
  readonly key: string;
  readonly turn: number;
  make(): HTMLElement;
}

/** The other steps only find the way to the next entry, which the page does by itself. */
const SHOWN_STEPS: readonly Instruction['kind'][] = ['write', 'cross', 'change', 'go'];

function ornament(): HTMLElement {
  return el(
    'div',
    { class: 'ornament' },
    [0, 1, 2].map(() => drawing(MARKS.plus)),
  );
}

function working({ addends, total }: Sum): Child {
  const terms = addends.map(({ name, number }, i) => [
    i > 0 && ' + ',
    el('span', { class: 'term' }, name !== String(number) && [el('b', {}, name), ' '], String(number)),
  ]);
  return [terms, addends.length > 0 && ' = ', el('b', { class: 'total' }, String(total))];
}

/** In a sum made on arriving, a blind room that has no name yet goes by its sheet's label. */
function onArrival(words: Words, sum: Sum): Sum {
  const named = (name: string): string =>
    words.chapter.sheets.some(({ label, hidden }) => hidden && label === name)
      ? words.say('sheet.label', { label: name })
      : name;
  return { ...sum, addends: sum.addends.map((it, i) => (i ? { ...it, name: named(it.name) } : it)) };
}

function titlePage({ edition: { book } }: Game, words: Words, shown: Shown): Child {
  const { title, picture } = words.chapter;
  const several = book.chapters.length > 1;
  const author = words.chapter.author ?? book.author;
  return [
    several && el('p', { class: 'eyebrow' }, words.say('title.chapter', { number: shown.chapter + 1 })),
    el('h2', {}, words.name(several ? title : book.title)),
    author && el('p', { class: 'byline' }, words.say('cover.by', { author: words.name(author) })),
    ornament(),
    picture && words.titlePicture(picture),
    words.prose(shown.prose),
  ];
}

function reading(game: Game, words: Words, shown: Shown): HTMLElement {
  const { kind, id, sum, prose, instructions } = shown;
  const steps = words.steps(instructions.filter((line) => SHOWN_STEPS.includes(line.kind)));
  if (kind === 'introduction')
    return el('div', { class: 'title-page' }, titlePage(game, words, shown), steps);
  const quoted = words.chapter.entries.some((entry) => entry.id === id && entry.quoted);
  return el(
    'div',
    { class: kind === 'fragment' ? 'fragment' : 'reading' },
    sum && el('p', { class: 'move' }, working(onArrival(words, sum))),
    (prose.length > 0 || steps) &&
      el(
        'div',
        { class: 'entry' },
        el('p', { class: 'id' }, !quoted && id),
        el('div', {}, words.prose(prose), steps),
      ),
  );
}

function deed(words: Words, { name: label, sum, listed }: Turn): HTMLElement {
  const name = sum ? working(sum) : el('b', {}, label);
  return el(
    'div',
    { class: 'deed' },
    el('h3', { class: 'move' }, name),
    !listed && el('p', { class: 'aside' }, words.say('screen.not-listed')),
  );
}

function endingText(words: Words, { result, title: typed }: Ending): string {
  const title = typed && words.name(typed);
  if (result === 'chapter') return words.say('step.booklet', { title: title ?? '' });
  return title === null ? words.say(`step.${result}`) : words.say(`step.${result}-titled`, { title });
}

function passagesOf(game: Game): Passage[] {
  const { edition, session } = game;
  const passages: Passage[] = [];
  let notes = new Map<string, string>();
  let chapter = 0;
  for (const [turn, played] of session.turns.entries()) {
    if (played.notes.length)
      notes = new Map([...notes, ...played.notes.map(({ key, text }) => [key, text] as const)]);
    const add = (what: unknown, make: (words: Words) => HTMLElement): void => {
      const words = new Words(edition, edition.book.chapters[chapter]!, notes);
      const attributes = { lang: words.chapter.lang, 'data-chapter': chapter };
      passages.push({
        key: JSON.stringify([turn, what]),
        turn,
        make: () => el('div', attributes, make(words)),
      });
    };
    const die = (face: number): void =>
      add(face, (words) =>
        el('p', { class: 'aside' }, drawing(MARKS.roll), words.say('screen.rolled', { face })),
      );
    const rolls = [...played.rolls];
    if (played.move !== null) add(played.move, (words) => deed(words, played));
    for (const shown of played.shown) {
      chapter = shown.chapter;
      const blanks = JSON.stringify(shown.prose).includes('"note"') && [...notes];
      add([shown.id, blanks], (words) => reading(game, words, shown));
      if (shown.instructions.some(({ kind }) => kind === 'roll')) rolls.splice(0, 1).forEach(die);
    }
    rolls.forEach(die);
    const ending = played === session.turn && session.ending;
    if (ending) add(ending, (words) => el('p', { class: 'ending' }, endingText(words, ending)));
  }
  return passages;
}

export class Story {
  readonly element = el('div', { class: 'story', role: 'log', tabindex: 0 });
  private shown: { passage: Passage; element: HTMLElement }[] = [];
  /** Shows while there is more below, which a phone has no scroll bar to tell. A keyboard has Page Down. */
  private readonly more = button({ tabindex: -1, hidden: true, onclick: () => this.turnPage(1) });
  readonly readOn = el('div', { class: 'read-on' }, this.more);
  private readonly sizes = new ResizeObserver(() => this.offerMore());

  constructor() {
    this.element.addEventListener('scroll', () => this.offerMore(), { passive: true });
  }

  show(game: Game): void {
    const passages = passagesOf(game);
    const differs = this.shown.findIndex(({ passage }, i) => passage.key !== passages[i]?.key);
    if (differs >= 0) for (const { element } of this.shown.splice(differs)) element.remove();
    for (const passage of passages.slice(this.shown.length)) {
      this.shown.push({ passage, element: this.element.appendChild(passage.make()) });
    }
    const latest = game.session.turns.length - 1;
    for (const { passage, element } of this.shown) element.classList.toggle('past', passage.turn < latest);
    this.element.ariaLabel = game.words.say('screen.story');
    fillWith(this.more, drawing(MARKS.down), game.words.say('screen.read-on'));
    this.sizes.disconnect();
    for (const it of [this.element, this.element.lastElementChild!]) this.sizes.observe(it);
  }

  /** Brings the start of the latest turn into view. */
  scroll(behavior: ScrollBehavior): void {
    const first = this.element.querySelector<HTMLElement>(':scope > :not(.past)')!;
    this.element.scrollTo({ top: first.previousSibling ? first.offsetTop - 12 : 0, behavior });
  }

  turnPage(direction: 1 | -1): void {
    this.element.scrollBy({ top: direction * this.element.clientHeight * 0.7 });
  }

  private offerMore(): void {
    const foot = (it: Element): number => it.getBoundingClientRect().bottom;
    this.more.hidden = foot(this.element.lastElementChild!) <= foot(this.element);
  }
}
