// The parts that are only read.
import type { BlockContent } from 'mdast';
import type { Book, Entry, Solution, Span } from '../../book/book.js';
import { phrase } from '../../book/spans.js';
import { lookName, rulesOf, type Rule } from '../rules.js';
import { heading, list, oneLine, paragraph, strong, table, text } from './nodes.js';
import type { Writer } from './writer.js';

/** Sums stand in several columns, so that a long table needs less scrolling. */
const LOOKUP_COLUMNS = 4;
const LOOKUP_DEPTH = 10;

function rule(w: Writer, name: Rule): BlockContent[] {
  const { messages } = w.chapter;
  // Paper has a ring around a counter's start, a frame around an ending and a line under a blank.
  const key =
    name === 'counters' || name === 'endings' || name === 'notes'
      ? (`markdown.rule.${name}` as const)
      : (`rule.${name}` as const);
  const title: Span = { text: messages[`rule.${name}.title`], bold: true };
  return [
    paragraph(
      w.spans([title, { text: ' — ' }, ...phrase(messages[key], { look: lookName(w.chapter) ?? '' })]),
    ),
  ];
}

export function rules(w: Writer, book: Book): BlockContent[] {
  const { verb, thing, sum, entry } = w.chapter.example;
  const stages = [
    ['cover.pick-verb', `${verb.name} ${verb.number}`],
    ['cover.pick-thing', `${thing.name} ${thing.number}`],
    ['cover.find-sum', `${verb.number} + ${thing.number} = ${sum}`],
    entry === null ? (['cover.not-listed', null] as const) : (['cover.read-entry', entry] as const),
  ] as const;
  const worked = stages.map(([key, example]) => [
    paragraph(text(w.say(key)), example === null ? [] : [...text(' → '), ...strong(example)]),
  ]);
  return [
    heading(2, w.say('cover.how-to-play')),
    w.tell('cover.premise'),
    list(worked, true),
    list(rulesOf(book).map((name) => rule(w, name))),
  ];
}

export function introduction(w: Writer, depth: number): BlockContent[] {
  const { picture, introduction: prose, instructions } = w.chapter;
  return [
    heading(depth, w.say('part.introduction')),
    ...(picture ? [w.picture(picture)] : []),
    ...w.prose(prose),
    paragraph(strong(w.say('title.begin'))),
    ...w.steps(instructions),
  ];
}

export function lookup(w: Writer, depth: number): BlockContent[] {
  const rows = w.chapter.lookup;
  const head = [heading(depth, w.say('part.lookup')), w.tell('lookup.help')];
  if (rows.length === 0) return head;
  const down = Math.ceil(rows.length / Math.min(LOOKUP_COLUMNS, Math.ceil(rows.length / LOOKUP_DEPTH)));
  const columns = Array.from({ length: Math.ceil(rows.length / down) }, (_, column) => column * down);
  const body = Array.from({ length: down }, (_, place) =>
    columns.flatMap((first) => {
      const row = rows[first + place];
      return row ? [strong(row.sum), [w.link(row.entry)]] : [[], []];
    }),
  );
  const names = columns.flatMap(() => [oneLine(w.say('cover.sum')), oneLine(w.say('cover.entry'))]);
  return [
    ...head,
    table(
      columns.flatMap(() => ['right', 'left'] as const),
      [names, ...body],
    ),
  ];
}

export function entries(w: Writer, depth: number, part: 'ledger' | 'fragments'): BlockContent[] {
  const printed = part === 'ledger' ? w.chapter.entries.filter((it) => !it.quoted) : w.chapter.fragments;
  const entry = ({ id, prose, instructions }: Entry): BlockContent[] => [
    w.landing(depth + 1, id),
    ...w.prose(prose),
    ...w.steps(instructions),
  ];
  if (printed.length === 0) return [];
  return [heading(depth, w.say(`part.${part}`)), w.tell(`${part}.help`), ...printed.flatMap(entry)];
}

export function solution(w: Writer, depth: number, { questions, hints, moves }: Solution): BlockContent[] {
  const toHint = (id: string): Span => ({ text: id, ref: `hint ${id}` });
  const asked = questions.map(({ spans, hint }) => [
    paragraph(w.spans([...spans, { text: ' → ' }, toHint(hint)])),
  ]);
  const told = hints.flatMap(({ id, spans, next }) => [
    w.landing(depth + 2, `hint ${id}`, id),
    paragraph(w.spans(spans)),
    ...(next === null ? [] : [w.tell('solution.more', { hint: toHint(next) })]),
  ]);
  const played = moves.map(({ spans, sum, entry }) => {
    const working: Span[] = sum === null ? [] : [{ text: ` (${sum})` }];
    const leads: Span[] = entry === null ? [] : [{ text: ' → ' }, { text: entry, ref: entry }];
    return [paragraph(w.spans([...spans, ...working, ...leads]))];
  });
  return [
    heading(depth, w.say('part.solution')),
    ...(asked.length
      ? [w.tell('solution.help'), list(asked), heading(depth + 1, w.say('solution.hints')), ...told]
      : []),
    heading(depth + 1, w.say('solution.moves')),
    w.tell('solution.moves-help'),
    list(played, true),
  ];
}
