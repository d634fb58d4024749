import { createHash } from 'node:crypto';
import type { Block, Book, Picture, TitlePicture } from '../../book/book.js';
import type { Compiled } from '../../book/compiled.js';
import { diagnostic, startOf, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { Refusal } from '../../diagnostics/refusal.js';
import type { Job } from './jobs.js';
import { isPlainSvg, outsideReference, tintedSvg } from './svg.js';
import { HOME } from './theme.js';
import type { Tint } from './tints.js';

/** A picture as Typst is given it. */
export interface Prepared {
  readonly file: string;
  readonly path: string;
  readonly bytes: Uint8Array;
  /** In pixels, the right way up, before any scaling. */
  readonly width: number;
  readonly height: number;
  readonly sandboxed: boolean;
}

const DOTS_PER_POINT = 300 / 72;
/** Scaling by less than this saves too little to be worth the time. */
const WORTHWHILE = 0.8;

/** The prose of a book, wherever it stands. */
export function blocksOf(book: Book): Block[] {
  return book.chapters.flatMap((chapter) => [
    ...chapter.introduction,
    ...[...chapter.entries, ...chapter.fragments].flatMap((entry) => entry.prose),
  ]);
}

function picturesOf(book: Book): (Picture | TitlePicture)[] {
  return [
    ...book.chapters.flatMap((chapter) =>
      [chapter.picture ?? [], ...chapter.sheets.map((sheet) => sheet.pictures)].flat(),
    ),
    ...blocksOf(book).filter((block) => block.type === 'picture'),
  ];
}

export function badPicture(compiled: Compiled, file: string, why: string, hint?: string): Diagnostic {
  const at = compiled.origins.map((origins) => origins.assets.get(file)).find(Boolean) ?? startOf('index.md');
  const mend = hint ?? 'Open it in a picture editor and save it again as a PNG or JPEG.';
  return diagnostic('bad-picture', at, `The picture ${file} cannot be printed: ${why}.`, mend);
}

export function refusalOf(diagnostics: Diagnostic[]): Refusal {
  return new Refusal(diagnostics[0]!.message, diagnostics[0]!.hint, diagnostics);
}

function tintOf(picture: Picture | TitlePicture): Tint | null {
  const styles = 'styles' in picture ? picture.styles : [];
  return (['sepia', 'greyscale'] as const).find((tint) => styles.includes(tint)) ?? null;
}

/** The most pixels across and down that the default theme can show at print resolution. */
function pixelsNeeded(picture: Picture | TitlePicture, job: Job): [number, number] {
  const [width, height] = 'styles' in picture ? [job.width - 60, job.height * 0.7] : [400, 280];
  return [width * DOTS_PER_POINT, height * DOTS_PER_POINT];
}

/** The work of the last few builds, so that a live preview does none of it twice. */
const remembered = new Map<string, Uint8Array | null>();
const MOST_REMEMBERED = 200;

async function redrawn(
  bytes: Uint8Array,
  picture: Picture,
  turn: number,
  scale: number,
  tint: Tint | null,
): Promise<Uint8Array | null> {
  const key = [createHash('sha256').update(bytes).digest('hex'), scale, tint].join();
  if (!remembered.has(key)) {
    const { redraw } = await import('./pixels.js');
    remembered.set(key, redraw(bytes, { turn, scale, tint, jpeg: picture.format === 'jpg' }));
    if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  }
  return remembered.get(key)!;
}

type Outcome = (Omit<Prepared, 'file' | 'path'> & { format: string }) | Diagnostic;

function prepareSvg(compiled: Compiled, picture: Picture, bytes: Uint8Array): Outcome {
  const text = new TextDecoder().decode(bytes);
  const outside = outsideReference(text);
  if (outside !== undefined) {
    const hint = 'Embed that file in the SVG, or export the picture as a PNG.';
    return badPicture(compiled, picture.file, `it refers to another file, "${outside.slice(0, 80)}"`, hint);
  }
  const tint = tintOf(picture);
  const { width, height, format } = picture;
  return {
    bytes: tint ? tintedSvg(bytes, picture, tint) : bytes,
    width,
    height,
    format,
    sandboxed: !isPlainSvg(text),
  };
}

async function prepareRaster(
  compiled: Compiled,
  picture: Picture,
  bytes: Uint8Array,
  job: Job,
): Promise<Outcome> {
  const { jpegFacts } = await import('./jpeg.js');
  const facts = picture.format === 'jpg' ? jpegFacts(bytes) : { ...picture, turn: 1 };
  if (!facts) return badPicture(compiled, picture.file, 'the file is damaged or cut short');
  const { width, height, turn } = facts;
  const [across, down] = pixelsNeeded(picture, job);
  const needed = Math.min(across / width, down / height);
  const scale = needed < WORTHWHILE ? needed : 1;
  const tint = tintOf(picture);
  if (scale === 1 && !tint) return { bytes, width, height, format: picture.format, sandboxed: false };
  const drawn = await redrawn(bytes, picture, turn, scale, tint);
  if (!drawn) return badPicture(compiled, picture.file, 'the file is damaged or cut short');
  return { bytes: drawn, width, height, format: picture.format === 'jpg' ? 'jpg' : 'png', sandboxed: false };
}

/** Every picture of a book, in its colours and with no more pixels than print needs. */
export async function preparePictures(compiled: Compiled, job: Job): Promise<Map<Picture, Prepared>> {
  const prepared = new Map<Picture, Prepared>();
  const alike = new Map<string, Prepared>();
  const problems = new Map<string, Diagnostic>();
  for (const picture of picturesOf(compiled.book)) {
    const { file } = picture;
    const key = JSON.stringify([file, 'styles' in picture, tintOf(picture)]);
    if (!alike.has(key) && !problems.has(file)) {
      const bytes = compiled.assets.get(file)!;
      const outcome =
        picture.format === 'svg'
          ? prepareSvg(compiled, picture, bytes)
          : await prepareRaster(compiled, picture, bytes, job);
      if ('code' in outcome) problems.set(file, outcome);
      else alike.set(key, { ...outcome, file, path: `${HOME}/pictures/${alike.size + 1}.${outcome.format}` });
    }
    prepared.set(picture, alike.get(key)!);
  }
  if (problems.size > 0) throw refusalOf([...problems.values()]);
  return prepared;
}
