// The map of rooms and exits.
import type { Book, Chapter } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { byText } from '../../diagnostics/diagnostic.js';
import type { Arrow, Box, Drawing } from './drawing.js';
import { exitsOf, type Exit } from './exits.js';
import { grouped } from './grouped.js';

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
    return {
      id: roomId(place, chapter, label),
      kind: start ? 'start' : 'plain',
      name: key,
      captions: [caption],
    };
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
      return other({ kind: 'elsewhere', name: title ?? '', captions: [ENDINGS.chapter] });
    return other({
      kind: result,
      name: title ?? ENDINGS[result],
      captions: title ? [ENDINGS[result]] : [],
    });
  };
  const links = exits.map(({ from, to, by, open }) => ({
    from:
      from === null
        ? other({ kind: 'elsewhere', name: 'Anywhere', captions: [] })
        : roomId(place, chapter, from),
    to: target(to),
    by,
    open,
  }));
  return { boxes: [...rooms, ...others.values()], links: links.filter(({ from, to }) => from !== to) };
}

/** One arrow for all the ways from one box to another. */
function arrowsOf(links: readonly Link[]): Arrow[] {
  return [...grouped(links, ({ from, to }) => `${from} ${to}`).values()].map((group) => {
    const names = [...new Set(group.map(({ by }) => by))].sort(byText);
    const rest = names.length > MOST_WAYS ? [`and ${names.splice(MOST_WAYS - 1).length} more`] : [];
    const { from, to } = group[0]!;
    return { from, to, dashed: !group.some(({ open }) => open), lines: [...names, ...rest] };
  });
}

/** `compiled` must not be blind, since a blind sheet prints no exits. */
export function roomMap({ book, origins }: Compiled): Drawing {
  const maps = book.chapters.map((chapter, i) => chapterMap(book, i, exitsOf(chapter, origins[i]!)));
  return {
    title: book.title,
    legend: [
      'A solid arrow is an exit that is printed on the sheet.',
      'A dashed one takes a sum, or has a condition.',
    ],
    chapters: maps.map(({ boxes }, i) => ({ title: book.chapters[i]!.title, boxes })),
    arrows: arrowsOf(maps.flatMap(({ links }) => links)),
  };
}
