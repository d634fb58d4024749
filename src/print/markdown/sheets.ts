// The sheets that are written on.
import type { BlockContent, Table } from 'mdast';
import type { Counter, Row, Sheet } from '../../book/book.js';
import type { MessageKey } from '../../messages/catalogue.js';
import { handwriting } from '../pdf/handwriting.js';
import { heading, list, oneLine, paragraph, strong, table, text, type Inline } from './nodes.js';
import type { Writer } from './writer.js';

/** A longer track would be harder to use than a line to write the value on. */
const LONGEST_TRACK = 40;
const BOX = '☐';
/** Low lines of full width, which Markdown does not take for emphasis. */
const line = (length: number): string => '＿'.repeat(length);
const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

function rowTable(w: Writer, rows: readonly Row[], spare: number, changes: number): Table {
  const name = ({ name, things = 1 }: Row): Inline => [
    ...strong(name),
    ...(things > 1 ? oneLine(` (${w.say('sheet.things', { count: things })})`) : []),
  ];
  const figure = ({ number, entry }: Row): Inline =>
    entry === undefined ? text(String(number ?? '')) : [...text('→ '), w.link(entry)];
  const more = (words: string): Inline[] => (changes > 0 ? [oneLine(words)] : []);
  return table(
    ['center', 'left', 'right', ...more('').map(() => null)],
    [
      [
        ...(['field.cross', 'field.name', 'field.number'] as const).map((key) => oneLine(w.say(key))),
        ...more(w.say('rule.changes.title')),
      ],
      ...rows.map((row) => [text(BOX), name(row), figure(row), ...more('')]),
      ...times(spare, () => [text(BOX), [], [], ...more('')]),
    ],
  );
}

function track(w: Writer, { name, start, max }: Counter): BlockContent[] {
  const range = w.say('sheet.counter-range', { start, max });
  const values =
    max > LONGEST_TRACK ? [`(${start})`, line(16)] : times(max + 1, (n) => (n === start ? `(${n})` : `${n}`));
  return [paragraph(strong(name), text(` — ${range}\n${values.join(' · ')}`))];
}

export function playerSheet(w: Writer, depth: number): BlockContent[] {
  const { verbs, inventory, space, notes, counters, boxes } = w.chapter;
  const section = (key: MessageKey, size: number, ...body: BlockContent[]): BlockContent[] =>
    size > 0 ? [heading(depth + 1, w.say(key)), ...body] : [];
  const blanks = (count: number): BlockContent => paragraph(text(times(count, () => line(4)).join(' · ')));
  const noteLines = notes.map(({ name }) => [paragraph(strong(name), text(` ${line(16)}`))]);
  return [
    heading(depth, w.say('part.player')),
    ...section('sheet.notes', notes.length, list(noteLines)),
    ...section('sheet.verbs', 1, rowTable(w, verbs, space.verbs, handwriting(w.chapter).verbChanges)),
    ...section(
      'sheet.inventory',
      inventory.length + space.inventory,
      rowTable(w, inventory, space.inventory, 0),
    ),
    ...section('sheet.cues', space.cues, w.tell('sheet.cues-help'), blanks(space.cues)),
    ...section('sheet.signals', space.signals, blanks(space.signals)),
    ...section('sheet.counters', counters.length, list(counters.map((counter) => track(w, counter)))),
    ...section(
      'sheet.boxes',
      boxes.length,
      paragraph(text(boxes.map((box) => `${BOX}\u00a0${box}`).join(' · '))),
    ),
  ];
}

function roomSheet(w: Writer, sheet: Sheet, depth: number): BlockContent[] {
  const { label, name, number, rows, pictures, hidden } = sheet;
  const { space, start } = w.chapter;
  // A heading shows in a table of contents, where no blind room may be named.
  const named = name !== null && !hidden;
  const facts = [
    ...(label === start ? [strong(w.say('sheet.start'))] : []),
    ...(named
      ? []
      : [[...text(`${w.say('sheet.room-name')} — `), ...(name ? strong(name) : text(line(16)))]]),
    [
      ...text(`${w.say('sheet.room-number')} — `),
      ...strong(number),
      ...text(space.changes ? ` ${line(8)}` : ''),
    ],
  ];
  return [
    heading(depth, named ? w.say('sheet.named', { label, name }) : w.say('sheet.label', { label })),
    paragraph(...facts.flatMap((fact, i) => (i ? [text('\n'), fact] : [fact]))),
    ...pictures.map((picture) => w.picture(picture)),
    ...(rows.length + space.sheet > 0 ? [rowTable(w, rows, space.sheet, space.changes)] : []),
  ];
}

export function roomSheets(w: Writer, depth: number): BlockContent[] {
  return [
    heading(depth, w.say('part.rooms')),
    ...w.chapter.sheets.flatMap((sheet) => roomSheet(w, sheet, depth + 1)),
  ];
}
