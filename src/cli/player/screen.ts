// How a game in progress looks in a terminal.
import type { Block, Instruction, Row, Span } from '../../book/book.js';
import { harmless, type Paint } from '../../diagnostics/show.js';
import type { Session, Sheets, Shown, Sum, Turn } from '../../table/index.js';

/** Keeps the words of one row of a sheet on one line. */
const GLUE = '\u2007';

export class Screen {
  constructor(
    private readonly paint: Paint,
    private readonly width: () => number,
  ) {}

  /** Breaks text into lines at spaces. Lines after the first are set in by `hang`. */
  wrap(text: string, indent = '', hang = indent): string {
    const lines: string[] = [];
    for (const part of harmless(text).split('\n')) {
      let line = lines.length ? hang : indent;
      let empty = true;
      for (const word of part.split(' ')) {
        if (!empty && line.length + 1 + word.length > this.width()) {
          lines.push(line);
          [line, empty] = [hang, true];
        }
        line += (empty ? '' : ' ') + word;
        empty = false;
      }
      lines.push(line);
    }
    return lines.join('\n').replaceAll(GLUE, ' ');
  }

  /** The sum that a turn began with, if it leads nowhere. */
  unlisted({ sum }: Turn): string {
    return [this.paint('cyan', this.wrap(`${sumText(sum!)}, which is not listed.`)), 'Nothing happens.'].join(
      '\n',
    );
  }

  /** The paragraphs of one thing that was read. `sum` is what led to it. */
  shown(session: Session, shown: Shown, sum: Sum | null): string[] {
    const { kind, id, prose, instructions } = shown;
    const chapter = session.book.chapters[shown.chapter]!;
    const quoted = chapter.entries.some((entry) => entry.id === id && entry.quoted);
    const title = shown.chapter === 0 ? session.book.title : chapter.title;
    const lead = sum ? `${kind === 'cue' ? 'Cue ' : ''}${sumText(sum)} → ` : '';
    const head =
      id === null
        ? this.paint('bold', this.wrap(title))
        : this.paint('cyan', this.wrap(`${lead}${kind === 'fragment' ? 'Fragment ' : ''}${id}`));
    const notes = new Map(session.sheets().notes.map(({ key, text }) => [key, text]));
    const text = (spans: readonly Span[]): string =>
      spans.map((span) => notes.get(span.note ?? '') ?? span.text).join('');
    const steps = this.steps(instructions, '  ').join('\n');
    const body = [
      ...prose.map((block) => this.block(block, text)),
      ...(steps ? [this.paint('dim', steps)] : []),
    ];
    return quoted
      ? body
      : id === null
        ? [head, ...body]
        : [[head, ...body.slice(0, 1)].join('\n'), ...body.slice(1)];
  }

  room({ room }: Sheets): string {
    const things = room.rows.filter(({ entry }) => entry === undefined);
    const actions = room.rows.filter(({ entry }) => entry !== undefined);
    const head = `${room.name ?? 'A room'} ${room.number}`;
    return [
      `${this.paint('bold', harmless(head))} ${this.paint('dim', `(sheet ${room.label})`)}`,
      ...this.line('Things', things.map(rowText)),
      ...this.line('Actions', actions.map(rowText)),
    ].join('\n');
  }

  /** The lines of the player sheet, by heading. */
  player({ verbs, inventory, cues, signals, counters, notes, boxes }: Sheets): Map<string, string> {
    const parts: [string, string[]][] = [
      ['Verbs', verbs.map(rowText)],
      ['Carried', inventory.length ? inventory.map(rowText) : ['nothing']],
      ['Cues', cues.map(({ key }) => key)],
      ['Signals', signals.map(({ code }) => code)],
      ['Counters', counters.map(({ name, value, max }) => `${name} ${value} of ${max}`)],
      ['Notes', notes.flatMap(({ name, text }) => (text === null ? [] : `${name}: ${text}`))],
      ['Ticked', boxes.flatMap(({ box, ticked }) => (ticked ? box : []))],
    ];
    return new Map(parts.flatMap(([head, items]) => this.line(head, items).map((line) => [head, line])));
  }

  choices(options: readonly { label: string }[]): string {
    return options.map(({ label }, place) => this.wrap(`${place + 1}. ${label}`, '  ', '     ')).join('\n');
  }

  private line(head: string, items: readonly string[]): string[] {
    const glued = items.map((item) => (item.length < this.width() / 2 ? item.replaceAll(' ', GLUE) : item));
    const lead = `  ${head}`.padEnd(12);
    return items.length ? [this.wrap(glued.join(', '), lead, ' '.repeat(lead.length))] : [];
  }

  private block(block: Block, text: (spans: readonly Span[]) => string): string {
    switch (block.type) {
      case 'paragraph':
        return this.wrap((block.speaker === undefined ? '' : `${block.speaker}: `) + text(block.spans));
      case 'list':
        return block.items.map((item) => this.wrap(`– ${text(item)}`, '', '  ')).join('\n');
      case 'picture':
        return this.paint('dim', this.wrap(`[Picture: ${block.alt || block.file}]`));
      case 'typst':
        return this.wrap(block.text);
    }
  }

  /** Choices are left out: those that are open are listed when it is time to choose. */
  private steps(instructions: readonly Instruction[], indent: string): string[] {
    return instructions
      .filter(({ kind }) => kind !== 'choose' && kind !== 'option')
      .flatMap(({ spans, under = [] }) => [
        this.wrap(`· ${spans.map(({ text }) => text).join('')}`, indent, `${indent}  `),
        ...this.steps(under, `${indent}  `),
      ]);
  }
}

function rowText({ name, number, things = 1 }: Row): string {
  return [name, number, things > 1 && `(up to ${things} things)`].filter(Boolean).join(' ');
}

function sumText({ addends, total }: Sum): string {
  const terms = addends.map(({ name, number }) => (name === String(number) ? name : `${name} ${number}`));
  return terms.length ? `${terms.join(' + ')} = ${total}` : String(total);
}
