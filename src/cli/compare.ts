// `build --compare`: an author's snapshot test.
import { readFileSync } from 'node:fs';
import { harmless } from '../diagnostics/show.js';
import type { Format } from './build.js';
import { headOf, type Output } from './output.js';
import { Failed } from './report.js';
import { complain, say } from './terminal.js';

const WIDEST = 160;

function firstChangedLine(before: string, after: string): string[] {
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  const line = [...old, ''].findIndex((text, i) => text !== fresh[i]);
  const at = line < 0 ? old.length : line;
  const [was = '', is = ''] = [old[at], fresh[at]];
  const from = Math.max(0, [...was].findIndex((_letter, i) => was[i] !== is[i]) - WIDEST / 4);
  const show = (text: string): string => text.slice(from, from + WIDEST).trim();
  if (was.trimEnd() === is.trimEnd()) return [`Line ${at + 1} differs only in how it ends.`];
  return [`The first change is on line ${at + 1}:`, `- ${show(was)}`, `+ ${show(is)}`];
}

/** Null if the file matches. */
async function changesTo({ path, content }: Output, format: Format): Promise<string[] | null> {
  if (headOf(path) === null)
    return ['There is no such file. Make it by building with -o in place of --compare.'];
  const [old, fresh] = [readFileSync(path), Buffer.from(content)];
  if (old.equals(fresh)) return null;
  if (format !== 'pdf') return firstChangedLine(old.toString(), fresh.toString());
  return (await import('../print/pdf/compare.js')).describeChanges(old, fresh);
}

export async function compare(outputs: readonly Output[], format: Format): Promise<void> {
  let same = true;
  for (const output of outputs) {
    const changes = await changesTo(output, format);
    same &&= !changes;
    if (!changes) say(harmless(`${output.path} matches.`));
    else
      complain(
        harmless(
          [`${output.path} does not match this build.`, ...changes].join('\n').replaceAll('\n', '\n  '),
        ),
      );
  }
  if (!same) throw new Failed();
}
