// Starting a later chapter on its own, as if some signals had been noted before it.
import type { Book } from '../book/book.js';
import { WrongCall } from '../diagnostics/refusal.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { namesIn } from '../table/claims.js';
import type { PlayOptions } from '../table/index.js';

export function arrivingWith(list: string | undefined, { chapters }: Book): PlayOptions {
  const signals =
    list
      ?.normalize()
      .split(/[\s,+]+/)
      .filter(Boolean) ?? [];
  const known = namesIn(chapters).signal;
  const unknown = signals.find((key) => !known.has(key));
  if (unknown === undefined) return signals.length ? { signals } : {};
  const others = known.size ? `It has ${[...known].sort().join(', ')}.` : 'It has none.';
  throw new WrongCall(`The game has no signal ${unknown}.`, didYouMean(unknown, known, others));
}
