// Moves as a walkthrough writes them (`USE JAR + KNIFE`, `GO_UP`, `312`), and the sums that they stand for.
import type { Addend, Lookup, Row } from '../book/book.js';
import { Refusal } from '../diagnostics/refusal.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Position } from './position.js';

/** A move that the rules do not allow at this point. Nothing has changed. */
export class NotAllowed extends Refusal {}

/** Something that can be added to a verb. The room's key is `room`. */
export interface Thing extends Addend {
  readonly key: string;
  readonly where: 'room' | 'sheet' | 'inventory';
}

export interface AtHand {
  readonly verbs: readonly (Row & Addend)[];
  readonly things: readonly Thing[];
  readonly actions: readonly (Row & { entry: string })[];
}

export interface Sum {
  readonly addends: readonly Addend[];
  readonly total: number;
}

export interface Resolved {
  /** By names wherever they are enough. */
  readonly move: string;
  /** An action's printed name. */
  readonly name?: string;
  /** Null for an action. */
  readonly sum: Sum | null;
  /** Null if the sum is not listed. */
  readonly entry: string | null;
}

type Term = Addend & { readonly key: string };

const NUMBER = /^\d{1,15}$/;
const numbered = (row: Row): row is Row & Addend => row.number !== undefined;
const bare = (number: number): Term => ({ key: String(number), name: String(number), number });
const total = (terms: readonly Addend[]): number => terms.reduce((sum, { number }) => sum + number, 0);

export function atHand(position: Position): AtHand {
  const { label, name, number, rows } = position.room(position.at);
  const things = (from: readonly Row[], where: Thing['where']): Thing[] =>
    from.filter(numbered).map(({ key, name, number }) => ({ key, name, number, where }));
  return {
    verbs: position.rows('verbs').filter(numbered),
    things: [
      { key: 'room', name: name ?? label, number, where: 'room' },
      ...things(rows, 'sheet'),
      ...things(position.rows('inventory'), 'inventory'),
    ],
    actions: rows.filter((row): row is Row & { entry: string } => row.entry !== undefined),
  };
}

/** A move as a walkthrough writes it. A verb alone is the room. */
export function moveText(verb: string, things: readonly string[]): string {
  return things.length === 1 && things[0] === 'room' ? verb : `${verb} ${things.join(' + ')}`.trim();
}

function missing(word: string, what: string, rows: readonly Row[]): NotAllowed {
  const keys = [...new Set(rows.map(({ key }) => key))];
  const hint = didYouMean(word, keys, keys.length ? `At hand: ${keys.join(', ')}.` : 'There is none.');
  return new NotAllowed(`${word} is not ${what}.`, hint);
}

class Resolver {
  private readonly hand: AtHand;

  constructor(private readonly position: Position) {
    this.hand = atHand(position);
  }

  resolve(text: string): Resolved {
    const [first, ...rest] = text.split(/[\s+]+/).filter(Boolean);
    if (!first) throw new NotAllowed('There is no move here.', 'Write a verb and a thing, as in LOOK JAR.');
    const action = !rest.length && this.hand.actions.find(({ key }) => key === first);
    if (action) return { move: first, name: action.name, sum: null, entry: action.entry };
    if (!rest.length && NUMBER.test(first)) return this.lookUp(Number(first));
    const verb = this.hand.verbs.find(({ key, number }) => key === first || String(number) === first);
    if (!verb && rest.length) throw missing(first, 'a verb that you have', this.hand.verbs);
    if (!verb)
      throw missing(first, 'a verb or an action at hand', [...this.hand.verbs, ...this.hand.actions]);
    const most = verb.things ?? 1;
    if (rest.length > most)
      throw new NotAllowed(
        `${verb.key} takes ${most === 1 ? 'only one thing' : `at most ${most} things`}.`,
        'The player sheet marks the verbs that take more.',
      );
    return this.add(verb, this.pick(verb, rest.length ? rest : ['room']));
  }

  /** A carried thing may share its name with one on the sheet; then the name means whichever does something. */
  private pick(verb: Term, words: readonly string[]): Term[] {
    let ways: Term[][] = [[]];
    for (const word of words) {
      const found: Term[] = this.hand.things.filter(({ key, number }) =>
        [key, String(number)].includes(word),
      );
      if (!found.length && words.length === 1 && NUMBER.test(word)) found.push(bare(Number(word)));
      if (!found.length) throw missing(word, 'at hand', this.hand.things);
      ways = ways.flatMap((way) => found.filter((thing) => !way.includes(thing)).map((t) => [...way, t]));
      if (!ways.length) throw new NotAllowed(`${word} is named twice.`, 'Add each thing only once.');
    }
    return ways.find((way) => this.rowFor([verb, ...way])) ?? ways[0]!;
  }

  private rowFor(terms: readonly Term[]): Lookup | undefined {
    const row = this.position.layout.lookup.get(total(terms));
    // A number made up by the player is no move, and must not reach the entry of one.
    const madeUp = terms.some(({ key, number }) => NUMBER.test(key) && !this.isCode(number));
    return madeUp ? undefined : row;
  }

  private isCode(number: number): boolean {
    return this.position.layout.chapter.codes.some((code) => code.number === number);
  }

  private add(verb: Term, things: readonly Term[]): Resolved {
    const terms = [verb, ...things];
    const keys = things.map(({ key }) => key);
    const meant = this.pick(verb, keys);
    const words = things.map(({ key, number }, i) => (meant[i]!.number === number ? key : String(number)));
    const shadowed = this.hand.actions.some(({ key }) => key === verb.key);
    return {
      move: shadowed ? `${verb.key} ${words.join(' + ')}` : moveText(verb.key, words),
      sum: { addends: terms.map(({ name, number }) => ({ name, number })), total: total(terms) },
      entry: this.rowFor(terms)?.entry ?? null,
    };
  }

  /** A code, or the sum of a move that the player has added up. */
  private lookUp(sum: number): Resolved {
    const row = this.position.layout.lookup.get(sum);
    if (!row || this.isCode(sum))
      return { move: String(sum), sum: { addends: [], total: sum }, entry: row?.entry ?? null };
    for (const verb of this.hand.verbs) {
      const place = row.addends.indexOf(verb.number);
      if (place < 0) continue;
      const things = row.addends.toSpliced(place, 1).map((number) => {
        const thing = this.hand.things.find((found) => found.number === number);
        return thing ?? (this.isCode(number) ? bare(number) : undefined);
      });
      if (things.every((thing) => thing !== undefined)) return this.add(verb, things);
    }
    throw new NotAllowed(
      `No move at hand adds up to ${sum}.`,
      'Check the numbers on your sheets, and the sum.',
    );
  }
}

export function resolveMove(position: Position, text: string): Resolved {
  return new Resolver(position).resolve(text);
}
