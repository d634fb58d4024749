import type { Argv, CommandModule } from 'yargs';
import { ALL, BLIND, BUDGET, DIR, STRICT } from './options.js';

export interface CheckArguments {
  dir: string;
  all?: boolean;
  blind?: boolean;
  strict?: boolean;
  budget?: number;
  json?: boolean;
}

export const checkCommand: CommandModule<object, CheckArguments> = {
  command: 'check [dir]',
  describe: 'Find errors, dead ends and what no player can reach',
  builder: (yargs) =>
    yargs.positional('dir', DIR).options({
      ...{ all: ALL, blind: BLIND, strict: STRICT, budget: BUDGET },
      json: { type: 'boolean', describe: 'Print the diagnostics as JSON' },
    }) as unknown as Argv<CheckArguments>,
  handler: async (args) => (await import('./checking.js')).checkGame(args),
};
