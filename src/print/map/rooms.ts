// The map of rooms and exits.
import type { Book, Chapter } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { byText } from '../../diagnostics/diagnostic.js';
import type { Arrow, Box, Drawing } from './drawing.js';
import { exitsOf, type Exit } from './exits.js';

/** How many of the ways between two rooms are named. */
const MOST_WAYS = 3;

export const ENDINGS = { win: 'You win', lose: 'You lose', chapter: 'Another booklet' };

/** An exit between two boxes. */
interface Link extends Pick<Exit, 'by' | 'open'> {
  readonly from: string;
  readonly to: string;
}

const roomId = (place: number, chapter: Chapter, label: string): string =>
  `room_${place + 1}_${chapter.sheets.findIndex((sheet) => sheet.label === label) + 1}`;

function chapterMap(book: Book, place: number, exits: readonly Exit[]): { boxes: Box[]; links: Link[] } {
  const chapter = book.chapters[place]!;
  const rooms = chapter.sheets.map(({ label, key }): Box => {
    const start = label === chapter.start;
    const caption = `Sheet ${label}${start ? ', the start' : ''}`;
    return { id: roomId(place, chapter, label), kind: start ? 'start' : 'plain', name: key, caption };
  });
  const others = new Map<string, Box>();
  const other = (box: Omit<Box, 'id'>): string => {
    const key = JSON.stringify(box);
    if (!others.has(key)) others.set(key, { ...box, id: `other_${place + 1}_${others.size + 1}` });
    return others.get(key)!.id;
  };
  const target = (step: Exit['to']): string => {
    if (step.do === 'go') return roomId(place, chapter, step.sheet);
    const { result, title } = step;
    const next = result === 'chapter' ? book.chapters.findIndex((it) => it.title === title) : -1;
    if (next >= 0) return roomId(next, book.chapters[next]!, book.chapters[next]!.start);
    if (result === 'chapter')
      return other({ kind: 'elsewhere', name: title ?? '', caption: 'The story goes on there' });
    return other({
      kind: result,
      name: title ?? ENDINGS[result],
      ...(title && { caption: ENDINGS[result] }),
    });
  };
  const links = exits.map(({ from, to, by, open }) => ({
    from: from === null ? other({ kind: 'elsewhere', name: 'Anywhere' }) : roomId(place, chapter, from),
    to: target(to),
    by,
    open,
  }));
  return { boxes: [...rooms, ...others.values()], links: links.filter(({ from, to }) => from !== to) };
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The place of each box from the top: rooms in the order that a player can come to them, then the endings. */
function heights(boxes: readonly Box[], links: readonly Link[]): Map<string, number> {
  const leaving = grouped(links, ({ from }) => from);
  const order = new Set<string>();
  for (const { id } of [...boxes.filter(({ kind }) => kind === 'start'), ...boxes]) {
    const found = new Set(order.has(id) ? [] : [id]);
    for (const at of found) {
      order.add(at);
      for (const { to } of leaving.get(at) ?? []) if (!order.has(to)) found.add(to);
    }
  }
  const entered = new Set(links.map(({ to }) => to));
  const tier = (id: string): number => (id.startsWith('room') ? 0 : entered.has(id) ? 1 : -1);
  return new Map([...order].sort((a, b) => tier(a) - tier(b)).map((id, place) => [id, place]));
}

function ways(links: readonly Link[], sign: string): string[] {
  const names = [...new Set(links.map(({ by }) => by))].sort(byText);
  const named =
    names.length > MOST_WAYS
      ? [...names.slice(0, MOST_WAYS - 1), `and ${names.length - MOST_WAYS + 1} more`]
      : names;
  return named.map((name) => sign + name);
}

/** The exits between two rooms share one line, whose label says which go down the page and which up. */
function arrows(links: readonly Link[], height: ReadonlyMap<string, number>): Arrow[] {
  const ends = ({ from, to }: Link): [string, string] =>
    height.get(from)! < height.get(to)! ? [from, to] : [to, from];
  return [...grouped(links, (link) => `${ends(link).join()} ${link.open}`).values()].map((group) => {
    const [from, to] = ends(group[0]!);
    const [down, up] = [group.filter((it) => it.from === from), group.filter((it) => it.from === to)];
    const both = down.length > 0 && up.length > 0;
    return {
      from,
      to,
      points: both ? 'both' : down.length ? 'forward' : 'back',
      dashed: !group[0]!.open,
      lines: both ? [...ways(down, '↓ '), ...ways(up, '↑ ')] : ways(group, ''),
    };
  });
}

/** `compiled` must not be blind, since a blind sheet prints no exits. */
export function roomMap({ book, origins }: Compiled): Drawing {
  const maps = book.chapters.map((chapter, i) => chapterMap(book, i, exitsOf(chapter, origins[i]!)));
  const links = maps.flatMap((map) => map.links);
  const height = heights(
    maps.flatMap(({ boxes }) => boxes),
    links,
  );
  return {
    title: book.title,
    legend:
      'A solid line is an exit that is printed on the sheet. A dashed one takes a move, or must be opened first.',
    chapters: maps.map(({ boxes }, i) => ({
      title: book.chapters[i]!.title,
      boxes: boxes.toSorted((a, b) => height.get(a.id)! - height.get(b.id)!),
    })),
    arrows: arrows(links, height),
  };
}
