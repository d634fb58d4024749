import { LIMITS } from '../diagnostics/limits.js';
import { ARROW_MARK, isMotion, readMotion } from './arrows.js';
import { afterColon, isInteractionHead, parseBody, type Owner } from './body.js';
import { bare, brief, indexUnquoted, passOver, reject, rejectChildren, slice, split } from './line.js';
import type { Line, Parsing, Piece } from './line.js';
import { isNameLike, needName, readLabelled, readName, readRoom } from './names.js';
import type { Action, Arrow, Declaration, Interaction, Motion, Name } from './tree.js';

/** Where a list of declarations stands. Under an object or an arrow, `+` lines need no object above them. */
export type Setting = 'margin' | 'under';

const EXIT_MARK = new RegExp(`(<(?:--?|[–—])>|↔)|${ARROW_MARK.source}`);

export function parseArrow(line: Line, piece: Piece, motion: Motion, owner: Owner, parsing: Parsing): Arrow {
  if (motion.does === 'signal') parsing.findings.signalsSet.push(motion.name);
  const arrow = { kind: 'arrow', at: piece.at, text: piece.text, motion } as const;
  if (motion.does === 'cue')
    return { ...arrow, under: [], body: parseBody(null, line.children, {}, parsing) };
  const under = parseDeclarations(line.children, 'under', parsing);
  const action = owner.inAction && under.find(({ kind }) => kind === 'action');
  if (action)
    parsing.report(
      'misplaced',
      action.at,
      'An action cannot hold another action.',
      'Put it in the body of an interaction.',
    );
  return { ...arrow, under, body: null };
}

export function parseAction(line: Line, parsing: Parsing): Action | null {
  const head = bare(slice(line, 1));
  const mark = EXIT_MARK.exec(head.text);
  const name = needName(slice(head, 0, mark?.index), parsing);
  const body = parseBody(null, line.children, { inAction: true }, parsing);
  if (!name || !mark) return name && { kind: 'action', at: head.at, name, body, back: null };
  const to = slice(head, mark.index + mark[0].length);
  const room = readRoom(to);
  if (!room) {
    const hint = `Write: > ${name.base} ${mark[0]} "${brief(to.text.replaceAll('"', '')) || 'Room'}"`;
    reject(line, parsing, 'bad-arrow', 'An exit leads to a room’s name in quotes.', hint, to.at);
    return null;
  }
  const go: Arrow = {
    kind: 'arrow',
    at: head.at,
    text: `player -> ${to.text}`,
    motion: { does: 'go', room },
    under: [],
    body: null,
  };
  return {
    kind: 'action',
    at: head.at,
    name,
    body: { ...body, effects: [...body.effects, go] },
    back: mark[1] ? room : null,
  };
}

function parseInteraction(line: Line, piece: Piece, parsing: Parsing): Interaction | null {
  const colon = piece.text.indexOf(':');
  const [verbPiece, ...rest] = split(slice(piece, 0, colon), '+');
  const body = parseBody(afterColon(piece, colon), line.children, { aliases: true }, parsing);
  const at = { ...line.at, length: piece.at.column - line.at.column + colon };
  const words = verbPiece!.text.split(/\s+/).filter((word) => !/^(on|with|to|in|at)$/i.test(word));
  if (words.length > 1 && words.every((text) => readName({ text, at }))) {
    const hint = `Write “${words.join(' + ')}:”. If it is all one verb, write ${words.join('_')}.`;
    reject(line, parsing, 'bad-line', 'A verb and its things have + between them.', hint, verbPiece!.at);
    return null;
  }
  const verb = needName(verbPiece!, parsing);
  const wildcard = rest.some(({ text }) => text === '*');
  if (wildcard && rest.length > 1) {
    reject(
      line,
      parsing,
      'bad-line',
      'A wildcard must be the only target.',
      `Write: ${verbPiece!.text} + *:`,
      at,
    );
    return null;
  }
  const room = rest.find(({ text }) => text === 'room');
  if (room) {
    const hint =
      'Write it at the margin instead: “VERB:” is for the room, and “VERB + THING:” for the room and that thing.';
    reject(line, parsing, 'bad-name', '“room” cannot be named as a target.', hint, room.at);
    return null;
  }
  const targets = wildcard
    ? []
    : rest.map((target) => split(target, '|').map((name) => needName(name, parsing)));
  const whole = (names: (Name | null)[]): names is Name[] => !names.includes(null);
  if (verb && targets.every(whole)) return { kind: 'interaction', at, verb, targets, wildcard, body };
  passOver(line, parsing);
  return null;
}

