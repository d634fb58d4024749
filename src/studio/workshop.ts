// Makes what the studio shows, once for each save and only when it is asked for.
import type { Compiled } from '../book/compiled.js';
import { compile } from '../pipeline/compile.js';
import { renderPdf, type PdfFile } from '../print/pdf/render.js';
import { diskFolder } from '../source/folder.js';
import { chapterFolders, findGame } from '../source/game.js';
import { Analyst, Overtaken } from './analyst.js';
import { problemsFrom, problemsOf } from './problems.js';
import { viewQuery, type Problem, type Report, type Verdict, type View } from './protocol.js';

export interface WorkshopOptions {
  readonly seed?: number;
  readonly budget?: number;
  readonly theme?: string;
}

interface Outcome {
  readonly problems: Problem[];
  readonly hasChapters: boolean;
  /** The latest that compiled, if any has. */
  readonly compiled: Compiled | null;
  readonly stale: boolean;
}

interface Draft {
  readonly report: Report;
  readonly pdf: Uint8Array | null;
}

export class Workshop {
  private made = new Map<string, Promise<unknown>>();
  private readonly lastBooks = new Map<string, Compiled>();
  private readonly lastPages = new Map<string, { compiled: Compiled; file: PdfFile }>();
  private readonly analyst: Analyst;

  constructor(
    private readonly folder: string,
    private readonly options: WorkshopOptions,
  ) {
    this.analyst = new Analyst({ budget: options.budget });
  }

  /** The files have changed. */
  forget(): void {
    this.made = new Map();
    this.analyst.interrupt();
  }

  close(): void {
    this.analyst.stop();
  }

  draft(view: View): Promise<Draft> {
    const key = viewQuery(view);
    return this.once(`draft ${key}`, async () => {
      const { compiled, hasChapters, ...outcome } = await this.compile(view);
      const problems = [...outcome.problems];
      try {
        if (compiled && compiled !== this.lastPages.get(key)?.compiled)
          this.lastPages.set(key, { compiled, file: await this.typeset(compiled, view) });
      } catch (error) {
        if (!outcome.stale) problems.push(...problemsFrom(error, compiled!.sources));
      }
      const last = this.lastPages.get(key);
      const stale = outcome.stale || last?.compiled !== compiled;
      const book = last ? { title: last.compiled.book.title, pages: last.file.pages, stale } : null;
      return { report: { problems, hasChapters, book }, pdf: last?.file.bytes ?? null };
    });
  }

  /** Null while the game has errors. */
  verdict(view: View): Promise<Verdict | null> {
    return this.once(`verdict ${view.blind} ${view.all}`, async () => {
      const { compiled, stale } = await this.compile(view);
      if (!compiled || stale) return null;
      return this.analyst.run('proof', compiled).catch((error: unknown) => {
        if (error instanceof Overtaken) throw error;
        return { summary: 'not proved', problems: problemsFrom(error, compiled.sources) };
      });
    });
  }

  map(view: View, kind: 'rooms' | 'puzzles'): Promise<string | null> {
    return this.once(`${kind} ${view.all}`, async () => {
      const { compiled } = await this.compile({ ...view, blind: false });
      return compiled && this.analyst.run(kind, compiled);
    });
  }

  /** The browser edition. Its game in progress is kept by the folder, so that it outlives a new title. */
  edition(view: View): Promise<string | null> {
    return this.once(`edition ${view.blind} ${view.all}`, async () => {
      const { compiled } = await this.compile(view);
      const { renderHtml } = await import('../print/html/render.js');
      return compiled && renderHtml(compiled, { storageKey: `studio ${this.folder}` });
    });
  }

  /** Form fields do not show on paper, so no time is spent on them. */
  private async typeset(compiled: Compiled, { paper }: View): Promise<PdfFile> {
    return (await renderPdf(compiled, { paper, theme: this.options.theme, fillable: false }))[0]!;
  }

  private compile({ blind, all }: View): Promise<Outcome> {
    const key = `book ${blind} ${all}`;
    return this.once(key, async () => {
      const last = (): Compiled | null => this.lastBooks.get(key) ?? null;
      try {
        const { compiled, diagnostics, sources } = await compile(this.folder, {
          blind,
          all,
          seed: this.options.seed,
        });
        if (compiled) this.lastBooks.set(key, compiled);
        const hasChapters = chapterFolders(diskFolder(findGame(this.folder).root)).length > 0;
        return {
          problems: problemsOf(diagnostics, sources),
          hasChapters,
          compiled: last(),
          stale: !compiled,
        };
      } catch (error) {
        return {
          problems: problemsFrom(error, new Map()),
          hasChapters: false,
          compiled: last(),
          stale: true,
        };
      }
    });
  }

  private once<Made>(key: string, make: () => Promise<Made>): Promise<Made> {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as Promise<Made>;
  }
}
