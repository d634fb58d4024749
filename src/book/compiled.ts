import type { Book } from './book.js';
import type { Origins } from './origins.js';

/** A book, with all that is needed to print it and to point back at its source. */
export interface Compiled {
  readonly book: Book;
  /** One for each chapter, in the same order. */
  readonly origins: readonly Origins[];
  /**
   * Pictures and fonts by their path from the game's folder. With `markup: typst`, every file in that folder
   * that the markup may read.
   */
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** The lines of each text file that was read. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
}
