import type { Argv, CommandModule } from 'yargs';
import { ALL, BLIND, DIR, SEED } from './options.js';

export interface PlayArguments {
  dir: string;
  all?: boolean;
  blind?: boolean;
  seed?: number;
  signals?: string;
  record?: string;
  load?: string;
}

const text = { type: 'string', requiresArg: true } as const;

export const SIGNALS = { ...text, describe: 'Start with these signals noted, separated by commas' } as const;

export const playCommand: CommandModule<object, PlayArguments> = {
  command: 'play [dir]',
  describe: 'Play in the terminal, by names or by numbers',
  builder: (yargs) =>
    yargs.positional('dir', DIR).options({
      record: { ...text, describe: 'Write the moves to this file as a walkthrough' },
      load: { ...text, describe: 'Go on from this saved game', conflicts: 'signals' },
      ...{ all: ALL, blind: BLIND, seed: SEED, signals: SIGNALS },
    }) as unknown as Argv<PlayArguments>,
  handler: async (args) => (await import('./playing.js')).playGame(args),
};
