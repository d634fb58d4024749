// Expands interactions into every move that leads to them: alternatives, aliases, carried copies,
// inheritance and wildcards.
import { byText } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { isEmpty, written, type Name } from '../syntax/tree.js';
import type { Cast } from './cast.js';
import { file, reportPair, reportUnknown } from './context.js';
import { roomForm } from './rooms.js';
import type { Scenes } from './scenes.js';
import type { InteractionUse, Subject } from './survey.js';
import { formOn, sharedSheets, withParts } from './world.js';
import type { Form, Move, Room, Scene, Thing } from './world.js';

/** A form that a target stands for. The lower its rank, the more directly it is named. */
interface Candidate {
  readonly form: Form;
  readonly rank: number;
}

/** One thing that an interaction names. The first candidate is the very form that it names. */
type Target = readonly [Candidate, ...Candidate[]];

interface Claim {
  readonly forms: readonly Form[];
  /** Null where an empty interaction says that there is no such move. */
  readonly scene: Scene | null;
  readonly by: Scene;
  readonly rank: number;
}

const RANK = { named: 0, copy: 1, distantCopy: 2, putDown: 3, inherited: 100, wildcard: 200, plain: 300 };

function product<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (picks, list) => picks.flatMap((pick) => list.map((item) => [...pick, item])),
    [[]],
  );
}

const keyOf = (forms: readonly Form[]): string =>
  forms
    .map(({ key }) => key)
    .sort()
    .join(' + ');

function hasEffects(scene: Scene): boolean {
  return withParts(scene).some(
    ({ effects, once, tail }) => effects.length || once || tail?.kind === 'choices' || tail?.kind === 'jump',
  );
}

function picksUp(scene: Scene, thing: Thing | undefined): boolean {
  return withParts(scene).some(({ effects }) =>
    effects.some((effect) => effect.does === 'give' && effect.thing === thing),
  );
}

function looseTarget(thing: Thing, state: string, room: Room | null): Target {
  const form = formOn(thing, state, room);
  const others = [...thing.sites].filter(([site]) => site !== form.site && form.site === null);
  const copies = others.map(([, forms]) => ({ form: forms.get(state)!, rank: RANK.copy }));
  if (thing.item && !state)
    copies.push({ form: thing.item.form, rank: form.site ? RANK.distantCopy : RANK.copy });
  return [{ form, rank: RANK.named }, ...copies];
}

/** An item with no room of its own has no other description to use when it is put down. */
function carriedTarget(thing: Thing): Target {
  const loose = thing.home
    ? []
    : [...thing.sites.values()].map((forms) => ({ form: forms.get('')!, rank: RANK.putDown }));
  return [{ form: thing.item!.form, rank: RANK.named }, ...loose];
}

export class Moves {
  private readonly claims = new Map<string, Claim>();
  /** Which interaction names each verb and things directly. */
  private readonly signatures = new Map<string, Scene>();
  private readonly reported = new Set<string>();
  readonly scenes: Scene[] = [];

  constructor(
    private readonly cast: Cast,
    scenes: Scenes,
  ) {
    const inOrder = cast.survey.interactions.toSorted((a, b) => byText(a.sketch.key, b.sketch.key));
    for (const use of inOrder) {
      if (this.claims.size <= LIMITS.writtenMoves) this.add(use, scenes.of(use.sketch));
    }
    if (this.claims.size > LIMITS.writtenMoves) {
      const message = `This chapter has more than ${LIMITS.writtenMoves} moves that lead to an entry.`;
      cast.context.report(
        'limit',
        cast.context.tree.index,
        message,
        'Split it into chapters, or use fewer alternatives and wildcards.',
      );
    }
    this.inherit();
  }

  get all(): Move[] {
    const claims = [...this.claims].sort(([a], [b]) => byText(a, b));
    return claims.flatMap(([, { forms, scene }]) => (scene ? [{ forms, code: null, scene }] : []));
  }

  /** The verbs that lead to a body besides its own. */
  aliases(names: readonly Name[]): Form[] {
    return names.flatMap((name) => {
      const found = this.cast.verbs.lookUp(name);
      if ('form' in found) return [found.form];
      this.cast.context.report(
        'unknown-alias',
        name.at,
        `${written(name)} is not a verb of this game, so this line does nothing.`,
        found.hint,
      );
      return [];
    });
  }

