import type { Argv, CommandModule } from 'yargs';
import { didYouMean } from '../diagnostics/suggest.js';
import { FLIPS, FRAGMENT_MODES, PARTS, type Part, type PdfOptions } from '../print/pdf/options.js';
import { ALL, badValue, BLIND, BUDGET, DIR, PAPER, SEED, STRICT, THEME } from './options.js';

export const FORMATS = ['pdf', 'json', 'md', 'html'] as const;
export type Format = (typeof FORMATS)[number];

export interface BuildArguments extends Omit<PdfOptions, 'engine' | 'onStage'> {
  dir: string;
  output?: string;
  format?: Format;
  md?: boolean;
  all?: boolean;
  blind?: boolean;
  solution?: boolean;
  strict?: boolean;
  budget?: number;
  seed?: number;
  lock?: boolean;
  compare?: string;
  watch?: boolean;
}

function parts(list: string): Part[] {
  return list.split(',').map((word) => {
    const part = PARTS.find((known) => known === word.trim());
    if (part) return part;
    throw badValue('only', word, didYouMean(word, PARTS, `Use some of: ${PARTS.join(', ')}.`));
  });
}

const text = { type: 'string', requiresArg: true } as const;
const flag = (describe: string) => ({ type: 'boolean', describe }) as const;

const WHAT = {
  output: {
    ...text,
    alias: 'o',
    describe: 'The file to write, or - for standard output',
    defaultDescription: 'from the title',
  },
  format: { ...text, choices: FORMATS, describe: 'What to write', defaultDescription: 'as -o ends, or pdf' },
  md: { ...flag('Short for --format md'), alias: 'markdown' },
  all: ALL,
  blind: BLIND,
  solution: flag('Add hints and the winning moves'),
  watch: flag('Build again whenever a file changes'),
} as const;

const PAGES = {
  paper: PAPER,
  theme: THEME,
  cover: flag('--no-cover leaves out the page of rules'),
  fragment: {
    ...text,
    choices: FRAGMENT_MODES,
    describe: 'How fragments are printed',
    defaultDescription: 'included',
  },
  fillable: flag('--no-fillable leaves out the form fields'),
  'hidden-ledger': flag('On screen, cover each entry until it is clicked'),
  booklet: flag('Two pages to a side, to fold; the sheets get their own file'),
  flip: {
    ...text,
    choices: FLIPS,
    describe: 'The edge that a duplex printer turns a booklet on',
    defaultDescription: 'short',
  },
  only: { ...text, coerce: parts, describe: `Print only these, with commas between: ${PARTS.join(', ')}` },
} as const;

const CHECKS = {
  strict: STRICT,
  budget: BUDGET,
  compare: { ...text, describe: 'Write nothing, and fail if the result differs from this file' },
  lock: flag('Write sumwhere.lock, so that later builds keep these numbers'),
  seed: SEED,
} as const;

export const buildCommand: CommandModule<object, BuildArguments> = {
  command: 'build [dir]',
  describe: 'Check a game, and make its PDF',
  builder: (yargs) =>
    yargs
      .positional('dir', DIR)
      .options({ ...WHAT, ...PAGES, ...CHECKS })
      .group(Object.keys(WHAT), 'What to build:')
      .group(Object.keys(PAGES), 'The pages of a PDF:')
      .group(Object.keys(CHECKS), 'Checks and numbers:')
      .example('$0 build my-game --paper a4 --blind', '')
      .example('$0 build --all --compare printed.pdf', '') as unknown as Argv<BuildArguments>,
  handler: async (args) => (await import('./building.js')).build(args),
};
