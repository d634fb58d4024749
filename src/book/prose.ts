// Prose as the book holds it: from mdast, or as raw Typst.
import type { Nodes, Root } from 'mdast';
import type { Location } from '../diagnostics/diagnostic.js';
import type { ProseData } from '../syntax/prose.js';
import type { Prose } from '../syntax/tree.js';
import type { Block, Picture, Span } from './book.js';

/** Null if the picture cannot be had, which has been reported. */
export type PictureFinder = (url: string, alt: string, at: Location | undefined) => Picture | null;

type Style = Pick<Span, 'bold' | 'italic'>;
type Inline = Span | Picture;

const dataOf = (node: Nodes): ProseData => (node.data ?? {}) as ProseData;
const isSpan = (inline: Inline): inline is Span => 'text' in inline;

/** A plugin may add any kind of node. Those that paper has no form for are taken for their words. */
function inlines(node: Nodes, style: Style, find: PictureFinder): Inline[] {
  if (node.type === 'break') return [{ text: '\n' }];
  if (node.type === 'image') return [find(node.url, node.alt ?? '', dataOf(node).at) ?? { text: '' }];
  if ('value' in node) {
    const { note } = dataOf(node);
    return [{ text: node.value, ...style, ...(note === undefined ? {} : { note }) }];
  }
  const bold = node.type === 'strong' || node.type === 'heading';
  const inner: Style = { ...style, ...(bold && { bold }), ...(node.type === 'emphasis' && { italic: true }) };
  return 'children' in node ? node.children.flatMap((child) => inlines(child, inner, find)) : [];
}

/** Joins runs of one style, and takes the spaces from the ends of lines. */
function tidy(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.filter(({ text }) => text)) {
    const last = joined.at(-1);
    const alike = last && last.bold === span.bold && last.italic === span.italic && !last.note && !span.note;
    if (alike) last.text += span.text;
    else joined.push({ ...span });
  }
  for (const span of joined) span.text = span.text.replace(/ ?\n ?/g, '\n');
  if (joined[0]) joined[0].text = joined[0].text.replace(/^ /, '');
  const last = joined.at(-1);
  if (last) last.text = last.text.replace(/[ \n]$/, '');
  return joined.filter(({ text }) => text);
}

/** A picture stands between the words before it and those after. */
function paragraphs(node: Nodes, find: PictureFinder): Block[] {
  const blocks: Block[] = [];
  let { speaker } = dataOf(node);
  let run: Span[] = [];
  const close = (): void => {
    const spans = tidy(run);
    if (spans.length || speaker !== undefined)
      blocks.push({ type: 'paragraph', spans, ...(speaker === undefined ? {} : { speaker }) });
    [run, speaker] = [[], undefined];
  };
  for (const inline of inlines(node, {}, find)) {
    if (isSpan(inline)) run.push(inline);
    else {
      close();
      blocks.push({ type: 'picture', ...inline });
    }
  }
  close();
  return blocks;
}

export function blocksOf(root: Root, find: PictureFinder): Block[] {
  return root.children.flatMap((node): Block[] => {
    if (node.type === 'blockquote') return blocksOf({ type: 'root', children: node.children }, find);
    if (node.type !== 'list') return paragraphs(node, find);
    const items = node.children.map((item) => inlines(item, {}, find));
    const pictures = items
      .flat()
      .flatMap((inline): Block[] => (isSpan(inline) ? [] : [{ type: 'picture', ...inline }]));
    return [{ type: 'list', items: items.map((item) => tidy(item.filter(isSpan))) }, ...pictures];
  });
}

/** A line of prose, such as a choice, as spans alone. */
export function spansOf(blocks: readonly Block[]): Span[] {
  return blocks.flatMap((block) => {
    if (block.type !== 'paragraph') return [];
    return block.speaker === undefined ? block.spans : [{ text: `${block.speaker}: ` }, ...block.spans];
  });
}

const TYPST_MARKUP = /\\(.?)|#[\w.-]+(?:\((?:[^()]|\([^()]*\))*\))?|[[\]*$]|\b_|_\b|---?|\.\.\.|~/g;
const TYPST_SHORTHANDS: Record<string, string> = { '---': '—', '--': '–', '...': '…', '~': '\u00a0' };

/** The words of Typst markup, as near as they can be told without running it. */
function typstWords(source: string): string {
  const words = (paragraph: string): string =>
    paragraph
      .replace(TYPST_MARKUP, (found, escaped?: string) => escaped ?? TYPST_SHORTHANDS[found] ?? '')
      .replace(/[ \n]+/g, ' ')
      .trim();
  return source
    .split(/\n{2,}/)
    .map(words)
    .filter(Boolean)
    .join('\n\n');
}

/** Each paragraph keeps its line in the file, so that Typst's errors can be pointed at. */
export function typstBlock(prose: Prose, folder: string): Block {
  let line = prose[0]!.at.line;
  const source = prose
    .map(({ text, at, starts }, i) => {
      const breaks = !i ? 0 : starts === 'paragraph' ? Math.max(2, at.line - line) : 1;
      line += breaks;
      return '\n'.repeat(breaks) + (starts === 'item' ? '- ' : '') + text;
    })
    .join('');
  return { type: 'typst', source, folder, text: typstWords(source) };
}
