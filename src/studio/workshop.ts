// Makes what the studio shows, once for each save and only when it is asked for.
import type { Compiled } from '../book/compiled.js';
import { compile } from '../pipeline/compile.js';
import { renderPdf, type PdfFile } from '../print/pdf/render.js';
import { withQuotes } from '../syntax/typography.js';
import type { Built } from './analyst-thread.js';
import { Analyst, Overtaken } from './analyst.js';
import { problemsFrom, problemsOf } from './problems.js';
import { viewQuery, type Problem, type Report, type Verdict, type View } from './protocol.js';

export interface WorkshopOptions {
  readonly seed?: number;
  readonly budget?: number;
  readonly theme?: string;
}

interface Outcome {
  readonly problems: readonly Problem[];
  /** The latest that compiled, if any has. It is `stale` if the files as they now are do not. */
  readonly game: Built | undefined;
  readonly stale: boolean;
}

interface Draft {
  readonly report: Report;
  readonly pdf: Uint8Array | null;
}

const titleOf = ({ book }: Compiled): string => withQuotes(book.title, book.chapters[0]!.lang);

export class Workshop {
  private made = new Map<string, Promise<unknown>>();
  private readonly lastGames = new Map<string, Built>();
  private readonly lastPages = new Map<string, { compiled: Compiled; file: PdfFile }>();
  private hasChapters = false;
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
      const outcome = await this.compile(view);
      const [compiled, problems] = [outcome.game?.compiled, [...outcome.problems]];
      let last = this.lastPages.get(key);
      try {
        if (compiled && compiled !== last?.compiled) {
          last = { compiled, file: await this.typeset(compiled, view) };
          this.lastPages.set(key, last);
        }
      } catch (error) {
        if (!outcome.stale) problems.push(...problemsFrom(error, compiled!.sources));
      }
      const stale = outcome.stale || last?.compiled !== compiled;
      const book = last ? { title: titleOf(last.compiled), pages: last.file.pages, stale } : null;
      return { report: { problems, hasChapters: this.hasChapters, book }, pdf: last?.file.bytes ?? null };
    });
  }

  /** Null while the game has errors. */
  verdict(view: View): Promise<Verdict | null> {
    return this.once(`verdict ${view.blind} ${view.all}`, async () => {
      const { game, stale } = await this.compile(view);
      if (!game || stale) return null;
      return this.analyst.run('proof', game).catch((error: unknown) => {
        if (error instanceof Overtaken) throw error;
        return { summary: 'not proved', problems: problemsFrom(error, game.sources) };
      });
    });
  }

  map(view: View, kind: 'rooms' | 'puzzles'): Promise<string | null> {
    return this.once(`${kind} ${view.all}`, async () => {
      const { game } = await this.compile({ ...view, blind: false });
      return game ? this.analyst.run(kind, game) : null;
    });
  }

  /** The browser edition. Its game in progress is kept by the folder, so that it outlives a new title. */
  edition(view: View): Promise<string | null> {
    return this.once(`edition ${view.blind} ${view.all}`, async () => {
      const { game } = await this.compile(view);
      const { renderHtml } = await import('../print/html/render.js');
      return game ? renderHtml(game.compiled, { storageKey: `studio ${this.folder}` }) : null;
    });
  }

  /** Form fields do not show on paper, so no time is spent on them. */
  private async typeset(compiled: Compiled, { paper }: View): Promise<PdfFile> {
    return (await renderPdf(compiled, { paper, theme: this.options.theme, fillable: false }))[0]!;
  }

  private compile({ blind, all }: View): Promise<Outcome> {
    const key = `game ${blind} ${all}`;
    return this.once(key, async () => {
      try {
        const game = await compile(this.folder, { blind, all, seed: this.options.seed });
        const { compiled, diagnostics, sources } = game;
        if (compiled) this.lastGames.set(key, { ...game, compiled });
        this.hasChapters = [...sources.keys()].some((file) => file.includes('/'));
        return {
          problems: problemsOf(diagnostics, sources),
          game: this.lastGames.get(key),
          stale: !compiled,
        };
      } catch (error) {
        return { problems: problemsFrom(error, new Map()), game: this.lastGames.get(key), stale: true };
      }
    });
  }

  private once<Made>(key: string, make: () => Promise<Made>): Promise<Made> {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as Promise<Made>;
  }
}
