// The parts of a chapter that no play gets to, and which of them merely follow from others.
import type { Lookup } from '../../book/book.js';
import type { ThingOrigin } from '../../book/origins.js';
import { byLocation, type Location } from '../../diagnostics/diagnostic.js';
import { append, type Survey } from '../survey.js';
import type { Findings } from '../witness.js';
import { placeKey } from './words.js';

export type Gap = { readonly at: Location } & (
  | { readonly kind: 'room'; readonly label: string }
  /** One header can stand for several entries, as a wildcard's does. */
  | { readonly kind: 'entry'; readonly ids: readonly string[] }
  | { readonly kind: 'thing'; readonly thing: ThingOrigin }
);

/** An entry (null for the opening) or a sheet that would bring something about. */
export interface Source {
  readonly entry: string | null;
  /** The sheet that it would be on. */
  readonly sheet: string | null;
  /** It is a change of state, which needs its thing to be there. */
  readonly changes?: boolean;
}

const HEADED = ['interaction', 'action', 'code', 'cue', 'passage', 'choice'];

export class Gaps {
  /** Those that follow from no other. Of some that follow from each other in a ring, the first. */
  readonly roots: readonly Gap[];
  readonly rooms = new Map<string, Gap>();
  readonly entries = new Map<string, Gap>();
  /** By a number, `entry ID` or `room LABEL`. */
  private readonly sources = new Map<number | string, Source[]>();
  private readonly rows = new Map<string, Lookup[]>();
  private readonly causes = new Map<Gap, Gap[]>();
  /** The gap that each follows from directly. A root follows from itself. */
  private readonly blamed = new Map<Gap, Gap>();

  constructor(
    readonly survey: Survey,
    readonly findings: Findings,
  ) {
    const all = this.list();
    if (all.length) this.index();
    for (const gap of all) this.causes.set(gap, this.causesOf(gap));
    this.roots = this.blame(all);
  }

  /** A gap, what it follows from, and so on to its root. */
  trailFrom(gap: Gap): Gap[] {
    const trail = new Set([gap]);
    for (const next of trail) trail.add(this.blamed.get(next)!);
    return [...trail];
  }

  /** The label of the room that an unread entry is written in, if that is never entered. */
  roomAround(gap: Gap): string | null {
    const sheet = gap.kind === 'entry' ? this.survey.origins.entries.get(gap.ids[0]!)!.sheet : null;
    return sheet !== null && this.rooms.has(sheet) ? sheet : null;
  }

  /** Whether a thing of this name is missed only because something else cannot be reached. */
  followsOn(key: string): boolean {
    return [...this.causes].some(
      ([gap, causes]) => gap.kind === 'thing' && gap.thing.key === key && causes.length,
    );
  }

  sourcesOf(what: number | string): readonly Source[] {
    return this.sources.get(what) ?? [];
  }

  wasRead(id: string | null): boolean {
    return id === null || this.findings.has(['read', id]);
  }

  /** The sums that lead to some entries, each with the numbers in it that are never at hand; the fewest first. */
  sumsFor(ids: readonly string[]): { row: Lookup; missing: number[] }[] {
    const { layout, chapter } = this.survey;
    const atHand = (number: number): boolean =>
      this.findings.has(['seen', number]) ||
      chapter.codes.some((code) => code.number === number) ||
      (layout.cues.some((cue) => cue.number === number) &&
        this.sourcesOf(number).some(({ entry }) => this.wasRead(entry)));
    return ids
      .flatMap((id) => this.rows.get(id) ?? [])
      .map((row) => ({ row, missing: row.addends.filter((number) => !atHand(number)) }))
      .sort((a, b) => a.missing.length - b.missing.length);
  }

