import type { Block, Span } from './book.js';

export type Filling = string | number | Span | readonly Span[];

/** A message as spans, so that what fills its placeholders keeps its own style. */
export function phrase(message: string, values: Readonly<Record<string, Filling>> = {}): Span[] {
  return message.split(/\{([a-z]+)\}/).flatMap((part, i): Span[] => {
    if (i % 2 === 0) return part ? [{ text: part }] : [];
    const value = values[part] ?? `{${part}}`;
    return typeof value === 'object' ? [value].flat() : [{ text: String(value) }];
  });
}

export function spansText(spans: readonly Span[]): string {
  return spans.map((span) => span.text).join('');
}

function blockText(block: Block): string[] {
  switch (block.type) {
    case 'paragraph':
      return [(block.speaker === undefined ? '' : `${block.speaker}: `) + spansText(block.spans)];
    case 'list':
      return [block.items.map((item) => `– ${spansText(item)}`).join('\n')];
    case 'typst':
      return [block.text];
    case 'picture':
      return [];
  }
}

/** Prose as plain text, in the words that are printed. */
export function proseText(prose: readonly Block[]): string {
  return prose.flatMap(blockText).join('\n\n');
}
