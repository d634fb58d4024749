// The files that a game in the terminal writes: saves and recordings. Neither ever replaces a file of another kind.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../diagnostics/limits.js';
import { WrongCall } from '../../diagnostics/refusal.js';
import { decode } from '../../source/decode.js';
import { SAVE_FORMAT } from '../../table/saves.js';
import { headOf, realTarget, writeOutputs } from '../output.js';

const RECORDED = '// Recorded by "sumwhere play".\n';

function spareOthers(path: string, mark: string, what: string): void {
  const head = headOf(path);
  if (head && !head.includes(mark))
    throw new WrongCall(`${path} is not ${what}, so it is not overwritten.`, 'Give another name.');
  if (head === null && /\.md$/i.test(path))
    throw new WrongCall(`${path} could be read as a room.`, 'Give another name.');
}

export function writeSave(path: string, content: string): void {
  spareOthers(path, `"${SAVE_FORMAT}"`, 'a saved game');
  writeOutputs([{ path: realTarget(path), content }]);
}

export function readSave(path: string): string {
  if (headOf(path) === null)
    throw new WrongCall(
      existsSync(path) ? `${path} cannot be read.` : `There is no file ${path}.`,
      'Name a file that "save" wrote.',
    );
  const lines = statSync(path).size <= LIMITS.gameBytes && decode(readFileSync(path), path, () => {});
  return lines ? lines.join('\n') : '';
}

/** Gives a function that keeps a file up to date. An earlier recording stays until there is a move to replace it. */
export function recorder(path: string): (script: string) => void {
  spareOthers(path, RECORDED.trim(), 'a recording');
  let written = headOf(path) ? '' : null;
  return (script) => {
    if (script !== written) writeOutputs([{ path: realTarget(path), content: RECORDED + script }]);
    written = script;
  };
}
