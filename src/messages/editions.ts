import type { Wording } from './wording.js';

/** The words of the browser and Markdown editions that the pages lack. */
export const EDITIONS = {} satisfies Wording;
