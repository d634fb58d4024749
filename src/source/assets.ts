import { imageSize } from 'image-size';
import type { Location, Report } from '../diagnostics/diagnostic.js';
import { LIMITS, megabytes } from '../diagnostics/limits.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { within, type Folder } from './folder.js';
import { readBytes } from './read.js';

const FORMATS = ['png', 'jpg', 'gif', 'webp', 'svg'] as const;

export interface PictureFile {
  file: string;
  format: (typeof FORMATS)[number];
  width: number;
  height: number;
}

/** The folders and file that a path names, or null if it leaves the game. */
function route(from: string, path: string): string[] | null {
  if (/^([\\/~]|[a-z][a-z\d+.-]*:)/i.test(path)) return null;
  const parts = from ? [from] : [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.pop() === undefined) return null;
    if (!['', '.', '..'].includes(part)) parts.push(part.normalize());
  }
  return parts;
}

function measure(bytes: Uint8Array): Omit<PictureFile, 'file'> | null {
  try {
    const { type, width, height, orientation = 1 } = imageSize(bytes);
    const format = FORMATS.find((known) => known === type);
    if (!format || !(width > 0 && height > 0)) return null;
    // A photograph may be stored on its side, with a note to turn it.
    return orientation > 4 ? { format, width: height, height: width } : { format, width, height };
  } catch {
    return null;
  }
}

/** The pictures and fonts that a game names, read from its folder and from nowhere else. */
export class Assets {
  readonly bytes = new Map<string, Uint8Array>();
  private total = 0;

  constructor(
    private readonly folder: Folder,
    private readonly report: Report,
  ) {}

  /** Reads the file that `path` names from the folder `from`, and gives its key. */
  file(from: string, path: string, at: Location): string | null {
    const parts = route(from, path);
    if (!parts) {
      const hint = 'Copy the file into the game’s folder, and give only its name.';
      this.report('outside-game', at, `${path} is outside the game’s folder.`, hint);
      return null;
    }
    const key = parts.join('/');
    if (this.bytes.has(key)) return key;
    const stored = this.find(parts, path, at);
    const bytes = stored === null ? null : readBytes(this.folder, stored, LIMITS.assetBytes, at, this.report);
    if (!bytes) return null;
    if (this.keep(key, bytes)) return key;
    const message = `With ${path} the pictures and fonts come to more than ${megabytes(LIMITS.allAssetBytes)}.`;
    this.report('limit', at, message, 'Save the pictures at a smaller size.');
    return null;
  }

  picture(from: string, path: string, at: Location): PictureFile | null {
    const file = this.file(from, path, at);
    if (file === null) return null;
    const size = measure(this.bytes.get(file)!);
    if (!size) {
      this.report(
        'bad-picture',
        at,
        `${path} is not a picture that can be printed.`,
        'Save it again as PNG, JPEG or SVG.',
      );
      return null;
    }
    if (size.format !== 'svg' && size.width * size.height > LIMITS.picturePixels) {
      const message = `${path} is ${size.width} by ${size.height} pixels, and the limit is ${LIMITS.picturePixels / 1e6} million in all.`;
      this.report('limit', at, message, 'Save it at a smaller size: 2,500 pixels across fills a page.');
      return null;
    }
    return { file, ...size };
  }

  /** Raw Typst may read any file of the game, so all are handed over, less hidden ones and what the tool writes. */
  everything(path = ''): void {
    for (const { name, isFolder } of this.folder.list(path)) {
      if (/^\.|^node_modules$|\.(pdf|html)$/i.test(name)) continue;
      const stored = within(path, name);
      if (isFolder) this.everything(stored);
      else if (!this.bytes.has(stored.normalize())) {
        const bytes = this.folder.read(stored, LIMITS.assetBytes);
        if (bytes instanceof Uint8Array) this.keep(stored.normalize(), bytes);
      }
    }
  }

  private keep(key: string, bytes: Uint8Array): boolean {
    if (this.total + bytes.length > LIMITS.allAssetBytes) return false;
    this.total += bytes.length;
    this.bytes.set(key, bytes);
    return true;
  }

  /** Matches letter case exactly on every system, so that a game which builds on a Mac also builds in CI. */
  private find(parts: readonly string[], path: string, at: Location): string | null {
    let stored = '';
    for (const part of parts) {
      const names = this.folder.list(stored).map(({ name }) => name);
      const name = names.find((candidate) =>
        [part, part.replaceAll('%20', ' ')].includes(candidate.normalize()),
      );
      if (name === undefined) {
        const hint = didYouMean(part, names, 'Put the file in the game’s folder, or correct its name.');
        this.report('missing-file', at, `There is no file ${path} in the game’s folder.`, hint);
        return null;
      }
      stored = within(stored, name);
    }
    return stored;
  }
}
