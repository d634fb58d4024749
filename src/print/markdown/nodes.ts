// The pieces of mdast that the edition is made of. Text only ever goes into text nodes, which remark escapes.
import type { AlignType, Heading, Link, List, ListItem, Paragraph, PhrasingContent, Table } from 'mdast';
import type { Span } from '../../book/book.js';

export type Inline = PhrasingContent[];

export function text(value: string): Inline {
  return value
    .split('\n')
    .flatMap((line, i): Inline => [
      ...(i ? [{ type: 'break' } as const] : []),
      ...(line ? [{ type: 'text', value: line } as const] : []),
    ]);
}

/** For a heading or a table's cell, where a line cannot break. */
export function oneLine(value: string): Inline {
  return text(value.replace(/\s*\n\s*/g, ' '));
}

export function strong(value: string | number): Inline {
  return styled([{ text: String(value).replaceAll('\n', ' '), bold: true }], () => null);
}

export function paragraph(...parts: Inline[]): Paragraph {
  return { type: 'paragraph', children: parts.flat() };
}

export function heading(depth: number, title: string): Heading {
  return { type: 'heading', depth: depth as Heading['depth'], children: oneLine(title) };
}

export function list(items: ListItem['children'][], ordered = false): List {
  const children = items.map((item): ListItem => ({ type: 'listItem', spread: false, children: item }));
  return { type: 'list', ordered, spread: false, children };
}

export function table(align: AlignType[], rows: Inline[][]): Table {
  return {
    type: 'table',
    align,
    children: rows.map((cells) => ({
      type: 'tableRow',
      children: cells.map((children) => ({ type: 'tableCell', children })),
    })),
  };
}

const isBold = (span: Span): boolean => Boolean(span.bold ?? span.role);
const isItalic = (span: Span): boolean => Boolean(span.italic ?? span.note);

/** Splits off the spaces at a span's ends. */
function trimmed(span: Span): Span[] {
  const core = span.text.trim();
  const start = core ? span.text.indexOf(core) : 0;
  const parts = [span.text.slice(0, start), core, span.text.slice(start + core.length)];
  return parts.filter(Boolean).map((text) => ({ ...span, text }));
}

/** Neighbours that agree, together: Markdown misreads a mark that touches another, or that has a space inside it. */
function runs(spans: readonly Span[], marked: (span: Span) => boolean): { on: boolean; spans: Span[] }[] {
  const found: { on: boolean; spans: Span[] }[] = [];
  const add = (on: boolean, span: Span): void => {
    if (found.at(-1)?.on === on) found.at(-1)!.spans.push(span);
    else found.push({ on, spans: [span] });
  };
  let spaces: Span[] = [];
  for (const span of spans) {
    if (!span.text.trim()) spaces.push(span);
    else {
      const inside = marked(span) && found.at(-1)?.on === true && spaces.every(marked);
      for (const space of spaces) add(inside, space);
      add(marked(span), span);
      spaces = [];
    }
  }
  for (const space of spaces) add(false, space);
  return found;
}

function merged(nodes: Inline): Inline {
  const joined: Inline = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (last?.type === 'text' && node.type === 'text') last.value += node.value;
    else joined.push(node);
  }
  return joined;
}

/** `link` makes the link for a span that refers to something. */
export function styled(spans: readonly Span[], link: (span: Span) => Link | null): Inline {
  const plain = (run: Span[]): Inline => merged(run.flatMap((span) => link(span) ?? text(span.text)));
  const slanted = (run: Span[]): Inline =>
    runs(run, isItalic).flatMap(({ on, spans: part }): Inline =>
      on ? [{ type: 'emphasis', children: plain(part) }] : plain(part),
    );
  const nodes = runs(spans.flatMap(trimmed), isBold).flatMap(({ on, spans: part }): Inline =>
    on ? [{ type: 'strong', children: slanted(part) }] : slanted(part),
  );
  // A paragraph cannot end in a break.
  return nodes.slice(0, nodes.findLastIndex((node) => node.type !== 'break') + 1);
}
