// A map as boxes and arrows, and the same in Graphviz's DOT language.
import { escapeMarkup } from '../markup.js';
import { printable } from '../pdf/typography.js';

export interface Box {
  readonly id: string;
  readonly kind: keyof typeof BOXES;
  readonly name: string;
  /** Smaller lines under the name. */
  readonly captions: readonly string[];
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly points?: 'forward' | 'back' | 'both' | 'none';
  readonly dashed?: boolean;
  readonly lines?: readonly string[];
}

export interface Drawing {
  readonly title: string;
  /** Lines under the title that say how to read it. */
  readonly legend: readonly string[];
  readonly chapters: readonly { readonly title: string; readonly boxes: readonly Box[] }[];
  readonly arrows: readonly Arrow[];
}

const BOXES = {
  plain: '',
  start: 'penwidth=2.2, fillcolor="#fdf0b8"',
  win: 'peripheries=2, fillcolor="#e2f0dc"',
  lose: 'peripheries=2, fillcolor="#f7e0da"',
  elsewhere: 'style="rounded,dashed"',
  /** Stands in a line, and names it. */
  sign: 'shape=plain, style=solid',
};

const SOFT = '#57524b';
const LONGEST_LINE = 26;
/** Scripts whose letters are square, which Graphviz would measure as if they were narrow. */
const WIDE = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3ffff}]/u;

function wrapped(text: string, longest: number): string[] {
  const line = new RegExp(`\\S.{0,${longest - 1}}(?= |$)|\\S{1,${longest}}`, 'gu');
  return (
    printable(text)
      .replace(/[\s\ufffe\uffff]+/g, ' ')
      .trim()
      .match(line) ?? []
  );
}

/** Graphviz knows the widths of Latin letters only, so a line with others is given a width of its own. */
function widthOf(line: string, size: number): string {
  if (!/[^\u0020-\u007e]/.test(line)) return '';
  const ems = [...line].reduce(
    (sum, it) => sum + (WIDE.test(it) ? 1.05 : /\p{Lu}/u.test(it) ? 0.74 : 0.58),
    0,
  );
  return ` width="${Math.ceil(ems * size)}"${WIDE.test(line) ? ' align="left"' : ''}`;
}

interface Setting {
  readonly size: number;
  readonly bold?: boolean;
  readonly soft?: boolean;
  readonly longest?: number;
}

function rows(text: string, { size, bold, soft, longest = LONGEST_LINE }: Setting): string[] {
  return wrapped(text, longest).map((line) => {
    // Graphviz would put a name in the place of \N and the like.
    const safe = escapeMarkup(line).replaceAll('\\', '\\\\');
    const font = `<font point-size="${size}"${soft ? ` color="${SOFT}"` : ''}>${bold ? `<b>${safe}</b>` : safe}</font>`;
    return `<tr><td${widthOf(line, size)}>${font}</td></tr>`;
  });
}

function label(...lines: string[][]): string {
  const all = lines.flat().join('');
  return `label=${all ? `<<table border="0" cellspacing="0" cellpadding="1">${all}</table>>` : '""'}`;
}

function box({ id, kind, name, captions }: Box): string {
  const small = captions.map((line) => rows(line, { size: 10, soft: kind !== 'sign', longest: 34 }));
  return `${id} [${[label(rows(name, { size: 13, bold: true }), ...small), BOXES[kind]].filter(Boolean).join(', ')}]`;
}

function arrow({ from, to, points = 'forward', dashed, lines = [] }: Arrow): string {
  const words = lines.map((line) => rows(line, { size: 10, longest: 34 }));
  const attributes = [
    ...(points === 'forward' ? [] : [`dir=${points}`]),
    ...(dashed ? ['style=dashed'] : []),
    ...(lines.length ? [label(...words)] : []),
  ];
  return `${from} -> ${to}${attributes.length ? ` [${attributes.join(', ')}]` : ''}`;
}

export function toDot({ title, legend, chapters, arrows }: Drawing): string {
  const head = label(
    rows(title, { size: 20, bold: true, longest: 50 }),
    legend.flatMap((line) => rows(line, { size: 10, soft: true, longest: 80 })),
    ['<tr><td height="14"></td></tr>'],
  );
  const boxes = chapters.flatMap((chapter, i) => {
    const own = chapter.boxes.map(box);
    if (chapters.length === 1) return own;
    const frame = `graph [${label(rows(chapter.title, { size: 15, bold: true, longest: 50 }))}, labeljust=r, style=rounded, color="#b9b3a8", margin=18]`;
    return [`subgraph cluster_${i + 1} {`, ...[frame, ...own].map((line) => `  ${line}`), '}'];
  });
  const lines = [
    `graph [${head}, labelloc=t, fontname=Helvetica, pad=0.3, nodesep=0.35, ranksep=0.28]`,
    'node [shape=box, style="rounded,filled", fillcolor="#fffefb", fontname=Helvetica, margin="0.16,0.07"]',
    `edge [color="${SOFT}", fontname=Helvetica, arrowsize=0.7]`,
    ...boxes,
    ...arrows.map(arrow),
  ];
  return `digraph map {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
