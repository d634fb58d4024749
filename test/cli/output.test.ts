// Whatever goes wrong, no file is lost or left half written.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { CLI, sumwhere } from '../support/cli.js';
import { inFolder, SOUND, titled } from './support.js';

const onUnix = test.skipIf(process.platform === 'win32');

function withOldOutput(files = SOUND) {
  const place = inFolder(files);
  writeFileSync(join(place.folder, 'out.json'), 'old');
  const expectUntouched = () => {
    expect(place.read('out.json')).toBe('old');
    expect(readdirSync(place.folder).sort()).toEqual(['game', 'out.json']);
  };
  return { ...place, expectUntouched };
}

/** Flags for Node that have one function of the file system do this instead. */
function replacing(name, body) {
  const script = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const real = fs.${name}; fs.${name} = (...args) => { ${body} }; syncBuiltinESMExports();`;
  return ['--import', `data:text/javascript,${encodeURIComponent(script)}`];
}

test.each([
  ['a full disk', 'fsyncSync', 'ENOSPC', 'the disk is full'],
  ['a file that a viewer has locked', 'renameSync', 'EBUSY', 'it is locked'],
  ['a file that may not be written', 'accessSync', 'EACCES', 'permission is denied'],
])('%s leaves the old output', (_name, call, code, reason) => {
  const { folder, expectUntouched } = withOldOutput();
  const node = replacing(call, `throw Object.assign(new Error(), { code: '${code}', syscall: 'any' });`);
  const { status, stderr } = sumwhere(['build', 'game', '-o', 'out.json'], { cwd: folder, node });
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`^error: .*out.json cannot be written: ${reason}.\n  hint: .*\n$`));
  expectUntouched();
});

onUnix('so does a write that the system cuts short', () => {
  const { folder, expectUntouched } = withOldOutput();
  const script = 'ulimit -f 1; exec "$0" "$1" build game -o out.json';
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be written'),
  });
  expectUntouched();
});

onUnix('Ctrl-C before the writing leaves the old output', () => {
  const { folder, expectUntouched } = withOldOutput();
  const node = replacing('readdirSync', `process.kill(process.pid, 'SIGINT'); return real(...args);`);
  expect(sumwhere(['build', 'game', '-o', 'out.json'], { cwd: folder, node })).toEqual({
    status: null,
    stdout: '',
    stderr: '',
  });
  expectUntouched();
});

onUnix('Ctrl-C during the writing lets it finish, and leaves no litter', () => {
  const { folder, read } = withOldOutput();
  const node = replacing('fsyncSync', `process.kill(process.pid, 'SIGINT'); return real(...args);`);
  expect(sumwhere(['build', 'game', '-o', 'out.json'], { cwd: folder, node }).stderr).toBe('');
  expect(JSON.parse(read('out.json')).title).toBe('The Well');
  expect(readdirSync(folder).sort()).toEqual(['game', 'out.json']);
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'build', 'game', '--format', 'json', '-o', '-'], {
    cwd: inFolder(halls(10)).folder,
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.destroy();
  expect((await once(child, 'close'))[0]).toBe(0);
  expect(stderr).not.toMatch(/EPIPE|error/i);
});

test('a folder that is not there is named', () => {
  expect(inFolder(SOUND).run('build', 'game', '-o', 'no/such.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('folder does not exist'),
  });
});

test.each([
  ['a missing picture', {}],
  [
    'a broken picture',
    { 'a.png': Buffer.from('89504e470d0a1a0a0000000d4948445200000009000000090802000000', 'hex') },
  ],
])('%s leaves the old output', (_name, more) => {
  const { run, expectUntouched } = withOldOutput({ ...titled('The Well\nimage: a.png'), ...more });
  expect(run('build', 'game', '--format', 'pdf', '-o', 'out.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/index.md:3:\d+: error/),
  });
  expectUntouched();
});

test.each(['rooms.md', 'index.md', 'win.play', 'map.svg'])(
  '-o does not overwrite the game’s own %s',
  (name) => {
    const files = {
      ...titled('The Well\nimage: map.svg'),
      'win.play': '> LOOK',
      'map.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    };
    const { run, read } = inFolder(files);
    expect(run('build', 'game', '--md', '-o', `game/../game/${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('own files'),
    });
    expect(read(`game/${name}`)).toBe(files[name]);
  },
);

test('but it does overwrite an earlier Markdown edition', () => {
  const { run } = inFolder(SOUND);
  expect([1, 2].map(() => run('build', 'game', '-o', 'game/edition.md').status)).toEqual([0, 0]);
});

test('a title cannot make a build overwrite some other file', () => {
  const { run, read, folder } = inFolder(titled('Package'));
  writeFileSync(join(folder, 'package.json'), '{ "name": "mine" }');
  expect(run('build', 'game', '--format', 'json').status).toBe(2);
  expect(read('package.json')).toBe('{ "name": "mine" }');
});

onUnix('a link that came with the game is neither read through nor written through', () => {
  const { read, folder } = withOldOutput();
  symlinkSync('../elsewhere.json', join(folder, 'game/the-well.json'));
  expect(sumwhere(['build', '--format', 'json'], { cwd: join(folder, 'game') }).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(['game', 'out.json']);
  symlinkSync('../out.json', join(folder, 'game/more.md'));
  const { status, stderr } = sumwhere(['check'], { cwd: join(folder, 'game') });
  expect({ status, stderr }).toMatchObject({ status: 1, stderr: expect.stringContaining('[outside-game]') });
  expect(stderr).not.toContain(`| ${read('out.json')}`);
});
