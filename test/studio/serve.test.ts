import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { renderPdf } from '../../src/print/pdf/render.js';
import { guardedServer, listen } from '../../src/studio/http.js';
import { TOLL } from '../editions/games.js';
import { read } from '../pdf/support.js';
import { sumwhere } from '../support/cli.js';
import { compiled, folderWith, game } from '../support/games.js';
import { edit, soon, studioOn } from './support.js';

/** Unlike fetch, this sends the path and the headers just as they are given. */
async function ask({ port }, path, options = {}) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, agent: false, ...options }).end(),
    'response',
  );
  return { status: response.statusCode, body: Buffer.concat(await response.toArray()) };
}

const json = async (studio, path) => JSON.parse((await ask(studio, path)).body);
const pagesText = async (studio) => (await read((await ask(studio, '/pages.pdf')).body)).text;

test('serves the very pages that a build prints, as the switches ask', async () => {
  const studio = await studioOn(folderWith(TOLL), ['--paper', 'letter']);
  const printed = async (options, paper) =>
    (await renderPdf(await compiled(TOLL, options), { paper, fillable: false }))[0].bytes;
  expect((await ask(studio, '/pages.pdf')).body.equals(await printed({}, 'letter'))).toBe(true);
  const switched = await ask(studio, '/pages.pdf?paper=a5&blind=1&all=1');
  expect(switched.body.equals(await printed({ blind: true, all: true }, 'a5'))).toBe(true);
  expect(await json(studio, '/report.json')).toMatchObject({
    hasChapters: true,
    book: { title: 'The Toll' },
  });
});

test('keeps the last good pages while the game has errors', async () => {
  const folder = folderWith(TOLL);
  const studio = await studioOn(folder);
  expect(await pagesText(studio)).toContain('Cobbles');
  edit(folder, 'rooms.md', 'LOOK: Cobbles', 'LOKK: Puddles');
  await soon(() => json(studio, '/report.json')).toMatchObject({
    book: { stale: true },
    problems: [
      { severity: 'error', places: [{ file: 'rooms.md', text: ['', 'LOKK', ': Puddles, and a keeper.'] }] },
    ],
  });
  expect(await pagesText(studio)).toContain('Cobbles');
  expect(await json(studio, '/verdict.json')).toBeNull();
  edit(folder, 'rooms.md', 'LOKK', 'LOOK');
  await soon(() => json(studio, '/report.json')).toMatchObject({ book: { stale: false }, problems: [] });
  expect(await pagesText(studio)).toContain('Puddles');
});

test('shows a fault that only printing finds', async () => {
  const folder = folderWith(TOLL);
  const studio = await studioOn(folder);
  await pagesText(studio);
  edit(folder, 'rooms.md', 'Cobbles', '石');
  await soon(() => json(studio, '/report.json')).toMatchObject({
    book: { stale: true },
    problems: [{ message: expect.stringContaining('石'), places: [{ file: 'rooms.md' }] }],
  });
});

test('starts on a faulty game, and follows new and deleted files', async () => {
  const folder = folderWith(game('# Hall\n> OUT -> "Gardens"\n\n# Garden\n'));
  const studio = await studioOn(folder);
  expect(await json(studio, '/report.json')).toMatchObject({ book: null, hasChapters: false });
  expect((await ask(studio, '/pages.pdf')).status).toBe(503);
  writeFileSync(join(folder, 'out.md'), '# Gardens\nLOOK: Topiary.\n');
  await soon(async () => String((await ask(studio, '/rooms.svg')).body)).toContain('Gardens');
  rmSync(folder, { recursive: true });
  await soon(() => json(studio, '/report.json')).toMatchObject({ problems: [{ code: 'no-index' }] });
});

test('proves the game, and heeds what the author allows', async () => {
  const folder = folderWith(
    game('# Hall\nKEY\n+ USE:\n  It snaps.\n  - KEY -> trash\nGATE\n+ USE + KEY:\n  - player -> win\n'),
  );
  const studio = await studioOn(folder);
  expect((await json(studio, '/verdict.json')).problems).toMatchObject([
    { code: 'dead-end', places: [{ line: 3 }] },
  ]);
  edit(folder, 'rooms.md', '+ USE:', '+ USE: // allow: dead-end');
  await soon(() => json(studio, '/verdict.json')).toMatchObject({ problems: [] });
});

test('serves no file, and answers no stranger', async () => {
  const home = folderWith({
    'secret.txt': 'secret',
    'game/index.md': '# Verbs\nLOOK\n',
    'game/hall.md': '# Hall\n',
  });
  const studio = await studioOn(join(home, 'game'));
  for (const path of [
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..\\secret.txt',
    '/index.md',
    '//',
    '/%',
    '/constructor',
  ])
    expect((await ask(studio, path)).status, path).toBe(404);
  const status = async (headers) => (await ask(studio, '/report.json', { headers })).status;
  for (const host of [
    'game.example',
    `game.example:${studio.port}`,
    'localhost.game.example',
    '127.0.0.1.example',
  ])
    expect(await status({ host }), host).toBe(403);
  expect((await ask(studio, '/events', { headers: { host: 'game.example' } })).status).toBe(403);
  expect(await status({ origin: 'https://game.example' })).toBe(403);
  expect(await status({ host: `localhost:${studio.port}` })).toBe(200);
  expect((await ask(studio, '/', { method: 'POST' })).status).toBe(405);
  expect(String((await ask(studio, '/?paper="><b>')).body)).not.toContain('<b>');
});

test('listens on the loopback address alone', async () => {
  const server = guardedServer(() => {});
  onTestFinished(() => void server.close());
  await listen(server, 0);
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
});

test('takes another port if its own is in use, and ends cleanly', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const { port } = squatter.address();
  const studio = await studioOn(folderWith(TOLL), ['--port', String(port)]);
  await studio.says(new RegExp(`Port ${port} is in use`));
  expect(studio.port).not.toBe(port);
  expect((await json(studio, '/verdict.json')).summary).toContain('proved');
  expect(await studio.stop()).toBe(0);
});

test('refuses a wrong call', () => {
  const refusal = (args) => sumwhere(['serve', '--port', '0', ...args], { timeout: 60_000 });
  expect(refusal([folderWith()])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no index.md'),
  });
  expect(refusal([folderWith(TOLL), '--port', '70000']).status).toBe(2);
  expect(refusal([folderWith(TOLL), '--theme', 'larg-print']).status).toBe(2);
});
