// Notices when a game's files change. The system's events only say when to look: what counts is whether the
// files differ from last time. So it makes no odds how an editor saves, or what else it leaves lying about.
import { readdirSync, statSync, watch, type Dirent, type FSWatcher } from 'node:fs';
import { join, resolve } from 'node:path';

/** Long enough for the steps of one save, such as a rename and a write, to be seen as one. */
const SETTLE_MS = 12;
/** An editor may have emptied or moved a file, and be about to write it. */
const VANISHED_MS = 80;
/** For drives that send no events, and folders that are replaced whole. */
const POLL_MS = 1000;
/** Far more than a game has, and keeps a look at the wrong folder short. */
const MOST_FILES = 20_000;

/** What a game or a theme can be made of. */
const READ = /\.(md|ya?ml|lock|png|jpe?g|gif|webp|svg|[to]tf|[to]tc|typ|json|csv|toml|xml|txt|bib)$/i;
const LITTER = /^(\.|~\$|node_modules$)/;

export interface Watcher {
  close(): void;
}

interface Survey {
  /** Each by path, with a mark that differs once it is changed or replaced. Empty files are left out. */
  readonly files: Map<string, string>;
  readonly folders: Map<string, string>;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function markOf(path: string): string | null {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return `${stats.ino} ${stats.birthtimeMs}`;
    return stats.size ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : null;
  } catch {
    return null;
  }
}

function survey(roots: readonly string[]): Survey {
  const found: Survey = { files: new Map(), folders: new Map() };
  const waiting = roots.map((root) => resolve(root));
  let seen = 0;
  for (const folder of waiting) {
    found.folders.set(folder, markOf(folder) ?? '');
    for (const entry of entriesOf(folder).filter(({ name }) => !LITTER.test(name))) {
      if (++seen > MOST_FILES) return found;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) waiting.push(path);
      const mark = !entry.isDirectory() && READ.test(entry.name) && markOf(path);
      if (mark) found.files.set(path, mark);
    }
  }
  return found;
}

class FolderWatcher implements Watcher {
  private readonly listening = new Map<string, { mark: string; watcher: FSWatcher }>();
  private readonly poll = setInterval(() => this.timer ?? this.look(false), POLL_MS);
  private timer: NodeJS.Timeout | undefined;
  private files: Survey['files'];

  constructor(
    private readonly roots: readonly string[],
    private readonly changed: () => void,
    private readonly ignored: readonly string[],
  ) {
    const { files, folders } = survey(roots);
    this.files = files;
    this.listen(folders);
  }

  close(): void {
    clearInterval(this.poll);
    clearTimeout(this.timer);
    this.listen(new Map());
  }

  private listen(folders: Survey['folders']): void {
    for (const [folder, { mark, watcher }] of this.listening) {
      if (folders.get(folder) === mark) continue;
      watcher.close();
      this.listening.delete(folder);
    }
    for (const [folder, mark] of folders) {
      if (this.listening.has(folder)) continue;
      try {
        const watcher = watch(
          folder,
          (_event, name) => LITTER.test(name ?? '') || this.lookIn(SETTLE_MS, false),
        );
        this.listening.set(folder, {
          mark,
          watcher: watcher.on('error', () => this.listening.delete(folder)),
        });
      } catch {
        // The folder is gone, or the system has no more watches to give. Polling still finds its changes.
      }
    }
  }

  private lookIn(delay: number, waited: boolean): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.look(waited), delay);
  }

  private look(waited: boolean): void {
    this.timer = undefined;
    const { files, folders } = survey(this.roots);
    this.listen(folders);
    const ignored = new Set(this.ignored.map((path) => resolve(path)));
    const differing = [...new Set([...files.keys(), ...this.files.keys()])].filter(
      (path) => !ignored.has(path) && files.get(path) !== this.files.get(path),
    );
    if (!waited && differing.some((path) => !files.has(path))) return this.lookIn(VANISHED_MS, true);
    this.files = files;
    if (differing.length > 0) this.changed();
  }
}

/** Calls `changed` after each change to the files in those folders. `ignored` is read afresh each time. */
export function watchFolders(
  roots: readonly string[],
  changed: () => void,
  ignored: readonly string[] = [],
): Watcher {
  return new FolderWatcher(roots, changed, ignored);
}
