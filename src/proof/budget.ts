/** How many steps the proof may take for each chapter. Steps, not seconds, so that every machine says the same. */
export const DEFAULT_BUDGET = 10_000_000;

export interface ProofOptions {
  readonly budget?: number;
}

class OutOfSteps extends Error {}

export class Budget {
  spent = 0;

  constructor(private readonly limit: number = DEFAULT_BUDGET) {}

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new OutOfSteps();
  }
}

/** What `work` gives, or null if the steps run out first. */
export function within<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps) return null;
    throw error;
  }
}
