import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ProofOptions } from '../proof/budget.js';
import { prove } from '../proof/prove.js';
import type { Compilation } from './compile.js';
import { sift } from './sift.js';

export interface Verdict {
  /** The compiler's and the proof's together, less the warnings that the author has allowed. */
  readonly diagnostics: readonly Diagnostic[];
  /** What was proved, in a few words. Null if the game has errors, and so could not be played. */
  readonly summary: string | null;
  /** Every position was explored. */
  readonly proved: boolean;
}

/** Plays a compiled game in every way that it can be played. */
export function check(
  { compiled, diagnostics, allowances }: Compilation,
  options: ProofOptions = {},
): Verdict {
  if (!compiled) return { diagnostics, summary: null, proved: false };
  const { summary, proved, ...proof } = prove(compiled, options);
  return { diagnostics: sift([...diagnostics, ...proof.diagnostics], allowances), summary, proved };
}
