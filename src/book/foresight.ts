// Works out which pairs of facts can ever hold together, by trying every entry against the pairs
// known so far until no more turn up. Whatever it rules out can happen in no game, however played.
// It takes time by the square of the facts, where listing positions would double with each item.
import type { Room, World } from '../world/world.js';
import { bitsFor, Pairs } from './bits.js';
import { allSteps, casesOf, isMark, isSheet } from './draft.js';
import type { Draft, DraftCase, DraftStep, Fork, Mark, Spot, Where } from './draft.js';
import type { Facts } from './facts.js';
import { Outlook } from './outlook.js';

/** Past these the game is not looked into, and anything is taken to be possible. */
const MOST_FACTS = 16_000;
const MOST_WORK = 600_000_000;

/** What can be so when a mark is made. */
export interface Sighting {
  /** The spots where it can do something. */
  readonly live: Set<Spot>;
  /** It can do something on a sheet other than the one in hand. */
  away: boolean;
  /** The room that the player is in, if always the same. */
  standing: Room | null;
  readonly unseen: Set<Where>;
}

export interface Foresight {
  readonly pairs: Pairs;
  /** Only for the marks that can be reached. */
  readonly sightings: ReadonlyMap<Mark, Sighting>;
  readonly reached: ReadonlySet<DraftCase>;
}

/** One way of coming to an entry. */
interface Opening {
  readonly needs: readonly number[];
  readonly steps: readonly DraftStep[];
  /** The player has stopped in the room, and so knows its sheet. */
  readonly settled: boolean;
}

/** Whether a cue or a first look can move the player on, so that other cues fire in a room not yet looked at. */
function isRestless(world: World, draft: Draft): boolean {
  const arriving = world.moves.filter(({ forms }) => forms.length === 2 && forms[1]!.kind === 'room');
  const keys = new Set(arriving.map(({ scene }) => scene.key));
  for (const key of world.cues.length ? keys : []) {
    for (const step of allSteps(draft.entries.get(key)?.steps ?? [])) {
      if (step.do === 'go') return true;
      if (step.do === 'read') keys.add(step.entry);
    }
  }
  return false;
}

function dependsOnRoom(step: DraftStep): boolean {
  if (isMark(step)) return step.spots.some(({ on }) => on === 'here');
  return casesOf(step).some(({ when }) => when.some(({ is }) => is === 'in'));
}

function openingsOf(world: World, draft: Draft, facts: Facts): Opening[] {
  const restless = isRestless(world, draft);
  const open = (key: string, ways: ReturnType<Facts['ways']>, sent: boolean, settled: boolean): Opening[] => {
    const steps = draft.entries.get(key)?.steps ?? [];
    if (!steps.length && !sent) return [];
    const local = allSteps(steps).some(dependsOnRoom);
    const reading = facts.reading.fact(sent ? key : null)!;
    return ways.flatMap(({ room, needs }) =>
      (room || !local ? [room] : world.rooms).map((each) => ({
        needs: [...needs, ...(each ? [facts.at.fact(each)!] : []), reading],
        steps,
        settled,
      })),
    );
  };
  const anywhere = facts.ways([]);
  return [
    ...world.moves.flatMap(({ forms, scene }) =>
      open(scene.key, facts.ways(forms), false, !(restless && scene.kind === 'cue')),
    ),
    ...world.actions.flatMap(({ scene: { key } }) => open(key, facts.ways([key]), false, true)),
    ...[...facts.reading.values.keys()].flatMap((key) =>
      key === null ? [] : open(key, anywhere, true, false),
    ),
  ];
}

class Seer implements Foresight {
  readonly pairs: Pairs;
  readonly sightings = new Map<Mark, Sighting>();
  readonly reached = new Set<DraftCase>();
  work = 0;

  constructor(private readonly facts: Facts) {
    this.pairs = new Pairs(facts.size);
  }

  begin(steps: readonly DraftStep[]): void {
    this.follow(steps, Outlook.atStart(this.facts, this.pairs, bitsFor(this.facts.size)))?.settle();
  }

  /** False if the entry cannot be come to this way, as far as is known yet. */
  try({ needs, steps, settled }: Opening): boolean {
    const outlook = Outlook.given(this.facts, this.pairs, needs);
    this.work += outlook ? 200 + this.facts.size / 8 : 4;
    if (!outlook) return false;
    const room = settled && outlook.room;
    if (room) outlook.clear(this.facts.unseen.get(room)!);
    const [after, idle] = [this.follow(steps, outlook), this.facts.reading.fact(null)!];
    if (needs.at(-1) !== idle) after?.set(idle);
    after?.settle();
    return true;
  }

