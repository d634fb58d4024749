// Decides which thing each declaration and arrow is about, and so where each thing can be.
import { byText } from '../diagnostics/diagnostic.js';
import type { Motion, Name } from '../syntax/tree.js';
import { file, type Context } from './context.js';
import { warnOfSimilar } from './similar.js';
import type { NounUse, Survey, Use } from './survey.js';
import { Things, type Growing } from './things.js';
import type { Verbs } from './verbs.js';
import type { Room } from './world.js';

/** What an arrow does to a thing. `as` is what it is afterwards, which the lines under the arrow describe. */
export interface Link {
  readonly does: 'give' | 'trash' | 'drop' | 'reveal' | 'send' | 'change' | 'replace';
  readonly thing: Growing;
  readonly as: Growing;
}

type Named = Use & { readonly name: Name };

const describes = ({ arrow }: Use): boolean =>
  arrow.under.some(({ kind }) => kind === 'interaction' || kind === 'noun');
const targetsIt = ({ targets, name }: Named): boolean => targets.some((names) => names.includes(name.base));

export class Linker {
  readonly things = new Things();
  readonly links = new Map<Use['arrow'], Link>();
  readonly nouns = new Map<NounUse, Growing>();
  /** Arrows that change the state of a verb. */
  readonly verbChanges: Use[] = [];
  /** Things that an arrow made, with no declaration. */
  private readonly created: Growing[] = [];
  private readonly uses: readonly Named[];
  /** By name, the rooms in which an arrow gives it to the player. */
  private readonly given = new Map<string, (Room | null)[]>();

  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
    private readonly verbs: Verbs,
  ) {
    // In an order of their own, so that the order of the files decides nothing.
    const named = survey.uses.flatMap((use) =>
      'name' in use.arrow.motion ? [{ ...use, name: use.arrow.motion.name }] : [],
    );
    this.uses = named.sort((a, b) => byText(a.room?.key ?? '', b.room?.key ?? ''));
    for (const { name, room } of this.doing('give')) file(this.given, name.base, room);
    this.declareNouns();
    // What a room says of its own things comes first; only then can it be told what is carried in from elsewhere.
    for (const [use, name] of this.arrivals()) if (describes(use)) this.create(use.under, name, use);
    this.linkSends(true);
    this.linkGives(true);
    for (const [use, name] of this.arrivals()) this.arrive(use, name);
    this.linkGives(false);
    this.linkSends(false);
    for (const names of this.things.listed.values()) this.things.carriable(names[0]!);
    this.linkShows();
    this.linkBecomes();
    this.spread();
    this.linkTrash();
    this.things.finish(context);
    warnOfSimilar(this.things, this.created, survey, context.report);
  }

  private doing(does: Motion['does']): Named[] {
    return this.uses.filter(({ arrow }) => arrow.motion.does === does && !this.links.has(arrow));
  }

  private mention(thing: Growing, name: Name): Growing {
    thing.states.add(name.state);
    thing.mentions.push(name);
    return thing;
  }

  private link(use: Named, does: Link['does'], thing: Growing, as = thing): void {
    const { motion } = use.arrow;
    this.links.set(use.arrow, { does, thing, as });
    this.mention(does === 'send' ? as : thing, use.name);
    if (motion.does === 'become') this.mention(as, motion.into);
  }

  private declareNouns(): void {
    for (const noun of this.survey.nouns) {
      if (noun.role === 'item') file(this.things.listed, noun.name.base, noun.name);
    }
    for (const noun of this.survey.nouns) {
      if (noun.role === 'item') continue;
      this.nouns.set(noun, this.mention(this.things.declare(noun.room, noun.name, noun.within), noun.name));
    }
  }

  private create(room: Room | null, name: Name, use: Use): Growing {
    const isNew = !this.things.named(name.base).length && !this.things.listed.has(name.base);
    const thing = this.things.declare(room, name, use.within);
    if (isNew) this.created.push(thing);
    return thing;
  }

  private isVerb(use: Named): boolean {
    return this.verbs.find(use.name.base) !== null && !this.things.inReach(use.name, use.room);
  }

  /** The arrows that bring a thing into a room from nowhere, each with that thing's name. */
  private arrivals(): [Named, Name][] {
    return this.uses.flatMap((use): [Named, Name][] => {
      const { motion } = use.arrow;
      if (motion.does === 'show' && !targetsIt(use)) return [[use, use.name]];
      const replaces = motion.does === 'become' && motion.into.base !== use.name.base && !this.isVerb(use);
      return replaces ? [[use, motion.into]] : [];
    });
  }

  private arrive(use: Named, name: Name): void {
    if (this.things.in(use.under, name.base)) return;
    const known = this.things.carriable(name) ?? this.things.in(use.room, name.base);
    const thing = known ?? this.create(use.under, name, use);
    if (known && use.under && use.arrow.motion.does === 'show') this.things.lodge(known, use.under);
    if (!known && this.given.get(name.base)?.includes(use.under)) this.things.carry(thing);
  }

  private linkGives(local: boolean): void {
    for (const use of this.doing('give')) {
      const own = use.room && this.things.in(use.room, use.name.base);
      const thing = local
        ? own
        : (this.things.anywhere(use.name, use.room, use.current) ?? this.create(null, use.name, use));
      if (!thing) continue;
      this.things.carry(thing);
      this.link(use, 'give', thing);
    }
  }

  private send(use: Named, thing: Growing, room: Room): void {
    this.link(use, 'send', thing, this.things.in(room, thing.key) ?? this.things.lodge(thing, room));
  }

  private linkSends(local: boolean): void {
    // A thing that is sent to a room can be sent on from there.
    for (let before = -1; before !== this.links.size;) {
      before = this.links.size;
      for (const use of this.doing('send')) {
        const thing = local
          ? this.things.in(use.room, use.name.base)
          : this.things.anywhere(use.name, use.room, use.named);
        if (use.named && (thing || !local))
          this.send(use, thing ?? this.create(use.named, use.name, use), use.named);
      }
    }
  }

  private linkShows(): void {
    for (const use of this.doing('show')) {
      const held = targetsIt(use) ? this.things.anywhere(use.name, use.room, use.current) : null;
      const shown = targetsIt(use) ? null : this.things.inReach(use.name, use.under);
      if (held && use.current && use.current !== use.room) this.send(use, held, use.current);
      else if (held) this.link(use, 'drop', held);
      else if (shown) this.link(use, 'reveal', shown);
    }
  }

  private linkBecomes(): void {
    for (const use of this.doing('become')) {
      const { into } = use.arrow.motion as Extract<Motion, { does: 'become' }>;
      if (this.isVerb(use)) {
        this.verbChanges.push(use);
        continue;
      }
      const same = into.base === use.name.base;
      const declares = !use.fires && same ? this.things.declare(use.under, use.name, null) : null;
      const thing = declares ?? this.things.anywhere(use.name, use.room, use.current);
      const as = same ? thing : this.things.anywhere(into, use.under, use.room);
      if (thing && as) this.link(use, same ? 'change' : 'replace', thing, as);
    }
  }

  private linkTrash(): void {
    const actions = new Map<string, (Room | null)[]>();
    for (const { node, room } of this.survey.actions) file(actions, node.name.base, room);
    for (const use of this.doing('trash')) {
      const own = this.things.in(use.room, use.name.base);
      const isAction = actions.get(use.name.base)?.includes(use.room);
      const thing =
        own ?? (isAction || this.isVerb(use) ? null : this.things.anywhere(use.name, use.room, use.current));
      if (thing) this.link(use, 'trash', thing);
    }
  }

  /** Whether an interaction needs something that never leaves its room, so that it can only happen there. */
  private anchored({ targets, room }: Use): boolean {
    const stays = (key: string): boolean => {
      const thing = this.things.in(room, key);
      return (
        key === 'room' ||
        (thing !== null &&
          !thing.item &&
          !thing.wanders &&
          [...thing.sheets].every((sheet) => sheet === room))
      );
    };
    return room !== null && targets.some((names) => names.every(stays));
  }

  /** Works out every sheet that each thing can be on, and what can come to be carried by taking another's place. */
  private spread(): void {
    const firing = this.uses.flatMap((use) =>
      use.fires && this.links.has(use.arrow) ? [{ use, ...this.links.get(use.arrow)! }] : [],
    );
    for (const [{ room, name, role }, thing] of this.nouns)
      if (room && (role === 'appears' || !name.state)) thing.sheets.add(room);
    const size = (): number =>
      firing.reduce((sum, { as }) => sum + as.sheets.size + Number(as.wanders) + Number(as.item !== null), 0);
    for (let before = -1; before !== size();) {
      before = size();
      for (const { use, does, thing, as } of firing) {
        if (does === 'replace') {
          if (thing.item) this.things.carry(as);
          as.wanders ||= thing.wanders;
          for (const sheet of thing.sheets) as.sheets.add(sheet);
        } else if (does === 'drop' && thing.item && !this.anchored(use)) thing.wanders = true;
        else if (does === 'drop' || does === 'send' || does === 'reveal') {
          if (use.under) as.sheets.add(use.under);
          else as.wanders ||= does === 'reveal';
        }
      }
    }
  }
}
