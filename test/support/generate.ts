// Small random games that use the whole language. They are valid, but need not be winnable or sensible.
import fc from 'fast-check';
import { seeded } from '../../src/numbering/random.js';

export interface Shape {
  /** Leaves out arrows in a room's LOOK, which blind play fires unasked. */
  quietLooks?: boolean;
  /** Leaves out `X -> Y`. */
  noReplacing?: boolean;
}

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

class Author {
  private readonly random;
  private told = 0;
  private readonly rooms: string[];
  /** By room. Every name is used in one room only. */
  private readonly objects: string[][];
  private readonly items: string[];
  private readonly verbs = ['LOOK', 'USE', 'TAKE'];
  private readonly states = new Set<string>();
  private readonly extras: string[] = [];
  private passages = 0;

  constructor(
    seed: number,
    private readonly shape: Shape,
  ) {
    this.random = seeded(String(seed));
    this.rooms = ['Attic', 'Cellar', 'Garden'].slice(0, 2 + this.random(2));
    const names = ['BELL', 'CRATE', 'DOOR', 'FLUTE', 'MAP', 'ROPE', 'STATUE', 'TORCH', 'WHEEL'];
    this.objects = this.rooms.map(() => names.splice(0, 1 + this.random(2)));
    this.items = this.objects.flat().filter(() => this.chance(2));
  }

  private chance(oneIn: number) {
    return this.random(oneIn) === 0;
  }

  private pick<T>(items: readonly T[]) {
    return items[this.random(items.length)]!;
  }

  private prose() {
    return `Tale ${++this.told}.`;
  }

  private condition(dice: boolean): string {
    const not = this.chance(3) ? 'not ' : '';
    const tests = [
      'OMEN',
      `in "${this.pick(this.rooms)}"`,
      `COINS ${this.pick(['=', '<', '>='])} ${1 + this.random(2)}`,
      ...this.items.map((item) => `has ${item}`),
      ...(dice ? [`roll 1-${1 + this.random(5)}`] : []),
    ];
    return not + this.pick(tests) + (this.chance(6) ? ` + ${this.condition(dice)}` : '');
  }

  private arrow(depth: number, mayOffer: boolean): string[] {
    const thing = this.pick(this.objects.flat());
    const room = `"${this.pick(this.rooms)}"`;
    const stated = (name: string) => (this.states.add(name), name);
    const arrows: (() => string[])[] = [
      () => [`- player -> ${room}`],
      () => [`- ${thing} -> trash`],
      () => [`- ${thing} -> ${stated(`${thing}__ODD`)}`],
      () => [`- ${stated(`${thing}__ODD`)} -> ${thing}`],
      () => [`- ${thing} -> ${room}`],
      () => [this.items.includes(thing) ? `- ${thing} -> player` : '- room -> room__'],
      () => [this.items.includes(thing) ? `- ${thing} -> room` : '- room -> room__DARK'],
      () => ['- room -> room__DARK'],
      () => ['- OMEN -> signal'],
      () => [`- COINS -> ${this.pick(['+1', '-1', '0'])}`],
      () => [this.pick(['- -> SING', '- SING -> trash', '- USE -> USE__TIED', '- USE__TIED -> USE'])],
      () =>
        this.chance(2) ? [`- player -> ${this.pick(['win', 'win "Fame"', 'lose'])}`] : ['- HERO -> ask'],
      () => this.novelty(thing),
      () => (depth < 1 ? [`- ? -> ${room}`, ...indent(this.body(2, false))] : []),
      () => (mayOffer && depth < 1 ? [`> ACT_${++this.told}`, ...indent(this.body(1, false))] : []),
    ];
    return this.pick(arrows)();
  }

  /** Brings in a thing that no room declares. */
  private novelty(thing: string) {
    if (this.extras.length > 1) return [];
    const name = ['GHOST', 'PUDDLE'][this.extras.length]!;
    this.extras.push(name);
    const arrow = this.shape.noReplacing || this.chance(2) ? `- ${name} -> room` : `- ${thing} -> ${name}`;
    return [arrow, `  + USE: ${this.prose()}`];
  }

  private tail(depth: number): string[] {
    const inner = () => indent(this.body(depth + 1, false));
    const choice = (i: number) => [
      `* ${this.chance(3) ? `${this.condition(false)}? ` : ''}Option ${i}`,
      ...(this.chance(5) ? [] : inner()),
    ];
    switch (this.random(4)) {
      case 0:
        return depth ? [] : ['::: fragment', ...this.body(2, false), ':::'];
      case 1:
        return [...choice(1), ...choice(2)];
      default:
        return [
          `${this.condition(true)}?`,
          ...inner(),
          ...(this.chance(2) ? ['otherwise?', ...inner()] : []),
        ];
    }
  }

