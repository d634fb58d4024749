import type { Book } from '../../book/book.js';

/** The id of the element that holds the edition, as JSON. */
export const EDITION_ID = 'edition';

/** What the page's script is given. */
export interface Edition {
  /** In this copy, the `file` of a picture is a key of `pictures`. */
  readonly book: Book;
  /** As `data:` addresses. */
  readonly pictures: Readonly<Record<string, string>>;
  /** What the browser keeps the game in progress under. */
  readonly storageKey: string;
}
