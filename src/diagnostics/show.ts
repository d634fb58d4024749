import type { Diagnostic, Location } from './diagnostic.js';

export type Paint = (style: 'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim', text: string) => string;
export const plain: Paint = (_style, text) => text;

const WIDEST = 100;

/** Text with nothing in it that a terminal would obey: control characters and direction overrides become U+FFFD. */
export function harmless(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** The source line at a location, cut to a readable width, with where the mark under it starts. */
export function excerpt(
  at: Location,
  lines: readonly string[] | undefined,
): { text: string; mark: number } | null {
  const line = lines?.[at.line - 1];
  if (line === undefined || !line.trim()) return null;
  const from = Math.max(0, at.column - 1 - (WIDEST - 30));
  const cut = line.slice(from, from + WIDEST) + (line.length > from + WIDEST ? '…' : '');
  return {
    text: harmless((from ? '…' : '') + cut).replaceAll('\t', '→'),
    mark: at.column - from - (from ? 0 : 1),
  };
}

export interface Showing {
  /** The lines of each file of the game. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly paint: Paint;
  /** How a file of the game is named to the user. */
  readonly path: (file: string) => string;
}

function quote(at: Location, { sources, paint }: Showing, colour: 'red' | 'yellow' | 'dim'): string[] {
  const found = excerpt(at, sources.get(at.file));
  if (!found) return [];
  const number = String(at.line).padStart(4);
  const width = Math.max(1, Math.min(at.length ?? 1, found.text.length - found.mark));
  return [
    `${paint('dim', `${number} |`)} ${found.text}`,
    `${paint('dim', `${' '.repeat(number.length)} |`)} ${' '.repeat(found.mark)}${paint(colour, '^'.repeat(width))}`,
  ];
}

export function showDiagnostic(problem: Diagnostic, showing: Showing): string {
  const { paint, path } = showing;
  const colour = problem.severity === 'error' ? 'red' : 'yellow';
  const place = (at: Location): string =>
    harmless(`${path(at.file)}:${at.line}:${at.column}`).replaceAll('\n', ' ');
  const { related } = problem;
  return [
    `${paint('bold', place(problem))}: ${paint(colour, problem.severity)}: ${harmless(problem.message)} ${paint('dim', `[${problem.code}]`)}`,
    ...quote(problem, showing, colour),
    ...(related ? [`  see also ${place(related)}`, ...quote(related, showing, 'dim')] : []),
    `  ${paint('cyan', 'hint')}: ${harmless(problem.hint).replaceAll('\n', '\n        ')}`,
  ].join('\n');
}
