import type { Compiled } from '../../book/compiled.js';
import type { ProofOptions } from '../../proof/budget.js';
import { withQuotes } from '../../syntax/typography.js';
import { toDot, type Drawing } from './drawing.js';
import { roomMap } from './rooms.js';
import { signposted } from './signposts.js';

export interface MapOptions extends ProofOptions {
  /** Which move needs which, in place of the rooms. */
  readonly puzzles?: boolean;
  /** SVG unless given. */
  readonly format?: 'svg' | 'dot';
}

function withSetTitles({ title, chapters, ...rest }: Drawing, lang: string): Drawing {
  const frames = chapters.map((it) => ({ ...it, title: withQuotes(it.title, lang) }));
  return { ...rest, title: withQuotes(title, lang), chapters: frames };
}

/** The map of a game that is not compiled blind. */
export async function renderMap(compiled: Compiled, options: MapOptions = {}): Promise<string> {
  const plan = options.puzzles
    ? (await import('./puzzles.js')).puzzleMap(compiled, options)
    : roomMap(compiled);
  const drawing = withSetTitles(plan, compiled.book.chapters[0]!.lang);
  if (options.format === 'dot') return toDot(drawing);
  const dot = toDot(options.puzzles ? drawing : signposted(drawing));
  const viz = await (await import('@viz-js/viz')).instance();
  // Graphviz gives each box its id as a tooltip, which would mean nothing to the author.
  return viz
    .renderString(dot, { format: 'svg' })
    .replace(/<title>[^<]*<\/title>\n|<!-- (room|other|move|sign)_.*-->\n/g, '');
}
