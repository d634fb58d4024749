import { join, sep } from 'node:path';
import { hasErrors, type Diagnostic, type Location } from '../diagnostics/diagnostic.js';
import { harmless } from '../diagnostics/show.js';
import { check } from '../pipeline/check.js';
import { sift } from '../pipeline/sift.js';
import { missingGlyphs } from '../print/pdf/glyphs.js';
import type { CheckArguments } from './check.js';
import { compileGame } from './load.js';
import { annotate, Failed, showDiagnostics, shownPath, tally } from './report.js';
import { onStage } from './stages.js';
import { summarise } from './summary.js';
import { say } from './terminal.js';

function asJson(diagnostics: readonly Diagnostic[], root: string): string {
  const place = ({ file, line, column }: Location): Location => ({
    file: shownPath(join(root, file)).replaceAll(sep, '/'),
    line,
    column,
  });
  const plain = diagnostics.map((each) => {
    const { severity, code, message, hint, related } = each;
    return { severity, code, ...place(each), message, hint, ...(related ? { related: place(related) } : {}) };
  });
  return harmless(JSON.stringify({ diagnostics: plain }, null, 2));
}

export async function checkGame(args: CheckArguments): Promise<void> {
  const game = await compileGame(args.dir, args);
  onStage('proof');
  const verdict = check(game, args);
  onStage('glyphs');
  const diagnostics = sift(
    [...verdict.diagnostics, ...(game.compiled ? missingGlyphs(game.compiled) : [])],
    [],
  );
  if (args.json) {
    say(asJson(diagnostics, game.root));
    annotate(diagnostics, game);
  } else {
    showDiagnostics(diagnostics, game);
    const sound = game.compiled && !hasErrors(diagnostics);
    say(
      sound ? harmless(`${game.compiled.book.title}: ${summarise(game, verdict)}`) : `${tally(diagnostics)}.`,
    );
  }
  if (hasErrors(diagnostics) || (args.strict && diagnostics.length)) throw new Failed();
}
