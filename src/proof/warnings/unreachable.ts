// Says why a part of a chapter cannot be reached, and why a chapter cannot be won.
import type { Case, Condition } from '../../book/book.js';
import { casesIn } from '../../book/walk.js';
import { diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.js';
import { testOf } from '../../table/rules.js';
import type { Exploration } from '../exploration.js';
import type { Gap, Gaps, Source } from './gaps.js';
import { capital, conditionText, entryName, listed, numberName } from './words.js';

interface Reason {
  readonly text: string;
  readonly fix: string;
  readonly related?: Location;
}

export class Explainer {
  private readonly survey;

  constructor(
    private readonly exploration: Exploration,
    private readonly gaps: Gaps,
  ) {
    this.survey = gaps.survey;
  }

  unreachable(): Diagnostic[] {
    return this.gaps.roots.map((gap) => {
      const { text, fix, related } = this.reasonFor(gap);
      return diagnostic('unreachable', gap.at, `${capital(this.claim(gap))}: ${text}.`, fix, related);
    });
  }

  unwinnable(): Diagnostic {
    const { origins, finalRooms, endings } = this.survey;
    const warn = (at: Location, { text, fix, related }: Reason): Diagnostic =>
      diagnostic('unwinnable', at, `No play can win: ${text}.`, fix, related);
    const [room] = finalRooms;
    if (room) return warn(origins.sheets.get(room)!, this.traced(this.gaps.rooms.get(room)!));
    const wins = endings.filter(({ result }) => result !== 'lose').map((step) => this.survey.arrowOf(step)!);
    if (!wins.length)
      return warn(origins.index, {
        text: 'every ending is a losing one',
        fix: 'Add "- player -> win" where the game is won.',
      });
    const reached = wins.find(({ steps }) => this.gaps.findings.has(['ended', steps[0]!]));
    if (reached)
      return warn(reached.origin.at, {
        text: 'this leads only to chapters that lead back here',
        fix: 'Add "- player -> win" where the game is won.',
      });
    const [{ origin, entry }] = wins as [(typeof wins)[0]];
    const gap = this.gaps.entries.get(entry === null ? '' : this.survey.headOf(entry));
    return warn(origin.at, gap ? this.traced(gap) : this.shut({ entry, sheet: null }, 'this ending'));
  }

  private claim(gap: Gap): string {
    if (gap.kind === 'room') return `${this.survey.roomName(gap.label)} is never entered`;
    if (gap.kind === 'thing') return `${gap.thing.key} is never seen`;
    return `${entryName(this.survey.origins.entries.get(gap.ids[0]!)!)} can never be read`;
  }

  private traced(gap: Gap): Reason {
    const root = this.gaps.rootOf(gap);
    const { text, fix, related } = this.reasonFor(root);
    if (root === gap) return { text: `${this.claim(gap)}, as ${text}`, fix, related: related ?? root.at };
    return { text: `${this.claim(gap)}, because ${this.claim(root)}, as ${text}`, fix, related: root.at };
  }

  private reasonFor(gap: Gap): Reason {
    const { survey, gaps } = this;
    if (gap.kind === 'room') {
      const name = survey.roomName(gap.label);
      const [source] = gaps.sourcesOf(`room ${gap.label}`);
      if (source) return this.shut(source, 'the way there');
      return {
        text: 'no arrow leads there',
        fix: `Add a way in, such as "- player -> ${name}", or remove the room.`,
      };
    }
    if (gap.kind === 'thing') return this.absent(gap.thing.key, gap.thing.numbers, 'it');
    const [sum] = gaps.sumsFor(gap.ids);
    const origin = survey.origins.entries.get(gap.ids[0]!)!;
    if (sum?.missing.length) {
      const name = numberName(survey, sum.missing[0]!);
      return this.absent(name, [sum.missing[0]!], name);
    }
    if (sum && origin.kind === 'cue')
      return {
        text: 'the player never enters its room while holding the cue',
        fix: 'Give the player a way to enter that room afterwards.',
      };
    if (sum) {
      const names = listed(sum.row.addends.map((number) => numberName(survey, number)));
      return {
        text: `${names} are never at hand together`,
        fix: 'Let the player bring them together, or remove these lines.',
      };
    }
    if (origin.kind === 'choice') return this.untaken(gap.ids[0]!);
    const [source] = gaps.sourcesOf(`entry ${gap.ids[0]}`);
    if (source) return this.shut(source, 'the way to it');
    const fix =
      origin.kind === 'passage'
        ? `Add "- read -> ${origin.name}" where it belongs`
        : 'Check the names in this line';
    return { text: 'no move leads to it', fix: `${fix}, or remove these lines.` };
  }

  private absent(name: string, numbers: readonly number[], word: string): Reason {
    const [source] = numbers.flatMap((number) => this.gaps.sourcesOf(number));
    if (source) return this.shut(source, `the arrow that brings ${word}`);
    const base = name.split('__')[0]!;
    const known = this.survey.origins.things.some(
      ({ key, numbers }) =>
        key === base && numbers.some((number) => this.gaps.findings.has(['seen', number])),
    );
    const arrow = known && base !== name ? `${base} -> ${name}` : `${name} -> room`;
    const isThing = this.survey.origins.things.some(({ key }) => key === base);
    return {
      text: `no arrow brings ${word} into play`,
      fix: `Add an arrow that does${isThing ? `, such as "- ${arrow}"` : ''}, or remove these lines.`,
    };
  }

  /** Why something that a source would bring about does not come of it. */
  private shut({ entry, sheet }: Source, what: string): Reason {
    const { survey, gaps } = this;
    const origin = survey.origins.entries.get(entry ?? '');
    if (gaps.wasRead(entry) || !origin) {
      const where = sheet === null ? 'there' : `in ${survey.roomName(sheet)}`;
      const text = `${what} takes effect only when the player is never ${where} again`;
      return {
        text,
        fix: 'Give the player a way to get there afterwards.',
        ...(origin && { related: origin.at }),
      };
    }
    const head = survey.origins.entries.get(survey.headOf(entry!))!;
    if (gaps.entries.has(survey.headOf(entry!)))
      return {
        text: `${what} is in ${entryName(head)}, which cannot come first`,
        fix: 'Each of them waits for the other. Let the player get to one of them in some other way.',
        related: head.at,
      };
    let part = entry!;
    while (!gaps.wasRead(survey.origins.entries.get(part)?.within ?? null))
      part = survey.origins.entries.get(part)!.within!;
    const { text, fix } = this.untaken(part);
    return {
      text: `${what} is in a branch that is never taken (${text})`,
      fix,
      related: survey.origins.entries.get(part)!.at,
    };
  }

  /** Why a branch or a choice is never taken. */
  private untaken(id: string): Reason {
    const { survey } = this;
    const reads = ({ steps }: Case): boolean => steps.some((step) => step.do === 'read' && step.entry === id);
    const when = survey.layout.steps.flatMap(casesIn).find(reads)?.when ?? [];
    const texts = (conditions: readonly Condition[]): string =>
      conditions.flatMap((condition) => conditionText(survey, condition) ?? []).join(' + ');
    const never = when.filter((condition) => {
      const test = testOf(survey.layout, condition);
      return (
        test && !this.exploration.canBe([[test[0], (value) => test[1](value) !== Boolean(condition.not)]])
      );
    });
    if (texts(never))
      return {
        text: `"${texts(never.slice(0, 1))}" is never true`,
        fix: 'Add a way to make it true, or change the condition.',
      };
    return {
      text: texts(when)
        ? `"${texts(when)}" is never the first to hold at that point`
        : 'a branch before it always holds',
      fix: 'Change the conditions or their order, or what leads up to them.',
    };
  }
}
