import type { List, Paragraph, PhrasingContent, Root } from 'mdast';
import type { Location, Report } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { parseEmphasis } from './emphasis.js';
import type { Prose, ProseLine } from './tree.js';
import { Typographer } from './typography.js';

/** What this language adds to a node of mdast, in its `data`. */
export interface ProseData {
  /** On a paragraph. */
  speaker?: string;
  /** On a text that is a note's blank: the note's key. */
  note?: string;
  /** On an image. */
  at?: Location;
}

export interface ProseSetting {
  readonly lang: string;
  /** What each note is called, by its key. */
  readonly notes: ReadonlyMap<string, string>;
  readonly report: Report;
}

/** Holds the place of a picture, a blank or a line break while emphasis is read. Decoding removes it from files. */
const SLOT = '\ufffc';
const SPECIAL = /\\[!-/:-@[-`{-~]|\\$|!\[([^[\]]*)\]\(([^()]+)\)|\{([\p{Lu}\p{M}\d_]+)\}|-{2,}|\.{3,}|["']/gu;
const SPEAKER = /^@([^\s:@][^:@]{0,59}):(?:\s+|$)/;
const TYPST_CALL = /(?<![\\\w])#[a-z][\w.-]{0,40}[[(]/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uffef]/u;

/** Puts the held nodes back, in order. */
function fillSlots(nodes: readonly PhrasingContent[], held: Iterator<PhrasingContent>): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === 'strong' || node.type === 'emphasis')
      return [{ ...node, children: fillSlots(node.children, held) }];
    if (node.type !== 'text') return [node];
    return node.value
      .split(SLOT)
      .flatMap((value, i) => [
        ...(i ? [held.next().value] : []),
        ...(value ? [{ type: 'text', value }] : []),
      ]);
  });
}

function blank(key: string, at: Location, { notes, report }: ProseSetting): PhrasingContent | null {
  const name = notes.get(key);
  if (name !== undefined)
    return { type: 'text', value: `[${name}]`, data: { note: key } satisfies ProseData as object };
  const near = nearest(key, notes.keys());
  if (near)
    report(
      'similar-name',
      at,
      `There is no note ${key}, so this is printed as it is typed.`,
      `Did you mean {${near}}?`,
    );
  return null;
}

function setLine(
  line: ProseLine,
  typographer: Typographer,
  held: PhrasingContent[],
  setting: ProseSetting,
): string {
  const { text } = line;
  const call = TYPST_CALL.exec(text);
  if (call) {
    const at = { ...line.at, column: line.at.column + call.index, length: call[0].length };
    const hint =
      'For Typst in prose, put “markup: typst” in the front matter. If it is meant as text, write \\# instead of #.';
    setting.report('typst-in-prose', at, 'This looks like Typst, but is printed as it is typed.', hint);
  }
  const hold = (node: PhrasingContent): string => (held.push(node), SLOT);
  return text.replace(
    SPECIAL,
    (found: string, alt: string, url: string | undefined, key: string | undefined, index: number) => {
      const at = { ...line.at, column: line.at.column + index, length: found.length };
      if (found === '\\') return hold({ type: 'break' });
      if (found.startsWith('\\')) return found;
      if (url !== undefined) {
        return hold({
          type: 'image',
          alt,
          url: url.trim().replace(/^<(.*)>$/, '$1'),
          data: { at } satisfies ProseData as object,
        });
      }
      const node = key === undefined ? null : blank(key, at, setting);
      if (node) return hold(node);
      const end = index + found.length;
      return typographer.set(found, text.slice(Math.max(0, index - 4), index), text.slice(end, end + 8));
    },
  );
}

function paragraph(lines: readonly ProseLine[], setting: ProseSetting): Paragraph {
  const [first, ...rest] = lines as [ProseLine, ...ProseLine[]];
  const speaker = SPEAKER.exec(first.text);
  const skip = speaker?.[0].length ?? 0;
  const spoken = {
    ...first,
    text: first.text.slice(skip),
    at: { ...first.at, column: first.at.column + skip },
  };
  const typographer = new Typographer(setting.lang);
  const held: PhrasingContent[] = [];
  const set = [spoken, ...rest].map((line) => setLine(line, typographer, held, setting));
  // Chinese and Japanese have no spaces, so none comes in where their lines join.
  const joint = (i: number): string =>
    i === 0 || (UNSPACED.test(set[i - 1]!.slice(-1)) && UNSPACED.test(set[i]![0]!)) ? '' : ' ';
  const text = set.map((line, i) => joint(i) + line).join('');
  const children = fillSlots(parseEmphasis(text.replace(/[ \t]+/g, ' ').trim()), held.values());
  return {
    type: 'paragraph',
    children,
    ...(speaker ? { data: { speaker: speaker[1]!.trim() } satisfies ProseData as object } : {}),
  };
}

/** A body's prose as mdast. */
export function proseTree(prose: Prose, setting: ProseSetting): Root {
  const groups: ProseLine[][] = [];
  for (const line of prose) {
    if (line.starts || !groups.length || SPEAKER.test(line.text)) groups.push([line]);
    else groups.at(-1)!.push(line);
  }
  const children: (Paragraph | List)[] = [];
  for (const lines of groups) {
    const content = paragraph(lines, setting);
    const last = children.at(-1);
    if (lines[0]!.starts !== 'item') children.push(content);
    else if (last?.type === 'list') last.children.push({ type: 'listItem', children: [content] });
    else children.push({ type: 'list', children: [{ type: 'listItem', children: [content] }] });
  }
  return { type: 'root', children };
}
