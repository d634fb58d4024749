import type { Wording } from './wording.js';

/** The words of steps. */
export const STEPS = {} satisfies Wording;
