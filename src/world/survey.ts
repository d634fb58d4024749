// One walk over a chapter's tree, noting for each declaration and arrow which room it is about.
import { isEmpty, written } from '../syntax/tree.js';
import type {
  Action,
  Arrow,
  Body,
  CodeEntry,
  Declaration,
  Interaction,
  Name,
  Noun,
  Prose,
  Section,
} from '../syntax/tree.js';
import { file, inState, type Context } from './context.js';
import { roomForm, type Rooms } from './rooms.js';
import type { Room, SceneHead, SceneKind } from './world.js';

/** An arrow, where it stands. */
export interface Use {
  readonly arrow: Arrow;
  /** Where its names are looked for. */
  readonly room: Room | null;
  /** What `room` means: another room once the player has been moved. */
  readonly current: Room | null;
  /** The room that it names, if it names one that exists. */
  readonly named: Room | null;
  /** The room of what is written under it. */
  readonly under: Room | null;
  /** The targets of the interaction that it is in, each with its alternatives; `room` for the room itself. */
  readonly targets: readonly (readonly string[])[];
  readonly within: string | null;
  readonly fires: boolean;
}

export interface NounUse {
  readonly name: Name;
  readonly room: Room | null;
  readonly within: string | null;
  /** On its sheet, or carried, from the start unless an arrow brings it. */
  readonly role: 'object' | 'item' | 'appears';
}

export interface ActionUse {
  readonly node: Action;
  readonly room: Room | null;
  readonly sketch: Sketch;
}

/** What `+` lines describe. */
export type Subject =
  | { readonly room: Room; readonly state: string }
  | { readonly of: Use | NounUse; readonly name: Name; readonly carried: boolean };

/** A scene whose names are not yet resolved. */
export interface Sketch extends SceneHead {
  readonly body: Body;
  /** Its arrows and actions, with those nested under them, in the order that they fire. */
  readonly acts: (Use | ActionUse)[];
  /** Its fragment, its branches or its choices. */
  readonly parts: Sketch[];
}

export interface InteractionUse {
  readonly node: Interaction;
  readonly subject: Subject | null;
  readonly sketch: Sketch;
}

interface Scope {
  readonly room: Room | null;
  current: Room | null;
  readonly targets: readonly (readonly string[])[];
  /** The scene that arrows and actions here belong to, if they belong to one. */
  readonly firing: Sketch | null;
  readonly within: string | null;
  readonly subject: Subject | null;
  /** The key of the room's state that objects declared here appear with. */
  readonly appearing: string | null;
}

const MARGIN = { targets: [], firing: null, within: null, subject: null, appearing: null };

export class Survey {
  readonly nouns: NounUse[] = [];
  readonly uses: Use[] = [];
  readonly interactions: InteractionUse[] = [];
  readonly actions: ActionUse[] = [];
  /** The actions that are on their sheets from the start. */
  readonly standing: ActionUse[] = [];
  readonly cues = new Map<Use, Sketch>();
  readonly codes: { node: CodeEntry; sketch: Sketch }[] = [];
  readonly passages: { name: Name; sketch: Sketch }[] = [];
  readonly pictures = new Map<Room, Prose[]>();
  /** What appears with each state of a room, by the key of that state. */
  readonly appearing = new Map<string, (NounUse | ActionUse)[]>();
  readonly introduction: Sketch;
  private readonly keys = new Map<string, number>();

  /** `homeOf` says which room an object is in, when it is named from a room. */
  constructor(
    private readonly context: Context,
    private readonly rooms: Pick<Rooms, 'find' | 'need'>,
    start: Room | null,
    private readonly homeOf: (name: string, from: Room | null) => Room | null,
  ) {
    const { introduction, index, sections } = context.tree;
    const scope = { ...MARGIN, room: start, current: start };
    this.introduction = this.sketch(
      'introduction',
      'introduction',
      'the introduction',
      index,
      introduction,
      scope,
    );
    for (const section of sections) this.section(section);
  }

  private section(section: Section): void {
    if (!('declarations' in section)) return;
    const heading = 'room' in section ? section.room : null;
    const room = heading && this.rooms.find(heading);
    const state = section.kind === 'room' ? (section.room.state ?? '') : '';
    const appearing = room && state ? inState(room.key, state) : null;
    for (const node of section.declarations) {
      const namesAll =
        section.kind === 'interactions' && node.kind === 'interaction' && node.targets.length > 0;
      const scope = {
        ...MARGIN,
        room,
        current: room,
        appearing,
        subject: room && !namesAll ? { room, state } : null,
      };
      if (section.kind === 'inventory' && node.kind === 'noun') this.noun(node, scope, 'item');
      else this.declaration(node, scope);
    }
  }

