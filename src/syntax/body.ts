import { ARROW_MARK, isMotion, readMotion } from './arrows.js';
import { readTests, resemblesTest } from './conditions.js';
import { parseAction, parseArrow } from './declarations.js';
import {
  bare,
  bareText,
  brief,
  hasNothingUnder,
  indexUnquoted,
  reject,
  rejectChildren,
  slice,
} from './line.js';
import type { Line, Parsing, Piece } from './line.js';
import { readLabelled, readName } from './names.js';
import {
  branchHint,
  meantCondition,
  reportUnmarkedBranch,
  suspectProse,
  warnOfSlipInProse,
} from './slips.js';
import type { Action, Arrow, Body, Branch, Choice, Guess, Name, Prose, ProseLine, Tail } from './tree.js';

/** What a body is the body of, as far as that changes what may stand in it. */
export interface Owner {
  /** `+ VERB` is an alias. */
  readonly aliases?: boolean;
  /** `- 111` is a wrong guess. */
  readonly guesses?: boolean;
  /** A `- ` line that is no arrow is an item of a list. */
  readonly lists?: boolean;
  readonly inAction?: boolean;
  readonly inFragment?: boolean;
}

const OPENS_FRAGMENT = /^:::\s*fragment$/i;
const MOVE_UP = 'Move this line up, or indent it to make it part of the last one.';

const isFence = (line: Line): boolean => line.text.startsWith(':::');

/** Reads the lines of one body. Each `read…` method answers whether the line was of its kind. */
class BodyReader {
  private readonly prose: ProseLine[] = [];
  private readonly effects: (Arrow | Action)[] = [];
  private readonly aliases: Name[] = [];
  private readonly guesses: Guess[] = [];
  private readonly branches: Branch[] = [];
  private readonly choices: Choice[] = [];
  private once: Body['once'] = null;
  private tail: Tail | null = null;
  /** Whether the line before was prose, which the next may carry on. */
  private inParagraph = false;
  private pastTail = false;
  /** The lines still to read, last first. */
  private pending: Line[] = [];

  constructor(
    private readonly owner: Owner,
    private readonly parsing: Parsing,
  ) {}

  read(first: Piece | null, lines: readonly Line[]): Body {
    if (first) this.addProse(first, 'paragraph');
    this.pending = lines.toReversed();
    for (let line = this.pending.pop(); line; line = this.pending.pop()) {
      const structural =
        this.readFence(line) ||
        this.readDashed(line) ||
        this.readPlus(line) ||
        this.readAction(line) ||
        this.readChoice(line) ||
        this.readBranch(line) ||
        this.readSlip(line);
      if (structural) this.inParagraph = false;
      else this.readProse(line);
    }
    const { effects, aliases, guesses, once, tail } = this;
    return { prose: this.noted(this.prose), effects, aliases, guesses, once, tail };
  }

  private noted(prose: Prose): Prose {
    if (prose.length) this.parsing.findings.prose.push(prose);
    return prose;
  }

  private lineOfProse({ text, at }: Piece): Prose {
    return this.noted(text ? [{ text, at, starts: 'paragraph' }] : []);
  }

  private addProse({ text, at }: Piece, starts: ProseLine['starts']): void {
    warnOfSlipInProse({ text, at }, this.parsing);
    this.prose.push({ text, at, starts });
    this.inParagraph = true;
  }

  /** A body ends in its fragment, branches, choices or jump. Says so, once, if a line comes after them. */
  private checkOrder(line: Line, joins?: Tail['kind']): void {
    if (!this.tail || this.tail.kind === joins || this.pastTail) return;
    this.pastTail = true;
    const [what, hint] = {
      fragment: ['a fragment', 'Move this line above the fragment, or inside it.'],
      branches: ['branches', MOVE_UP],
      choices: ['choices', MOVE_UP],
      jump: ['a jump to a passage', 'Move this line above the jump, which does not come back.'],
    }[this.tail.kind];
    this.parsing.report(
      'misplaced',
      line.at,
      `This comes after ${what}, which must be last in the body.`,
      hint!,
      this.tail.at,
    );
  }

  private inner(lines: readonly Line[], more: Owner = {}): Body {
    return parseBody(null, lines, { ...this.owner, aliases: false, guesses: false, ...more }, this.parsing);
  }

  private readProse(line: Line): void {
    this.checkOrder(line);
    suspectProse(line, this.parsing);
    this.addProse(line, this.inParagraph && !line.afterBlank ? null : 'paragraph');
    this.readChildrenNext(line);
  }

  /** Indenting under prose means nothing, so those lines are read as if they were level with it. */
  private readChildrenNext(line: Line): void {
    for (const child of line.children.toReversed()) this.pending.push(child);
  }