/** `look: …` or `USE + key: …`: an interaction, though perhaps with a slip in a name. */
function resemblesInteraction(piece: Piece, opensRoom: boolean): boolean {
  const colon = piece.text.indexOf(':');
  if (colon < 1 || colon > 1000) return false;
  const [verb, ...targets] = split(slice(piece, 0, colon), '+');
  if (isInteractionHead(piece) || /^\p{Lu}[\p{Lu}\d_ ]+$/u.test(verb!.text)) return true;
  // Further down, `Note: …` is more likely prose that has lost its indentation.
  const maybeProse = !targets.length && !opensRoom && /^\p{Lu}\p{Ll}/u.test(verb!.text);
  return !/\s/.test(verb!.text) && isNameLike(verb!) && !maybeProse;
}

/** Reads the lines of a room, or those under an object or an arrow. */
class DeclarationReader {
  private readonly found: Declaration[] = [];
  private next = 0;

  constructor(
    private readonly lines: readonly Line[],
    private readonly setting: Setting,
    private readonly parsing: Parsing,
  ) {}

  read(): Declaration[] {
    while (this.next < this.lines.length) {
      const declaration = this.declaration(this.lines[this.next++]!);
      if (declaration) this.found.push(declaration);
    }
    return this.found;
  }

  private declaration(line: Line): Declaration | null {
    if (line.text.startsWith('+')) return this.plus(line);
    if (line.text.startsWith('>')) return parseAction(line, this.parsing);
    const dashed = /^(-(?![->])|[–—•]\s)/.test(line.text);
    if (dashed)
      return this.setting === 'margin' ? this.lostIndent(line) : this.arrow(line, bare(slice(line, 1)));
    if (this.setting === 'margin') {
      const special = this.marginOnly(line);
      if (special !== undefined) return special;
    }
    const head = bare(line);
    if (readLabelled(head)) return this.noun(line, head);
    if (resemblesInteraction(line, this.next === 1 && this.setting === 'margin'))
      return parseInteraction(line, line, this.parsing);
    const motion = readMotion(head);
    if (isMotion(motion) && this.setting === 'margin') return this.arrow(this.withLevelLines(line), head);
    if (isMotion(motion)) {
      reject(line, this.parsing, 'missing-dash', 'This arrow lacks its dash.', `Write: - ${head.text}`);
      return null;
    }
    const described = (line.children[0] ?? this.lines[this.next])?.text.startsWith('+');
    const lone = !/\s/.test(head.text) || !/\p{Ll}/u.test(head.text);
    if (isNameLike(head) && (described || lone)) return this.noun(line, head);
    const isOverlongName = head.text.length > LIMITS.nameLength && !/[\s\p{Ll}]/u.test(head.text);
    return (described && lone) || isOverlongName ? this.noun(line, head) : this.lostIndent(line);
  }

