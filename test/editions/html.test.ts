// What can be told without a browser. test/browser/edition.test.ts plays it.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fontStyles } from '../../src/print/html/fonts.js';
import { rowChanges } from '../../src/print/html/player/changes.js';
import { facesOf } from '../../src/print/pdf/font-file.js';
import { shippedFont } from '../../src/print/pdf/fonts.js';
import { sumwhere } from '../support/cli.js';
import { compiled, folderWith, game } from '../support/games.js';
import { TOLL, TRAPS } from './games.js';

function build(files, args = [], env = {}) {
  const { status, stdout, stderr } = sumwhere(
    ['build', folderWith(files), '--format', 'html', '-o', '-', ...args],
    { env },
  );
  expect(status, stderr).toBe(0);
  return stdout;
}

const editionIn = (html) => JSON.parse(/id="edition">(.*?)<\/script>/s.exec(html)[1]);

test('holds the same book as every other edition, with its pictures', async () => {
  const { book, pictures } = editionIn(build(TOLL, ['--all']));
  const { picture } = book.chapters[0];
  expect(pictures[picture.file]).toBe(`data:image/svg+xml;base64,${btoa(TOLL['arms of the town.svg'])}`);
  picture.file = 'arms of the town.svg';
  expect(book).toEqual((await compiled(TOLL, { all: true })).book);
});

test('gives the same bytes in another folder, zone and locale', () => {
  expect(build(TOLL, [], { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' })).toBe(build(TOLL));
});

test('may load nothing, and run nothing but its own script', () => {
  const html = build(TRAPS);
  const policy = /Content-Security-Policy" content="([^"]*)"/.exec(html)[1];
  const script = /<script>(.*?)<\/script>/s.exec(html)[1];
  expect(policy).toContain("default-src 'none'");
  expect(policy).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}';`);
  expect(html.match(/<\/script|<img|<!--/gi)).toEqual(['</script', '</script']);
});

test('carries only the letters of each font that the book needs, the game’s own fonts too', async () => {
  const files = game('# Hall\nLOOK: Жук.\n', '---\nfont: own.ttf\n---\n# Verbs\nLOOK\n');
  const css = fontStyles(await compiled({ ...files, 'own.ttf': shippedFont('Sans-Regular') }));
  const faces = [
    ...css.matchAll(/font-family:"(.*?)";font-weight:(\d+);font-style:(\w+);.*?base64,(.*?)\)/g),
  ];
  // Two faces of one name would leave a browser with only the later.
  expect(new Set(faces.map((face) => face.slice(1, 4).join())).size).toBe(9);
  for (const [, , , , data] of faces) {
    const [face] = facesOf(Buffer.from(data, 'base64'));
    expect([...'Жéщ'].map((letter) => face.has(letter.codePointAt(0)))).toEqual([true, true, false]);
  }
  expect(css).toContain('--text:"Sumwhere Game 1","Sumwhere Text"');
});

test('a row that is crossed out keeps its place until the next move', () => {
  const row = (key, number) => ({ key, name: key, number });
  const changes = rowChanges(
    [row('A', 1), row('B', 2), row('C', 3)],
    [row('A', 1), row('C', 4), row('D', 5)],
  );
  expect(changes.map(({ row, change, was }) => [row.key, change, was])).toEqual([
    ['A', null, undefined],
    ['B', 'crossed', undefined],
    ['C', 'changed', 3],
    ['D', 'written', undefined],
  ]);
});
