// Imports nothing, so that the command line can describe its flags without loading Typst.

export const PAPERS = ['a4', 'letter', 'legal', 'a5', 'tabloid'] as const;
export type Paper = (typeof PAPERS)[number];

/** In the order they are printed. `sheets` is the player sheet and the room sheets. */
export const PARTS = ['cover', 'title', 'lookup', 'sheets', 'ledger', 'fragments', 'solution'] as const;
export type Part = (typeof PARTS)[number];

export const FRAGMENT_MODES = ['included', 'separate', 'jigsaw'] as const;
export const FLIPS = ['long', 'short'] as const;

export interface PdfOptions {
  /** A4 unless given. */
  paper?: Paper;
  /** `false` leaves out the page that teaches the rules. */
  cover?: boolean;
  fragment?: (typeof FRAGMENT_MODES)[number];
  /** `false` leaves out the form fields. */
  fillable?: boolean;
  /** On screen, covers each entry and fragment until it is clicked. */
  hiddenLedger?: boolean;
  /** `default`, `large-print`, or the path of a folder. */
  theme?: string;
  /** Sets the pages that are only read two to a side, for folding. The write-on sheets get a file of their own. */
  booklet?: boolean;
  /** The edge of the paper over which a duplex printer turns a booklet's sheets. */
  flip?: (typeof FLIPS)[number];
  only?: readonly Part[];
  /** Unless given: the native addon where it loads, and WASM elsewhere. Both give the same bytes. */
  engine?: 'native' | 'wasm';
  /** Called as each stage starts. */
  onStage?: (name: string) => void;
}