  /** Undefined if the line is not a code, a passage or a picture. */
  private marginOnly(line: Line): Declaration | null | undefined {
    const code = /^(\d+)\s*:/.exec(line.text);
    if (code) {
      const digits = code[1]!;
      const at = { ...line.at, length: digits.length };
      const body = parseBody(
        afterColon(line, code[0].length - 1),
        line.children,
        { aliases: true, guesses: true },
        this.parsing,
      );
      if (digits.length <= LIMITS.codeDigits) return { kind: 'code', at, digits, body };
      reject(
        line,
        this.parsing,
        'limit',
        `A code may have at most ${LIMITS.codeDigits} digits.`,
        'Shorten it.',
        at,
      );
      return null;
    }
    if (/^=(?!=)/.test(line.text)) {
      const name = needName(bare(slice(line, 1)), this.parsing);
      const body = parseBody(null, line.children, {}, this.parsing);
      return name && { kind: 'passage', at: name.at, name, body };
    }
    const picture = /^!\[[^\]]*\]\([^)]*\)(?=\s*(\/\/.*)?$)/.exec(line.text);
    if (!picture) return undefined;
    const prose = [{ text: picture[0], at: line.at, starts: 'paragraph' as const }];
    rejectChildren(line, this.parsing);
    return { kind: 'picture', at: line.at, prose };
  }

  /** The line, with the `+` lines that sit level with it taken in as its own. */
  private withLevelLines(line: Line): Line {
    const children = [...line.children];
    const isOwn = (next: Line | undefined): boolean =>
      next !== undefined &&
      next.text.startsWith('+') &&
      (this.setting === 'margin' || indexUnquoted(bare(next).text, ':') >= 0);
    while (isOwn(this.lines[this.next])) children.push(this.lines[this.next++]!);
    return { ...line, children };
  }

  private noun(line: Line, head: Piece, plus = false): Declaration | null {
    const name = needName(head, this.parsing);
    const under = parseDeclarations(
      (plus ? line : this.withLevelLines(line)).children,
      'under',
      this.parsing,
    );
    return name && { kind: 'noun', at: head.at, name, under };
  }

  private arrow(line: Line, piece: Piece): Arrow | null {
    const motion = readMotion(piece);
    if (isMotion(motion) && motion.does !== 'read') return parseArrow(line, piece, motion, {}, this.parsing);
    if (isMotion(motion) || /^once\b/.test(piece.text)) {
      reject(
        line,
        this.parsing,
        'indent',
        `“- ${brief(piece.text)}” must stand directly in a body.`,
        'Line it up with the body’s prose.',
      );
    } else if (motion) reject(line, this.parsing, 'bad-arrow', motion.message, motion.hint, motion.at);
    else
      reject(
        line,
        this.parsing,
        'bad-arrow',
        'This line starts with a dash, but is not an arrow.',
        'An arrow looks like “- KEY -> player”.',
      );
    return null;
  }

  private plus(line: Line): Declaration | null {
    const rest = slice(line, 1);
    const head = bare(rest);
    if (this.setting === 'margin') {
      const hint =
        'Put the object’s name on the line above. For the room itself, or under Interactions, leave out the +.';
      reject(line, this.parsing, 'misplaced', 'This + line has no object above it.', hint);
      while (this.lines[this.next]?.text.startsWith('+')) passOver(this.lines[this.next++]!, this.parsing);
      return null;
    }
    if (indexUnquoted(head.text, ':') >= 0) return parseInteraction(line, rest, this.parsing);
    if (ARROW_MARK.test(head.text)) return this.arrow(line, head);
    const describesObject = line.children.every((child) => /^[+>]/.test(child.text));
    if (readLabelled(head) && describesObject) return this.noun(line, head, true);
    const verb = /^[\p{Lu}\d_|+\s]*[\p{Lu}\d](?!\p{Ll})/u.exec(head.text)?.[0] ?? 'LOOK';
    reject(line, this.parsing, 'bad-line', 'This interaction lacks its colon.', `Write: + ${brief(verb)}:`);
    return null;
  }

  /** Prose or an arrow where only a declaration can stand. The lines that share the fault are taken with it. */
  private lostIndent(line: Line): null {
    const above = this.lines[this.next - 2];
    const owned = above !== undefined && /^[+>=]|^[^\p{Ll}]*:/u.test(above.text);
    if (line.text.startsWith('#')) {
      const hint = 'A room starts at the margin with # or ##, then a space, then its name.';
      reject(line, this.parsing, 'bad-line', 'This is not a room’s heading.', hint);
    } else if (owned) {
      const hint = `Indent it under “${brief(above.text)}”. Indentation is often lost when text is pasted.`;
      reject(line, this.parsing, 'indent', 'This line is not indented, so it belongs to nothing.', hint);
    } else {
      const what = line.text.startsWith('-') ? 'This arrow' : 'This text';
      const hint = 'Prose and arrows go after a verb and its colon, as in “LOOK: …”, or indented below it.';
      reject(
        line,
        this.parsing,
        this.setting === 'margin' ? 'bad-line' : 'indent',
        `${what} belongs to no interaction.`,
        hint,
      );
    }
    for (let next = this.lines[this.next]; next && !this.startsAfresh(next); next = this.lines[++this.next])
      passOver(next, this.parsing);
    return null;
  }

  private startsAfresh(line: Line): boolean {
    if (line.text.startsWith('+')) return this.setting === 'under';
    return /^[>=]|^\d+\s*:/.test(line.text) || readLabelled(bare(line)) !== null || isInteractionHead(line);
  }
}

export function parseDeclarations(lines: readonly Line[], setting: Setting, parsing: Parsing): Declaration[] {
  return new DeclarationReader(lines, setting, parsing).read();
}
