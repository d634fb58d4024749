// Faults that show only between chapters.
import type { Chapter } from '../book/book.js';
import { signalCode } from '../book/naming.js';
import { casesIn, stepsIn } from '../book/walk.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Name } from '../syntax/tree.js';
import type { ParsedChapter } from './chapters.js';

export function signalsSet(chapters: readonly ParsedChapter[]): Set<string> {
  return new Set(chapters.flatMap(({ tree }) => tree.findings.signalsSet.map(({ base }) => base)));
}

/** The first mention of each name. */
function firsts(names: readonly Name[]): Name[] {
  const seen = new Set<string>();
  return names.filter(({ base }) => !seen.has(base) && seen.add(base));
}

/** Tells `clash` of each item that shares its key with an earlier one. */
function clashes<T>(
  items: readonly T[],
  keyOf: (item: T) => string,
  clash: (item: T, earlier: T) => void,
): void {
  const byKey = new Map<string, T>();
  for (const item of items) {
    const earlier = byKey.get(keyOf(item));
    if (earlier === undefined) byKey.set(keyOf(item), item);
    else clash(item, earlier);
  }
}

export function checkSignals(chapters: readonly ParsedChapter[], built: readonly ParsedChapter[]): void {
  const named = chapters.flatMap(({ tree: { findings } }) => [
    ...findings.signalsSet,
    ...findings.signalsChecked,
  ]);
  clashes(
    firsts(named),
    ({ base }) => signalCode(base),
    ({ base, at }, earlier) => {
      const message = `The signals ${earlier.base} and ${base} would both be written ${signalCode(base)}.`;
      built[0]!.report('signal-clash', at, message, 'Rename one of them.', earlier.at);
    },
  );
  const set = signalsSet(chapters);
  if (!chapters.every(({ whole }) => whole)) return;
  for (const { tree, report } of built) {
    for (const { base, at } of firsts(tree.findings.signalsChecked)) {
      if (set.has(base) || chapters.some((chapter) => chapter.tree.findings.unread.has(base))) continue;
      const hint = didYouMean(base, set, `Set it somewhere with “- ${base} -> signal”.`);
      report('unset-signal', at, `The signal ${base} is checked, but never set.`, hint);
    }
  }
}

export function checkTitles(chapters: readonly ParsedChapter[], all: boolean): void {
  const titleAt = ({ tree }: ParsedChapter): Name['at'] => tree.settings.get('title')?.at ?? tree.index;
  const prefixAt = ({ tree, settings }: ParsedChapter): Name['at'] => settings.prefixAt ?? tree.index;
  clashes(
    chapters,
    ({ givenTitle }) => givenTitle,
    (chapter, earlier) => {
      const hint = 'Give each its own, so that the player knows which to go on to.';
      chapter.report(
        'shared-title',
        titleAt(chapter),
        `Two chapters have the title “${chapter.givenTitle}”, so this one is printed as “${chapter.title}”.`,
        hint,
        titleAt(earlier),
      );
    },
  );
  if (!all) return;
  clashes(
    chapters,
    ({ settings }) => settings.prefix,
    (chapter, earlier) => {
      const { prefix } = chapter.settings;
      const message = `This chapter and “${earlier.title}” share the ledger_prefix ${prefix}, so both have an entry ${prefix}-1.`;
      const hint = 'Give each chapter a ledger_prefix of its own in its front matter, such as B.';
      chapter.report('shared-prefix', prefixAt(chapter), message, hint, prefixAt(earlier));
    },
  );
}

/** Needs the whole book, as only that tells a choice's condition from its label. */
export function checkSignalsUsed(parsed: readonly ParsedChapter[], chapters: readonly Chapter[]): void {
  const conditions = chapters
    .flatMap(stepsIn)
    .flatMap(casesIn)
    .flatMap(({ when }) => when);
  const checked = new Set(
    conditions.flatMap((condition) => (condition.is === 'signal' ? [condition.key] : [])),
  );
  for (const { tree, report } of parsed) {
    for (const { base, at } of firsts(tree.findings.signalsSet).filter(({ base }) => !checked.has(base))) {
      const hint = didYouMean(base, checked, `Check it with a branch “${base}?”, or remove this arrow.`);
      report('unchecked-signal', at, `The signal ${base} is set, but never checked.`, hint);
    }
  }
}
