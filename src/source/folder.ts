import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { byText } from '../diagnostics/diagnostic.js';

/** A game held in memory: each file's content by its path, with forward slashes. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export type Unread =
  { problem: 'outside' } | { problem: 'too-large'; size: number } | { problem: 'unreadable'; reason: string };

/** The only way to a game's files. Paths start from the game's folder and have forward slashes. */
export interface Folder {
  /** In name order. Empty if there is no such folder. */
  list(path: string): { name: string; isFolder: boolean }[];
  read(path: string, mostBytes: number): Uint8Array | Unread;
}

export function within(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

// macOS stores accents decomposed, which would otherwise change the order.
const byName = (a: { name: string }, b: { name: string }): number =>
  byText(a.name.normalize(), b.name.normalize());

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has locked it',
  ENOENT: 'it is a link to nothing',
  ELOOP: 'it is a link to itself',
};

export function diskFolder(root: string): Folder {
  const realRoot = realpathSync(root);
  /** Null if the path, with its links followed, leaves the game. */
  const locate = (path: string): string | null => {
    const real = realpathSync(join(realRoot, ...path.split('/')));
    const route = relative(realRoot, real);
    return route.split(sep)[0] === '..' || isAbsolute(route) ? null : real;
  };
  return {
    list(path) {
      try {
        const real = locate(path);
        if (real === null) return [];
        const found = readdirSync(real, { withFileTypes: true });
        return found.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() })).sort(byName);
      } catch {
        return [];
      }
    },
    read(path, mostBytes) {
      try {
        const real = locate(path);
        if (real === null) return { problem: 'outside' };
        const stats = statSync(real);
        if (!stats.isFile()) return { problem: 'unreadable', reason: 'it is not an ordinary file' };
        return stats.size > mostBytes ? { problem: 'too-large', size: stats.size } : readFileSync(real);
      } catch (error) {
        const { code = 'unknown' } = error as NodeJS.ErrnoException;
        return { problem: 'unreadable', reason: REASONS[code] ?? `the system says ${code}` };
      }
    },
  };
}

export function memoryFolder(files: Files): Folder {
  const tidy = (path: string): string => path.replaceAll('\\', '/').replace(/^\.?\//, '');
  const contents = new Map(Object.entries(files).map(([path, content]) => [tidy(path), content]));
  return {
    list(path) {
      const prefix = within(path, '');
      const found = new Map<string, boolean>();
      for (const file of contents.keys()) {
        if (!file.startsWith(prefix)) continue;
        const [name = '', ...deeper] = file.slice(prefix.length).split('/');
        if (name) found.set(name, deeper.length > 0);
      }
      return [...found].map(([name, isFolder]) => ({ name, isFolder })).sort(byName);
    },
    read(path, mostBytes) {
      const content = contents.get(path);
      if (content === undefined) return { problem: 'unreadable', reason: 'it is not a file' };
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      return bytes.length > mostBytes ? { problem: 'too-large', size: bytes.length } : bytes;
    },
  };
}