  private body(depth: number, mayOffer: boolean, given: string[] = []): string[] {
    const arrows = Array.from({ length: this.random(3) }, () => this.arrow(depth, mayOffer));
    const isEnding = (arrow: string[]) => /-> (win|lose)/.test(arrow[0] ?? '');
    const kept = arrows.filter((arrow, i) => !isEnding(arrow) || arrows.findIndex(isEnding) === i).flat();
    const once = this.chance(7) ? [this.chance(2) ? '- once' : `- once: ${this.prose()}`] : [];
    const jumps = !depth && this.passages && !arrows.some(isEnding) && this.chance(6);
    const tail = jumps ? ['- read -> TALK'] : depth < 2 && this.chance(4) ? this.tail(depth) : [];
    return [this.prose(), ...once, ...given, ...kept, ...tail];
  }

  private object(name: string): string[] {
    const under = (head: string, given: string[] = []) => [head, ...indent(this.body(0, true, given))];
    const lines = [name, `+ LOOK: ${this.prose()}`];
    if (this.items.includes(name)) {
      lines.push('+ TAKE:', `  ${this.prose()}`, `  - ${name} -> player`);
      if (this.chance(3)) lines.push('+ DROP:', `  ${this.prose()}`, `  - ${name} -> room`);
    }
    if (!this.chance(4)) lines.push(...under('+ USE:'));
    if (this.chance(4)) lines.push(...under(this.pick(['+ SING:', '+ USE__TIED:'])));
    const tool = this.items.find((item) => item < name && this.chance(2));
    if (tool) lines.push(...under(`+ USE + ${tool}:`));
    return lines;
  }

  private room(name: string, i: number): string[] {
    const look = this.shape.quietLooks || !this.chance(4) ? [this.prose()] : this.body(1, false);
    const onward = this.rooms[(i + 1) % this.rooms.length]!;
    const exit = this.chance(3)
      ? ['> ONWARD', ...indent(this.body(1, false, [`- player -> "${onward}"`]))]
      : [`> ONWARD -> "${onward}"`];
    return [
      `# ${name}`,
      ...(this.chance(6) ? [] : ['LOOK:', ...indent(look)]),
      ...this.objects[i]!.flatMap((object) => this.object(object)),
      ...exit,
      ...(this.chance(4) ? [`${312 + i}:`, ...indent(this.body(1, false, ['+ USE', `- ${111 + i}`]))] : []),
      ...(this.chance(4) ? ['SING + *:', `  ${this.prose()}`] : []),
    ];
  }

  write(): Record<string, string> {
    const passage = this.chance(3)
      ? [
          '= TALK',
          '  @Echo: Well?',
          '  * Ask again',
          '    - once',
          ...indent(indent([this.prose(), '- read -> TALK'])),
          '  * Go on',
          ...indent(indent(this.body(2, false))),
        ]
      : [];
    this.passages = passage.length;
    const rooms = this.rooms.map((name, i) => this.room(name, i));
    const declared = [...this.states].map(
      (state) => [this.objects.findIndex((each) => each.includes(state.split('__')[0]!)), state] as const,
    );
    for (const [room, state] of declared) rooms[room]!.push(state, `+ USE: ${this.prose()}`);
    rooms[0]!.push(
      ...passage,
      'SING:',
      '  You hum.',
      '  - -> SING',
      '  - OMEN -> signal',
      'DROP:',
      '  You shrug.',
      ...(this.chance(4) ? ['  - USE -> USE__TIED'] : []),
    );
    rooms[0]!.push('USE__TIED:', '  You wriggle.', '  - USE__TIED -> USE');
    const opening = this.chance(5) ? this.body(2, false).filter((line) => !/once|win|lose/.test(line)) : [];
    const index = [
      '---',
      `start: ${this.rooms[0]}`,
      '---',
      ...opening,
      '# Verbs',
      ...this.verbs,
      'DROP',
      '# Counters',
      'COINS: 1 of 2',
      '# Notes',
      'HERO: Your name',
    ];
    const files = rooms.map((lines, i) => [`${this.rooms[i]!.toLowerCase()}.md`, `${lines.join('\n')}\n`]);
    return { 'index.md': `${index.join('\n')}\n`, ...Object.fromEntries(files) };
  }
}

export function generateGame(seed: number, shape: Shape = {}) {
  return new Author(seed, shape).write();
}

/** A failure prints the whole game. */
export function games(shape: Shape = {}) {
  return fc.noShrink(fc.noBias(fc.nat())).map((seed) => generateGame(seed, shape));
}
