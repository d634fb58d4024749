import type { Wording } from './wording.js';

/** The headings and rules on the printed pages. */
export const PAGES = {} satisfies Wording;
