// Drafted steps, with their numbers and names filled in, as the book holds them.
import type { Prose } from '../syntax/tree.js';
import type { Effect, Room } from '../world/world.js';
import type { Case, Condition, Place, Row, Span, Step } from './book.js';
import {
  isMark,
  isSheet,
  type Check,
  type DraftCase,
  type DraftStep,
  type Mark,
  type Spot,
} from './draft.js';
import { signalCode, type Naming } from './naming.js';
import type { ArrowOrigin } from './origins.js';
import { spansText } from './spans.js';

export class Steps {
  readonly origins = new Map<Step, ArrowOrigin>();
  private readonly arrows = new Map<Effect, ArrowOrigin>();

  constructor(
    private readonly naming: Naming,
    private readonly spansOf: (label: Prose) => Span[],
  ) {}

  of(drafted: readonly DraftStep[]): Step[] {
    return drafted.flatMap((draft) => {
      const steps = isMark(draft) ? draft.spots.map((spot) => this.mark(draft, spot)) : [this.other(draft)];
      if ('arrow' in draft && draft.arrow)
        for (const step of steps) this.origins.set(step, this.origin(draft.arrow));
      return steps;
    });
  }

  row({ key, name, things, spots }: Mark, { on, form, entry }: Spot = spots[0]!): Row {
    if (entry !== undefined) return { key, name, entry: this.naming.id(entry) };
    if (!form) return { key, name };
    const number = this.naming.number(form);
    if (on === 'cues') return { key: String(number), name: String(number), number };
    return { key, name, number, ...(things ? { things } : {}) };
  }

  private origin(arrow: Effect): ArrowOrigin {
    const { at, text, from } = arrow;
    const origin = this.arrows.get(arrow) ?? {
      at,
      text,
      ...(from ? { from: from.map((form) => this.naming.number(form)) } : {}),
    };
    this.arrows.set(arrow, origin);
    return origin;
  }

  private mark(mark: Mark, spot: Spot): Step {
    const on: Place = isSheet(spot.on) ? this.naming.label(spot.on) : spot.on;
    const row = this.row(mark, spot);
    const { key, name, number = 0 } = row;
    switch (mark.do) {
      case 'write':
        return { do: 'write', on, ...row };
      case 'cross':
        return { do: 'cross', on, key, name };
      case 'change':
        return { do: 'change', on, key, name, number };
      case 'renumber':
        return { do: 'renumber', on, number };
    }
  }

  private other(step: Exclude<DraftStep, Mark>): Step {
    const { naming } = this;
    switch (step.do) {
      case 'if':
        return { do: 'if', cases: step.cases.map((each) => this.case(each)) };
      case 'choose': {
        const options = step.options.map((option) => {
          const spans = this.spansOf(option.label);
          return { label: spansText(spans), spans, ...this.case(option) };
        });
        return { do: 'choose', options };
      }
      case 'read':
        return { do: 'read', entry: naming.id(step.entry) };
      case 'tick':
        return { do: 'tick', box: naming.box(step.box) };
      case 'filled':
        return { do: 'tick', box: this.filledBox(step.room) };
      case 'title':
        return { do: 'title', on: 'here', name: step.room.title };
      case 'go':
        return { do: 'go', sheet: naming.label(step.room) };
      case 'note':
        return note(step.arrow);
    }
  }

  private filledBox(room: Room): string {
    return `named:${this.naming.label(room)}`;
  }

  private case({ when, steps }: DraftCase): Case {
    const conditions = when.map((check) => ({
      ...this.condition(check),
      ...(check.not ? { not: true } : {}),
    }));
    return { when: conditions, steps: this.of(steps) };
  }

  private condition(check: Check): Condition {
    switch (check.is) {
      case 'signal':
        return { is: 'signal', key: check.key, code: signalCode(check.key) };
      case 'has':
        return { is: 'has', key: check.item.key, name: check.item.name };
      case 'in':
        return { is: 'in', sheet: this.naming.label(check.room) };
      case 'ticked':
        return { is: 'ticked', box: this.naming.box(check.box) };
      case 'filled':
        return { is: 'ticked', box: this.filledBox(check.room) };
      case 'count':
        return { is: 'count', key: check.key, op: check.op, value: check.value };
      case 'roll':
        return { is: 'roll', from: check.from, to: check.to };
    }
  }
}

function note(arrow: (DraftStep & { do: 'note' })['arrow']): Step {
  if (arrow.does === 'end')
    return { do: 'end', result: arrow.result, ...(arrow.title === null ? {} : { title: arrow.title }) };
  const { key } = arrow;
  if (arrow.does === 'count') return { do: 'count', key, [arrow.relative ? 'by' : 'to']: arrow.amount };
  return arrow.does === 'ask' ? { do: 'ask', key } : { do: 'signal', key, code: signalCode(key) };
}
