// Turns what a person types (`use the fuse on fuse box`) into a move as a walkthrough writes it, and completes it.
import type { Session } from '../../table/index.js';

/** Words that people put between names. They count only where nothing at hand is called so. */
const FILLERS = new Set(['a', 'an', 'and', 'at', 'in', 'into', 'on', 'the', 'to', 'with']);

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFC')
    .split(/[\s_+]+/)
    .filter(Boolean);
const folded = (words: readonly string[]): string => words.join(' ').toLowerCase();

/** The key of each row, by its key and by its printed name. */
function glossary(rows: readonly { key: string; name: string }[]): Map<string, string> {
  const by = (field: 'key' | 'name'): [string, string][] =>
    rows.map((row) => [folded(wordsOf(row[field])), row.key]);
  return new Map([...by('name'), ...by('key').reverse()]);
}

/** Takes the longest name that the words start with. */
function shiftName(words: string[], names: ReadonlyMap<string, string>): string | undefined {
  for (let length = Math.min(words.length, 40); length > 0; length--) {
    const key = names.get(folded(words.slice(0, length)));
    if (key === undefined) continue;
    words.splice(0, length);
    return key;
  }
  return undefined;
}

/** Whether a line starts with a verb or an action at hand. */
export function startsMove(session: Session, line: string): boolean {
  const { verbs, actions } = session.atHand();
  return shiftName(wordsOf(line), glossary([...verbs, ...actions])) !== undefined;
}

export function moveFrom(session: Session, line: string): string {
  const { verbs, things, actions } = session.atHand();
  const words = wordsOf(line);
  const action = glossary(actions).get(folded(words));
  if (action !== undefined) return action;
  const names = glossary(things);
  const keys = [shiftName(words, glossary(verbs)) ?? unknown(words, names)];
  while (words.length) {
    const key = shiftName(words, names);
    if (key === undefined && FILLERS.has(words[0]!.toLowerCase())) words.shift();
    else keys.push(key ?? unknown(words, names));
  }
  return keys.join(' ');
}

/** Takes a number, or the words up to the next that mean something, as one name for the rules to refuse. */
function unknown(words: string[], names: ReadonlyMap<string, string>): string {
  const taken = words.splice(0, 1);
  const goesOn = (): boolean =>
    !/^\d+$/.test(taken[0]!) && !FILLERS.has(words[0]!.toLowerCase()) && !shiftName([...words], names);
  while (words.length && goesOn()) taken.push(words.shift()!);
  return taken.join('_').toUpperCase();
}

/** What the end of a line could become, in the form that `readline` takes: the candidates, and the part they replace. */
export function completions(session: Session, commands: readonly string[], line: string): [string[], string] {
  const { pending } = session;
  const { verbs, things, actions } = session.atHand();
  const part = pending ? line.trimStart() : /[^\s+]*$/.exec(line)![0];
  const keys = (rows: readonly { key: string }[]): string[] => rows.map(({ key }) => key);
  const first = line.trimStart() === part;
  const candidates =
    pending?.for === 'choice'
      ? pending.options.map(({ label }) => label)
      : pending
        ? []
        : first
          ? [...keys(verbs).map((key) => `${key} `), ...keys(actions), ...commands]
          : keys(things);
  const found = candidates.filter((word) => word.toLowerCase().startsWith(part.toLowerCase()));
  // Readline keeps what is typed, so the rest must come in the same letter case.
  const lower = part !== '' && part === part.toLowerCase() && !pending;
  return [
    [...new Set(found.map((word) => part + (lower ? word.toLowerCase() : word).slice(part.length)))],
    part,
  ];
}