  private declaration(node: Declaration, scope: Scope): void {
    if (node.kind === 'noun') return this.noun(node, scope, scope.appearing ? 'appears' : 'object');
    if (node.kind === 'interaction') return this.interaction(node, scope);
    if (node.kind === 'arrow' && !scope.firing) {
      const hint = 'To make it happen, put it in the body of an interaction, after a dash.';
      this.context.report(
        'idle-arrow',
        node.at,
        'This arrow belongs to no interaction, so it never fires.',
        hint,
      );
    }
    if (node.kind === 'arrow') return this.arrow(node, scope);
    if (node.kind === 'action') return this.action(node, scope);
    const alone = { ...MARGIN, room: scope.room, current: scope.room };
    if (node.kind === 'passage') {
      const name = written(node.name);
      this.passages.push({
        name: node.name,
        sketch: this.sketch('passage', `= ${name}`, name, node.at, node.body, alone),
      });
    } else if (!scope.room) {
      this.context.report(
        'misplaced',
        node.at,
        `A ${node.kind} belongs to a room.`,
        'Move it under a room’s heading.',
      );
    } else if (node.kind === 'picture') file(this.pictures, scope.room, node.prose);
    else
      this.codes.push({
        node,
        sketch: this.sketch('code', `code ${Number(node.digits)}`, node.digits, node.at, node.body, alone),
      });
  }

  private noun({ name, under }: Pick<Noun, 'name' | 'under'>, scope: Scope, role: NounUse['role']): void {
    const above =
      scope.subject && 'of' in scope.subject && scope.subject.name.base === name.base ? scope.subject : null;
    const noun = { name, room: scope.room, within: scope.within, role };
    if (!above) this.nouns.push(noun);
    if (!above && role === 'appears') file(this.appearing, scope.appearing!, noun);
    const subject = { of: above?.of ?? noun, name, carried: above?.carried ?? role === 'item' };
    for (const node of under) {
      if (node.kind === 'action' && name.state && !scope.firing) {
        const hint = `Put it under the arrow that leads to ${written(name)}.`;
        this.context.report('misplaced', node.at, 'An action cannot belong to a state of an object.', hint);
      } else if (node.kind === 'action') this.action(node, scope);
      else this.declaration(node, { ...scope, subject, firing: null, appearing: null });
    }
  }

  private interaction(node: Interaction, scope: Scope): void {
    const subject = node.wildcard && scope.subject && 'room' in scope.subject ? null : scope.subject;
    const own = !subject
      ? []
      : 'room' in subject
        ? [inState('room', subject.state)]
        : [written(subject.name)];
    const named = node.wildcard ? ['*'] : node.targets.map((names) => names.map(written).sort().join('|'));
    const name = [written(node.verb), ...named, ...own].join(' + ');
    const carried = subject && 'of' in subject && subject.carried ? ` (${subject.name.base} carried)` : '';
    const key = `${scope.room?.key ?? '[]'} ${[written(node.verb), ...[...named, ...own].sort()].join(' + ')}${carried}`;
    const ownTarget = !subject ? [] : [['room' in subject ? 'room' : subject.name.base]];
    const targets = [...ownTarget, ...node.targets.map((names) => names.map(({ base }) => base))];
    const inner = { ...scope, current: scope.room, targets };
    this.interactions.push({
      node,
      subject,
      sketch: this.sketch('interaction', key, name, node.at, node.body, inner),
    });
  }

  private action(node: Action, scope: Scope): void {
    const room = scope.current;
    const name = written(node.name);
    const key = `${scope.firing?.key ?? scope.appearing ?? room?.key} > ${name}`;
    const use = {
      node,
      room,
      sketch: this.sketch('action', key, name, node.at, node.body, { ...scope, room, targets: [] }),
    };
    this.actions.push(use);
    if (scope.firing) scope.firing.acts.push(use);
    else if (scope.appearing) file(this.appearing, scope.appearing, use);
    else if (room) this.standing.push(use);
    else
      this.context.report(
        'misplaced',
        node.at,
        'An action belongs on a room’s sheet.',
        'Move it under a room’s heading.',
      );
  }

  private arrow(arrow: Arrow, scope: Scope): void {
    const { motion } = arrow;
    const named =
      motion.does === 'go'
        ? this.rooms.find(motion.room)
        : 'room' in motion
          ? this.rooms.need(motion.room)
          : null;
    const { room, current, targets, within, firing } = scope;
    const use = {
      arrow,
      room,
      current,
      named,
      under: this.roomUnder(arrow, scope, named),
      targets,
      within,
      fires: firing !== null,
    };
    this.uses.push(use);
    if (firing) firing.acts.push(use);
    if (motion.does === 'go' && named) scope.current = named;
    if (motion.does === 'room' && current) roomForm(current, motion.state);
    if (arrow.body) {
      const inner = { ...MARGIN, room: named, current: named, within };
      this.cues.set(
        use,
        this.sketch('cue', `${within} > cue ${named?.key}`, arrow.text, arrow.at, arrow.body, inner),
      );
    }
    this.underArrow(use, scope);
  }

