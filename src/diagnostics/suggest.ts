import { distance } from 'fastest-levenshtein';
import { byText } from './diagnostic.js';

const LONGEST_COMPARED = 200;

/** Edits between two words, where swapping two neighbouring letters counts as one. */
function slips(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  const at = [...a].findIndex((letter, i) => letter !== b[i]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** The known word that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  const folded = word.toLowerCase();
  const allowed = word.length < 3 ? 0 : word.length < 8 ? 1 : 2;
  let best: { word: string; slips: number } | undefined;
  for (const candidate of known) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const count = slips(folded, candidate.toLowerCase());
    if (count > allowed) continue;
    if (!best || (count - best.slips || byText(candidate, best.word)) < 0)
      best = { word: candidate, slips: count };
  }
  return best?.word;
}

export function didYouMean(word: string, known: Iterable<string>, otherwise: string): string {
  const near = nearest(word, known);
  return near === undefined ? otherwise : `Did you mean ${near}?`;
}