  /** What may be so after these steps. Null if the player never gets past them. */
  private follow(steps: readonly DraftStep[], start: Outlook): Outlook | null {
    let outlook: Outlook | null = start;
    for (const step of steps) outlook &&= this.step(step, outlook);
    return outlook;
  }

  private step(step: DraftStep, outlook: Outlook): Outlook | null {
    const { facts } = this;
    if (step.do === 'if') return this.fork(step, outlook);
    if (step.do === 'choose') {
      const ends = step.options.map((option) => this.enter(option, outlook));
      return joined(step.options.every(({ when }) => when.length) ? [...ends, outlook] : ends);
    }
    if (step.do === 'read') {
      // Reading on is always the last step on its path, so it can be taken up from there as a move of its own.
      outlook.set(facts.reading.fact(step.entry)!);
      outlook.settle();
      return null;
    }
    if (step.do === 'note' && step.arrow.does === 'end') return null;
    if (isMark(step)) this.mark(step, outlook);
    if (step.do === 'go') outlook.set(facts.at.fact(step.room)!);
    const signal = step.do === 'note' && step.arrow.does === 'signal' ? `signal ${step.arrow.key}` : '';
    const blank = facts.blank.get(step.do === 'tick' ? `box ${step.box}` : signal);
    if (blank) outlook.clear(blank);
    return outlook;
  }

  private enter(option: DraftCase, before: Outlook): Outlook | null {
    const outlook = before.copy();
    this.work += this.facts.size / 8;
    if (!option.when.every((check) => outlook.narrow(check, true))) return null;
    this.reached.add(option);
    return this.follow(option.steps, outlook);
  }

  private fork({ cases }: Fork, outlook: Outlook): Outlook | null {
    const ends: (Outlook | null)[] = [];
    for (const each of cases) {
      ends.push(this.enter(each, outlook));
      const [only, second] = each.when;
      if (!only || (!second && !outlook.narrow(only, false))) return joined(ends);
    }
    return joined([...ends, outlook]);
  }

  private mark(mark: Mark, outlook: Outlook): void {
    const { room } = outlook;
    const sighting = this.sightings.get(mark) ?? {
      live: new Set(),
      away: false,
      standing: room,
      unseen: new Set(),
    };
    this.sightings.set(mark, sighting);
    if (sighting.standing !== room) sighting.standing = null;
    this.work += 20 * mark.spots.length;
    for (const spot of mark.spots) {
      // Only branches that join again leave the room open here, and those never move the player.
      const on = spot.on === 'here' ? room! : spot.on;
      const cell = this.facts.row(on, mark.key);
      if (mark.do !== 'write' && !outlook.mayHold(cell)) continue;
      sighting.live.add(spot);
      sighting.away ||= isSheet(on) && on !== room;
      if (isSheet(on) && outlook.mayHold(this.facts.unseen.get(on)!)) sighting.unseen.add(on);
      const fact = cell.fact(spot.form ?? spot.entry ?? '')!;
      if (mark.do === 'write' && on === 'inventory') outlook.set(fact);
      else if (mark.do !== 'write') outlook.clear(cell);
      if (mark.do !== 'cross') outlook.allow(fact);
    }
  }
}

function joined(outlooks: readonly (Outlook | null)[]): Outlook | null {
  return outlooks.reduce((all, each) => (all && each ? all.join(each) : (all ?? each)), null);
}

/** Null if the chapter is too large to be looked into. */
export function foresee(world: World, draft: Draft, facts: Facts): Foresight | null {
  if (facts.size > MOST_FACTS) return null;
  const seer = new Seer(facts);
  seer.begin(draft.opening);
  let waiting = openingsOf(world, draft, facts);
  const known: Opening[] = [];
  for (let before = -1; before !== seer.pairs.count;) {
    before = seer.pairs.count;
    for (let found = -1; found !== known.length && seer.work < MOST_WORK;) {
      found = known.length;
      waiting = waiting.filter((opening) => !(seer.try(opening) && known.push(opening)));
    }
    // Back, then forth: what is carried spreads along a row of rooms in one sweep, whichever way it leads.
    for (const opening of [...known.toReversed(), ...known]) if (seer.work < MOST_WORK) seer.try(opening);
    if (seer.work >= MOST_WORK) return null;
  }
  return seer;
}
