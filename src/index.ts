export type { Book } from './book/book.js';
