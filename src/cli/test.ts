import type { Argv, CommandModule } from 'yargs';
import { ALL, BLIND, DIR, SEED } from './options.js';
import { SIGNALS } from './play.js';

export interface TestArguments {
  dir: string;
  all?: boolean;
  blind?: boolean;
  seed?: number;
  signals?: string;
  unread?: boolean;
}

export const testCommand: CommandModule<object, TestArguments> = {
  command: 'test [dir]',
  describe: 'Play the game’s walkthroughs (its .play files)',
  builder: (yargs) =>
    yargs
      .positional('dir', { ...DIR, describe: 'The folder of a game or a chapter, or one .play file' })
      .options({
        ...{ all: ALL, blind: BLIND, seed: SEED, signals: SIGNALS },
        unread: {
          type: 'boolean',
          describe: 'List every entry that no walkthrough reads; --no-unread only counts them',
        },
      }) as unknown as Argv<TestArguments>,
  handler: async (args) => (await import('./testing.js')).testGame(args),
};