  /** Of a ring, the first is reported: a locked door before the room with its key, and a room before its exits. */
  private list(): Gap[] {
    const { origins } = this.survey;
    const headers = new Map<string, string[]>();
    for (const [id, { kind, at }] of origins.entries)
      if (HEADED.includes(kind)) append(headers, placeKey(at), id);
    for (const ids of headers.values()) {
      const gap: Gap = { kind: 'entry', at: origins.entries.get(ids[0]!)!.at, ids };
      if (!ids.some((id) => this.wasRead(id))) for (const id of ids) this.entries.set(id, gap);
    }
    for (const [label, at] of origins.sheets)
      if (!this.findings.has(['entered', label])) this.rooms.set(label, { kind: 'room', at, label });
    const things = origins.things
      .filter(({ numbers }) => !numbers.some((number) => this.findings.has(['seen', number])))
      .map((thing): Gap => ({ kind: 'thing', at: thing.at, thing }));
    const inOrder = (gaps: Iterable<Gap>): Gap[] => [...new Set(gaps)].sort((a, b) => byLocation(a.at, b.at));
    const entries = inOrder(this.entries.values());
    const outside = entries.filter((gap) => !this.roomAround(gap));
    // An entry under another's arrow, such as one that takes a thing, is seldom the fault in a ring.
    const outermost = outside.filter(
      (gap) => gap.kind === 'entry' && !origins.entries.get(gap.ids[0]!)!.within,
    );
    return [
      ...new Set([...outermost, ...outside, ...inOrder(this.rooms.values()), ...entries, ...inOrder(things)]),
    ];
  }

  private index(): void {
    const { chapter, steps, layout } = this.survey;
    for (const row of chapter.lookup) append(this.rows, row.entry, row);
    for (const { label, number, rows } of chapter.sheets) {
      append(this.sources, number, { entry: null, sheet: label });
      for (const row of rows)
        append(this.sources, row.number ?? `entry ${row.entry}`, { entry: null, sheet: label });
    }
    for (const [entry, list] of steps)
      for (const step of list) {
        const sheet = 'on' in step && layout.sheets.has(step.on) ? step.on : null;
        const source = { entry, sheet, changes: step.do === 'change' };
        if ('number' in step && step.number !== undefined) append(this.sources, step.number, source);
        if ('entry' in step && step.entry !== undefined) append(this.sources, `entry ${step.entry}`, source);
        if (step.do === 'go') append(this.sources, `room ${step.sheet}`, source);
      }
  }

  /** The gap that an unread entry lies in, if it lies in one. */
  private around(id: string | null): Gap[] {
    if (id === null || this.wasRead(id)) return [];
    const { sheet } = this.survey.origins.entries.get(id) ?? {};
    const gap = this.entries.get(this.survey.headOf(id)) ?? this.rooms.get(sheet ?? '');
    return gap ? [gap] : [];
  }

  private behind(what: number | string): Gap[] {
    return this.sourcesOf(what).flatMap(({ entry, sheet }) => {
      const room = this.rooms.get(sheet ?? '');
      return room ? [room] : this.around(entry);
    });
  }

  private causesOf(gap: Gap): Gap[] {
    if (gap.kind === 'room') return this.behind(`room ${gap.label}`);
    const { sheet, within } =
      gap.kind === 'thing' ? gap.thing : this.survey.origins.entries.get(gap.ids[0]!)!;
    const room = this.rooms.get(sheet ?? '');
    const outer = [...(room ? [room] : []), ...this.around(within)];
    if (gap.kind === 'thing')
      return [...outer, ...gap.thing.numbers.flatMap((number) => this.behind(number))];
    const bySums = this.sumsFor(gap.ids).flatMap(({ missing }) => {
      const causes = missing.map((number) => this.behind(number));
      return causes.every(({ length }) => length) ? causes.flat() : [];
    });
    return [...outer, ...bySums, ...gap.ids.flatMap((id) => this.behind(`entry ${id}`))];
  }

  private blame(all: readonly Gap[]): Gap[] {
    const effects = new Map<Gap, Gap[]>();
    for (const [gap, causes] of this.causes) for (const cause of causes) append(effects, cause, gap);
    const cover = (candidates: readonly Gap[]): Gap[] => {
      this.blamed.clear();
      return candidates.filter((root) => {
        if (this.blamed.has(root)) return false;
        const following = new Map([[root, root]]);
        for (const [gap, cause] of following) {
          this.blamed.set(gap, cause);
          for (const effect of effects.get(gap) ?? [])
            if (!this.blamed.has(effect) && !following.has(effect)) following.set(effect, gap);
        }
        return true;
      });
    };
    // A candidate can only follow from a later one, so a second round in reverse leaves the true roots.
    return cover(cover(all).reverse()).reverse();
  }
}
