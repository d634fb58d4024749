// Installs the package in each way that the README offers, in empty folders, and uses it there.
// The git route takes the last commit, and not the working tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'sumwhere-installs-'));
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const windows = process.platform === 'win32';

/** What `npm run` sets would point an inner npm back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|SUMWHERE_DIST)$/i.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', shell: windows, stdio: 'pipe' });
const install = (cwd, ...args) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...args);

function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "version": "9.9.9", "type": "module", "private": true }');
  return folder;
}

function useCommand(folder, command) {
  assert.equal(run(folder, command, '--version').trim(), version);
  run(folder, command, 'new', 'x');
  run(folder, command, 'build', 'x');
  assert.equal(readFileSync(join(folder, 'x.pdf'), 'latin1').slice(0, 5), '%PDF-');
  run(folder, command, 'test', 'x');
  assert.match(run(folder, command, 'build', 'x', '--format', 'html', '-o', '-'), /^<!doctype html>/i);
  assert.match(run(folder, command, 'map', 'x', '-o', '-'), /<svg/);
}

const PROGRAM = `
import { check, compile, play, renderPdf, type Book } from 'sumwhere';
const book: Book = (await compile('x')).book!;
// @ts-expect-error: were the types missing, this would pass.
const wrong: number = book.title;
const pdf: Uint8Array = (await renderPdf(book, { paper: 'a5' })).bytes;
console.log(check(book).proved, play(book).move('LOOK').listed, String.fromCharCode(...pdf.slice(0, 4)));
`;

function useLibrary(folder) {
  writeFileSync(join(folder, 'use.ts'), PROGRAM);
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  assert.equal(run(folder, process.execPath, 'use.js').trim(), 'true true %PDF');
}

function pack() {
  const output = run(root, 'npm', 'pack', '--json', '--pack-destination', scratch);
  const [{ filename, files }] = JSON.parse(output.slice(output.search(/^\[/m)));
  const needed = /^(dist\/|typst\/|fonts\/|(package\.json|README\.md|LICENSE)$)/;
  assert.deepEqual(
    files.filter(({ path }) => !needed.test(path)),
    [],
  );
  return join(scratch, filename);
}

function asDependency(name, source) {
  const folder = emptyProject(name);
  install(folder, source);
  useCommand(folder, join(folder, 'node_modules', '.bin', 'sumwhere'));
  useLibrary(folder);
  console.log(`ok   ${name}`);
}

function globally(name, source) {
  const [folder, prefix] = [emptyProject(name), join(scratch, 'prefix')];
  install(folder, '--global', '--prefix', prefix, source);
  useCommand(folder, join(prefix, windows ? '' : 'bin', 'sumwhere'));
  console.log(`ok   ${name}`);
}

try {
  const tarball = pack();
  asDependency('tarball', tarball);
  globally('tarball, global', tarball);
  if (process.argv.includes('--git')) asDependency('git', `git+${pathToFileURL(root).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
