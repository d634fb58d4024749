import type { Code } from '../diagnostics/codes.js';
import { byLocation, type Location, type Report } from '../diagnostics/diagnostic.js';
import type { Messages } from '../messages/catalogue.js';
import type { ChapterTree, Name } from '../syntax/tree.js';
import { withQuotes } from '../syntax/typography.js';
import { printedName, type Settings } from './settings.js';

/** A chapter's own text, and what it needs to know of the game around it. */
export interface Context {
  readonly tree: ChapterTree;
  readonly settings: Settings;
  readonly lang: string;
  readonly messages: Messages;
  /** The game's `look_verb`, which holds in a chapter that has that verb and sets none. */
  readonly gameLook: string | null;
  /** Every chapter's title, by that title and by its folder's name. */
  readonly chapters: ReadonlyMap<string, string>;
  /** The signals that any chapter sets. */
  readonly signals: ReadonlySet<string>;
  /** False if a file could not be read. */
  readonly whole: boolean;
  readonly report: Report;
}

/** Says that a name is unknown, unless it may be on a line that could not be read. */
export function reportUnknown(context: Context, code: Code, name: Name, message: string, hint: string): null {
  if (context.whole && !context.tree.findings.unread.has(name.base))
    context.report(code, name.at, message, hint);
  return null;
}

/** Points at the later of two declarations, and shows the earlier. */
export function reportPair(
  context: Context,
  code: Code,
  a: Location,
  b: Location,
  message: string,
  hint: string,
): void {
  const [earlier, later] = byLocation(a, b) <= 0 ? [a, b] : [b, a];
  context.report(code, later, message, hint, earlier);
}

/** How something is printed, given every place that declares it. */
export function nameFrom(context: Context, base: string, declarations: readonly Name[]): string {
  const [first, ...others] = declarations.filter(({ label }) => label !== undefined);
  const other = others.find(({ label }) => label !== first!.label);
  if (other)
    reportPair(
      context,
      'duplicate',
      first!.at,
      other.at,
      `${base} has two labels.`,
      'It is printed one way in all its states: keep one.',
    );
  return first ? withQuotes(first.label!, context.lang) : printedName(base, context.settings.nameStyle);
}

export function inState(key: string, state: string): string {
  return state ? `${key}__${state}` : key;
}

/** Adds to the list that a map holds for a key. */
export function file<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
