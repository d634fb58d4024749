// Which entries the walkthroughs read, and a list of the others that is short enough to act on.
import type { Compiled } from '../book/compiled.js';
import type { EntryOrigin } from '../book/origins.js';
import { everyStep } from '../book/walk.js';
import { byLocation, type Location } from '../diagnostics/diagnostic.js';
import { harmless } from '../diagnostics/show.js';
import type { WalkthroughResult } from '../table/index.js';
import { counted } from './terminal.js';

/** A walkthrough's result, and the book that it was played on. */
export interface Run {
  readonly compiled: Compiled;
  readonly result: WalkthroughResult;
}

/** An entry as the author wrote it. One header can stand for several of the ledger's, as a wildcard's does. */
export interface Written {
  readonly at: Location;
  readonly name: string;
  /** The entry in whose body it is a branch, a choice or a fragment. */
  readonly partOf: Written | undefined;
  /** Whether it has arrows. */
  acts: boolean;
  read: boolean;
}

const MOST_NAMED = 12;
const MOST_LINE_NUMBERS = 12;
const PARTS = ['branch', 'choice', 'fragment', 'made'];

function nameOf({ kind, name }: EntryOrigin): string {
  if (kind === 'made') return `${name}, a second time`;
  return kind === 'interaction' || kind === 'action' ? name : `${kind} ${name}`.trim();
}

/** In the order of the source. */
export function coverage(runs: readonly Run[]): Written[] {
  const all = new Map<string, Written>();
  for (const { compiled, result } of runs)
    for (const [place, { entries, fragments }] of compiled.book.chapters.entries()) {
      const origins = compiled.origins[place]!;
      const writtenFor = (id: string | null): Written | undefined => {
        const origin = origins.entries.get(id ?? '');
        if (!origin || origin.kind === 'once') return origin && writtenFor(origin.within);
        if (origin.kind === 'made' && origin.within === null) return undefined;
        const { at, kind, within } = origin;
        const key = `${at.file}:${at.line}:${kind}`;
        const partOf = PARTS.includes(kind) ? writtenFor(within) : undefined;
        if (!all.has(key))
          all.set(key, { at, name: `${nameOf(origin)} (${id})`, partOf, acts: false, read: false });
        return all.get(key);
      };
      for (const { id, steps } of [...entries, ...fragments]) {
        const written = writtenFor(id);
        if (!written) continue;
        written.read ||= result.read[place]!.has(id);
        if (!everyStep(steps).some((step) => origins.steps.has(step))) continue;
        for (let part: Written | undefined = written; part; part = part.partOf) part.acts = true;
      }
    }
  return [...all.values()].sort((a, b) => byLocation(a.at, b.at));
}

function byFile(entries: readonly Written[], shown: (file: string) => string): string[] {
  return [...new Set(entries.map(({ at }) => at.file))].map((file) => {
    const lines = [...new Set(entries.flatMap(({ at }) => (at.file === file ? at.line : [])))];
    const rest = lines.splice(MOST_LINE_NUMBERS).length;
    return `  ${shown(file)}: line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${rest ? ` and ${rest} more` : ''}`;
  });
}

/** `shown` gives a file's path as the author should see it. */
export function unreadText(
  unread: readonly Written[],
  shown: (file: string) => string,
  whole: boolean,
): string {
  const named = ({ at, name }: Written): string => `  ${shown(at.file)}:${at.line}  ${harmless(name)}`;
  if (whole || unread.length <= MOST_NAMED) return ['No walkthrough reads:', ...unread.map(named)].join('\n');
  const outermost = unread.filter(({ partOf }) => !partOf || partOf.read);
  const first = outermost.filter(({ acts }) => acts).slice(0, MOST_NAMED);
  const others = outermost.filter((entry) => !first.includes(entry));
  const more = counted(others.length, first.length ? 'other' : 'entry', first.length ? 'others' : 'entries');
  return [
    ...(first.length ? ['No walkthrough reads these, which change the game:', ...first.map(named)] : []),
    ...(others.length
      ? [`No walkthrough reads ${more} (--unread names them):`, ...byFile(others, shown)]
      : []),
  ].join('\n');
}
