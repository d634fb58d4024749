// The book as a theme reads it (see docs/themes.md): only what is printed, ready to be set.
import type {
  Block,
  Book,
  Chapter,
  Entry,
  Instruction,
  Picture,
  Row,
  Solution,
  Span,
} from '../../book/book.js';
import { fill } from '../../messages/wording.js';
import { withQuotes } from '../../syntax/typography.js';
import { lookName, rulesOf } from '../rules.js';
import type { Fonts } from './fonts.js';
import { handwriting } from './handwriting.js';
import { jigsawParts } from './jigsaw.js';
import type { Job } from './jobs.js';
import { needsHyphens, printable, setMessage, setName, setSpan } from './typography.js';

/** Where Typst finds the things that a book refers to. */
export interface Paths {
  picture(picture: Picture): { path: string };
  markup(block: Block): string;
}

/** One chapter, on its way into one file. */
interface Setting {
  readonly chapter: Chapter;
  readonly job: Job;
  readonly paths: Paths;
  anchor(id: string): string;
  /** The anchor of an entry, if the entry is in this file. */
  link(id: string): string | null;
}

function spans(setting: Setting, runs: readonly Span[], story = true): Span[] {
  return runs.map((run) => ({
    ...setSpan(run, setting.chapter.lang, story),
    ...(run.ref === undefined ? {} : { link: setting.link(run.ref) }),
  }));
}

/** A line of the tool's own, which may name things. */
function line(setting: Setting, runs: readonly Span[]): Span[] {
  return spans(
    setting,
    runs.map((run) => ({ ...run, text: withQuotes(run.text, setting.chapter.lang) })),
    false,
  );
}

function picture<P extends Picture>(setting: Setting, it: P): P {
  return { ...it, alt: printable(it.alt), ...setting.paths.picture(it) };
}

function block(setting: Setting, it: Block): Block & { path?: string; hyphenate?: boolean } {
  switch (it.type) {
    case 'paragraph':
      return {
        ...it,
        spans: spans(setting, it.spans),
        hyphenate: needsHyphens(it.spans),
        ...(it.speaker ? { speaker: setName(it.speaker, setting.chapter.lang) } : {}),
      };
    case 'list':
      return { ...it, items: it.items.map((item) => spans(setting, item)) };
    case 'picture':
      return picture(setting, it);
    case 'typst':
      return { ...it, path: setting.paths.markup(it) };
  }
}

function instructions(setting: Setting, lines: readonly Instruction[]): Instruction[] {
  return lines.map(({ kind, spans: runs, under }) => ({
    kind,
    spans: line(setting, runs),
    ...(under?.length ? { under: instructions(setting, under) } : {}),
  }));
}

function everyLine(lines: readonly Instruction[]): Instruction[] {
  return lines.flatMap((line) => [line, ...everyLine(line.under ?? [])]);
}

/** Enough for the theme to tell, without measuring, that an entry is shorter than a column. */
function bulk({ text, prose, instructions }: Entry): object {
  const lines = everyLine(instructions);
  return {
    letters: lines.flatMap((line) => line.spans).reduce((sum, span) => sum + span.text.length, text.length),
    lines: text.split('\n').length + 2 * lines.length + 2,
    unknown: prose.some(({ type }) => type === 'picture' || type === 'typst'),
  };
}

function target(setting: Setting, id: string): object {
  const reveal = setting.job.hiddenLedger && {
    reveal: fill(setting.chapter.messages['ledger.reveal'], { entry: id }),
  };
  return { id, anchor: setting.anchor(id), ...reveal };
}

function entry(setting: Setting, it: Entry, cut = false): object {
  const body = {
    prose: it.prose.map((each) => block(setting, each)),
    instructions: instructions(setting, it.instructions),
  };
  return {
    ...target(setting, it.id),
    ...body,
    bulk: bulk(it),
    ...(cut ? { jigsaw: jigsawParts(body) } : {}),
  };
}

function row(setting: Setting, { name, number, entry, things }: Row): object {
  return {
    name: setName(name, setting.chapter.lang),
    number,
    things,
    ...(entry ? { entry, link: setting.link(entry) } : {}),
  };
}

