// The player sheet and the room sheet, whose rows are the game's buttons.
import type { Row } from '../../../book/book.js';
import type { MessageKey } from '../../../messages/catalogue.js';
import type { Sheets } from '../../../table/index.js';
import { button, drawing, el, type Child } from '../dom.js';
import { rowChanges, type RowChange } from './changes.js';
import { field } from './field.js';
import type { Game } from './game.js';
import { MARKS } from './marks.js';
import type { Words } from './words.js';

/** A longer track would not fit, and is shown as a figure. */
const LONGEST_TRACK = 12;

type List = 'verbs' | 'room' | 'inventory';

function figure(number: number | undefined, was?: number): Child {
  return [
    was !== undefined && el('s', { 'aria-hidden': 'true' }, String(was)),
    el('span', { class: 'number' }, String(number ?? '')),
  ];
}

class Drawer {
  private readonly words: Words;
  private readonly now: Sheets;

  constructor(private readonly game: Game) {
    this.words = game.words;
    this.now = game.session.sheets();
  }

  sheets(): Child {
    const { words, now } = this;
    const { space, inventory } = words.chapter;
    const { before } = this.game;
    const carrying = inventory.length + space.inventory > 0;
    const belongings = [
      carrying &&
        this.section('sheet.inventory', this.list('inventory', now.inventory, before?.inventory, inventory)),
      this.records(),
      this.codeField(),
    ];
    return [
      el(
        'section',
        { class: 'sheet verbs' },
        el('h2', {}, words.say('part.player')),
        this.section('sheet.verbs', this.list('verbs', now.verbs, before?.verbs, words.chapter.verbs)),
      ),
      this.room(),
      el('section', { class: 'sheet belongings' }, belongings),
    ];
  }

  private section(key: MessageKey, ...body: Child[]): HTMLElement {
    return el('div', { class: 'part' }, el('h3', { class: 'eyebrow' }, this.words.say(key)), body);
  }

  /** A button, unless the player does the adding. */
  private pickable(list: List, row: Row, classes: string, body: Child): HTMLElement {
    const { game } = this;
    const { key, name, number, entry, things } = row;
    const attributes = { class: classes, 'data-focus': `${list} ${key}`, disabled: !game.free };
    if (entry !== undefined) return button({ ...attributes, onclick: () => game.move(key) }, body);
    if (game.byHand || number === undefined) return el('div', { class: classes }, body);
    const picked = (list === 'verbs' ? [game.verb] : game.things).some((it) => it?.number === number);
    const onclick = (): void =>
      list === 'verbs' ? game.pickVerb({ name, number, things }) : game.pickThing({ name, number });
    return button({ ...attributes, 'aria-pressed': String(picked), onclick }, body);
  }

  private row(list: List, { row, change, was }: RowChange, printed: readonly Row[]): HTMLElement {
    const { name, number, entry, things = 1 } = row;
    const body = [
      el(
        'span',
        { class: 'name' },
        el('b', {}, name),
        things > 1 && [' ', el('small', {}, this.words.say('sheet.things', { count: things }))],
      ),
      ' ',
      entry === undefined ? figure(number, was) : el('span', { class: 'leads' }, drawing(MARKS.read), entry),
    ];
    if (change === 'crossed') return el('div', { class: 'row crossed', 'aria-hidden': 'true' }, body);
    const asPrinted = printed.some((it) => it.key === row.key && it.number === number);
    return this.pickable(list, row, `row${asPrinted ? '' : ' written'}${change ? ' fresh' : ''}`, body);
  }

  private list(
    list: List,
    rows: readonly Row[],
    before: readonly Row[] | undefined,
    printed: readonly Row[],
    head?: Child,
  ): HTMLElement {
    const { words, now } = this;
    const drawn = rowChanges(before ?? rows, rows).map((change) => this.row(list, change, printed));
    const label =
      list === 'room' ? words.say('sheet.label', { label: now.room.label }) : words.say(`sheet.${list}`);
    const empty = !head && drawn.length === 0 && el('p', { class: 'aside' }, words.say('screen.empty'));
    const element = el('div', { class: 'rows', 'data-list': list, 'aria-label': label }, head, drawn, empty);
    element.role = element.querySelector('button:enabled') ? 'toolbar' : 'group';
    return element;
  }

  private room(): HTMLElement {
    const { words } = this;
    const { label, name, number, rows } = this.now.room;
    const printed = words.chapter.sheets.find((sheet) => sheet.label === label)!;
    const before = this.game.before?.room.label === label ? this.game.before.room : undefined;
    const was = before && before.number !== number ? before.number : undefined;
    const title = words.say('sheet.label', { label });
    const head = this.pickable(
      'room',
      { key: 'room', name: name ?? title, number },
      `row place${number === printed.number ? '' : ' written'}${was ? ' fresh' : ''}`,
      [el('span', { class: 'name' }, name ?? title), ' ', figure(number, was)],
    );
    return el(
      'section',
      { class: 'sheet room' },
      el('h2', { class: 'eyebrow' }, title),
      this.list('room', rows, before?.rows, printed.rows, head),
      printed.pictures.map((picture) => words.picture(picture)),
    );
  }

  /** A player who adds by hand types a code like any sum. */
  private codeField(): Child {
    const { game, words } = this;
    if (words.chapter.codes.length === 0 || game.byHand || !game.free) return null;
    return field(words.say('screen.code'), words.say('screen.look-up'), true, (text) => game.type(text));
  }

  private counter({ key, name, value, max }: Sheets['counters'][number]): HTMLElement {
    const fresh = this.game.before?.counters.some((it) => it.key === key && it.value !== value);
    const box = (n: number): Child => el('span', { class: n === value ? 'marked' : undefined }, String(n));
    const track =
      max > LONGEST_TRACK ? [box(value), ` / ${max}`] : Array.from({ length: max + 1 }, (_, n) => box(n));
    return el(
      'div',
      { class: `counter${fresh ? ' fresh' : ''}` },
      el('b', {}, name),
      el('div', { class: 'track', role: 'img', 'aria-label': `${value} / ${max}` }, track),
    );
  }

  /** What is on the player sheet but takes no part in a move. */
  private records(): Child {
    const { counters, notes, cues, signals } = this.now;
    const codes = (key: MessageKey, texts: string[]): Child =>
      texts.length > 0 &&
      this.section(
        key,
        el(
          'p',
          { class: 'codes' },
          texts.map((text) => [el('span', { class: 'number' }, text), ' ']),
        ),
      );
    const note = ({ name, text }: Sheets['notes'][number]): Child =>
      el('p', { class: 'note' }, el('b', {}, name), ' ', el('span', { class: 'pencil' }, text));
    return [
      counters.length > 0 &&
        this.section(
          'sheet.counters',
          counters.map((it) => this.counter(it)),
        ),
      notes.length > 0 && this.section('sheet.notes', notes.map(note)),
      codes(
        'sheet.cues',
        cues.map(({ key }) => key),
      ),
      codes(
        'sheet.signals',
        signals.map(({ code }) => code),
      ),
    ];
  }
}

export function drawSheets(game: Game): Child {
  return new Drawer(game).sheets();
}
