// Finds what in the game or the theme made Typst fail.
import type { Compiled } from '../../book/compiled.js';
import { diagnostic, startOf, type Diagnostic, type Location } from '../../diagnostics/diagnostic.js';
import { Refusal } from '../../diagnostics/refusal.js';
import { typeset, type Fault } from './engine.js';
import { badFont } from './glyphs.js';
import type { Manuscript } from './input.js';
import type { PdfOptions } from './options.js';
import { badPicture, refusalOf } from './pictures.js';
import { CUSTOM, HOME, type Theme } from './theme.js';

/** Typst's words for reaching beyond the sandbox name its own internals, or flags that we do not have. */
const PLAINER: [RegExp, string, string][] = [
  [
    /^failed to load package/,
    'packages cannot be used here',
    'Copy the files that you need into the folder, and import them by path.',
  ],
  [
    /^(failed to load file|file not found)/,
    'a file that it names is missing, or outside the folder',
    "Check the path. Typst can read only the files in the game's folder and the theme's.",
  ],
];

function explained(message: string, otherwise: string): [message: string, hint: string] {
  const plainer = PLAINER.find(([pattern]) => pattern.test(message));
  const [what = '', hint] = message.split('\n')[0]!.split(', hints: ');
  return [
    `Typst stopped: ${plainer?.[1] ?? what}.`,
    plainer?.[2] ?? (hint ? `Typst suggests: ${hint}.` : otherwise),
  ];
}

/** A block's lines have lost their indentation, so a fault is found by the text of its line. */
function inMarkup(compiled: Compiled, { markup }: Manuscript, fault: Fault): Location | undefined {
  const block = markup.get(fault.path);
  const start = block && compiled.origins.map((origins) => origins.blocks.get(block)).find(Boolean);
  if (!start || block.type !== 'typst') return undefined;
  const text = block.source.split('\n')[fault.line - 1] ?? '';
  const lines = compiled.sources.get(start.file) ?? [];
  const earliest = start.line + fault.line - 1;
  const found = lines.findIndex((line, i) => i + 1 >= earliest && line.includes(text.trim()));
  if (found < 0) return { file: start.file, line: earliest, column: 1 };
  const shift = lines[found]!.lastIndexOf(text.trim()) - (text.length - text.trimStart().length);
  return { file: start.file, line: found + 1, column: Math.max(1, shift + fault.column) };
}

function inForeignFile(theme: Theme, { path, line, column }: Fault): Location | undefined {
  if (path.startsWith(`${CUSTOM}/`)) {
    return { file: theme.folder!.replace(/[\\/]+$/, '') + path.slice(CUSTOM.length), line, column };
  }
  const ours = path === '' || path.startsWith(`${HOME}/`) || path.includes('/.prose-');
  return ours ? undefined : { file: path.slice(1), line, column };
}

/** Typst blames the theme for a picture that it cannot decode, so each is tried alone. */
async function brokenPictures(
  compiled: Compiled,
  manuscript: Manuscript,
  engine: PdfOptions['engine'],
): Promise<Diagnostic[]> {
  const fails = async (source: string): Promise<boolean> => {
    const main = `${HOME}/trial.typ`;
    const files = new Map([...manuscript.files, [main, Buffer.from(source)]]);
    return 'faults' in (await typeset({ ...manuscript, main, files }, engine));
  };
  const broken = new Map<string, Diagnostic>();
  for (const { file, path } of manuscript.pictures) {
    if (await fails(`#image("${path}", width: 1cm)`))
      broken.set(file, badPicture(compiled, file, 'the file is damaged or cut short'));
  }
  return [...broken.values()];
}

export async function refusalFor(
  faults: readonly Fault[],
  compiled: Compiled,
  manuscript: Manuscript,
  theme: Theme,
  engine: PdfOptions['engine'],
): Promise<Error> {
  const message = faults[0]?.message ?? 'unknown error';
  // The first fault is the error, and those after it are the calls that led there.
  for (const fault of faults) {
    const at = inMarkup(compiled, manuscript, fault) ?? inForeignFile(theme, fault);
    const hint = fault.path.startsWith(CUSTOM)
      ? 'Mend this line of the theme.'
      : 'Mend this Typst markup. A backslash makes #, $, @ or < plain.';
    if (at) return refusalOf([diagnostic('typst-error', at, ...explained(message, hint))]);
  }
  const broken = await brokenPictures(compiled, manuscript, engine);
  if (broken.length > 0) return refusalOf(broken);
  const ownFonts = compiled.book.chapters.flatMap((chapter) => chapter.fonts);
  if (ownFonts.length > 0 && /font/i.test(message))
    return refusalOf([
      badFont(compiled, ownFonts[0]!, 'Typst cannot embed it, or another font of this game'),
    ]);
  if (theme.custom) {
    const at = startOf(`${theme.folder}/theme.typ`);
    return refusalOf([
      diagnostic(
        'typst-error',
        at,
        ...explained(message, 'Check that each piece takes and gives what docs/themes.md says.'),
      ),
    ]);
  }
  if (manuscript.markup.size > 0)
    return new Refusal(
      ...explained(message, 'Look for the cause in the Typst markup that you changed last.'),
    );
  return new Error(`Typst failed at ${faults[0]?.path}:${faults[0]?.line}: ${message}`);
}