function solution(setting: Setting, { questions, hints, moves }: Solution): object {
  const set = <T extends { spans: Span[] }>(it: T): T => ({ ...it, spans: line(setting, it.spans) });
  return {
    questions: questions.map(set),
    hints: hints.map((hint) => ({
      ...set(hint),
      ...target(setting, hint.id),
      anchor: setting.anchor(`hint ${hint.id}`),
    })),
    moves: moves.map((move) => ({ ...set(move), link: move.entry && setting.link(move.entry) })),
  };
}

function language(tag: string): { lang: string; region: string | null } {
  const [lang = '', ...rest] = tag.split(/[-_]/);
  return {
    lang: /^[a-z]{2,3}$/i.test(lang) ? lang : 'en',
    region: rest.find((part) => /^[a-z]{2}$/i.test(part)) ?? null,
  };
}

function chapterData(setting: Setting, fonts: Fonts): object {
  const { chapter, job } = setting;
  const { lang, example } = chapter;
  const { digits, letters, ...changes } = handwriting(chapter);
  const rows = (them: readonly Row[]): object[] => them.map((it) => row(setting, it));
  const named = <T extends { name: string }>(it: T): T => ({ ...it, name: setName(it.name, lang) });
  return {
    title: setName(chapter.title, lang),
    author: chapter.author && setName(chapter.author, lang),
    ...language(lang),
    messages: Object.fromEntries(
      Object.entries(chapter.messages).map(([key, it]) => [key, setMessage(it, lang)]),
    ),
    fonts: fonts.familiesOf(chapter),
    picture: chapter.picture && picture(setting, chapter.picture),
    introduction: chapter.introduction.map((it) => block(setting, it)),
    instructions: instructions(setting, chapter.instructions),
    look: lookName(chapter),
    example: { ...example, verb: named(example.verb), thing: named(example.thing) },
    verbs: rows(chapter.verbs),
    inventory: rows(chapter.inventory),
    counters: chapter.counters.map(named),
    notes: chapter.notes.map(named),
    boxes: chapter.boxes,
    digits,
    letters,
    space: { ...chapter.space, ...changes },
    sheets: chapter.sheets.map((sheet) => ({
      label: sheet.label,
      name: sheet.name && setName(sheet.name, lang),
      number: sheet.number,
      start: sheet.label === chapter.start,
      rows: rows(sheet.rows),
      pictures: sheet.pictures.map((it) => picture(setting, it)),
    })),
    lookup: chapter.lookup.map(({ sum, entry }) => ({ sum, entry, link: setting.link(entry) })),
    entries: chapter.entries.filter((it) => !it.quoted).map((it) => entry(setting, it)),
    fragments: chapter.fragments.map((it) => entry(setting, it, job.fragment === 'jigsaw')),
    solution: chapter.solution ? solution(setting, chapter.solution) : null,
  };
}

function settingOf(chapter: Chapter, index: number, job: Job, paths: Paths): Setting {
  const printed = [
    ...(job.parts.includes('ledger') ? chapter.entries.filter((it) => !it.quoted) : []),
    ...(job.parts.includes('fragments') ? chapter.fragments : []),
  ];
  const ids = new Set(printed.map((it) => it.id));
  const anchor = (id: string): string => `${index + 1}:${id}`;
  return { chapter, job, paths, anchor, link: (id) => (ids.has(id) ? anchor(id) : null) };
}

/** `theme` is the path of the theme's main file, unless it is the default. */
export function themeData(book: Book, job: Job, paths: Paths, fonts: Fonts, theme: string | null): object {
  const { lang } = book.chapters[0]!;
  return {
    title: printable(withQuotes(book.title, lang)),
    author: book.author && printable(withQuotes(book.author, lang)),
    heading: setName(book.title, lang),
    blind: book.blind,
    rules: rulesOf(book),
    job: { ...job, blind: book.blind, theme },
    chapters: book.chapters.map((chapter, i) => chapterData(settingOf(chapter, i, job, paths), fonts)),
  };
}