  private roomUnder({ motion }: Arrow, { room, current, targets }: Scope, named: Room | null): Room | null {
    if (motion.does === 'send' || motion.does === 'go') return named ?? current;
    if (motion.does === 'room') return current;
    if (motion.does !== 'show') return 'name' in motion ? this.homeOf(motion.name.base, room) : room;
    return (
      current ?? (targets.flat().includes(motion.name.base) ? null : this.homeOf(motion.name.base, null))
    );
  }

  private underArrow(use: Use, scope: Scope): void {
    const { motion } = use.arrow;
    const entered = motion.does === 'room' && use.current ? { room: use.current, state: motion.state } : null;
    const described =
      motion.does === 'become'
        ? motion.into
        : motion.does === 'give' || motion.does === 'show' || motion.does === 'send'
          ? motion.name
          : null;
    const subject = entered ?? (described && { of: use, name: described, carried: motion.does === 'give' });
    const appearing = entered && inState(entered.room.key, entered.state);
    for (const node of use.arrow.under) {
      if (node.kind === 'interaction' && !subject) {
        const hint = 'Put it under the object that it describes.';
        if (motion.does !== 'room')
          this.context.report(
            'misplaced',
            node.at,
            `An interaction cannot stand under “${use.arrow.text}”.`,
            hint,
          );
      } else if (node.kind === 'arrow' && node.motion.does === 'show' && entered?.state) {
        const inner = { ...scope, room: use.under, current: use.under, subject, appearing };
        this.noun({ name: node.motion.name, under: node.under }, inner, 'appears');
      } else if (node.kind === 'arrow') this.arrow(node, scope);
      else this.declaration(node, { ...scope, room: use.under, current: use.under, subject, appearing });
    }
  }

  private sketch(
    kind: SceneKind,
    wanted: string,
    name: string,
    at: SceneHead['at'],
    body: Body,
    outer: Scope,
  ): Sketch {
    const repeats = this.keys.get(wanted) ?? 0;
    this.keys.set(wanted, repeats + 1);
    const key = repeats ? `${wanted} #${repeats + 1}` : wanted;
    const sketch: Sketch = {
      key,
      kind,
      at,
      name,
      room: outer.room,
      within: outer.within,
      body,
      acts: [],
      parts: [],
    };
    const scope: Scope = { ...outer, firing: sketch, within: key, subject: null, appearing: null };
    for (const effect of body.effects) this.declaration(effect, scope);
    const part = (
      partKind: SceneKind,
      suffix: string,
      partName: string,
      node: { at: SceneHead['at']; body: Body },
    ): void => {
      sketch.parts.push(this.sketch(partKind, `${key} > ${suffix}`, partName, node.at, node.body, scope));
    };
    const { tail } = body;
    if (tail?.kind === 'fragment') part('fragment', 'fragment', name, tail);
    if (tail?.kind === 'branches')
      tail.branches.forEach((branch, i) => part('branch', `branch ${i + 1}`, `${branch.text}?`, branch));
    if (tail?.kind === 'choices')
      tail.choices.forEach((choice, i) =>
        part('choice', `choice ${i + 1}`, choice.label[0]?.text ?? '', choice),
      );
    if (isEmpty(body) && ['action', 'code', 'cue', 'passage', 'fragment'].includes(kind)) {
      this.context.report(
        'empty-body',
        at,
        `This ${kind} has nothing in it.`,
        'Indent its prose and arrows on the lines below it.',
      );
    }
    return sketch;
  }
}

/** Surveys twice: first only to learn which room declares each name, as an arrow may describe another room's object. */
export function survey(context: Context, rooms: Rooms, start: Room | null): Survey {
  const silent = { ...context, report: (): void => {} };
  const quietRooms = { find: rooms.find.bind(rooms), need: rooms.find.bind(rooms) };
  const first = new Survey(silent, quietRooms, start, (_name, from) => from);
  const homes = new Map<string, (Room | null)[]>();
  for (const { name, room } of first.nouns) file(homes, name.base, room);
  for (const { arrow, under } of first.uses) {
    const { motion } = arrow;
    if (motion.does === 'show' || motion.does === 'send') file(homes, motion.name.base, under);
    if (motion.does === 'become' && motion.into.base !== motion.name.base)
      file(homes, motion.into.base, under);
  }
  const declaredIn = new Map([...homes].map(([name, list]) => [name, new Set(list)]));
  return new Survey(context, rooms, start, (name, from) => {
    const declaring = declaredIn.get(name);
    if (!declaring || (from && declaring.has(from))) return from;
    const others = [...declaring].filter((room) => room !== null);
    return others.length === 1 ? others[0]! : from;
  });
}
