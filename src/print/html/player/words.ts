// The book's words as elements.
import type { Block, Chapter, Instruction, Picture, Span, TitlePicture } from '../../../book/book.js';
import type { MessageKey } from '../../../messages/catalogue.js';
import { fill } from '../../../messages/wording.js';
import { withQuotes } from '../../../syntax/typography.js';
import { setMessage } from '../../pdf/typography.js';
import { drawing, el, type Child } from '../dom.js';
import type { Edition } from '../edition.js';
import { MARKS } from './marks.js';

/** A ragged outline just inside a picture, the same each time. */
function raggedEdge(): string {
  const steps = Array.from({ length: 60 }, (_, i) => (i * 100) / 60);
  const depth = (at: number, side: number): number =>
    1.6 +
    Math.sin(at * 0.21 + side * 2) * 0.7 +
    Math.sin(at * 0.83 + side) * 0.45 +
    Math.sin(at * 7.3) * 0.35;
  const inside = (at: number): number => 2 + at * 0.96;
  const points = [
    ...steps.map((at) => [inside(at), depth(at, 0)]),
    ...steps.map((at) => [100 - depth(at, 1), inside(at)]),
    ...steps.map((at) => [100 - inside(at), 100 - depth(at, 2)]),
    ...steps.map((at) => [depth(at, 3), 100 - inside(at)]),
  ];
  return `polygon(${points.map((point) => point.map((it) => `${it.toFixed(1)}%`).join(' ')).join()})`;
}

export class Words {
  /** `notes` holds what the player has written, by key. */
  constructor(
    private readonly edition: Edition,
    readonly chapter: Chapter,
    private readonly notes: ReadonlyMap<string, string> = new Map(),
  ) {}

  say(key: MessageKey, values: Record<string, string | number> = {}): string {
    return fill(setMessage(this.chapter.messages[key], this.chapter.lang), values);
  }

  /** A title or an author, whose quotes the book keeps as they were typed. */
  name(typed: string): string {
    return setMessage(withQuotes(typed, this.chapter.lang), this.chapter.lang);
  }

  spans(spans: readonly Span[]): Child {
    return spans.map(({ text, bold, italic, role, ref, note }) => {
      const written = note === undefined ? undefined : this.notes.get(note);
      const lines = (written || setMessage(text, this.chapter.lang)).split('\n');
      let body: Child = lines.map((line, i) => [i > 0 && el('br'), line]);
      if (note !== undefined) body = el('span', { class: written ? 'pencil' : 'blank' }, body);
      if (italic) body = el('em', {}, body);
      if (bold) return el('strong', {}, body);
      return role || ref ? el('b', {}, body) : body;
    });
  }

  picture({ file, alt, width, height }: Picture): HTMLElement {
    return el('img', { src: this.edition.pictures[file], alt, width, height });
  }

  titlePicture(picture: TitlePicture): HTMLElement {
    const face = el('div', { class: [...picture.styles, picture.edge].join(' ') }, this.picture(picture));
    if (picture.edge) face.style.clipPath = raggedEdge();
    return el('div', { class: `title-picture${picture.styles.includes('border') ? ' bordered' : ''}` }, face);
  }

  prose(blocks: readonly Block[]): Child {
    return blocks.map((block): Child => {
      switch (block.type) {
        case 'paragraph': {
          const speaker =
            block.speaker && el('b', { class: 'speaker' }, this.spans([{ text: `${block.speaker}: ` }]));
          return el('p', {}, speaker, this.spans(block.spans));
        }
        case 'list':
          return el(
            'ul',
            {},
            block.items.map((item) => el('li', {}, this.spans(item))),
          );
        case 'picture':
          return this.picture(block);
        case 'typst':
          return block.text.split(/\n{2,}/).map((text) => el('p', {}, this.spans([{ text }])));
      }
    });
  }

  steps(lines: readonly Instruction[]): Child {
    const line = ({ kind, spans, under = [] }: Instruction): Child =>
      el('li', {}, drawing(MARKS[kind]), this.spans(spans), this.steps(under));
    return lines.length > 0 && el('ul', { class: 'steps' }, lines.map(line));
  }
}
