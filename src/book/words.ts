// Steps in words, one to a line.
import type { MessageKey } from '../messages/catalogue.js';
import type { Prose } from '../syntax/tree.js';
import { withQuotes } from '../syntax/typography.js';
import type { Room, World } from '../world/world.js';
import type { Instruction, Span } from './book.js';
import { isMark, SPENT, type DraftCase, type DraftStep, type Fork, type Mark } from './draft.js';
import { markWords, revealWords } from './mark-words.js';
import { signalCode } from './naming.js';
import { figure, named, type Phrases } from './phrases.js';
import type { Filling } from './spans.js';

type StepOf<Kind extends DraftStep['do']> = DraftStep & { do: Kind };

export interface WordSetting {
  /** The titles of the game's chapters. Any other is another booklet. */
  readonly chapters: ReadonlySet<string>;
  readonly hasSignals: boolean;
  readonly lang: string;
  readonly spansOf: (label: Prose) => Span[];
}

/** The entry that a case leads straight to, if that is all it does. */
function onlyRead({ steps }: DraftCase): string | null {
  return steps.length === 1 && steps[0]!.do === 'read' ? steps[0]!.entry : null;
}

export class Words {
  constructor(
    private readonly world: World,
    private readonly phrases: Phrases,
    private readonly setting: WordSetting,
  ) {}

  of(steps: readonly DraftStep[]): Instruction[] {
    const last = steps.findLast((step) => step.do !== 'if' || step.for !== 'filling');
    return steps.flatMap((step) => this.step(step, step === last));
  }

  opening(steps: readonly DraftStep[]): Instruction[] {
    const { phrases, world } = this;
    const start = this.line('go', 'step.start', {
      room: world.start.title,
      sheet: phrases.label(world.start),
    });
    const staysPut = !steps.some((step) => step.do === 'go');
    const look = phrases.blind && staysPut ? [this.line('read', 'step.start-look', { look: this.look })] : [];
    return [start, ...this.of(steps), ...look];
  }

  private get look(): Span {
    return named(this.world.look?.name ?? '');
  }

  private line(
    kind: Instruction['kind'],
    key: MessageKey,
    values: Record<string, Filling> = {},
  ): Instruction {
    return { kind, spans: this.phrases.say(key, values) };
  }

  private step(step: DraftStep, isLast: boolean): Instruction[] {
    if (isMark(step)) return markWords(step, this.phrases);
    const { phrases } = this;
    switch (step.do) {
      case 'if':
        return step.for === 'filling'
          ? this.filling(step)
          : step.for === 'once'
            ? this.once(step)
            : this.fork(step);
      case 'choose':
        return this.choice(step);
      case 'read':
        return [this.line('read', 'step.read', { entry: phrases.reference(step.entry) })];
      case 'tick':
        return [this.line('tick', 'step.tick', { box: figure(phrases.naming.box(step.box)) })];
      case 'go':
        return [this.going(step.room, isLast)];
      case 'note':
        return this.note(step.arrow);
      case 'title':
        return [this.line('write', 'step.room-name', { room: named(step.room.title) })];
      case 'filled':
        return [];
    }
  }

  /** What follows arriving is done only when the move is over, so only a last step speaks of it. */
  private going(room: Room, isLast: boolean): Instruction {
    const values = { room: room.title, sheet: this.phrases.label(room), look: this.look };
    const cues = isLast && this.world.cues.length ? '-cues' : '';
    if (!this.phrases.blind) return this.line('go', `step.go${cues}`, values);
    return this.line('go', isLast ? `step.go-blind-look${cues}` : 'step.go-blind', values);
  }

  private note(arrow: StepOf<'note'>['arrow']): Instruction[] {
    if (arrow.does === 'end') return this.ending(arrow);
    if (arrow.does === 'count') {
      const key = !arrow.relative ? 'step.count-set' : arrow.amount > 0 ? 'step.count-up' : 'step.count-down';
      return [
        this.line('change', key, {
          name: this.phrases.counter(arrow.key),
          amount: figure(Math.abs(arrow.amount)),
        }),
      ];
    }
    if (arrow.does === 'signal')
      return [this.line('write', 'step.signal', { code: figure(signalCode(arrow.key)) })];
    const { name } = this.world.notes.find(({ key }) => key === arrow.key)!;
    return [this.line('write', 'step.ask', { name })];
  }

