import type { CommandModule } from 'yargs';
import { LANGUAGES, type Language } from '../messages/wording.js';
import { say } from './terminal.js';

export const messagesCommand: CommandModule<object, { lang: Language }> = {
  command: 'messages [lang]',
  describe: 'List the words that the tool prints, as a messages.yaml',
  builder: (yargs) =>
    yargs.positional('lang', {
      choices: LANGUAGES,
      default: 'en' as Language,
      describe: 'The language to start from',
    }),
  handler: async ({ lang }) => {
    const { messagesIn } = await import('../messages/catalogue.js');
    const lines = Object.entries(messagesIn(lang)).map(([key, text]) => `${key}: ${JSON.stringify(text)}`);
    say(
      ['# Change any of these, and delete the rest. Keep the words in {braces} as they are.', ...lines].join(
        '\n',
      ),
    );
  },
};
