import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { byText } from '../../diagnostics/diagnostic.js';
import { Refusal, WrongCall } from '../../diagnostics/refusal.js';
import { shipped } from '../../source/shipped.js';

/** Where Typst finds our own files, and an author's theme. The game's files are at the root. */
export const HOME = '/sumwhere';
export const CUSTOM = `${HOME}/custom`;

const BUILT_IN: Record<string, string | null> = {
  default: null,
  'large-print': `${HOME}/large-print/theme.typ`,
};
const MOST = { files: 2000, bytes: 200e6 };

export interface Theme {
  /** The file whose pieces replace the default's. */
  readonly main: string | null;
  readonly custom: boolean;
  /** An author's folder, as they named it. */
  readonly folder: string | null;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** The files under a folder, by their path from `at`. Hidden files, and links that lead out of it, are left out. */
function readFolder(root: string, at: string): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const real = realpathSync(root);
  let bytes = 0;
  const isFileInside = (link: string): boolean => {
    if (!statSync(link, { throwIfNoEntry: false })?.isFile()) return false;
    const path = relative(real, realpathSync(link));
    return !path.startsWith('..') && !isAbsolute(path);
  };
  const visit = (folder: string, path: string): void => {
    for (const item of readdirSync(folder, { withFileTypes: true }).sort((a, b) => byText(a.name, b.name))) {
      const file = join(folder, item.name);
      if (item.name.startsWith('.') || item.name === 'node_modules') continue;
      if (item.isDirectory()) visit(file, `${path}/${item.name}`);
      if (!item.isFile() && !(item.isSymbolicLink() && isFileInside(file))) continue;
      bytes += statSync(file).size;
      if (files.size >= MOST.files || bytes > MOST.bytes) {
        throw new Refusal(
          `The theme folder ${root} is too large.`,
          'Keep a theme in a folder of its own, under 200 MB and 2,000 files.',
        );
      }
      files.set(`${path}/${item.name}`, readFileSync(file));
    }
  };
  visit(root, at);
  return files;
}

function readCustom(folder: string): Map<string, Uint8Array> {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() !== true) {
      throw new WrongCall(
        `There is no theme called "${folder}".`,
        'Use default, large-print, or the path of a folder that holds a theme.typ.',
      );
    }
    if (!statSync(join(folder, 'theme.typ'), { throwIfNoEntry: false })?.isFile()) {
      throw new WrongCall(
        `The theme folder ${folder} has no theme.typ.`,
        'Write the pieces that you want to replace in a file of that name.',
      );
    }
    return readFolder(folder, CUSTOM);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new WrongCall(
      `The theme folder ${folder} cannot be read (${code}).`,
      'Check its path, and that you may read it.',
    );
  }
}

let ours: Map<string, Uint8Array> | undefined;

export function loadTheme(name = 'default'): Theme {
  ours ??= readFolder(shipped('typst'), HOME);
  if (Object.hasOwn(BUILT_IN, name))
    return { main: BUILT_IN[name]!, custom: false, folder: null, files: ours };
  return {
    main: `${CUSTOM}/theme.typ`,
    custom: true,
    folder: name,
    files: new Map([...ours, ...readCustom(name)]),
  };
}
