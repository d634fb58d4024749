import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sumwhere } from '../support/cli.js';
import { folderWith, game } from '../support/games.js';

const ROOMS = '# Yard\nBUCKET\n+ LOOK: Wet.\n+ USE:\n  Down you go.\n  - player -> win\n';

export const titled = (title, rooms = ROOMS) =>
  game(rooms, `---\ntitle: ${title}\n---\n# Verbs\nLOOK\nUSE\n`);
export const SOUND = titled('The Well');
export const FAULTY = titled('The Well', ROOMS.replace('LOOK', 'LOKO'));
export const WARNED = titled('The Well\ncolour: red');

/** A new folder to run commands in, with the game under `game`. */
export function inFolder(files) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`game/${name}`, content])),
  );
  return {
    folder,
    run: (...args) => sumwhere(args, { cwd: folder }),
    read: (name) => readFileSync(join(folder, name), 'latin1'),
  };
}
