import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { renamed } from '../../src/print/pdf/font-file.js';
import { shippedFont } from '../../src/print/pdf/fonts.js';
import { sumwhere } from '../support/cli.js';
import { folderWith } from '../support/games.js';
import { fixture, MILL } from './support.js';

const GAME = {
  ...MILL,
  'index.md': MILL['index.md']
    .replace('start:', 'font: kana.ttf\nstart:')
    .replace('nowhere.', 'nowhere. ★ 古い鍵'),
  'kana.ttf': fixture('kana.ttf'),
};

function bytesIn(folder, options = {}) {
  const root = folderWith(
    Object.fromEntries(Object.entries(GAME).map(([name, it]) => [`${folder}/${name}`, it])),
  );
  const { status, stderr } = sumwhere(['build', folder, '-o', 'book.pdf'], { cwd: root, ...options });
  expect(status, stderr).toBe(0);
  return readFileSync(join(root, 'book.pdf'));
}

it('gives the same bytes in another folder, zone, locale and year, with other fonts installed', () => {
  const families = [
    'Literata',
    'Fira Sans',
    'Libertinus Serif',
    'Few Kana',
    'Sumwhere Text',
    'Sumwhere Symbols',
  ];
  const impostors = families.map((family) => [
    `.fonts/${family}.ttf`,
    renamed(shippedFont('Mono-Regular'), () => family),
  ]);
  const home = folderWith({
    ...Object.fromEntries(impostors),
    'fonts.conf': '<fontconfig><dir>~/.fonts</dir></fontconfig>',
    'clock.mjs': `const Real = Date;
      globalThis.Date = class extends Real {
        constructor(...given) { super(...(given.length ? given : [4e12])); }
        static now() { return 4e12; }
      };`,
  });
  const env = {
    HOME: home,
    FONTCONFIG_FILE: join(home, 'fonts.conf'),
    TZ: 'Pacific/Kiritimati',
    LC_ALL: 'tr_TR.UTF-8',
    SOURCE_DATE_EPOCH: '86400',
  };
  const elsewhere = bytesIn('my gämes/mill', {
    env,
    node: ['--import', pathToFileURL(join(home, 'clock.mjs')).href],
  });
  expect(elsewhere.equals(bytesIn('game'))).toBe(true);
});
