// How warnings name the parts of a game.
import type { Condition } from '../../book/book.js';
import type { EntryOrigin } from '../../book/origins.js';
import type { Location } from '../../diagnostics/diagnostic.js';
import type { Survey } from '../survey.js';

export function placeKey({ file, line }: Location): string {
  return `${line} ${file}`;
}

export function listed(words: readonly string[], joiner = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${joiner} ${words.at(-1)}`;
}

export function entryName({ kind, name, at }: EntryOrigin): string {
  if (kind === 'interaction' || kind === 'action' || kind === 'made') return name;
  if (kind === 'choice') return `the choice "${name}"`;
  return kind === 'code' || kind === 'passage' ? `the ${kind} ${name}` : `the ${kind} on line ${at.line}`;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A verb, room or thing in one of its states. */
export function numberName({ origins }: Survey, number: number): string {
  return origins.names.get(number) ?? String(number);
}

/** As the author wrote it. Null for a tick box, which the author did not write. */
export function conditionText(survey: Survey, condition: Condition): string | null {
  const not = condition.not ? 'not ' : '';
  switch (condition.is) {
    case 'signal':
      return not + condition.key;
    case 'has':
      return `${not}has ${condition.key}`;
    case 'in':
      return `${not}in ${survey.roomName(condition.sheet)}`;
    case 'count':
      return `${not}${condition.key} ${condition.op} ${condition.value}`;
    case 'roll':
      return `${not}roll ${[...new Set([condition.from, condition.to])].join('-')}`;
    case 'ticked':
      return null;
  }
}
