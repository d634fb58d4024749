import type { Compiled } from '../../book/compiled.js';
import type { ProofOptions } from '../../proof/budget.js';
import { toDot } from './drawing.js';
import { roomMap } from './rooms.js';
import { signposted } from './signposts.js';

export interface MapOptions extends ProofOptions {
  /** Which move needs which, in place of the rooms. */
  readonly puzzles?: boolean;
  /** SVG unless given. */
  readonly format?: 'svg' | 'dot';
}

/** The map of a game that is not compiled blind. */
export async function renderMap(compiled: Compiled, options: MapOptions = {}): Promise<string> {
  const drawing = options.puzzles
    ? (await import('./puzzles.js')).puzzleMap(compiled, options)
    : roomMap(compiled);
  if (options.format === 'dot') return toDot(drawing);
  const dot = toDot(options.puzzles ? drawing : signposted(drawing));
  const viz = await (await import('@viz-js/viz')).instance();
  // Graphviz gives each box its id as a tooltip, which would mean nothing to the author.
  return viz
    .renderString(dot, { format: 'svg' })
    .replace(/<title>[^<]*<\/title>\n|<!-- (room|other|move|sign)_.*-->\n/g, '');
}
