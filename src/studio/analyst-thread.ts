// The far end of analyst.ts. It is only ever imported lazily, which gives it a file of its own in the bundle.
import { parentPort, workerData } from 'node:worker_threads';
import type { Compiled } from '../book/compiled.js';
import type { Compilation } from '../pipeline/compile.js';
import type { ProofOptions } from '../proof/budget.js';
import { problemsOf } from './problems.js';
import type { Verdict } from './protocol.js';

export type Built = Compilation & { readonly compiled: Compiled };

export const THREAD = { address: import.meta.url, name: 'sumwhere-analyst' };

const JOBS = {
  async proof(game: Built, options: ProofOptions): Promise<Verdict> {
    const { check } = await import('../pipeline/check.js');
    // The compiler's own warnings have been shown already.
    const { diagnostics, summary } = check({ ...game, diagnostics: [] }, options);
    return { summary: summary!, problems: problemsOf(diagnostics, game.sources) };
  },
  async rooms({ compiled }: Built): Promise<string> {
    return (await import('../print/map/render.js')).renderMap(compiled);
  },
  async puzzles({ compiled }: Built, options: ProofOptions): Promise<string> {
    return (await import('../print/map/render.js')).renderMap(compiled, { ...options, puzzles: true });
  },
};

export type Job = keyof typeof JOBS;
export type Result<Asked extends Job> = Awaited<ReturnType<(typeof JOBS)[Asked]>>;

export interface Order {
  readonly id: number;
  readonly job: Job;
  readonly game: Built;
  readonly options: ProofOptions;
}

export type Answer = { readonly id: number } & ({ readonly result: unknown } | { readonly error: Error });

async function answer({ id, job, game, options }: Order): Promise<Answer> {
  try {
    return { id, result: await JOBS[job](game, options) };
  } catch (error) {
    return { id, error: error as Error };
  }
}

if (workerData === THREAD.name) {
  parentPort!.on('message', async (order: Order) => parentPort!.postMessage(await answer(order)));
}
