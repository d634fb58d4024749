// The book: everything that is printed, as plain data. `build --format json` writes it, and the
// pages, the other editions, the player and the proof all work from it. It holds no source
// positions (see origins.ts), so a game gives the same book however its files are laid out.
import type { Messages } from '../messages/catalogue.js';

export interface Book {
  format: 1;
  /** For a chapter built alone, "Game — Chapter". */
  title: string;
  author: string | null;
  blind: boolean;
  chapters: Chapter[];
}

export interface Chapter {
  title: string;
  author: string | null;
  /** A language tag such as `de` or `pt-BR`. */
  lang: string;
  /** Every word that the tool itself prints, in that language. */
  messages: Messages;
  /** The game's own fonts, as keys of the assets. */
  fonts: string[];
  /** What entry ids start with. */
  prefix: string;
  picture: TitlePicture | null;
  introduction: Block[];
  /** Label of the sheet where play starts. */
  start: string;
  /** What the title page has the player do before the first move. */
  opening: Step[];
  /** `opening` in words, with where to begin. */
  instructions: Instruction[];
  /** Key of the verb that looks, if the game has one. */
  look: string | null;
  verbs: Row[];
  inventory: Row[];
  counters: Counter[];
  notes: Note[];
  /** The numbered tick boxes on the player sheet, in order. */
  boxes: string[];
  /** In the order of their labels, which is the order they are printed in. */
  sheets: Sheet[];
  /** By rising sum. */
  lookup: Lookup[];
  /** Numbers that may be looked up directly, each with the label of its room's sheet. */
  codes: { number: number; sheet: string }[];
  /** Wrong guesses that must not be listed. */
  avoided: number[];
  /** In ledger order. */
  entries: Entry[];
  fragments: Entry[];
  /** The rules that this chapter needs explained. */
  uses: Feature[];
  space: Space;
  /** A sum that can be made at the very start and gives nothing away. `entry` is null if it is not listed. */
  example: { verb: Addend; thing: Addend; sum: number; entry: string | null };
  /** Only with `--solution`. */
  solution?: Solution;
}

export interface Addend {
  name: string;
  number: number;
}

/** A line on a sheet: a verb, a thing, a cue or an action. */
export interface Row {
  /** The base name in the source (`FUSE_BOX`); for a cue, its number. Unique in its place. */
  key: string;
  /** As printed. */
  name: string;
  /** Absent on an action, and on a blind start sheet until LOOK fills it in. */
  number?: number;
  /** An action's entry. Absent on a blind start sheet until LOOK fills it in. */
  entry?: string;
  /** For a verb, the most things it may be added to. */
  things?: number;
}

export interface Counter {
  key: string;
  name: string;
  start: number;
  max: number;
}

export interface Note {
  key: string;
  /** What the line is called on the player sheet. */
  name: string;
}

export interface Sheet {
  /** Printed on the sheet, and never changes. */
  label: string;
  /** The room's name in the source. Never printed. */
  key: string;
  /** The name that is printed; null on a blind sheet, where the player writes it. */
  name: string | null;
  number: number;
  /** Blind: LOOK on first arriving. */
  hidden: boolean;
  rows: Row[];
  pictures: Picture[];
}

export interface Lookup {
  sum: number;
  entry: string;
  /** The one set of numbers that is meant to make this sum. Not printed. */
  addends: number[];
}

export interface Entry {
  /** `A-17`, or a fragment's name. */
  id: string;
  /** The prose as plain text, in the words that are printed. */
  text: string;
  /** The prose as it is set. May be empty. */
  prose: Block[];
  steps: Step[];
  /** `steps` in words, one to a line. */
  instructions: Instruction[];
  /** Has no place in the ledger: the instructions that lead here quote its text instead. */
  quoted?: true;
}

/** `verbs`, `inventory`, `cues`, `here` (the sheet in hand at that step), or a sheet's label. */
export type Place = string;

