// The far end of analyst.ts. It is only ever imported lazily, which gives it a file of its own in the bundle.
import { parentPort, workerData } from 'node:worker_threads';
import type { Compiled } from '../book/compiled.js';
import type { ProofOptions } from '../proof/budget.js';
import { problemsOf } from './problems.js';
import type { Verdict } from './protocol.js';

export const THREAD = { address: import.meta.url, name: 'sumwhere-analyst' };

const JOBS = {
  async proof(compiled: Compiled, options: ProofOptions): Promise<Verdict> {
    const { diagnostics, summary } = (await import('../proof/prove.js')).prove(compiled, options);
    return { summary, problems: problemsOf(diagnostics, compiled.sources) };
  },
  async rooms(compiled: Compiled): Promise<string> {
    return (await import('../print/map/render.js')).renderMap(compiled);
  },
  async puzzles(compiled: Compiled, options: ProofOptions): Promise<string> {
    return (await import('../print/map/render.js')).renderMap(compiled, { ...options, puzzles: true });
  },
};

export type Job = keyof typeof JOBS;
export type Result<Asked extends Job> = Awaited<ReturnType<(typeof JOBS)[Asked]>>;

export interface Order {
  readonly id: number;
  readonly job: Job;
  readonly compiled: Compiled;
  readonly options: ProofOptions;
}

export type Answer = { readonly id: number } & ({ readonly result: unknown } | { readonly error: Error });

async function answer({ id, job, compiled, options }: Order): Promise<Answer> {
  try {
    return { id, result: await JOBS[job](compiled, options) };
  } catch (error) {
    return { id, error: error as Error };
  }
}

if (workerData === THREAD.name) {
  parentPort!.on('message', async (order: Order) => parentPort!.postMessage(await answer(order)));
}
