// The parts that the lines of steps are made of: names, numbers, sheets, references and conditions.
import type { MessageKey, Messages } from '../messages/catalogue.js';
import type { Room, World } from '../world/world.js';
import type { Span } from './book.js';
import type { Check, Mark, Spot } from './draft.js';
import { signalCode, type Naming } from './naming.js';
import { phrase, type Filling } from './spans.js';

export const named = (text: string): Span => ({ text, role: 'name' });
export const figure = (text: string | number): Span => ({ text: String(text), role: 'number' });

/** For each comparison: how it is said, and how its opposite is. */
const COMPARISONS = {
  '=': ['if.equal', 'if.not-equal'],
  '>=': ['if.at-least', 'if.below'],
  '<=': ['if.at-most', 'if.above'],
  '>': ['if.above', 'if.at-most'],
  '<': ['if.below', 'if.at-least'],
} as const;

export class Phrases {
  constructor(
    private readonly world: World,
    readonly naming: Naming,
    readonly messages: Messages,
    readonly blind: boolean,
  ) {}

  say(key: MessageKey, values: Readonly<Record<string, Filling>> = {}): Span[] {
    return phrase(this.messages[key], values);
  }

  label(room: Room): Span {
    return { text: this.naming.label(room), role: 'sheet' };
  }

  /** A sheet's label, with the room's name unless that is hidden. */
  sheet(room: Room): Span[] {
    const sheet = this.label(room);
    return this.blind ? [sheet] : this.say('step.named-sheet', { sheet, room: room.title });
  }

  reference(key: string): Span[] {
    const id = this.naming.id(key);
    const link = { text: id, ref: id };
    return this.naming.isFragment(key) ? this.say('step.fragment', { name: link }) : [link];
  }

  number({ form, entry }: Spot): Span[] {
    return entry === undefined ? [figure(this.naming.number(form!))] : this.reference(entry);
  }

  row({ name, spots }: Mark): Span[] {
    return this.say('step.row', { name: named(name), number: this.number(spots[0]!) });
  }

  counter(key: string): Span {
    return named(this.world.counters.find((counter) => counter.key === key)!.name);
  }

  condition(checks: readonly Check[]): Span[] {
    return checks
      .map((check) => this.check(check))
      .reduce((first, second) => this.say('if.and', { first, second }));
  }

  private check(check: Check): Span[] {
    const not = check.not ? 'not-' : '';
    switch (check.is) {
      case 'signal':
        return this.say(`if.${not}signal`, { code: figure(signalCode(check.key)) });
      case 'has':
        return this.say(`if.${not}has`, { name: named(check.item.name) });
      case 'in':
        return this.say(`if.${not}in`, { sheet: this.sheet(check.room) });
      case 'ticked':
        return this.say(`if.${not}ticked`, { box: figure(this.naming.box(check.box)) });
      case 'count':
        return this.say(COMPARISONS[check.op][check.not ? 1 : 0], {
          name: this.counter(check.key),
          amount: figure(check.value),
        });
      case 'roll':
        return check.from === check.to
          ? this.say(`if.${not}roll`, { face: figure(check.from) })
          : this.say(`if.${not}roll-range`, { from: figure(check.from), to: figure(check.to) });
      case 'filled':
        return [];
    }
  }
}
