// Turns sketches into scenes: each arrow into what it does to which thing.
import type { Location } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { written, type Motion, type Name } from '../syntax/tree.js';
import { needDeclared, type Cast } from './cast.js';
import { file, inState, nameFrom, reportUnknown } from './context.js';
import { actionName } from './exits.js';
import type { Link } from './link.js';
import { readChoice, requirements } from './requirements.js';
import { roomForm } from './rooms.js';
import type { ActionUse, Sketch, Use } from './survey.js';
import { verbForm } from './verbs.js';
import type { Action, Change, Effect, Form, Room, Scene, SceneTail } from './world.js';

type Resolved = Change & { from?: readonly Form[] };
type Handlers = { [Does in Motion['does']]: (motion: Motion & { does: Does }, use: Use) => Resolved[] };

export class Scenes {
  private readonly scenes = new Map<Sketch, Scene>();
  private readonly actionsByName = new Map<string, ActionUse[]>();
  /** The form that each cue arrow has the player write. */
  readonly cues = new Map<Use, Form>();

  constructor(private readonly cast: Cast) {
    for (const use of [...cast.survey.actions, ...cast.waysBack.values()])
      file(this.actionsByName, use.node.name.base, use);
    for (const [use, { key }] of cast.survey.cues) this.cues.set(use, { key, kind: 'cue', name: 'cue' });
  }

  /** A scene exists before it is filled in, as an action may bring about the room state that offers it. */
  of(sketch: Sketch): Scene {
    const known = this.scenes.get(sketch);
    if (known) return known;
    const { key, kind, at, name, room, within, body } = sketch;
    const scene: Scene = {
      key,
      kind,
      at,
      name,
      room,
      within,
      prose: body.prose,
      once: body.once,
      effects: [],
      tail: null,
    };
    this.scenes.set(sketch, scene);
    const effects = sketch.acts.flatMap((act) =>
      'arrow' in act ? this.effects(act) : this.offers(act, act.node.at),
    );
    return Object.assign(scene, { effects, tail: this.tail(sketch) });
  }

  action(use: ActionUse): Action {
    return { key: use.node.name.base, name: this.nameOf(use), scene: this.of(use.sketch) };
  }

  private nameOf({ node: { name } }: ActionUse): string {
    const { context } = this.cast;
    return name.label ? nameFrom(context, name.base, [name]) : actionName(name.base, context);
  }

  private offers(use: ActionUse, at: Location): Effect[] {
    const both = [use, this.cast.waysBack.get(use)].filter((each) => each !== undefined);
    return both.map((each) => ({
      does: 'offer',
      action: this.action(each),
      room: each.room,
      at,
      text: `> ${each.sketch.name}`,
    }));
  }

  private tail({ body: { tail }, parts }: Sketch): SceneTail | null {
    const { cast } = this;
    const part = (i: number): Scene => this.of(parts[i]!);
    switch (tail?.kind) {
      case 'fragment':
        return { kind: 'fragment', scene: part(0) };
      case 'branches':
        return {
          kind: 'branches',
          branches: tail.branches.map(({ when }, i) => ({ when: requirements(when, cast), scene: part(i) })),
        };
      case 'choices':
        return {
          kind: 'choices',
          choices: tail.choices.map((choice, i) => ({ ...readChoice(choice, cast), scene: part(i) })),
        };
      case 'jump':
        return (
          needDeclared(cast.context, 'passage', cast.passages, tail.passage) && {
            kind: 'jump',
            passage: tail.passage.base,
            at: tail.at,
          }
        );
      default:
        return null;
    }
  }

  private effects(use: Use): Effect[] {
    const { motion, at, text } = use.arrow;
    const link = this.cast.linker.links.get(use.arrow);
    const handler = this.handlers[motion.does] as (motion: Motion, use: Use) => Resolved[];
    const own = (link ? this.linked(link, use) : handler(motion, use)).map((change) => ({
      ...change,
      at,
      text,
    }));
    return motion.does === 'room' && use.current
      ? [...own, ...this.appearances(use.current, motion.state)]
      : own;
  }

  private appearances(room: Room, state: string): Effect[] {
    const shown = new Set<string>();
    return (this.cast.survey.appearing.get(inState(room.key, state)) ?? []).flatMap((each): Effect[] => {
      if ('node' in each) return this.offers(each, each.node.at);
      // A state that is declared after its object only describes it.
      if (shown.has(each.name.base)) return [];
      shown.add(each.name.base);
      const thing = this.cast.linker.nouns.get(each)!;
      return [
        {
          does: 'reveal',
          thing,
          state: each.name.state,
          room,
          at: each.name.at,
          text: `${written(each.name)} -> room`,
        },
      ];
    });
  }

