import { byLocation, byText, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { Allowance } from '../syntax/tree.js';

/** What is worth telling the author: in the order of the source, each once, less the warnings that they have allowed. */
export function sift(diagnostics: readonly Diagnostic[], allowances: readonly Allowance[]): Diagnostic[] {
  const place = ({ file, line, code }: Allowance): string => `${file}:${line}:${code}`;
  const allowed = new Set(allowances.map(place));
  const distinct = new Map(
    diagnostics.map((each) => [`${place(each)}:${each.column}:${each.message}`, each]),
  );
  const faulty = new Set(diagnostics.flatMap(({ severity, file }) => (severity === 'error' ? [file] : [])));
  // A body seems empty when its lines could not be read, or have lost their indentation.
  const followsOn = ({ code, file }: Diagnostic): boolean => code === 'empty-body' && faulty.has(file);
  const kept = [...distinct.values()].filter((each) => !allowed.has(place(each)) && !followsOn(each));
  // If there are too many to show, errors come before warnings.
  kept.sort((a, b) => byText(a.severity, b.severity) || byLocation(a, b));
  return kept.slice(0, LIMITS.diagnostics).sort(byLocation);
}
