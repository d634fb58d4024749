// In blind mode a sheet is filled in on arriving. A row that may be changed before then gets a tick
// box, which says "this row is dealt with", so that filling in the sheet does not undo the change.
import type { Form, Room, World } from '../world/world.js';
import { isMark, isSheet, mapDraft, stepsOf } from './draft.js';
import type { Check, Draft, DraftStep, Mark, Spot } from './draft.js';
import { sheetRows } from './rows.js';

const boxFor = (room: Room, key: string): string => `${room.key} row ${key}`;
const tick = (box: string): DraftStep => ({ do: 'tick', box });
const unticked = (box: string): Check[] => [{ is: 'ticked', not: true, box }];

/** The keys of the entries that answer a look at each room, in any of its states or only in some. */
export function lookEntries({ moves, look }: World, states?: ReadonlySet<Form>): Map<string, Room> {
  const looks = new Set(look?.forms.values());
  return new Map(
    moves.flatMap(({ forms: [verb, target, other], scene }) =>
      looks.has(verb!) && target?.room && !other && (states?.has(target) ?? true)
        ? [[scene.key, target.room] as const]
        : [],
    ),
  );
}

export class Blindfold {
  /** The rows that may be changed unseen, by their boxes. */
  readonly boxes = new Map<string, Mark>();
  /** If the player might arrive unable to look, the step that sends them fills in the sheet instead. */
  readonly canAlwaysLook: boolean;
  private readonly rows: ReadonlyMap<Room, Mark[]>;
  private readonly marks: readonly Mark[];

  constructor(
    private readonly world: World,
    private readonly draft: Draft,
  ) {
    this.rows = new Map(world.rooms.map((room) => [room, sheetRows(world, room)]));
    this.marks = stepsOf(draft).filter(isMark);
    for (const { key, spots, unseen } of this.marks) {
      for (const { on } of spots) {
        const row = isSheet(on) && unseen?.has(on) && this.rows.get(on)!.find((each) => each.key === key);
        if (row) this.boxes.set(boxFor(on, key), row);
      }
    }
    const { look, held } = world;
    this.canAlwaysLook =
      held.some(({ verb }) => verb === look) &&
      look!.forms.size === 1 &&
      !this.marks.some(
        ({ do: does, key, spots }) => does === 'cross' && key === look!.key && spots[0]!.on === 'verbs',
      );
  }

  blinded(): Draft {
    const looks = lookEntries(this.world, this.firstSights());
    return mapDraft(this.draft, (steps, entry) => {
      const room = this.canAlwaysLook ? entry && looks.get(entry.key) : !entry && this.world.start;
      return [...(room ? [this.filling(room)] : []), ...this.steps(steps)];
    });
  }

  /** The states that a room can be in when it is first entered. A look at any other has nothing to fill in. */
  private firstSights(): Set<Form> {
    const early = this.marks.flatMap(({ spots, unseen }) =>
      spots.filter(({ on }) => unseen?.has(on) ?? true),
    );
    return new Set([
      ...this.world.rooms.map(({ forms }) => forms.get('')!),
      ...early.flatMap(({ form }) => form ?? []),
    ]);
  }

  private steps(steps: readonly DraftStep[]): DraftStep[] {
    return steps.flatMap((step): DraftStep[] => {
      if (isMark(step)) return this.mark(step);
      if (step.do === 'go' && !this.canAlwaysLook) return [step, this.filling(step.room)];
      if (step.do !== 'if') return [step];
      return [{ ...step, cases: step.cases.map((each) => ({ ...each, steps: this.steps(each.steps) })) }];
    });
  }

  private filling(room: Room): DraftStep {
    const rows = this.rows.get(room)!.map((row): DraftStep => {
      const box = boxFor(room, row.key);
      const write = { ...row, spots: [{ ...row.spots[0]!, on: 'here' as const }] };
      if (!this.boxes.has(box)) return write;
      return { do: 'if', for: 'arrow', cases: [{ when: unticked(box), steps: [write, tick(box)] }] };
    });
    const title: DraftStep[] = room === this.world.start ? [] : [{ do: 'title', room }];
    const when: Check[] = [{ is: 'filled', not: true, room }];
    return {
      do: 'if',
      for: 'filling',
      cases: [{ when, steps: [...title, ...rows, { do: 'filled', room }] }],
    };
  }

  private mark(mark: Mark): DraftStep[] {
    const boxOf = ({ on }: Spot): string => (isSheet(on) && mark.unseen?.has(on) ? boxFor(on, mark.key) : '');
    const guarded = mark.spots.filter((spot) => this.boxes.has(boxOf(spot)));
    if (mark.do === 'cross') return [mark, ...guarded.map((spot) => tick(boxOf(spot)))];
    const others = mark.spots.filter((spot) => !guarded.includes(spot));
    return [
      ...(others.length ? [{ ...mark, spots: others }] : []),
      ...guarded.flatMap((spot) => this.guarded({ ...mark, spots: [spot] }, boxOf(spot))),
    ];
  }

  /** Until its box is ticked, the row counts as being there as the open sheet would print it. */
  private guarded(mark: Mark, box: string): DraftStep[] {
    const printed = this.boxes.get(box)!;
    const [was, is] = [printed.spots[0]!, mark.spots[0]!];
    if (mark.do === 'write' && was.form === is.form && was.entry === is.entry) return [mark, tick(box)];
    const write: Mark = mark.do === 'change' ? { ...mark, do: 'write' } : printed;
    const cases = [
      { when: unticked(box), steps: [write, tick(box)] },
      { when: [], steps: [mark] },
    ];
    return [{ do: 'if', for: 'arrow', cases }];
  }
}
