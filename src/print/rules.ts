// What every edition tells a new player.
import type { Book, Chapter, Feature } from '../book/book.js';

/** A rule's words are the messages `rule.NAME` and `rule.NAME.title`. */
export type Rule = Feature | 'nothing' | 'steps' | 'blind' | 'chapters';

/** What comes up soonest, first. */
const ORDER: readonly Feature[] = [
  'inventory',
  'several-things',
  'changes',
  'actions',
  'branches',
  'boxes',
  'choices',
  'dice',
  'counters',
  'notes',
  'cues',
  'signals',
  'codes',
  'fragments',
  'endings',
];

/** The rules that a book needs explained, in order. */
export function rulesOf({ blind, chapters }: Book): Rule[] {
  const used = new Set(chapters.flatMap((chapter) => chapter.uses));
  return [
    'nothing',
    'steps',
    ...(blind ? (['blind'] as const) : []),
    ...ORDER.filter((feature) => used.has(feature)),
    ...(chapters.length > 1 ? (['chapters'] as const) : []),
  ];
}

/** The verb that looks, as it is printed. */
export function lookName({ verbs, look }: Chapter): string | null {
  return verbs.find((verb) => verb.key === look)?.name ?? look;
}
