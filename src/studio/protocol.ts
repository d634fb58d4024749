// What the studio's page and its server say to each other.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { PAPERS, type Paper } from '../print/pdf/options.js';

/** The switches. Each window has its own, and sends them with every request. */
export interface View {
  readonly paper: Paper;
  readonly blind: boolean;
  readonly all: boolean;
}

export function viewQuery({ paper, blind, all }: View): string {
  return `paper=${paper}&blind=${Number(blind)}&all=${Number(all)}`;
}

export function viewIn(query: URLSearchParams, otherwise: View): View {
  const flag = (name: 'blind' | 'all'): boolean =>
    query.has(name) ? query.get(name) === '1' : otherwise[name];
  const paper = PAPERS.find((it) => it === query.get('paper')) ?? otherwise.paper;
  return { paper, blind: flag('blind'), all: flag('all') };
}

/** A place in the game, with its source line in three parts: before the fault, the fault, and after it. */
export interface Quote {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: readonly [string, string, string] | null;
}

export interface Problem extends Pick<Diagnostic, 'severity' | 'message' | 'hint'> {
  readonly code: string | null;
  /** Where it is, and then any other place that it involves. */
  readonly places: readonly Quote[];
}

/** The game as it was last saved. */
export interface Report {
  readonly problems: readonly Problem[];
  readonly hasChapters: boolean;
  /** The latest pages that could be made, if there have been any. They are `stale` while the game has errors. */
  readonly book: { readonly title: string; readonly pages: number; readonly stale: boolean } | null;
}

export interface Verdict {
  readonly problems: readonly Problem[];
  readonly summary: string;
}
