// How problems are told to the author.
import { join, relative, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { Refusal } from '../diagnostics/refusal.js';
import { harmless, showDiagnostic } from '../diagnostics/show.js';
import type { Compilation } from '../pipeline/compile.js';
import { complain, counted, paintFor } from './terminal.js';

export type Game = Pick<Compilation, 'root' | 'sources'>;

/** The command has failed, and has said why. */
export class Failed extends Error {}

/** A path as the user would type it from where they are. */
export function shownPath(path: string): string {
  const near = relative('.', path) || '.';
  return near.startsWith(`..${sep}..${sep}`) ? path : near;
}

function annotation({ severity, code, file, line, column, message, hint }: Diagnostic, root: string): string {
  const escape = (text: string, marks: RegExp): string => harmless(text).replace(marks, encodeURIComponent);
  const path = relative(process.env['GITHUB_WORKSPACE'] ?? '.', join(root, file)).replaceAll(sep, '/');
  const place = `file=${escape(path, /[%\r\n:,]/g)},line=${line},col=${column},title=${code}`;
  return `::${severity} ${place}::${escape(`${message}\n${hint}`, /[%\r\n]/g)}`;
}

/** On GitHub Actions, marks the lines at fault in a pull request. */
export function annotate(diagnostics: readonly Diagnostic[], { root }: Game): void {
  if (process.env['GITHUB_ACTIONS'] === 'true')
    for (const each of diagnostics) complain(annotation(each, root));
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], game: Game): void {
  const path = (file: string): string => shownPath(join(game.root, file));
  const showing = { sources: game.sources, paint: paintFor(process.stderr), path };
  for (const each of diagnostics) complain(`${showDiagnostic(each, showing)}\n`);
  if (diagnostics.length >= LIMITS.diagnostics)
    complain(`Only the first ${LIMITS.diagnostics} problems are shown.`);
  annotate(diagnostics, game);
}

/** "2 errors, 1 warning", or nothing. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  return (['error', 'warning'] as const)
    .map((kind) => ({ kind, count: diagnostics.filter(({ severity }) => severity === kind).length }))
    .flatMap(({ kind, count }) => (count ? [counted(count, kind)] : []))
    .join(', ');
}

export function showRefusal({ message, hint, diagnostics }: Refusal, game?: Game): void {
  if (game && diagnostics.length) return showDiagnostics(diagnostics, game);
  const paint = paintFor(process.stderr);
  complain(`${paint('red', 'error')}: ${harmless(message)}`);
  if (hint) complain(`  ${paint('cyan', 'hint')}: ${harmless(hint)}`);
}
