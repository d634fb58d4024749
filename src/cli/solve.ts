import type { Argv, CommandModule } from 'yargs';
import { ALL, BLIND, BUDGET, DIR } from './options.js';

export interface SolveArguments {
  dir: string;
  all?: boolean;
  blind?: boolean;
  budget?: number;
  endings?: boolean;
  ending?: string;
}

export const solveCommand: CommandModule<object, SolveArguments> = {
  command: 'solve [dir]',
  describe: 'Print a winning walkthrough with no needless move',
  builder: (yargs) =>
    yargs
      .positional('dir', DIR)
      .options({
        endings: {
          type: 'boolean',
          describe: 'List every ending, each with a walkthrough',
          conflicts: 'ending',
        },
        ending: {
          type: 'string',
          requiresArg: true,
          describe: 'Go for this ending: its title, or its number in the list',
        },
        ...{ all: ALL, blind: BLIND, budget: BUDGET },
      })
      .example('$0 solve my-game > my-game/win.play', '') as unknown as Argv<SolveArguments>,
  handler: async (args) => (await import('./solving.js')).solveGame(args),
};
