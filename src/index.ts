// The library. It never prints and never exits; docs/library.md describes it.
import type { Book } from './book/book.js';
import type { Compiled } from './book/compiled.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { Refusal } from './diagnostics/refusal.js';
import { check as checkCompilation, type Verdict } from './pipeline/check.js';
import { compile as compileGame, type Compilation, type CompileOptions } from './pipeline/compile.js';
import type { PdfOptions } from './print/pdf/options.js';
import type { ProofOptions } from './proof/budget.js';
import type { Files } from './source/folder.js';

export type { Book, Chapter, Condition, Entry, Row, Sheet, Step } from './book/book.js';
export { play, type PlayOptions, type Session, type Turn } from './table/index.js';
export { Refusal };
export type { CompileOptions, Diagnostic, Files, PdfOptions, ProofOptions, Verdict };

export interface CompileResult {
  /** Null if there is an error among the diagnostics. */
  readonly book: Book | null;
  readonly diagnostics: readonly Diagnostic[];
}

export interface RenderOptions extends ProofOptions {
  /** Adds hints and the winning moves. */
  solution?: boolean;
}

export interface Pdf {
  readonly bytes: Uint8Array;
  readonly pages: number;
  /** The further files that `booklet` and `fragment: 'separate'` make. */
  readonly extras: readonly { suffix: string; bytes: Uint8Array; pages: number }[];
}

/** A book is plain data, so its pictures, fonts and source lines are kept beside it. */
const compilations = new WeakMap<Book, Compilation>();

function compilationOf(book: Book): Compilation {
  const compilation = compilations.get(book);
  if (compilation) return compilation;
  throw new Refusal('This is not a book that compile() gave.', 'Pass that very object, not a copy of it.');
}

async function printable(book: Book, options: RenderOptions): Promise<Compiled> {
  const compiled = compilationOf(book).compiled!;
  return options.solution ? (await import('./proof/solution.js')).withSolution(compiled, options) : compiled;
}

/** Compiles the game in a folder, or one given as files by their paths. A fault in the game never throws. */
export async function compile(game: string | Files, options: CompileOptions = {}): Promise<CompileResult> {
  const compilation = await compileGame(game, options);
  const book = compilation.compiled?.book ?? null;
  if (book) compilations.set(book, compilation);
  return { book, diagnostics: compilation.diagnostics };
}

/** Plays a book in every way, and reports dead ends and what cannot be reached, with the compiler's own warnings. */
export function check(book: Book, options: ProofOptions = {}): Verdict {
  return checkCompilation(compilationOf(book), options);
}

export async function renderPdf(book: Book, options: PdfOptions & RenderOptions = {}): Promise<Pdf> {
  const printer = await import('./print/pdf/render.js');
  const [main, ...extras] = await printer.renderPdf(await printable(book, options), options);
  return { bytes: main!.bytes, pages: main!.pages, extras };
}

/** The Markdown edition, as UTF-8. */
export async function renderMarkdown(book: Book, options: RenderOptions = {}): Promise<Uint8Array> {
  const printer = await import('./print/markdown/render.js');
  return new TextEncoder().encode(printer.renderMarkdown(await printable(book, options)));
}

/** The browser edition, as UTF-8. */
export async function renderHtml(book: Book, options: RenderOptions = {}): Promise<Uint8Array> {
  const printer = await import('./print/html/render.js');
  return new TextEncoder().encode(await printer.renderHtml(await printable(book, options)));
}
