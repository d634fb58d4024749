// The arguments that several commands share.
import { PAPERS } from '../print/pdf/options.js';
import { DEFAULT_BUDGET } from '../proof/budget.js';

/** For a flag's `coerce`. Of what is thrown there yargs keeps only the message, so the fix must be part of it. */
export function badValue(flag: string, value: unknown, fix: string): Error {
  return new Error(`--${flag} cannot be “${String(value)}”. ${fix}`);
}

/** Reads a flag's value as a whole number. */
function wholeNumber(flag: string, least: number): (value: unknown) => number {
  return (value) => {
    const number =
      /^\d+(e\d+)?$/.test(String(value).replace(/[_,]/g, '')) && Number(String(value).replace(/[_,]/g, ''));
    if (number !== false && Number.isSafeInteger(number) && number >= least) return number;
    throw badValue(flag, value, `Give a whole number, ${least} or more.`);
  };
}

export const DIR = {
  type: 'string',
  default: '.',
  defaultDescription: 'this folder',
  describe: 'The folder of a game, or of one chapter',
} as const;

export const ALL = { type: 'boolean', describe: 'Every chapter of the game' } as const;

export const BLIND = {
  type: 'boolean',
  describe: 'Hide the map: the player fills in each room’s sheet',
} as const;

export const PAPER = {
  type: 'string',
  choices: PAPERS,
  default: 'a4',
  requiresArg: true,
  describe: 'The size of the paper',
} as const;

export const THEME = {
  type: 'string',
  requiresArg: true,
  describe: 'default, large-print, or a folder of your own Typst files',
} as const;

export const SEED = {
  type: 'string',
  requiresArg: true,
  coerce: wholeNumber('seed', 0),
  describe: 'Number the game afresh, for a replay',
} as const;

export const BUDGET = {
  type: 'string',
  requiresArg: true,
  coerce: wholeNumber('budget', 1),
  defaultDescription: String(DEFAULT_BUDGET),
  describe: 'The most steps to spend on exploring a chapter',
} as const;

export const STRICT = { type: 'boolean', describe: 'Fail on warnings too' } as const;