  private readFence(line: Line): boolean {
    if (!isFence(line)) return false;
    if (!OPENS_FRAGMENT.test(bare(line).text)) {
      const message =
        bare(line).text === ':::'
          ? 'This closes a fragment, but none is open.'
          : 'This is not the start of a fragment.';
      const hint = 'A fragment starts with “::: fragment” and ends with “:::”, both indented alike.';
      if (!this.pastTail) reject(line, this.parsing, 'bad-fragment', message, hint);
      this.pastTail = true;
      return true;
    }
    this.checkOrder(line);
    if (this.owner.inFragment)
      this.parsing.report('bad-fragment', line.at, 'A fragment cannot hold another.', 'Join the two.');
    const body = this.inner(this.takeFragment(line), { lists: true, inFragment: true });
    this.tail ??= { kind: 'fragment', at: line.at, body };
    return true;
  }

  private takeFragment(opening: Line): Line[] {
    this.readChildrenNext(opening);
    const inside: Line[] = [];
    for (let line = this.pending.pop(); line; line = this.pending.pop()) {
      if (isFence(line) && bare(line).text === ':::') {
        this.readChildrenNext(line);
        return inside;
      }
      inside.push(line);
    }
    const hint = 'Put ::: on a line of its own after it, indented like this line.';
    this.parsing.report('bad-fragment', opening.at, 'This fragment is never closed.', hint);
    return inside;
  }

  private readDashed(line: Line): boolean {
    // Word processors turn a leading hyphen into a dash or a bullet.
    if (!/^(-(?![->])|[–—•]\s)/.test(line.text)) return false;
    const rest = slice(line, 1);
    const found = readMotion(bare(rest));
    const certain = /^-(\s|$)/.test(line.text);
    if (this.readOnce(line, rest) || this.readGuess(line, bare(rest))) return true;
    if (isMotion(found)) {
      this.checkOrder(line);
      if (found.does !== 'read')
        this.effects.push(parseArrow(line, bare(rest), found, this.owner, this.parsing));
      else {
        this.tail ??= { kind: 'jump', at: line.at, passage: found.name };
        rejectChildren(line, this.parsing);
      }
    } else if (found && (found.likely || (certain && !this.owner.lists))) {
      reject(line, this.parsing, 'bad-arrow', found.message, found.hint, found.at);
    } else if (!certain) {
      return false;
    } else if (this.owner.lists) {
      this.checkOrder(line);
      this.addProse(rest, 'item');
      for (const child of line.children) this.readProse(child);
    } else {
      const hint =
        'An arrow looks like “- KEY -> player”. To start a line of prose with a hyphen, write \\- instead.';
      reject(line, this.parsing, 'bad-arrow', 'This line starts with a dash, but is not an arrow.', hint);
    }
    return true;
  }

  private readOnce(line: Line, rest: Piece): boolean {
    const colon = /^once\s*:/.exec(rest.text);
    if (!colon && bare(rest).text !== 'once') return false;
    if (this.once)
      this.parsing.report('duplicate', line.at, 'This body already has “once”.', 'Remove one.', this.once.at);
    const first = colon && afterColon(rest, colon[0].length - 1);
    if (!colon) rejectChildren(line, this.parsing);
    const after = parseBody(first, colon ? line.children : [], {}, this.parsing);
    const stray = after.effects[0] ?? after.tail ?? after.once;
    if (stray)
      this.parsing.report(
        'indent',
        stray.at,
        'Only prose can stand under “once”.',
        'Line this up with “- once”.',
      );
    this.once = { at: line.at, after: after.prose };
    return true;
  }

  private readGuess(line: Line, rest: Piece): boolean {
    const match = this.owner.guesses && /^(\^?)\s?(\d+)$/.exec(rest.text);
    if (!match) return false;
    this.guesses.push({ digits: match[2]!, shuffled: match[1] === '^', at: rest.at });
    rejectChildren(line, this.parsing);
    return true;
  }

  private readPlus(line: Line): boolean {
    if (!line.text.startsWith('+')) return false;
    const rest = bare(slice(line, 1));
    const alias = readName(rest);
    if (alias && this.owner.aliases) {
      this.aliases.push(alias);
      rejectChildren(line, this.parsing);
    } else if (alias) {
      const hint = 'Another verb for the same entry goes straight under an interaction or a code.';
      reject(line, this.parsing, 'misplaced', `“+ ${rest.text}” cannot stand here.`, hint);
    } else if (isInteractionHead(rest)) {
      const hint =
        'Line it up with the other + lines of its object, or indent it under the arrow that it describes.';
      reject(line, this.parsing, 'indent', 'This interaction is inside the body of another.', hint);
    } else if (isMotion(readMotion(rest))) {
      reject(
        line,
        this.parsing,
        'missing-dash',
        'An arrow starts with a dash, not a plus.',
        `Write: - ${rest.text}`,
      );
    } else return false;
    return true;
  }

  private readAction(line: Line): boolean {
    if (!line.text.startsWith('>')) return false;
    const head = bare(slice(line, 1));
    const arrow = head.text.search(new RegExp(`[<↔]|${ARROW_MARK.source}`));
    if (!readLabelled(slice(head, 0, arrow < 0 ? undefined : arrow))) return false;
    if (this.owner.inAction) {
      const hint = 'Put it at the margin, or in the body of an interaction.';
      reject(line, this.parsing, 'misplaced', 'An action cannot hold another action.', hint);
      return true;
    }
    this.checkOrder(line);
    const action = parseAction(line, this.parsing);
    if (action) this.effects.push(action);
    return true;
  }

