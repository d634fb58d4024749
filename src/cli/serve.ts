import type { Argv, CommandModule } from 'yargs';
import type { Paper } from '../print/pdf/options.js';
import { ALL, badValue, BLIND, BUDGET, DIR, PAPER, SEED, THEME } from './options.js';

export interface ServeArguments {
  dir: string;
  port: number;
  open: boolean;
  paper: Paper;
  all?: boolean;
  blind?: boolean;
  theme?: string;
  seed?: number;
  budget?: number;
}

function port(value: string): number {
  if (/^\d+$/.test(value) && Number(value) < 2 ** 16) return Number(value);
  throw badValue('port', value, 'Give a number up to 65535, or 0 for any that is free.');
}

export const serveCommand: CommandModule<object, ServeArguments> = {
  command: 'serve [dir]',
  describe: 'See the pages, the map and the game in a browser as you write',
  builder: (yargs) =>
    yargs.positional('dir', DIR).options({
      port: {
        type: 'string',
        requiresArg: true,
        default: '4747',
        defaultDescription: '4747',
        coerce: port,
        describe: 'The port to use, if it is free',
      },
      open: { type: 'boolean', default: true, describe: '--no-open only prints the address' },
      ...{ paper: PAPER, blind: BLIND, all: ALL, theme: THEME, seed: SEED, budget: BUDGET },
    }) as unknown as Argv<ServeArguments>,
  handler: async (args) => (await import('./serving.js')).serve(args),
};
