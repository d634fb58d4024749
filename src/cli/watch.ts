// For the commands that go on until they are stopped.
import { findGame } from '../source/game.js';
import { watchFolders } from '../studio/watcher.js';
import { finishStages } from './stages.js';
import { complain, paintFor } from './terminal.js';

export interface WatchOptions {
  /** The files that the build writes. It is read afresh at each change. */
  readonly ignored?: readonly string[];
  /** More folders to watch. */
  readonly also?: readonly string[];
}

/** Calls `stop` at the first Ctrl-C. A second ends the process at once, as it always does. */
export function onInterrupt(stop: () => void): void {
  process.once('SIGINT', stop).once('SIGTERM', stop);
}

/** Builds, and again after each change, until Ctrl-C. Changes made during a build lead to one more. */
export async function watchGame(
  dir: string,
  rebuild: () => Promise<void>,
  options: WatchOptions = {},
): Promise<void> {
  let next: 'build' | 'wait' | 'stop' = 'build';
  let wake = (): void => {};
  const ask = (wanted: 'build' | 'stop'): void => {
    if (next !== 'stop') next = wanted;
    wake();
  };
  const watcher = watchFolders(
    [findGame(dir).root, ...(options.also ?? [])],
    () => ask('build'),
    options.ignored,
  );
  onInterrupt(() => ask('stop'));
  try {
    while (next === 'build') {
      next = 'wait';
      await rebuild();
      finishStages();
      if (next !== 'wait') continue;
      complain(paintFor(process.stderr)('dim', 'Watching for changes. Ctrl-C stops.'));
      await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    watcher.close();
  }
}
