import type { Diagnostic } from './diagnostic.js';

/** Work that cannot go on, for a reason that the user can mend. Any other thrown error is a bug of ours. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    message: string,
    /** The fix, in a writer's words. */
    readonly hint: string,
    /** The places in the game that are at fault, if any are. */
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** A refusal of the call itself (a flag, a path), not of the game. */
export class WrongCall extends Refusal {}
