#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import yargs, { type Argv } from 'yargs';
import { Refusal, WrongCall } from '../diagnostics/refusal.js';
import { harmless } from '../diagnostics/show.js';
import { shipped } from '../source/shipped.js';
import { buildCommand } from './build.js';
import { checkCommand } from './check.js';
import { mapCommand } from './map.js';
import { messagesCommand } from './messages.js';
import { COMMAND_NAMES } from './names.js';
import { newCommand } from './new.js';
import { playCommand } from './play.js';
import { Failed, showRefusal } from './report.js';
import { serveCommand } from './serve.js';
import { solveCommand } from './solve.js';
import { finishStages } from './stages.js';
import { complain } from './terminal.js';
import { testCommand } from './test.js';

const EXIT = { faultyGame: 1, wrongCall: 2, ourFault: 70 } as const;

const { version } = JSON.parse(readFileSync(shipped('package.json'), 'utf8')) as { version: string };

/** `sumwhere DIR` is short for `sumwhere build DIR`. */
function withCommand(words: readonly string[]): string[] {
  const [first = '--help'] = words;
  const known = [...COMMAND_NAMES, '--help', '-h', '--version', '-v', '--get-yargs-completions'];
  return known.includes(first) ? [first, ...words.slice(1)] : ['build', ...words];
}

/** Of a flag that is given twice the last counts, but the lists of `--only` add up. */
function withOnlyJoined(words: readonly string[]): string[] {
  const spread = words.flatMap((word) => (word.startsWith('--only=') ? ['--only', word.slice(7)] : [word]));
  const lists = spread.filter((_word, i) => spread[i - 1] === '--only');
  return lists.length > 1 ? [...spread, '--only', lists.join()] : spread;
}

function parser(words: readonly string[]): Argv {
  const help = COMMAND_NAMES.includes(words[0]!) ? `sumwhere ${words[0]} --help` : 'sumwhere --help';
  const cli = yargs(words);
  return cli
    .scriptName('sumwhere')
    .locale('en')
    .usage(
      'Sumwhere makes adventures played with paper, pencil and addition.\n\nUsage: $0 <command> [dir] [options]',
    )
    .command(newCommand)
    .command(buildCommand)
    .command(checkCommand)
    .command(solveCommand)
    .command(testCommand)
    .command(playCommand)
    .command(mapCommand)
    .command(serveCommand)
    .command(messagesCommand)
    .command(
      'completion',
      'Print a script that completes commands in bash or zsh',
      {},
      () => void cli.showCompletionScript(),
    )
    .epilogue('“sumwhere DIR” is short for “sumwhere build DIR”. Each command has its own --help.')
    .parserConfiguration({
      'duplicate-arguments-array': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
    })
    .strict()
    .version(version)
    .alias({ help: 'h', version: 'v' })
    .wrap(Math.min(110, process.stdout.columns || 100))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== 'YError') throw error;
      throw new WrongCall((message ?? error!.message).replace(/\s*\n\s*/g, ' '), `See “${help}”.`);
    });
}

function exitCodeFor(error: unknown): number {
  if (error instanceof Failed) return EXIT.faultyGame;
  if (error instanceof Refusal) {
    showRefusal(error);
    return error instanceof WrongCall ? EXIT.wrongCall : EXIT.faultyGame;
  }
  const { message = String(error), stack = message } = error as Partial<Error>;
  complain(harmless(`internal error: ${process.env['SUMWHERE_DEBUG'] ? stack : message}`));
  complain(
    `This is a fault in Sumwhere ${version}, not in your game. Please report it on the project’s issue tracker,`,
  );
  complain('with your game and what the same command prints when SUMWHERE_DEBUG=1 is set.');
  return EXIT.ourFault;
}

/** A reader that has seen enough, as `head` does, is no fault. */
function onOutputError({ code }: NodeJS.ErrnoException): never {
  if (code === 'EPIPE') process.exit();
  complain(
    `error: The output cannot be written: ${code === 'ENOSPC' ? 'the disk is full' : `the system says ${code}`}.`,
  );
  process.exit(EXIT.wrongCall);
}

process.stdout.on('error', onOutputError);
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(exitCodeFor(error)));
try {
  await parser(withOnlyJoined(withCommand(process.argv.slice(2)))).parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
finishStages();
