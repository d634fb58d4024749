import type { Block, Entry, Instruction, Picture, Span } from '../../book/book.js';

/** What the scissors never part. */
interface Word {
  spans: Span[];
  /** A space follows it. */
  space: boolean;
  /** It is part of a step, not of the story. */
  step: boolean;
}

/** A line break, spaces, one ideograph with its closing punctuation, or a run of anything else. */
const TOKEN = /\n| +|[\u2e80-\u{10ffff}][、。，」』！？ー]*|[^\n \u2e80-\u{10ffff}]+/gu;

/** Spans as paragraphs of words. A word may change its style halfway. */
function paragraphsOf(spans: readonly Span[], step: boolean): Word[][] {
  const paragraphs: Word[][] = [[]];
  for (const { text, ...style } of spans) {
    delete style.ref;
    for (const [i, token] of (text.match(TOKEN) ?? []).entries()) {
      const words = paragraphs.at(-1)!;
      const last = words.at(-1);
      if (token === '\n') paragraphs.push([]);
      else if (token.startsWith(' ')) Object.assign(last ?? {}, { space: true });
      else if (i === 0 && last && !last.space) last.spans.push({ ...style, text: token });
      else words.push({ spans: [{ ...style, text: token }], space: false, step });
    }
  }
  return paragraphs.filter((words) => words.length > 0);
}

function blockParts(block: Block): (Word[] | Picture)[] {
  switch (block.type) {
    case 'paragraph': {
      const speaker: Span[] = block.speaker === undefined ? [] : [{ text: `${block.speaker}: `, bold: true }];
      return paragraphsOf([...speaker, ...block.spans], false);
    }
    case 'list':
      return block.items.flatMap((item) => paragraphsOf([{ text: '– ' }, ...item], false));
    case 'typst':
      return paragraphsOf([{ text: block.text }], false);
    case 'picture':
      return [block];
  }
}

function stepParts(instructions: readonly Instruction[], depth: number): Word[][] {
  return instructions.flatMap(({ spans, under = [] }) => [
    ...paragraphsOf([{ text: `${'→'.repeat(depth)} ` }, ...spans], true),
    ...stepParts(under, depth + 1),
  ]);
}

/** A fragment as the theme cuts it up: paragraphs of words, and pictures. */
export function jigsawParts({
  prose,
  instructions,
}: Pick<Entry, 'prose' | 'instructions'>): (Word[] | Picture)[] {
  return [...prose.flatMap(blockParts), ...stepParts(instructions, 1)];
}
