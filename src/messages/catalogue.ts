import { EDITIONS } from './editions.js';
import { HINTS } from './hints.js';
import { PAGES } from './pages.js';
import { STEPS } from './steps.js';
import type { Language, Wording } from './wording.js';

export const CATALOGUE = { ...STEPS, ...PAGES, ...HINTS, ...EDITIONS };

export type MessageKey = keyof typeof CATALOGUE;
export type Messages = Readonly<Record<MessageKey, string>>;

export function messagesIn(language: Language): Messages {
  const pairs = Object.entries(CATALOGUE as Wording).map(([key, wordings]) => [key, wordings[language]]);
  return Object.fromEntries(pairs) as Messages;
}
