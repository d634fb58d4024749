import Slugger from 'github-slugger';
import type { BlockContent, Heading, Root } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import type { Book } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { EDITION_MARK } from '../../source/game.js';
import { heading, paragraph } from './nodes.js';
import { entries, introduction, lookup, rules, solution } from './parts.js';
import { playerSheet, roomSheets } from './sheets.js';
import { Writer } from './writer.js';

export interface MarkdownOptions {
  /** The path from the edition's folder to the game's, which pictures are linked by. The same folder, by default. */
  readonly pictures?: string;
}

const writer = remark()
  .use(remarkGfm)
  .data('settings', {
    bullet: '-',
    emphasis: '_',
    // GitHub and others would set what stands between two dollar signs as mathematics.
    unsafe: [{ character: '$', inConstruct: 'phrasing' }],
  });

function masthead(w: Writer, { title, author }: Book): BlockContent[] {
  const byline = author === null ? [] : [w.say('cover.by', { author: w.name(author) })];
  const lines = [...byline, w.say('cover.tagline')];
  return [heading(1, w.name(title)), ...lines.map((text) => paragraph(w.spans([{ text, italic: true }])))];
}

function chapter(w: Writer, depth: number): BlockContent[] {
  return [
    ...introduction(w, depth),
    ...lookup(w, depth),
    ...playerSheet(w, depth),
    ...roomSheets(w, depth),
    ...entries(w, depth, 'ledger'),
    ...entries(w, depth, 'fragments'),
    ...(w.chapter.solution ? solution(w, depth, w.chapter.solution) : []),
  ];
}

/** The anchor that GitHub, and most viewers after it, give each heading. */
function anchorsOf(nodes: readonly BlockContent[]): Map<Heading, string> {
  const slugger = new Slugger();
  const words = ({ children }: Heading): string =>
    children.map((it) => ('value' in it ? it.value : '')).join('');
  return new Map(
    nodes.filter((node) => node.type === 'heading').map((node) => [node, slugger.slug(words(node))]),
  );
}

/** The book as one Markdown file that can be played. */
export function renderMarkdown({ book }: Compiled, { pictures = '' }: MarkdownOptions = {}): string {
  const writers = book.chapters.map((it) => new Writer(it, pictures));
  const chapters = writers.flatMap((w, i) => {
    if (writers.length === 1) return chapter(w, 2);
    const title = `${w.say('title.chapter', { number: i + 1 })} — ${w.name(w.chapter.title)}`;
    return [heading(2, title), ...chapter(w, 3)];
  });
  const body = [...masthead(writers[0]!, book), ...rules(writers[0]!, book), ...chapters];
  const anchors = anchorsOf(body);
  for (const w of writers) w.resolve(anchors);
  const root: Root = { type: 'root', children: [{ type: 'html', value: EDITION_MARK }, ...body] };
  return writer.stringify(root);
}
