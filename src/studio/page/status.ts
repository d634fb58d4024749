// The foot of the window: how the game stands, and its problems.
import { button, el, fillWith, type Child } from '../../print/html/dom.js';
import type { Problem, Quote, Report, Verdict } from '../protocol.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function place({ file, line, column, text }: Quote, i: number): Child {
  return [
    el('p', { class: 'place' }, i > 0 && 'See also ', `${file}:${line}:${column}`),
    text && el('pre', {}, text[0], el('mark', {}, text[1] || ' '), text[2]),
  ];
}

function item({ severity, code, message, hint, places }: Problem): HTMLElement {
  return el(
    'li',
    { class: severity },
    el(
      'p',
      {},
      el('b', {}, severity === 'error' ? 'Error' : 'Warning'),
      ' ',
      message,
      ' ',
      code && el('code', {}, code),
    ),
    places.map(place),
    el('p', { class: 'hint' }, hint),
  );
}

export class Status {
  private readonly line = el('p', { role: 'status' });
  private readonly list = el('ol', {
    class: 'problems',
    tabindex: 0,
    'aria-label': 'Problems',
    hidden: true,
  });
  private readonly toggle = button({ hidden: true, onclick: () => this.fold(!this.folded) });
  readonly element = el('footer', {}, el('div', { class: 'state' }, this.line, this.toggle), this.list);
  private folded = false;
  private verdict: Verdict | null = null;

  say(mood: 'busy' | 'good' | 'warning' | 'error', ...words: Child[]): void {
    this.element.dataset.mood = mood;
    fillWith(this.line, words);
  }

  /** Without a verdict, the proof is still running, and its last warnings stay up. */
  show({ problems: own, book }: Report, verdict?: Verdict | null): void {
    const broken = !book || book.stale;
    this.verdict = broken ? null : verdict === undefined ? this.verdict : verdict;
    const problems = [...own, ...(this.verdict?.problems ?? [])];
    const [errors, warnings] = (['error', 'warning'] as const).map((kind) =>
      problems.filter((it) => it.severity === kind),
    );
    const tally = [
      ...(errors!.length ? [counted(errors!.length, 'error')] : []),
      ...(warnings!.length ? [counted(warnings!.length, 'warning')] : []),
    ];
    const head = el('b', {}, tally.join(', ') || (verdict ? 'No problems' : 'No errors'));
    if (broken)
      this.say('error', head, ' · ', book ? 'showing the last version that built' : 'nothing to show yet');
    else {
      const mood = errors!.length ? 'error' : !verdict ? 'busy' : warnings!.length ? 'warning' : 'good';
      this.say(mood, head, ` · ${counted(book.pages, 'page')} · ${verdict?.summary ?? 'proving…'}`);
    }
    fillWith(this.list, [...errors!, ...warnings!].map(item));
    this.fold(this.folded && !broken);
  }

  private fold(folded: boolean): void {
    this.folded = folded;
    this.toggle.hidden = this.list.children.length === 0;
    this.list.hidden = folded || this.toggle.hidden;
    this.toggle.textContent = folded ? 'Show' : 'Hide';
    this.toggle.ariaExpanded = String(!folded);
  }
}
