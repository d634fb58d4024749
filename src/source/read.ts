import type { Location, Report } from '../diagnostics/diagnostic.js';
import { megabytes } from '../diagnostics/limits.js';
import type { Folder } from './folder.js';

/** A file's bytes, or null once it has been said, at `at`, why they cannot be had. */
export function readBytes(
  folder: Folder,
  path: string,
  mostBytes: number,
  at: Location,
  report: Report,
): Uint8Array | null {
  const found = folder.read(path, mostBytes);
  if (found instanceof Uint8Array) return found;
  if (found.problem === 'outside') {
    report(
      'outside-game',
      at,
      `${path} is a link that leads outside the game’s folder.`,
      'Put a copy of the file in its place.',
    );
  } else if (found.problem === 'too-large') {
    const message = `${path} is ${megabytes(found.size)}, and the limit is ${megabytes(mostBytes)}.`;
    report('limit', at, message, 'Make the file smaller, or split it.');
  } else {
    report(
      'unreadable-file',
      at,
      `${path} cannot be read: ${found.reason}.`,
      'Mend that, or remove the file.',
    );
  }
  return null;
}
