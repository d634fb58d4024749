import type { BlockContent, Heading, Link, List, Paragraph } from 'mdast';
import type { Block, Chapter, Instruction, Picture, Span } from '../../book/book.js';
import { phrase, type Filling } from '../../book/spans.js';
import type { MessageKey } from '../../messages/catalogue.js';
import { fill } from '../../messages/wording.js';
import { withQuotes } from '../../syntax/typography.js';
import { setMessage } from '../pdf/typography.js';
import { heading, list, paragraph, styled, type Inline } from './nodes.js';

/** Sets the words of one chapter, and keeps track of what refers to what. */
export class Writer {
  private readonly landings = new Map<string, Heading>();
  private readonly links: { link: Link; id: string }[] = [];

  /** `pictures` is the path from the edition to the game's folder. */
  constructor(
    readonly chapter: Chapter,
    private readonly pictures: string,
  ) {}

  say(key: MessageKey, values: Record<string, string | number> = {}): string {
    return fill(setMessage(this.chapter.messages[key], this.chapter.lang), values);
  }

  /** A title or an author, whose quotes the book keeps as they were typed. */
  name(typed: string): string {
    return setMessage(withQuotes(typed, this.chapter.lang), this.chapter.lang);
  }

  /** A message as a paragraph. */
  tell(key: MessageKey, values: Record<string, Filling> = {}): Paragraph {
    return paragraph(this.spans(phrase(this.chapter.messages[key], values)));
  }

  spans(spans: readonly Span[]): Inline {
    const set = spans.map((span) => ({ ...span, text: setMessage(span.text, this.chapter.lang) }));
    return styled(set, ({ ref, text }) => (ref === undefined ? null : this.link(ref, text)));
  }

  link(id: string, words = id): Link {
    const link: Link = { type: 'link', url: '', children: [{ type: 'text', value: words }] };
    this.links.push({ link, id });
    return link;
  }

  /** The heading that links to `id` lead to. */
  landing(depth: number, id: string, title = id): Heading {
    const node = heading(depth, title);
    this.landings.set(id, node);
    return node;
  }

  /** Points the links at their headings, whose anchors are known only once the whole edition is. */
  resolve(anchors: ReadonlyMap<Heading, string>): void {
    for (const { link, id } of this.links) link.url = `#${anchors.get(this.landings.get(id)!) ?? ''}`;
  }

  picture({ file, alt }: Picture): Paragraph {
    const path = [...this.pictures.split(/[\\/]/), ...file.split('/')].filter(Boolean);
    return paragraph([{ type: 'image', url: path.map(encodeURIComponent).join('/'), alt }]);
  }

  prose(blocks: readonly Block[]): BlockContent[] {
    return blocks.flatMap((block): BlockContent | BlockContent[] => {
      switch (block.type) {
        case 'paragraph': {
          const speaker: Span[] = block.speaker ? [{ text: `${block.speaker}: `, bold: true }] : [];
          return paragraph(this.spans([...speaker, ...block.spans]));
        }
        case 'list':
          return list(block.items.map((item) => [paragraph(this.spans(item))]));
        case 'picture':
          return this.picture(block);
        case 'typst':
          return block.text.split(/\n{2,}/).map((text) => paragraph(this.spans([{ text }])));
      }
    });
  }

  /** Quoted, so that they stand apart from the story. */
  steps(lines: readonly Instruction[]): BlockContent[] {
    return lines.length ? [{ type: 'blockquote', children: [this.lines(lines)] }] : [];
  }

  private lines(lines: readonly Instruction[]): List {
    return list(
      lines.map(({ kind, spans, under }) => [
        paragraph(this.spans(kind === 'end' ? spans.map((span) => ({ ...span, bold: true })) : spans)),
        ...(under?.length ? [this.lines(under)] : []),
      ]),
    );
  }
}
