// Writes files so that each is either the old one or the whole new one.
import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  lstatSync,
  openSync,
  readSync,
  realpathSync,
} from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { WrongCall } from '../diagnostics/refusal.js';
import { EDITION_MARK, isFolder } from '../source/game.js';

export interface Output {
  readonly path: string;
  readonly content: string | Uint8Array;
}

const REASONS: Record<string, [reason: string, hint: string]> = {
  ENOENT: ['its folder does not exist', 'Make the folder first, or name another.'],
  ENOTDIR: ['its folder does not exist', 'Make the folder first, or name another.'],
  EACCES: ['permission is denied', 'Write it somewhere else, with -o.'],
  EROFS: ['the disk is read-only', 'Write it somewhere else, with -o.'],
  EPERM: ['it is locked', 'Close the program that has it open, and try again.'],
  EBUSY: ['it is locked', 'Close the program that has it open, and try again.'],
  ENOSPC: ['the disk is full', 'Make room, and try again.'],
  EDQUOT: ['the disk is full', 'Make room, and try again.'],
  EFBIG: ['it is larger than this system allows', 'Write it somewhere else, with -o.'],
  EISDIR: ['it is a folder', 'Give the name of a file.'],
  ENAMETOOLONG: ['its name is too long', 'Give a shorter one.'],
};

/** The refusal for a system error in writing `path`. Any other error is given back as it is. */
export function cannotWrite(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  const [reason, hint] = REASONS[code] ?? [`the system says ${code}`, 'Write it somewhere else.'];
  return new WrongCall(`${path} cannot be written: ${reason}.`, hint);
}

/** The first bytes of a file, or null if there is no such ordinary file. */
export function headOf(path: string): string | null {
  try {
    if (!statSync(path).isFile()) return null;
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(1024)];
    const length = readSync(file, head);
    closeSync(file);
    return head.toString('utf8', 0, length);
  } catch {
    return null;
  }
}

/** Resolving a path drops its last slash, which would make a file of what was meant as a folder. */
export function refuseMissingFolder(path: string): void {
  if ((path.endsWith('/') || path.endsWith(sep)) && !isFolder(path))
    throw new WrongCall(`There is no folder ${path}.`, 'Make it first, or give the name of a file.');
}

/** Where a path leads, once links are followed. */
export function realTarget(path: string): string {
  refuseMissingFolder(path);
  try {
    return realpathSync(path);
  } catch {
    const folder = dirname(resolve(path));
    return folder === resolve(path) ? folder : join(realTarget(folder), basename(path));
  }
}

const SOURCE = /\.(md|play|ya?ml|lock|typ|png|jpe?g|gif|webp|[ot]tf|[ot]tc)$/i;

/** Refuses a path that is one of the game's own files, or would be read as a room. `used` are the files that it was built from. */
export function spareSources({ path, content }: Output, root: string, used: Iterable<string>): void {
  const target = realTarget(path);
  const route = relative(realTarget(root), target);
  if (route.split(sep)[0] === '..' || isAbsolute(route)) return;
  const head = headOf(target);
  if (head?.startsWith(EDITION_MARK) && typeof content === 'string' && content.startsWith(EDITION_MARK))
    return;
  const isUsed = [...used].some((file) => realTarget(join(root, file)) === target);
  const isNewRoom =
    /\.md$/i.test(target) && !(typeof content === 'string' && content.startsWith(EDITION_MARK));
  if (head !== null && (isUsed || SOURCE.test(target)))
    throw new WrongCall(
      `${path} is one of the game’s own files, so it is not overwritten.`,
      'Give -o another name.',
    );
  if (isNewRoom)
    throw new WrongCall(`${path} would be read as one of the game’s rooms.`, 'Give -o another name.');
}

/** Writes beside the file, and gives the name to move into place. Null for a device or a pipe, which is written straight to. */
function stage({ path, content }: Output, staged: string[]): string | null {
  const old = lstatSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile() && !old.isSymbolicLink()) return (writeFileSync(path, content), null);
  if (old?.isFile()) accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.sumwhere-${process.pid}-${staged.length}.tmp`);
  const file = openSync(temporary, 'wx', old?.isFile() ? old.mode : 0o666);
  staged.push(temporary);
  try {
    writeFileSync(file, content);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
  return temporary;
}

/** No file is replaced until all are written. A link is replaced, not followed: pass `realTarget(path)` to follow it. */
export function writeOutputs(outputs: readonly Output[]): void {
  // With a listener, Ctrl-C waits until this function has returned.
  const stop = (): never => process.exit(130);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const staged: string[] = [];
  let current = '';
  try {
    const temporaries = outputs.map((output) => ((current = output.path), stage(output, staged)));
    outputs.forEach(({ path }, i) => temporaries[i] && renameSync(temporaries[i], (current = path)));
  } catch (error) {
    for (const temporary of staged) rmSync(temporary, { force: true });
    throw cannotWrite(current, error);
  } finally {
    setImmediate(() => process.off('SIGINT', stop).off('SIGTERM', stop));
  }
}
