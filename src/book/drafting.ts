// Makes an entry of each scene, and of each of its branches, choices and fragments.
import { byText } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { file } from '../world/context.js';
import type { Effect, Form, Move, Room, Scene, SceneTail, Thing, World } from '../world/world.js';
import { Arrows } from './arrows.js';
import { allSteps, isMark, SPENT, type Check, type Draft, type DraftEntry, type DraftStep } from './draft.js';

type Ending = Effect & { does: 'end' };

/** What a scene takes over from the one that leads to it. */
interface Lead {
  /** An ending that must wait until this scene has been read. */
  readonly ending: Ending | null;
  readonly inFragment: boolean;
  readonly atHand: (thing: Thing) => boolean;
  /** For a cue's own entry: its crossing out. */
  readonly closing: readonly DraftStep[];
}

const AFRESH: Lead = { ending: null, inFragment: false, atHand: () => false, closing: [] };
const read = (entry: string): DraftStep[] => [{ do: 'read', entry }];
const finish = (ending: Ending | null): DraftStep[] => (ending ? [{ do: 'note', arrow: ending }] : []);
const ticked = (box: string, not: boolean): Check => ({ is: 'ticked', box, not });

/** The key of the entry that holds a scene's prose. With `once`, the scene's own key is the entry with the box. */
export function tellingKey({ key, once, kind }: Scene): string {
  return once && kind !== 'choice' && kind !== 'introduction' ? `${key} > first time` : key;
}

class Drafter {
  readonly entries = new Map<string, DraftEntry>();
  size = 0;
  private readonly arrows: Arrows;

  constructor(private readonly world: World) {
    this.arrows = new Arrows(world);
  }

  add(scene: Scene, lead: Lead): string {
    const { key, once, within } = scene;
    const isFragment = lead.inFragment;
    const kind = scene.kind as DraftEntry['kind'];
    const entry = { key, scene, kind, within, isFragment, prose: scene.prose };
    const tick: DraftStep[] = once ? [{ do: 'tick', box: key }] : [];
    if (!once || kind === 'choice')
      return this.keep({ ...entry, steps: [...tick, ...this.steps(scene, lead)] });

    const inner = { ...entry, kind: 'once', within: key } as const;
    const first = this.keep({
      ...inner,
      key: tellingKey(scene),
      steps: this.steps(scene, { ...lead, closing: [] }),
    });
    const later =
      once.after.length || lead.ending
        ? this.keep({
            ...inner,
            kind: 'made',
            key: `${key} > later`,
            prose: once.after,
            steps: finish(lead.ending),
          })
        : SPENT;
    const cases = [
      { when: [ticked(key, false)], steps: read(later) },
      { when: [], steps: [...tick, ...read(first)] },
    ];
    return this.keep({ ...entry, prose: [], steps: [...lead.closing, { do: 'if', for: 'once', cases }] });
  }

  steps(scene: Scene, lead: Lead): DraftStep[] {
    if (this.size > LIMITS.steps) return [];
    const steps: DraftStep[] = [];
    const moved = new Set<Thing>();
    const atHand = (thing: Thing): boolean => lead.atHand(thing) && !moved.has(thing);
    let going: (Effect & { room: Room }) | null = null;
    let { ending } = lead;
    for (const arrow of scene.effects) {
      const own = this.arrows.steps(arrow, { bound: going?.room ?? null, atHand });
      for (const step of allSteps(own)) this.size += isMark(step) ? step.spots.length : 1;
      if (this.size > LIMITS.steps) return [];
      steps.push(...own);
      if (arrow.does === 'go') going = arrow;
      if (arrow.does === 'end') ending = arrow;
      if ('thing' in arrow && !['give', 'drop', 'change'].includes(arrow.does)) moved.add(arrow.thing);
    }
    steps.push(...lead.closing);
    if (going) steps.push({ do: 'go', room: going.room, arrow: going });
    const onward = { ...lead, ending, closing: [], atHand: going ? AFRESH.atHand : atHand };
    return [...steps, ...(scene.tail ? this.tail(scene.tail, onward) : finish(ending))];
  }

  private keep(entry: DraftEntry): string {
    this.entries.set(entry.key, entry);
    return entry.key;
  }

  private tail(tail: SceneTail, lead: Lead): DraftStep[] {
    switch (tail.kind) {
      case 'jump':
        return read(this.world.passages.get(tail.passage)!.key);
      case 'fragment':
        return read(this.add(tail.scene, { ...lead, inFragment: true }));
      case 'branches': {
        const cases = tail.branches.map(({ when, scene }) => ({ when, steps: read(this.add(scene, lead)) }));
        const otherwise =
          lead.ending && cases.at(-1)!.when.length ? [{ when: [], steps: finish(lead.ending) }] : [];
        return [{ do: 'if', for: 'branches', cases: [...cases, ...otherwise] }];
      }
      case 'choices': {
        const options = tail.choices.map(({ label, when, scene }) => {
          const bare =
            !scene.prose.length && !scene.effects.length && !scene.tail && !scene.once && !lead.ending;
          const steps = bare ? [] : read(this.add(scene, lead));
          return { label, when: scene.once ? [...when, ticked(scene.key, true)] : when, steps };
        });
        const mayHaveNone = options.every(({ when }) => when.length);
        return [{ do: 'choose', options }, ...(mayHaveNone ? finish(lead.ending) : [])];
      }
    }
  }
}

function alwaysUses(moves: readonly Move[], thing: Thing): boolean {
  const isOf = (form: Form): boolean => form.thing === thing || form === thing.item?.form;
  return moves.length > 0 && moves.every(({ forms }) => forms.some(isOf));
}

/** Null if the chapter comes to more steps than the limit. */
export function draftOf(world: World): Draft | null {
  const drafter = new Drafter(world);
  const movesTo = new Map<Scene, Move[]>();
  for (const move of world.moves) file(movesTo, move.scene, move);
  for (const scene of world.interactions)
    drafter.add(scene, { ...AFRESH, atHand: (thing) => alwaysUses(movesTo.get(scene) ?? [], thing) });
  for (const { scene } of [...world.actions, ...world.codes]) drafter.add(scene, AFRESH);
  for (const scene of world.passages.values()) drafter.add(scene, AFRESH);
  for (const { form, scene } of world.cues)
    drafter.add(scene, {
      ...AFRESH,
      closing: [{ do: 'cross', key: form.key, name: '', spots: [{ on: 'cues', form }] }],
    });
  const opening = drafter.steps(world.introduction, AFRESH);
  if (drafter.size > LIMITS.steps) return null;
  return { opening, entries: new Map([...drafter.entries].sort(([a], [b]) => byText(a, b))) };
}
