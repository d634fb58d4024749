import type { Argv, CommandModule } from 'yargs';
import type { MapOptions } from '../print/map/render.js';
import { ALL, BUDGET, DIR } from './options.js';

export interface MapArguments extends MapOptions {
  dir: string;
  output?: string;
  all?: boolean;
}

const text = { type: 'string', requiresArg: true } as const;

export const mapCommand: CommandModule<object, MapArguments> = {
  command: 'map [dir]',
  describe: 'Draw the rooms and exits, or which move needs which',
  builder: (yargs) =>
    yargs
      .positional('dir', DIR)
      .options({
        puzzles: { type: 'boolean', describe: 'Draw which move needs which' },
        output: {
          ...text,
          alias: 'o',
          describe: 'The file to write, or - for standard output',
          defaultDescription: 'from the title; for dot, -',
        },
        format: {
          ...text,
          choices: ['svg', 'dot'],
          describe: 'What to write',
          defaultDescription: 'as -o ends, or svg',
        },
        ...{ all: ALL, budget: BUDGET },
      })
      .example('$0 map my-game --puzzles -o puzzles.svg', '') as unknown as Argv<MapArguments>,
  handler: async (args) => (await import('./mapping.js')).drawMap(args),
};