  private readChoice(line: Line): boolean {
    if (!/^\*\s/.test(line.text)) return false;
    const label = bareText(slice(line, 1));
    if (line.text.endsWith('*') || label.text.endsWith('*')) return false;
    const motion = readMotion(label);
    if (isMotion(motion) && motion.does !== 'become' && motion.does !== 'grant') {
      reject(
        line,
        this.parsing,
        'missing-dash',
        'An arrow starts with a dash, not a star.',
        `Write: - ${label.text}`,
      );
      return true;
    }
    this.checkOrder(line, 'choices');
    const mark = indexUnquoted(label.text, '?');
    const when = mark > 0 && mark < label.text.length - 1 ? readTests(slice(label, 0, mark)) : null;
    const guarded = when && { when, label: this.lineOfProse(slice(label, mark + 1)) };
    this.choices.push({
      at: line.at,
      label: this.lineOfProse(label),
      guarded,
      body: this.inner(line.children),
    });
    this.tail ??= { kind: 'choices', at: line.at, choices: this.choices };
    return true;
  }

  private readBranch(line: Line): boolean {
    const head = bare(line);
    const unmarked = reportUnmarkedBranch(line, this.parsing);
    if (!unmarked && !head.text.endsWith('?')) return false;
    const question = unmarked ? head : slice(head, 0, head.text.length - 1);
    const when = question.text === 'otherwise' ? [] : readTests(question);
    if (hasNothingUnder(line)) {
      if (when) this.parsing.findings.suspects.push({ like: 'branch', at: head.at, text: head.text, when });
      return false;
    }
    if (!when && !unmarked) {
      const hasArrows = line.children.some((child) => /^-\s/.test(child.text));
      if (!hasArrows && !resemblesTest(head.text) && !meantCondition(head)) return false;
      const message = `“${brief(head.text)}” has lines under it, but is not a condition.`;
      this.parsing.report('bad-branch', head.at, message, branchHint(head));
    }
    this.checkOrder(line, 'branches');
    const last = this.branches.at(-1);
    if (last?.text === 'otherwise') {
      this.parsing.report(
        'bad-branch',
        head.at,
        'This branch follows “otherwise?”, so it is never read.',
        'Move it up.',
        last.at,
      );
    }
    for (const test of when ?? [])
      if (test.is === 'signal') this.parsing.findings.signalsChecked.push(test.name);
    const text = question.text.replace(/\s+/g, ' ');
    this.branches.push({ at: head.at, text, when: when ?? [], body: this.inner(line.children) });
    this.tail ??= { kind: 'branches', at: head.at, branches: this.branches };
    return true;
  }

  /** Prose that is almost certainly something else, mistyped. */
  private readSlip(line: Line): boolean {
    const head = bare(line);
    const next = line.children[0] ?? this.pending.at(-1);
    if (next?.text.startsWith('+') && isInteractionHead(slice(next, 1)) && readLabelled(head)) {
      const hint = `Move it out to the margin, or reveal it with “- ${head.text} -> room” and indent its + lines under that.`;
      reject(line, this.parsing, 'indent', `The object ${head.text} is declared inside a body.`, hint);
      while (this.pending.at(-1)?.text.startsWith('+')) this.pending.pop();
      return true;
    }
    const motion = readMotion(head);
    if (!isMotion(motion)) return false;
    if (
      motion.does === 'become' ||
      motion.does === 'grant' ||
      motion.does === 'send' ||
      motion.does === 'count'
    ) {
      // `NORTH -> SOUTH` may well be a signpost.
      if (!line.children.length) {
        this.parsing.findings.suspects.push({
          like: 'arrow',
          at: head.at,
          text: head.text,
          name: motion.name,
        });
        return false;
      }
    }
    reject(line, this.parsing, 'missing-dash', 'This arrow lacks its dash.', `Write: - ${head.text}`);
    return true;
  }
}

/** `VERB + THING:`, with every word a proper name. */
export function isInteractionHead(piece: Piece): boolean {
  const colon = piece.text.indexOf(':');
  const words = piece.text.slice(0, Math.max(colon, 0)).split(/[+|]/);
  return words.every(
    (word, i) => (i > 0 && word.trim() === '*') || readName({ text: word.trim(), at: piece.at }),
  );
}

/** The prose that follows a colon on its line, if any does. */
export function afterColon(piece: Piece, colon: number): Piece | null {
  const rest = slice(piece, colon + 1);
  return rest.text && !rest.text.startsWith('//') ? rest : null;
}

export function parseBody(first: Piece | null, lines: readonly Line[], owner: Owner, parsing: Parsing): Body {
  return new BodyReader(owner, parsing).read(first, lines);
}
