// Bundles src/ into dist/ (or $SUMWHERE_DIST). Split, so that a command loads only what it uses.
import { build } from 'esbuild';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = resolve(root, process.env.SUMWHERE_DIST ?? 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** `import text from './file.ts?script'` gives that file, bundled for a browser, as a string; `?raw` gives it as it is. */
const inlined = {
  name: 'inlined',
  setup(bundler) {
    bundler.onResolve({ filter: /\?(script|raw)$/ }, ({ path, resolveDir }) => {
      const [file, kind] = path.split('?');
      return { path: join(resolveDir, file), suffix: `?${kind}` };
    });
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (suffix === '?raw') return { contents: readFileSync(path), loader: 'text' };
      if (suffix !== '?script') return undefined;
      const script = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
      return { contents: script.outputFiles[0].text, loader: 'text' };
    });
  },
};

/** The licences of the packages that the bundle contains. */
function notices(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
    const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(join(root, folder, file), 'utf8') : ''}`;
  });
}

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(
    Object.entries({ cli: 'src/cli/main.ts', index: 'src/index.ts' }).filter(([, file]) =>
      existsSync(join(root, file)),
    ),
  ),
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  mainFields: ['module', 'main'],
  target: 'node20',
  metafile: true,
  external: Object.keys(manifest.dependencies),
  alias: { 'string-width': './scripts/plain-width.mjs' },
  plugins: [inlined],
  // Bundled CommonJS packages still call require().
  banner: {
    js: "import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);",
  },
  logLevel: 'warning',
});
if (existsSync(join(outdir, 'cli.js'))) chmodSync(join(outdir, 'cli.js'), 0o755);
writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), notices(metafile).join('\n\n---\n\n'));

if (process.argv.includes('--types')) {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = {
    filePath: join(root, 'src/index.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [types] = generateDtsBundle([entry], { preferredConfigPath: join(root, 'tsconfig.json') });
  writeFileSync(join(outdir, 'index.d.ts'), types);
}
