import { SEVERITIES, type Code } from './codes.js';

/** A place in a game. `file` is relative to the game's folder, with forward slashes; the rest count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters to underline. */
  readonly length?: number;
}

export interface Diagnostic extends Location {
  readonly severity: 'error' | 'warning';
  readonly code: Code;
  readonly message: string;
  /** The fix, in a writer's words. */
  readonly hint: string;
  /** A second place that the problem involves, such as the earlier of two declarations. */
  readonly related?: Location;
}

export function diagnostic(
  code: Code,
  at: Location,
  message: string,
  hint: string,
  related?: Location,
): Diagnostic {
  const { file, line, column, length } = at;
  const found = { severity: SEVERITIES[code], code, file, line, column, message, hint };
  return { ...found, ...(length ? { length } : {}), ...(related ? { related } : {}) };
}

/** How a stage tells of a problem and carries on. */
export type Report = (...problem: Parameters<typeof diagnostic>) => void;

export function reportInto(diagnostics: Diagnostic[]): Report {
  return (...problem) => void diagnostics.push(diagnostic(...problem));
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function startOf(file: string): Location {
  return { file, line: 1, column: 1 };
}

/** Orders text by code units: unlike `localeCompare`, the same on every machine. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function byLocation(a: Location, b: Location): number {
  return byText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
