// Typst prints an empty box for a character that no font has, and says nothing. This says so first.
import type { Block, Chapter, Instruction, Span } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import type { Origins } from '../../book/origins.js';
import {
  byLocation,
  diagnostic,
  startOf,
  type Diagnostic,
  type Location,
} from '../../diagnostics/diagnostic.js';
import { PAGES } from '../../messages/pages.js';
import { facesOf, type Face } from './font-file.js';
import { FALLBACK_FACES, shippedFont } from './fonts.js';

/** A text that is printed, and a line at or before which it is written, if that is known. */
type Printed = [text: string | null | undefined, from?: Location];

/** Beyond ASCII, and with a shape of its own: spaces, joiners and the like need no glyph. */
const DRAWN = /[^\0-\xa0\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const MOST_LINES = 8;

function spanTexts(spans: readonly Span[]): string[] {
  return spans.map((span) => span.text);
}

function blockTexts(block: Block): string[] {
  if (block.type === 'paragraph') return [block.speaker ?? '', ...spanTexts(block.spans)];
  if (block.type === 'list') return block.items.flatMap(spanTexts);
  return block.type === 'typst' ? [block.text] : [];
}

function stepTexts(lines: readonly Instruction[]): string[] {
  return lines.flatMap((line) => [...spanTexts(line.spans), ...stepTexts(line.under ?? [])]);
}

function printedIn(chapter: Chapter, origins: Origins | undefined): Printed[] {
  const { title, author, prefix, verbs, inventory, counters, notes, messages } = chapter;
  const entries = [...chapter.entries, ...chapter.fragments];
  const names = [...verbs, ...inventory, ...counters, ...notes].map((it) => it.name);
  return [
    [[title, author, prefix, ...chapter.introduction.flatMap(blockTexts), ...names].join(''), origins?.index],
    ...chapter.sheets.map(({ label, name, rows }): Printed => [
      [name, ...rows.map((row) => row.name)].join(''),
      origins?.sheets.get(label),
    ]),
    ...entries.map(({ id, prose }): Printed => [
      prose.flatMap(blockTexts).join(''),
      origins?.entries.get(id)?.at,
    ]),
    ...[chapter, ...entries].map((it): Printed => [stepTexts(it.instructions).join('')]),
    ...Object.keys(PAGES).map((key): Printed => [messages[key as keyof typeof PAGES]]),
  ];
}

/** Where a character is written: not in a comment if that can be helped, and as soon after `from` as can be. */
function locate(
  sources: Compiled['sources'],
  character: string,
  from: Location | undefined,
): Location | undefined {
  const forms = [character, character.toUpperCase(), character.normalize('NFD')];
  const search = (file: string, start: number, comment: RegExp): Location | undefined => {
    const lines = sources.get(file) ?? [];
    for (let i = start - 1; i < lines.length; i++) {
      const line = lines[i]!.replace(comment, '');
      const column = forms.map((form) => line.indexOf(form)).find((index) => index >= 0);
      if (column !== undefined) return { file, line: i + 1, column: column + 1, length: 1 };
    }
    return undefined;
  };
  // After `//` may come a comment or more prose, so such a place is the second choice.
  for (const comment of [/(^|\s|:)\/\/.*/, /^\s*\/\/.*/]) {
    const starts = [...(from ? [from] : []), ...[...sources.keys()].map(startOf)];
    for (const { file, line } of starts) {
      const at = search(file, line, comment);
      if (at) return at;
    }
  }
  return from;
}

export function badFont(compiled: Compiled, file: string, why: string): Diagnostic {
  const at = compiled.origins.map((origins) => origins.assets.get(file)).find(Boolean) ?? startOf('index.md');
  const hint = 'Name a .ttf, .otf or .ttc file after font:. A .woff or .woff2 file must be converted first.';
  return diagnostic('bad-font', at, `The font ${file} cannot be used: ${why}.`, hint);
}

let ours: Face[] | undefined;

/** Each character that the book prints and no font has, with where to start looking for it. */
function lacking({ book, origins, assets }: Compiled): Map<string, Location | undefined> {
  const missing = new Map<string, Location | undefined>();
  ours ??= FALLBACK_FACES.map(shippedFont).flatMap(facesOf);
  for (const [i, chapter] of book.chapters.entries()) {
    const faces = [...ours, ...chapter.fonts.flatMap((file) => facesOf(assets.get(file)!))];
    const seen = new Set<string>();
    const cover: Printed[] = i === 0 ? [[book.title], [book.author]] : [];
    for (const [text, from] of [...printedIn(chapter, origins[i]), ...cover]) {
      for (const character of text?.match(DRAWN) ?? []) {
        if (seen.has(character) || missing.has(character)) continue;
        seen.add(character);
        if (!faces.some((face) => face.has(character.codePointAt(0)!))) missing.set(character, from);
      }
    }
  }
  return missing;
}

function named(character: string): string {
  return `"${character}" (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Font files that are no fonts; or else the first few lines with characters that no font has. */
export function missingGlyphs(compiled: Compiled): Diagnostic[] {
  const files = new Set(compiled.book.chapters.flatMap((chapter) => chapter.fonts));
  const broken = [...files].filter(
    (file) => facesOf(compiled.assets.get(file) ?? new Uint8Array()).length === 0,
  );
  if (broken.length > 0)
    return broken.map((file) => badFont(compiled, file, 'it is not a font, or it is damaged'));

  const missing = lacking(compiled);
  const lines = new Map<string, { at: Location; character: string }>();
  for (const [character, from] of missing) {
    const at = locate(compiled.sources, character, from) ?? startOf('index.md');
    const key = `${at.file}:${at.line}`;
    if (!lines.has(key)) lines.set(key, { at, character });
    if (lines.size === MOST_LINES) break;
  }
  const others = missing.size - lines.size;
  const hint =
    "Put a font that has it in the game's folder, and name that in the front matter, like this: font: MyFont.ttf";
  return [...lines.values()]
    .map(({ at, character }, i) => {
      const more = others > 0 && i === 0 ? ` The game has ${others} more that no font has.` : '';
      return diagnostic('missing-glyph', at, `No font has the character ${named(character)}.${more}`, hint);
    })
    .sort(byLocation);
}