  /** Gives a room's states that have nothing to say to the looking verb something plain. */
  addPlainLook(look: Form, room: Room): void {
    const head = {
      key: `${room.key} plain look`,
      kind: 'made',
      at: room.at,
      name: look.name,
      room,
      within: null,
    } as const;
    const scene: Scene = { ...head, prose: [], effects: [], once: null, tail: null };
    const lacking = [...room.forms.values()].filter((form) => !this.claims.get(keyOf([look, form]))?.scene);
    for (const form of lacking)
      this.claims.set(keyOf([look, form]), { forms: [look, form], scene, by: scene, rank: RANK.plain });
    if (lacking.length) this.scenes.push(scene);
  }

  private add(use: InteractionUse, scene: Scene): void {
    const { node, subject } = use;
    const { report } = this.cast.context;
    const verb = this.cast.verbs.need(node.verb);
    const verbs = [...new Set([...(verb ? [verb] : []), ...this.aliases(node.body.aliases)])];
    const empty = isEmpty(node.body);
    if (!empty) this.scenes.push(scene);
    else if (!(subject && 'of' in subject && subject.carried)) {
      report(
        'empty-body',
        node.at,
        'This interaction has nothing in it, so its move leads nowhere.',
        'Write its prose after the colon, or indent it below.',
      );
    }
    const combinations = node.wildcard ? this.wildcard(use) : this.combinations(use);
    for (const each of verbs) {
      if (node.wildcard) this.sign(`${each.key} + * in ${scene.room?.key}`, scene);
      for (const targets of combinations) this.claimAll(each, targets, scene, empty, node.wildcard);
    }
  }

  private wildcard({ node, subject, sketch: { room } }: InteractionUse): Target[][] {
    if (!room || subject) {
      this.cast.context.report(
        'misplaced',
        node.at,
        'A wildcard answers for the objects of a room.',
        'Put it at a room’s margin, or under its “## Interactions”.',
      );
      return [];
    }
    const forms = this.cast.linker.things
      .of(room)
      .flatMap((thing) => [...thing.states].map((state) => formOn(thing, state, room)));
    return forms.map((form) => [[{ form, rank: RANK.wildcard }]]);
  }

  private combinations({ node, subject, sketch: { room } }: InteractionUse): Target[][] {
    const { report } = this.cast.context;
    const own = subject ? [[this.subjectTarget(subject, room)]] : [];
    const groups = [...own, ...node.targets.map((names) => names.map((name) => this.target(name, room)))];
    const names = [...(subject && 'of' in subject ? [subject.name] : []), ...node.targets.flat()];
    const count = groups.reduce((total, group) => total * group.length, 1);
    if (!groups.length)
      report(
        'misplaced',
        node.at,
        'This interaction has no target.',
        'Put it under a room or an object, or add “+ THING”.',
      );
    else if (groups.length > LIMITS.targets)
      report(
        'limit',
        node.at,
        `An interaction may have at most ${LIMITS.targets} targets.`,
        'Let the player combine them in steps.',
      );
    else if (count > LIMITS.combinations)
      report(
        'limit',
        node.at,
        `These alternatives make ${count} combinations, and the limit is ${LIMITS.combinations}.`,
        'Use fewer.',
      );
    else {
      const twice = names.find((name, i) => names.findIndex((other) => written(other) === written(name)) < i);
      if (twice)
        report(
          'named-twice',
          twice.at,
          `${written(twice)} is named twice in this interaction, and counts once.`,
          'Remove one.',
        );
      const identity = ([{ form }]: Target): string => form.name + (form.kind === 'room' ? ' room' : '');
      const distinct = (pick: Target[]): Target[] =>
        pick.filter((target, i) => pick.findIndex((other) => identity(other) === identity(target)) === i);
      return product(groups.map((group) => group.filter((target) => target !== null))).map(distinct);
    }
    return [];
  }

  private subjectTarget(subject: Subject, room: Room | null): Target | null {
    if ('room' in subject) return [{ form: roomForm(subject.room, subject.state), rank: RANK.named }];
    const { linker, context, verbs } = this.cast;
    const { of, name, carried } = subject;
    const thing =
      'arrow' in of
        ? linker.links.get(of.arrow)?.as
        : (linker.nouns.get(of) ?? linker.things.carriable(name));
    if (thing) return carried ? carriedTarget(thing) : looseTarget(thing, name.state, room);
    if ('arrow' in of && verbs.find(name.base)) {
      context.report(
        'misplaced',
        of.arrow.at,
        'A verb cannot have interactions under it.',
        `Put “+ ${written(name)}:” under the objects that it works on.`,
      );
    }
    return null;
  }

