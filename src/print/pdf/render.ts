import type { Compiled } from '../../book/compiled.js';
import { typeset, type TypstInput } from './engine.js';
import { missingGlyphs } from './glyphs.js';
import { manuscriptOf } from './input.js';
import { jobsFor, type Job } from './jobs.js';
import type { PdfOptions } from './options.js';
import { refusalOf } from './pictures.js';
import { loadTheme, type Theme } from './theme.js';

export type { TypstInput };

export interface PdfFile {
  /** What the file's name has before `.pdf`, after the name of the main file. */
  suffix: '' | '-fragments' | '-sheets';
  bytes: Uint8Array;
  pages: number;
}

async function renderJob(compiled: Compiled, job: Job, theme: Theme, options: PdfOptions): Promise<PdfFile> {
  const { suffix } = job;
  options.onStage?.('preparing');
  const manuscript = await manuscriptOf(compiled, job, theme);
  options.onStage?.('typesetting');
  const outcome = await typeset(manuscript, options.engine);
  if ('faults' in outcome) {
    const { refusalFor } = await import('./faults.js');
    throw await refusalFor(outcome.faults, compiled, manuscript, theme, options.engine);
  }
  if (job.booklet) {
    options.onStage?.('imposing');
    const { impose } = await import('./booklet.js');
    // The last page is often an ending or the answers, which must not show on the outside.
    const blankBack = job.parts.some((part) => part === 'fragments' || part === 'solution');
    return { suffix, ...(await impose(outcome.pdf, compiled.book, options.flip ?? 'short', blankBack)) };
  }
  options.onStage?.('finishing');
  const { finish } = await import('./finish.js');
  return { suffix, ...finish(outcome.pdf) };
}

/** The book as PDF files, the main one first. A fault of the game or the theme throws a `Refusal`. */
export async function renderPdf(compiled: Compiled, options: PdfOptions = {}): Promise<PdfFile[]> {
  const jobs = jobsFor(compiled.book, options);
  const theme = loadTheme(options.theme);
  const problems = missingGlyphs(compiled);
  if (problems.length > 0) throw refusalOf(problems);
  const files: PdfFile[] = [];
  for (const job of jobs) files.push(await renderJob(compiled, job, theme, options));
  return files;
}

/** Exactly what `renderPdf` hands to Typst for the main file. */
export async function typstInput(compiled: Compiled, options: PdfOptions = {}): Promise<TypstInput> {
  const job = jobsFor(compiled.book, options)[0]!;
  const { main, files, fonts, sandboxed } = await manuscriptOf(compiled, job, loadTheme(options.theme));
  return { main, files, fonts, sandboxed };
}