  private linked({ does, thing, as }: Link, use: Use): Resolved[] {
    const motion = use.arrow.motion as Motion & { name: Name };
    const { state } = motion.does === 'become' ? motion.into : motion.name;
    const leaves = motion.does === 'become' && motion.name.state;
    const from = leaves ? { from: [...thing.sites.values()].map((forms) => forms.get(leaves)!) } : {};
    switch (does) {
      case 'give':
      case 'trash':
        return [{ does, thing }];
      case 'drop':
      case 'change':
        return [{ does, thing, state, ...from }];
      case 'reveal':
        return [{ does, thing, state, room: use.under }];
      case 'send':
        return [{ does, thing, as, state, room: use.under! }];
      case 'replace':
        return [{ does, thing, by: as, state, room: use.room, ...from }];
    }
  }

  private unknownThing(name: Name): [] {
    const { context, linker, verbs } = this.cast;
    const homes = linker.things.named(name.base).flatMap(({ home }) => home?.name ?? []);
    if (homes.length > 1) {
      const message = `${name.base} is not in this room, and there is one in both ${homes[0]} and ${homes[1]}.`;
      context.report('unknown-thing', name.at, message, 'Give the one that you mean a name of its own.');
    } else {
      const known = [
        ...linker.things.names,
        ...this.actionsByName.keys(),
        ...verbs.all.map(({ key }) => key),
      ];
      const hint = this.actionsByName.has(name.base)
        ? 'An action can be removed with “-> trash”, and another written with “> NAME”.'
        : didYouMean(name.base, known, 'Declare it by putting its name on a line of its own in the room.');
      reportUnknown(context, 'unknown-thing', name, `There is no thing called ${name.base}.`, hint);
    }
    return [];
  }

  private trash(name: Name, { room, current }: Use): Resolved[] {
    const actions = this.actionsByName.get(name.base) ?? [];
    const verb = this.cast.verbs.find(name.base);
    const near =
      actions.find((action) => action.room === room) ?? actions.find((action) => action.room === current);
    const action =
      near ?? (!verb && new Set(actions.map((each) => each.room)).size === 1 ? actions[0] : undefined);
    if (action) return [{ does: 'withdraw', key: name.base, name: this.nameOf(action), room: action.room }];
    if (verb) return [{ does: 'revoke', verb }];
    if (!actions.length) return this.unknownThing(name);
    this.cast.context.report(
      'unknown-thing',
      name.at,
      `Several other rooms have an action ${name.base}.`,
      'Give the one that you mean a name of its own.',
    );
    return [];
  }

  private changeVerb(name: Name, into: Name): Resolved[] {
    const { verbs } = this.cast;
    const verb = verbs.find(name.base);
    if (!verb) return this.unknownThing(name);
    const form = verbs.need(into);
    if (!form) return [];
    if (into.base !== name.base)
      return [
        { does: 'revoke', verb },
        { does: 'grant', verb: verbs.find(into.base)!, form },
      ];
    return [{ does: 'reword', verb, form, ...(name.state ? { from: [verbForm(verb, name.state)] } : {}) }];
  }

  private changeRoom(from: string | null, state: string, { current, arrow }: Use): Resolved[] {
    if (!current) {
      this.cast.context.report(
        'misplaced',
        arrow.at,
        'This is written outside any room, so “room” names none.',
        'Move the interaction into the room that changes.',
      );
      return [];
    }
    const left =
      from === null
        ? null
        : this.cast.rooms.needState(current, { name: current.name, state: from, at: arrow.at });
    return [
      { does: 'renumber', room: current, form: roomForm(current, state), ...(left ? { from: [left] } : {}) },
    ];
  }

  /** For arrows that are about no thing, or about one that could not be found. */
  private readonly handlers: Handlers = {
    give: ({ name }) => this.unknownThing(name),
    // An unknown target, or an unknown room, has been reported already.
    show: () => [],
    send: () => [],
    read: () => [],
    trash: ({ name }, use) => this.trash(name, use),
    become: ({ name, into }) => this.changeVerb(name, into),
    room: ({ from, state }, use) => this.changeRoom(from, state, use),
    signal: ({ name }) => [{ does: 'signal', key: name.base }],
    end: ({ result, title }) => [{ does: 'end', result, title }],
    cue: (_motion, use) => [{ does: 'cue', form: this.cues.get(use)! }],
    grant: ({ name }) => {
      const verb = this.cast.verbs.find(name.base)!;
      return [{ does: 'grant', verb, form: verbForm(verb, name.state) }];
    },
    ask: ({ name }) =>
      needDeclared(this.cast.context, 'note', this.cast.notes, name) ? [{ does: 'ask', key: name.base }] : [],
    count: ({ name, amount, relative }, { arrow }) => {
      const counter = needDeclared(this.cast.context, 'counter', this.cast.counters, name);
      if (!counter) return [];
      if (relative && amount === 0)
        this.cast.context.report(
          'bad-arrow',
          arrow.at,
          'This changes nothing.',
          `To empty the counter, write: - ${name.base} -> 0`,
        );
      return [
        {
          does: 'count',
          key: name.base,
          amount: relative ? amount : Math.min(amount, counter.max),
          relative,
        },
      ];
    },
    go: ({ room }, { named }) => {
      if (named) return [{ does: 'go', room: named }];
      const title = this.cast.rooms.elsewhere(room);
      return title === null ? [] : [{ does: 'end', result: 'chapter', title }];
    },
  };
}
