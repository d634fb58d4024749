import { byText, type Location } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import { roomName } from '../syntax/names.js';
import type { RoomName } from '../syntax/tree.js';
import { withQuotes } from '../syntax/typography.js';
import { inState, reportPair, type Context } from './context.js';
import type { Form, Room } from './world.js';

/** A word processor may curl the quotes in one mention of a name and not in another. */
export function foldName(name: string): string {
  return name.normalize().replace(/[‘’‚]/g, "'").replace(/[“”„]/g, '"');
}

export function roomForm(room: Room, state: string): Form {
  const form = room.forms.get(state) ?? {
    key: inState(room.key, state),
    kind: 'room',
    name: inState(room.name, state),
    room,
  };
  room.forms.set(state, form);
  return form;
}

/** The rooms of a chapter, by name. */
export class Rooms {
  private readonly byName = new Map<string, Room>();

  constructor(private readonly context: Context) {
    const headings = context.tree.sections.flatMap((section) =>
      section.kind === 'room' ? [section.room] : [],
    );
    const seen = new Map<string, Location>();
    for (const heading of headings) {
      const whole = inState(foldName(heading.name), heading.state ?? '');
      const earlier = seen.get(whole);
      if (earlier)
        reportPair(
          context,
          'duplicate',
          earlier,
          heading.at,
          `The room ${whole} is declared twice.`,
          'Rename one, or join the two.',
        );
      else seen.set(whole, heading.at);
      if (!earlier && !heading.state) this.add(heading);
    }
    for (const heading of headings.filter(({ state }) => state))
      roomForm(this.need(heading) ?? this.add(heading), heading.state!);
    const over = [...this.byName.values()][LIMITS.rooms];
    if (over)
      context.report(
        'limit',
        over.at,
        `A chapter may have at most ${LIMITS.rooms} rooms.`,
        'Split it into chapters.',
      );
  }

  private add({ name, at }: RoomName): Room {
    const title = withQuotes(name, this.context.lang);
    const room = { key: `[${foldName(name)}]`, name, title, at, forms: new Map() };
    roomForm(room, '');
    this.byName.set(foldName(name), room);
    return room;
  }

  get all(): Room[] {
    return [...this.byName.values()].sort((a, b) => byText(a.key, b.key));
  }

  get start(): Room | null {
    const { start } = this.context.settings;
    const [first = null] = this.byName.values();
    return (start && first && this.need(roomName(start.value, { text: start.value, at: start.at }))) ?? first;
  }

  find({ name }: RoomName): Room | null {
    return this.byName.get(foldName(name)) ?? null;
  }

  need(named: RoomName): Room | null {
    const room = this.find(named);
    if (!room && !this.reportSlip(named, []))
      this.reportUnknown(
        named,
        `There is no room "${named.name}".`,
        `Declare it with a line “# ${named.name}”.`,
      );
    return room;
  }

  /** The form that `"Room__S"` or `"Room__"` names. */
  needState(room: Room, { state, at }: RoomName): Form | null {
    const form = room.forms.get(state ?? '');
    const hint = didYouMean(
      state ?? '',
      room.forms.keys(),
      `Give it that state with “- room -> room__${state}”.`,
    );
    if (!form) this.context.report('unknown-room', at, `${room.name} has no state ${state}.`, hint);
    return form ?? null;
  }

  /** The title of the chapter or other booklet that a name which is no room stands for. Null if it is a slip. */
  elsewhere(named: RoomName): string | null {
    const chapter = this.context.chapters.get(foldName(named.name));
    if (chapter !== undefined) return chapter;
    if (this.reportSlip(named, this.context.chapters.keys()) || this.mayBeUnread(named)) return null;
    const message = `"${named.name}" is neither a room nor a chapter, so it is printed as another booklet.`;
    this.context.report(
      'other-booklet',
      named.at,
      message,
      'A room’s file must be beside its index.md, not in a subfolder. If you do mean another booklet, add “// allow: other-booklet” to this line.',
    );
    return named.name;
  }

  private reportSlip(named: RoomName, others: Iterable<string>): boolean {
    const near = nearest(foldName(named.name), [...this.byName.keys(), ...others]);
    if (near === undefined) return false;
    const cause =
      near.toLowerCase() === foldName(named.name).toLowerCase() ? ': upper and lower case must match' : '';
    this.reportUnknown(named, `There is no room "${named.name}"${cause}.`, `Did you mean "${near}"?`);
    return true;
  }

  private mayBeUnread({ name }: RoomName): boolean {
    const words = name.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    return (
      !this.context.whole ||
      (words.length > 0 && words.every((word) => this.context.tree.findings.unreadHeadings.has(word)))
    );
  }

  private reportUnknown(named: RoomName, message: string, hint: string): void {
    if (!this.mayBeUnread(named)) this.context.report('unknown-room', named.at, message, hint);
  }
}
