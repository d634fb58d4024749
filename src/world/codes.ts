import type { Location } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { Guess } from '../syntax/tree.js';
import type { Cast } from './cast.js';
import { reportPair, type Context } from './context.js';

function orders(digits: string): string[] {
  if (digits.length < 2) return [digits];
  return [...new Set(digits)].flatMap((first) =>
    orders(digits.replace(first, '')).map((rest) => first + rest),
  );
}

function wrongGuesses({ digits, shuffled, at }: Guess, { report }: Context): number[] {
  const most = shuffled ? LIMITS.shuffledDigits : LIMITS.codeDigits;
  if (digits.length > most) {
    report(
      'limit',
      at,
      `At most ${most} digits may ${shuffled ? 'follow ^' : 'be in a guess'}.`,
      'List the likely wrong guesses one by one.',
    );
    return [];
  }
  return (
    shuffled ? orders(digits).filter((order) => order !== digits && !order.startsWith('0')) : [digits]
  ).map(Number);
}

/** The wrong guesses of all codes, in rising order. Reports codes that cannot stand together. */
export function avoidedGuesses({ survey, context }: Cast): number[] {
  const codes = new Map<number, Location>();
  for (const { node } of survey.codes) {
    const earlier = codes.get(Number(node.digits));
    if (earlier)
      reportPair(
        context,
        'duplicate',
        earlier,
        node.at,
        `The code ${node.digits} is declared twice.`,
        'Change one of them.',
      );
    else codes.set(Number(node.digits), node.at);
  }
  const avoided = new Set<number>();
  for (const { node } of survey.codes) {
    for (const guess of avoided.size > LIMITS.numbers ? [] : node.body.guesses) {
      for (const number of wrongGuesses(guess, context)) {
        const code = codes.get(number);
        if (!code) avoided.add(number);
        else if (!guess.shuffled || code !== node.at) {
          context.report(
            'duplicate',
            guess.at,
            `${number} is both a code and a wrong guess.`,
            'Change the code, or leave out this guess.',
            code,
          );
        }
      }
      if (avoided.size <= LIMITS.numbers) continue;
      context.report(
        'limit',
        guess.at,
        `A chapter may name at most ${LIMITS.numbers} wrong guesses.`,
        'Use ^ on fewer or shorter codes.',
      );
      break;
    }
  }
  return [...avoided].sort((a, b) => a - b);
}
