import type { CommandModule } from 'yargs';

export const newCommand: CommandModule<object, { name: string | undefined }> = {
  command: 'new [name]',
  describe: 'Start a game, or inside a game a chapter',
  builder: (yargs) => yargs.positional('name', { type: 'string', describe: 'The folder to make' }),
  handler: async ({ name }) => (await import('./starting.js')).start(name),
};
