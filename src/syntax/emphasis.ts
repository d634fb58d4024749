import type { PhrasingContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** All of CommonMark but emphasis and backslashes. */
const TURNED_OFF = [
  ...['autolink', 'blockQuote', 'characterReference', 'codeFenced', 'codeIndented', 'codeText', 'definition'],
  ...[
    'hardBreakEscape',
    'headingAtx',
    'htmlFlow',
    'htmlText',
    'labelEnd',
    'labelStartImage',
    'labelStartLink',
  ],
  ...['list', 'setextUnderline', 'thematicBreak'],
];
const OPTIONS = { extensions: [{ disable: { null: TURNED_OFF } }] };

/** The Markdown parser takes time by the square of the marks in a paragraph, so it is given this many at most. */
const MOST_MARKS = 120;
/** A longer run of `*` or `_` is a rule or a blank, never emphasis. */
const LONGEST_RUN = 6;

/** Cuts a long paragraph, at a space where no emphasis is open if one comes in time. */
function* portions(text: string): Generator<string> {
  let start = 0;
  let marks = 0;
  let open = 0;
  for (const { 0: found, index } of text.matchAll(/\\.|\*+|_+| /g)) {
    if (found !== ' ') marks++;
    if (/^[*_]/.test(found)) {
      const wordAt = (i: number): number => Number(/[\p{L}\p{N}]/u.test(text[i] ?? ' '));
      const spaceAt = (i: number): number => Number((text[i] ?? ' ') === ' ');
      const [before, after] = [index - 1, index + found.length];
      open = Math.max(0, open + (spaceAt(before) - spaceAt(after) || wordAt(after) - wordAt(before)));
    }
    if (marks < MOST_MARKS && !(found === ' ' && marks >= MOST_MARKS / 4 && open === 0)) continue;
    yield text.slice(start, index + found.length);
    [start, marks, open] = [index + found.length, 0, 0];
  }
  yield text.slice(start);
}

/** One star is bold here, as in Typst, where Markdown would make it italic. */
function starsToBold(node: PhrasingContent, source: string): PhrasingContent {
  if (node.type === 'text') return { type: 'text', value: node.value };
  if (node.type !== 'emphasis' && node.type !== 'strong') return node;
  const children = node.children.map((child) => starsToBold(child, source));
  const starred = source[node.position?.start.offset ?? 0] === '*';
  return node.type === 'strong' || starred ? { type: 'strong', children } : { type: 'emphasis', children };
}

const plainText = (text: string): PhrasingContent => ({
  type: 'text',
  value: text.replace(/\\([!-/:-@[-`{-~])/g, '$1'),
});

function parsePortion(portion: string): PhrasingContent[] {
  const source = portion.trim();
  const [paragraph] = /[*_]/.test(source) ? fromMarkdown(source, OPTIONS).children : [];
  if (paragraph?.type !== 'paragraph') return [plainText(portion)];
  const start = portion.length - portion.trimStart().length;
  const inside = paragraph.children.map((node) => starsToBold(node, source));
  return [plainText(portion.slice(0, start)), ...inside, plainText(portion.slice(start + source.length))];
}

/** Reads bold, italics and backslashes in the text of one paragraph. */
export function parseEmphasis(text: string): PhrasingContent[] {
  if (!/[*_]/.test(text)) return [plainText(text)];
  const nodes: PhrasingContent[] = [];
  const add = (stretch: string): void => {
    for (const portion of portions(stretch)) nodes.push(...parsePortion(portion));
  };
  let start = 0;
  for (const { 0: found, index } of text.matchAll(/\\.|\*+|_+/g)) {
    if (found.length <= LONGEST_RUN) continue;
    add(text.slice(start, index));
    nodes.push({ type: 'text', value: found });
    start = index + found.length;
  }
  add(text.slice(start));
  return nodes.filter((node) => node.type !== 'text' || node.value);
}
