import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { Refusal } from '../diagnostics/refusal.js';
import { excerpt, harmless } from '../diagnostics/show.js';
import type { Problem, Quote } from './protocol.js';

type Sources = ReadonlyMap<string, readonly string[]>;

function quote(at: Location, sources: Sources): Quote {
  const { file, line, column, length = 1 } = at;
  const found = excerpt(at, sources.get(file));
  if (!found) return { file, line, column, text: null };
  const { text, mark } = found;
  return {
    file,
    line,
    column,
    text: [text.slice(0, mark), text.slice(mark, mark + length), text.slice(mark + length)],
  };
}

export function problemsOf(diagnostics: readonly Diagnostic[], sources: Sources): Problem[] {
  return diagnostics.map((it) => ({
    severity: it.severity,
    code: it.code,
    message: harmless(it.message),
    hint: harmless(it.hint),
    places: [it, ...(it.related ? [it.related] : [])].map((at) => quote(at, sources)),
  }));
}

/** Whatever stopped a stage. The studio shows it and carries on, even if it is a bug of ours. */
export function problemsFrom(error: unknown, sources: Sources): Problem[] {
  if (error instanceof Refusal && error.diagnostics.length > 0) return problemsOf(error.diagnostics, sources);
  const { message, hint } =
    error instanceof Refusal
      ? error
      : {
          message: `Sumwhere has failed: ${String(error)}`,
          hint: 'The fault is in Sumwhere, not in your game. Run “sumwhere build” to see how to report it.',
        };
  return [{ severity: 'error', code: null, message, hint, places: [] }];
}