  private ending({ result, title }: StepOf<'note'>['arrow'] & { does: 'end' }): Instruction[] {
    const values = { title: { text: withQuotes(title ?? '', this.setting.lang), italic: true as const } };
    if (result !== 'chapter')
      return [this.line('end', `step.${result}${title === null ? '' : '-titled'}`, values)];
    const { spans } = this.line(
      'end',
      this.setting.chapters.has(title!) ? 'step.chapter' : 'step.booklet',
      values,
    );
    const keep = this.setting.hasSignals ? [{ text: ' ' }, ...this.phrases.say('step.keep-signals')] : [];
    return [{ kind: 'end', spans: [...spans, ...keep] }];
  }

  private fork(fork: Fork): Instruction[] {
    const { cases, for: purpose } = fork;
    const reveal = revealWords(fork, this.phrases);
    if (reveal) return [reveal];
    const rolls = cases.some(({ when }) => when.some(({ is }) => is === 'roll'));
    const lines = cases.map((each, i): Instruction => {
      const key = !each.when.length ? 'step.else' : i ? 'step.else-if' : 'step.if';
      const condition = each.when.length ? this.phrases.condition(each.when) : [];
      const entry = onlyRead(each);
      if (entry === null) return { ...this.line('if', key, { condition }), under: this.of(each.steps) };
      const worded = i || each.when.length ? (`${key}-read` as const) : 'step.read';
      return this.line('if', worded, { condition, entry: this.phrases.reference(entry) });
    });
    const open = purpose === 'branches' && cases.at(-1)!.when.length > 0;
    return [
      ...(rolls ? [this.line('roll', 'step.roll')] : []),
      ...lines,
      ...(open ? [this.line('if', 'step.else-nothing')] : []),
    ];
  }

  private once({ cases }: Fork): Instruction[] {
    const [again, first] = cases as [DraftCase, DraftCase];
    const { phrases } = this;
    const [later, condition] = [onlyRead(again)!, phrases.condition(again.when)];
    const entry = phrases.reference((first.steps.at(-1) as StepOf<'read'>).entry);
    return [
      later === SPENT
        ? this.line('if', 'step.if-quoted', { condition, text: phrases.say('entry.spent') })
        : this.line('if', 'step.if-read', { condition, entry: phrases.reference(later) }),
      this.line('if', 'step.else-tick-read', { entry }),
    ];
  }

  private filling({ cases: [only] }: Fork): Instruction[] {
    const { phrases } = this;
    const under = only!.steps.flatMap((step): Instruction[] => {
      if (isMark(step)) return [{ kind: 'write', spans: phrases.row(step) }];
      if (step.do !== 'if') return this.step(step, false);
      const [write, tick] = step.cases[0]!.steps as [Mark, StepOf<'tick'>];
      const values = { row: phrases.row(write), box: figure(phrases.naming.box(tick.box)) };
      return [this.line('write', 'step.row-unless-ticked', values)];
    });
    const key = only!.steps[0]!.do === 'title' ? 'step.if-unnamed' : 'step.if-unnumbered';
    return under.length ? [{ ...this.line('if', key), under }] : [];
  }

  private choice({ options }: StepOf<'choose'>): Instruction[] {
    const under = options.map((option) => {
      const entry = onlyRead(option);
      return this.line(
        'option',
        `step.option${entry === null ? '-done' : ''}${option.when.length ? '-if' : ''}`,
        {
          label: this.setting.spansOf(option.label),
          condition: option.when.length ? this.phrases.condition(option.when) : [],
          entry: entry === null ? [] : this.phrases.reference(entry),
        },
      );
    });
    const mayHaveNone = options.every(({ when }) => when.length);
    return [
      { ...this.line('choose', 'step.choose'), under },
      ...(mayHaveNone ? [this.line('if', 'step.no-option')] : []),
    ];
  }
}
