// The least that any build must do: hand a finished book to native Typst, and write the PDF.
// node bench/floor.mjs INPUT_FOLDER OUTPUT.pdf
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const { NodeCompiler } = createRequire(import.meta.url)('@myriaddreamin/typst-ts-node-compiler');
const [folder, output] = process.argv.slice(2);
const { main, fonts } = JSON.parse(readFileSync(join(folder, 'input.json'), 'utf8'));
const compiler = NodeCompiler.create({
  workspace: folder,
  fontArgs: [{ fontBlobs: fonts.map((font) => readFileSync(join(folder, font))) }],
});
writeFileSync(output, compiler.pdf({ mainFilePath: join(folder, main) }));
process.stderr.write(
  `${JSON.stringify({ stages: {}, peakMemory: process.resourceUsage().maxRSS * 1024 })}\n`,
);