  private target(name: Name, room: Room | null): Target | null {
    const { context, linker } = this.cast;
    const { things } = linker;
    const thing = room ? things.inReach(name, room) : things.anywhere(name, null, null);
    if (thing?.states.has(name.state)) return looseTarget(thing, name.state, room);
    if (thing) {
      const hint = didYouMean(
        written(name),
        [...thing.sites.get(null)!.values()].map((form) => form.name),
        `Give it that state with “- ${name.base} -> ${written(name)}”.`,
      );
      return reportUnknown(context, 'unknown-thing', name, `${name.base} has no state ${name.state}.`, hint);
    }
    const elsewhere = things.named(name.base)[0]?.home;
    if (elsewhere) {
      const hint = `Let the player take it, with “- ${name.base} -> player”, or declare one in this room.`;
      return reportUnknown(
        context,
        'unknown-thing',
        name,
        `${name.base} is in ${elsewhere.name}, and cannot be carried here.`,
        hint,
      );
    }
    const near = [...(room ? things.of(room) : []).map(({ key }) => key), ...things.items.keys()];
    const hint = didYouMean(
      name.base,
      near,
      didYouMean(name.base, things.names, 'Declare it by putting its name on a line of its own in the room.'),
    );
    return reportUnknown(context, 'unknown-thing', name, `There is no thing called ${name.base}.`, hint);
  }

  /** Reports two interactions with the same verb and things. */
  private sign(signature: string, scene: Scene): void {
    const other = this.signatures.get(signature) ?? scene;
    this.signatures.set(signature, other);
    if (other === scene || !this.firstReport(other, scene)) return;
    const hint =
      'A sum can lead to only one entry, whatever the order of its things. Join the two, or give a thing a state.';
    reportPair(
      this.cast.context,
      'duplicate',
      other.at,
      scene.at,
      `Two interactions have the same verb and things: ${scene.name}.`,
      hint,
    );
  }

  private firstReport(a: Scene, b: Scene): boolean {
    const pair = `${a.key}\n${b.key}`;
    return !this.reported.has(pair) && Boolean(this.reported.add(pair));
  }

  private claimAll(
    verb: Form,
    targets: readonly Target[],
    by: Scene,
    empty: boolean,
    wildcard: boolean,
  ): void {
    const named = targets.map(([{ form }]) => form);
    if (!wildcard) this.sign(keyOf([verb, ...named]), by);
    const takes = named.length === 1 && picksUp(by, named[0]!.thing);
    const picks = product(targets).filter((pick) => !takes || pick[0]!.form.kind !== 'carried');
    const possible = picks.filter((pick) => sharedSheets(pick.map(({ form }) => form))?.length !== 0);
    for (const pick of possible.length ? possible : picks.slice(0, 1)) {
      const forms = [verb, ...pick.map(({ form }) => form)];
      this.claim({
        forms,
        by,
        scene: empty ? null : by,
        rank: pick.reduce((sum, { rank }) => sum + rank, 0),
      });
    }
  }

  private claim(claim: Claim): void {
    const key = keyOf(claim.forms);
    const held = this.claims.get(key);
    if (!held || claim.rank < held.rank) this.claims.set(key, claim);
    else if (claim.rank === held.rank && claim.by !== held.by && this.firstReport(held.by, claim.by)) {
      const move = claim.forms.map(({ name }) => name).join(' + ');
      const hint = 'Write that move once more under the item in “# Inventory”, to say what it does.';
      this.cast.context.report(
        'ambiguous-move',
        claim.by.at,
        `With things carried, ${move} fits two interactions, and leads to the other one.`,
        hint,
        held.by.at,
      );
    }
  }

  private inherit(): void {
    const singles = new Map<Form, Claim[]>();
    for (const claim of this.claims.values()) {
      if (claim.forms.length === 2 && claim.rank < RANK.inherited && claim.scene && !hasEffects(claim.scene))
        file(singles, claim.forms[1]!, claim);
    }
    for (const [base, claims] of singles) {
      const states = base.room?.forms ?? base.thing?.sites.get(base.site ?? null);
      if (states?.get('') !== base) continue;
      for (const form of states.values()) {
        for (const claim of claims)
          this.claim({ ...claim, forms: [claim.forms[0]!, form], rank: RANK.inherited });
      }
    }
  }
}
