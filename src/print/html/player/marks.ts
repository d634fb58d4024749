import type { Instruction } from '../../../book/book.js';

/** The marks before the steps, as the default theme draws them, and the page's own signs. */
export const MARKS: Record<Instruction['kind'] | 'plus' | 'down' | 'undo' | 'menu', string> = {
  write: 'M.8 9.2 1.6 6.2 7 .8 9.2 3 3.8 8.4ZM5.6 2.2 7.8 4.4',
  cross: 'M1.6 1.6 8.4 8.4M8.4 1.6 1.6 8.4',
  change: 'M1 3H9M6.8.8 9 3 6.8 5M9 7H1M3.2 5 1 7 3.2 9.2',
  go: 'M.4 3.4H5V.8L9.6 5 5 9.2V6.6H.4Z',
  read: 'M.6 5H9.2M5.8 1.6 9.2 5 5.8 8.4',
  if: 'M5 .8 9.2 5 5 9.2.8 5Z',
  tick: 'M1 5.6 3.8 8.4 9.2 1.6',
  roll: 'M1 1H9V9H1ZM3 3h.4v.4H3ZM4.8 4.8h.4v.4H4.8ZM6.6 6.6H7V7H6.6Z',
  choose: 'M5 9.4V5.6L1.2 1.2M5 5.6 8.8 1.2M1.2 4V1.2H4M6 1.2H8.8V4',
  option: 'M3.4 2 7 5 3.4 8Z',
  end: 'M2 2H8V8H2Z',
  plus: 'M5 0V10M0 5H10',
  down: 'M5 .6V9.2M1.6 5.8 5 9.2 8.4 5.8',
  undo: 'M3.4 1 1 3.4 3.4 5.8M1 3.4H6.2A2.8 2.8 0 0 1 6.2 9H4',
  menu: 'M1 2H9M1 5H9M1 8H9',
};
