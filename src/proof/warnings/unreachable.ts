// Says why a part of a chapter cannot be reached, and why a chapter cannot be won.
import type { Case, Condition } from '../../book/book.js';
import type { EntryOrigin } from '../../book/origins.js';
import { casesIn } from '../../book/walk.js';
import { diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.js';
import { testOf, type Test } from '../../table/rules.js';
import type { Exploration } from '../exploration.js';
import { HERE } from '../ways.js';
import type { Gap, Gaps, Source } from './gaps.js';
import { capital, conditionText, entryName, listed, numberName } from './words.js';

interface Reason {
  readonly text: string;
  readonly fix: string;
  readonly related?: Location;
}

const REMOVE = 'or remove these lines.';
const REORDER = 'Check the order in which things happen.';
const RING = 'Each waits for the other. Let the player get to one of them in some other way.';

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
      diagnostic('unwinnable', at, `The game cannot be won. ${capital(text)}.`, fix, related);
    const [room] = finalRooms;
    if (room) {
      const reason = this.traced(this.gaps.rooms.get(room)!);
      const rule = 'With no "- player -> win" in the game, a room that has no way out counts as the goal.';
      return warn(origins.sheets.get(room)!, { ...reason, fix: `${reason.fix}\n${rule}` });
    }
    const fix = 'Add "- player -> win" where the game is won.';
    const wins = endings.filter(({ result }) => result !== 'lose').map((step) => this.survey.arrowOf(step)!);
    if (!wins.length) return warn(origins.index, { text: 'every ending is a losing one', fix });
    const reached = wins.find(({ steps }) => this.gaps.findings.has(['ended', steps[0]!]));
    if (reached)
      return warn(reached.origin.at, { text: 'this leads only to chapters that lead back here', fix });
    const [{ origin, entry }] = wins as [(typeof wins)[0]];
    const gap = this.gaps.entries.get(entry === null ? '' : this.survey.headOf(entry));
    if (gap) return warn(origin.at, this.traced(gap));
    if (!this.gaps.wasRead(entry)) return warn(origin.at, this.blocked(entry!, 'this ending is'));
    return warn(origin.at, {
      text: 'the game always ends or moves on before this arrow fires',
      fix: REORDER,
    });
  }

  private originOf(id: string): EntryOrigin {
    return this.survey.origins.entries.get(id)!;
  }

  private claim(gap: Gap): string {
    if (gap.kind === 'room') return `the player can never enter ${this.survey.roomName(gap.label)}`;
    if (gap.kind === 'thing') return `the player never sees ${gap.thing.key}`;
    const origin = this.originOf(gap.ids[0]!);
    if (origin.kind === 'choice') return `${entryName(origin)} is never offered`;
    if (origin.kind === 'passage') return `${entryName(origin)} is never reached`;
    return origin.kind === 'cue' ? 'this cue never happens' : `the player can never do ${entryName(origin)}`;
  }

  /** The first number that an unread entry's sum needs, and that is never at hand. */
  private missingFor(gap: Gap): number | undefined {
    return gap.kind === 'entry' ? this.gaps.sumsFor(gap.ids)[0]?.missing[0] : undefined;
  }

  /** Says what is missing for a gap, and where that starts. */
  private traced(gap: Gap): Reason {
    const trail = this.gaps.trailFrom(gap);
    const root = trail.pop()!;
    const { text, fix, related } = this.reasonFor(root);
    if (root === gap) return { text: `${this.claim(gap)}: ${text}`, fix, related: related ?? root.at };
    const wanting = trail.find((each) => each.kind === 'entry' && !this.gaps.roomAround(each));
    const missing = wanting && this.missingFor(wanting);
    const want = missing ? `, for want of ${numberName(this.survey, missing)}` : '';
    return {
      text: `${this.claim(gap)}${want}. That is because ${this.claim(root)}: ${text}`,
      fix,
      related: root.at,
    };
  }

  /** For what lies in a room that the player only passes through. */
  private passedBy(gap: Gap): Reason | null {
    const { survey, gaps } = this;
    if (gap.kind === 'room' || (gap.kind === 'entry' && this.originOf(gap.ids[0]!).kind === 'cue'))
      return null;
    const { sheet } = gap.kind === 'thing' ? gap.thing : this.originOf(gap.ids[0]!);
    if (sheet === null || gaps.rooms.has(sheet)) return null;
    if (this.exploration.canBe([[survey.layout.cell('player', sheet), (value) => value === HERE]]))
      return null;
    return {
      text: `the game ends or moves on before they can make a move in ${survey.roomName(sheet)}`,
      fix: `Let the player stay in that room, ${REMOVE}`,
    };
  }

  private reasonFor(gap: Gap): Reason {
    const passedBy = this.passedBy(gap);
    if (passedBy) return passedBy;
    if (gap.kind === 'thing') {
      const [source] = gap.thing.numbers.flatMap((number) => this.gaps.sourcesOf(number));
      return source ? this.shut(gap, source, 'it') : this.neverBrought(gap.thing.key);
    }
    if (gap.kind === 'entry') return this.unread(gap);
    const [source] = this.gaps.sourcesOf(`room ${gap.label}`);
    if (source) return this.shut(gap, source, 'the way in');
    const name = this.survey.roomName(gap.label);
    return {
      text: 'no exit or arrow leads there',
      fix: `Add a way in (- player -> ${name}), or remove the room.`,
    };
  }

  private unread(gap: Gap & { kind: 'entry' }): Reason {
    const id = gap.ids[0]!;
    const { kind, name } = this.originOf(id);
    const missing = this.missingFor(gap);
    if (missing !== undefined) {
      const wanted = numberName(this.survey, missing);
      const [source] = this.gaps.sourcesOf(missing);
      if (source) return this.shut(gap, source, `it needs ${wanted}, which`);
      const reason = this.neverBrought(wanted);
      return { ...reason, text: `it needs ${wanted}, and ${reason.text}` };
    }
    const [sum] = this.gaps.sumsFor(gap.ids);
    if (sum && kind === 'cue')
      return {
        text: 'the player never enters its room after noting it',
        fix: 'Give the player a way to enter that room afterwards.',
      };
    if (sum) return this.apart(sum.row.addends);
    if (kind === 'choice') return this.untaken(id);
    const fromOutside = ({ entry }: Source): boolean =>
      kind !== 'passage' || entry === null || !this.gaps.entries.has(this.survey.headOf(entry));
    const source = this.gaps.sourcesOf(`entry ${id}`).find(fromOutside);
    if (source) return this.shut(gap, source, kind === 'action' ? 'the action' : 'the way to it');
    if (kind === 'passage')
      return { text: 'no move leads to it', fix: `Add "- read -> ${name}" where it belongs, ${REMOVE}` };
    return name.endsWith('*')
      ? { text: 'every object in this room has an answer of its own', fix: 'Remove these lines.' }
      : { text: 'no move leads to it', fix: `Check the names in this line, ${REMOVE}` };
  }

  private apart(addends: readonly number[]): Reason {
    const { chapter, layout } = this.survey;
    const alwaysHeld = (number: number): boolean =>
      chapter.verbs.some(
        (verb) =>
          verb.number === number &&
          !this.exploration.canBe([[layout.row('verbs', verb.key), (value) => value !== number]]),
      );
    const parts = addends.filter((number) => addends.length < 3 || !alwaysHeld(number));
    return {
      text: `${listed(parts.map((number) => numberName(this.survey, number)))} are never at hand at the same time`,
      fix: `Let the player bring them together, ${REMOVE}`,
    };
  }

  private neverBrought(name: string): Reason {
    const { origins, layout } = this.survey;
    const [base = name, state] = name.split('__');
    const things = origins.things.filter(({ key }) => key === base);
    const seen = things.some(({ numbers }) =>
      numbers.some((number) => this.gaps.findings.has(['seen', number])),
    );
    const isRoom = [...layout.sheets.values()].some(({ key }) => key === base);
    const changed = state !== undefined && (seen || !things.length);
    const [changing, bringing] = [
      isRoom ? `room -> room__${state}` : `${base} -> ${name}`,
      things.length ? `${name} -> room` : `-> ${name}`,
    ];
    return {
      text: changed ? `no arrow puts ${base} in that state` : 'no arrow brings it into the game',
      fix: `Add one, such as "- ${changed ? changing : bringing}", ${REMOVE}`,
    };
  }

  /** Why something that a source would bring about does not come of it. `what` is the subject of the sentence. */
  private shut(gap: Gap, { entry, sheet, changes }: Source, what: string): Reason {
    const { survey, gaps } = this;
    const related = entry === null ? {} : { related: this.originOf(entry).at };
    const there = sheet === null ? '' : survey.roomName(sheet);
    if (gaps.rooms.has(sheet ?? ''))
      return {
        text: `${what} is in ${there}, and that can only be entered afterwards`,
        fix: RING,
        ...related,
      };
    if (gaps.wasRead(entry)) {
      const [text, fix] = changes
        ? [`${what} comes from an arrow that fires too late to be of use`, REORDER]
        : there && entry !== null
          ? [
              `${what} appears in ${there} only when the player can no longer go there`,
              'Give the player a way back.',
            ]
          : [`${what} has changed or gone, or the game is over, before the player can make a move`, REORDER];
      return { text, fix, ...related };
    }
    const head = this.originOf(survey.headOf(entry!));
    const outer = gaps.entries.get(survey.headOf(entry!));
    if (!outer) return this.blocked(entry!, `${what} is`);
    if (outer === gap)
      return {
        text: `${what} comes only from that very move`,
        fix: 'Give the player another way to get it first.',
      };
    const room = gaps.roomAround(outer);
    if (room && gap.kind === 'room')
      return {
        text: 'the way in is from another room that is cut off too',
        fix: 'Add a way to one of them from a room that the player can get to.',
        related: head.at,
      };
    const text = room
      ? `${what} comes from ${survey.roomName(room)}, and that can only be entered afterwards`
      : `${what} comes from ${entryName(head)}, and that can only be done afterwards`;
    return { text, fix: RING, related: head.at };
  }

  /** For what stands in a branch that is never taken, of an entry that is read. */
  private blocked(entry: string, subject: string): Reason {
    let part = entry;
    while (!this.gaps.wasRead(this.originOf(part).within)) part = this.originOf(part).within!;
    const { text, fix } = this.untaken(part);
    return {
      text: `${subject} in a branch that is never taken, since ${text}`,
      fix,
      related: this.originOf(part).at,
    };
  }

  /** Why a branch or a choice is never taken. */
  private untaken(id: string): Reason {
    const { survey } = this;
    const reads = ({ steps }: Case): boolean => steps.some((step) => step.do === 'read' && step.entry === id);
    const when = survey.layout.steps.flatMap(casesIn).find(reads)?.when ?? [];
    const quoted = (conditions: readonly Condition[]): string[] =>
      conditions.flatMap((condition) => conditionText(survey, condition) ?? []).map((text) => `"${text}"`);
    const canHold = (conditions: readonly Condition[]): boolean =>
      this.exploration.canBe(
        conditions.flatMap((condition): Test[] => {
          const test = testOf(survey.layout, condition);
          return test ? [[test[0], (value) => test[1](value) !== Boolean(condition.not)]] : [];
        }),
      );
    const [never] = quoted(when.filter((condition) => !canHold([condition])));
    if (never)
      return { text: `${never} is never true`, fix: 'Add a way to make it true, or change the condition.' };
    const all = quoted(when);
    if (all.length > 1 && !canHold(when))
      return {
        text: `${listed(all)} are never true at the same time`,
        fix: 'Add a way to make them all true, or change the condition.',
      };
    return {
      text: all.length
        ? `${listed(all)} ${all.length > 1 ? 'are' : 'is'} not true at that point, or an earlier branch is taken`
        : 'an earlier branch is always taken',
      fix: 'Change the conditions or their order, or what leads up to them.',
    };
  }
}