export type Step =
  | ({ do: 'write'; on: Place } & Row) // no effect if that key is there with a number or entry
  | { do: 'cross'; on: Place; key: string; name: string } // no effect if it is not there
  | { do: 'change'; on: Place; key: string; name: string; number: number } // no effect if it is not there
  | { do: 'renumber'; on: Place; number: number } // the room's own number
  | { do: 'title'; on: Place; name: string } // blind: write the room's name
  | { do: 'go'; sheet: string } // cues are checked when the move's last step is done
  | { do: 'signal'; key: string; code: string }
  | { do: 'read'; entry: string } // an entry or a fragment
  | { do: 'if'; cases: Case[] } // the first match; `when: []` always matches
  | { do: 'tick'; box: string } // one of `boxes`, or `named:LABEL`, which stands for a blind sheet's name being written
  | { do: 'count'; key: string; by?: number; to?: number }
  | { do: 'choose'; options: Option[] }
  | { do: 'ask'; key: string }
  | { do: 'end'; result: 'win' | 'lose' | 'chapter'; title?: string }; // of the ending, or the next chapter

export interface Case {
  when: Condition[];
  steps: Step[];
}

export interface Option extends Case {
  /** As plain text. */
  label: string;
  /** As it is set. */
  spans: Span[];
}

export type Condition = { not?: boolean } & (
  | { is: 'signal'; key: string; code: string }
  | { is: 'has'; key: string; name: string }
  | { is: 'in'; sheet: string }
  | { is: 'ticked'; box: string }
  | { is: 'count'; key: string; op: '=' | '<' | '<=' | '>' | '>='; value: number }
  | { is: 'roll'; from: number; to: number }
);

/** A run of text in one style. A `\n` in it breaks the line. */
export interface Span {
  text: string;
  bold?: true;
  italic?: true;
  /** In instructions: a thing's name, a number or code to copy, or a sheet. */
  role?: 'name' | 'number' | 'sheet';
  /** The id of the entry or fragment that this text refers to. */
  ref?: string;
  /** The key of the note that this text is the blank for. */
  note?: string;
}

export type Block =
  | { type: 'paragraph'; spans: Span[]; speaker?: string }
  | { type: 'list'; items: Span[][] }
  | ({ type: 'picture' } & Picture)
  /** With `markup: typst`: raw markup, the folder that its paths start from, and its words for other editions. */
  | { type: 'typst'; source: string; folder: string; text: string };

export interface Picture {
  /** A key of the assets: the path from the game's folder, with forward slashes. */
  file: string;
  alt: string;
  format: 'png' | 'jpg' | 'gif' | 'webp' | 'svg';
  /** In pixels. */
  width: number;
  height: number;
}

export interface TitlePicture extends Picture {
  /** From `image_height`. */
  size: { amount: number; unit: 'em' | 'pt' | 'mm' | 'cm' | 'in' | '%' } | null;
  styles: ('greyscale' | 'sepia' | 'scratches' | 'border')[];
  edge: 'torn-edge' | 'burned-edge' | null;
}

/** One printed line of steps. */
export interface Instruction {
  /** What kind of thing the player does, for a theme that marks kinds apart. */
  kind: 'write' | 'cross' | 'change' | 'go' | 'read' | 'if' | 'tick' | 'roll' | 'choose' | 'option' | 'end';
  spans: Span[];
  /** The lines that are set in under this one. */
  under?: Instruction[];
}

export type Feature =
  | 'inventory'
  | 'several-things'
  | 'changes'
  | 'actions'
  | 'fragments'
  | 'cues'
  | 'signals'
  | 'codes'
  | 'branches'
  | 'boxes'
  | 'counters'
  | 'dice'
  | 'choices'
  | 'notes'
  | 'endings';

/** How many blank lines the write-on sheets need, beyond their printed rows, for all that the game can ask. */
export interface Space {
  /** On each room sheet. One figure for all, so that it gives nothing away. */
  sheet: number;
  verbs: number;
  inventory: number;
  cues: number;
  signals: number;
  /** The most new numbers that any one row, or room, can be given. */
  changes: number;
}

export interface Solution {
  /** Where a stuck player starts: each question names the first of its hints. */
  questions: { spans: Span[]; hint: string }[];
  /** Shuffled, so that no hint stands by the next. `next` is the id of the one that says more. */
  hints: { id: string; spans: Span[]; next: string | null }[];
  /** The winning moves, each with its sum written out (or null), and the entry that it leads to. */
  moves: { spans: Span[]; sum: string | null; entry: string | null }[];
}
