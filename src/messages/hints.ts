import type { Wording } from './wording.js';

/** The words of hints and answers. */
export const HINTS = {} satisfies Wording;
