import { Worker } from 'node:worker_threads';
import type { ProofOptions } from '../proof/budget.js';
import type { Answer, Built, Job, Order, Result } from './analyst-thread.js';

/** Work that was given up because the game changed again. */
export class Overtaken extends Error {}

/** Proves and maps in a thread of its own, so that a long search never holds up the next pages. */
export class Analyst {
  private worker: Worker | undefined;
  private orders = 0;
  private readonly waiting = new Map<number, (answer: Answer) => void>();

  constructor(private readonly options: ProofOptions) {}

  async run<Asked extends Job>(job: Asked, game: Built): Promise<Result<Asked>> {
    const { THREAD } = await import('./analyst-thread.js');
    this.worker ??= this.start(THREAD.address, THREAD.name);
    const order: Order = {
      id: ++this.orders,
      job,
      game: { ...game, compiled: { ...game.compiled, assets: new Map() } },
      options: this.options,
    };
    this.worker.postMessage(order);
    const answer = await new Promise<Answer>((resolve) => this.waiting.set(order.id, resolve));
    this.waiting.delete(order.id);
    if ('error' in answer) throw answer.error;
    return answer.result as Result<Asked>;
  }

  /** Gives up whatever is being worked on. An idle thread is kept. */
  interrupt(): void {
    if (this.waiting.size > 0) this.stop(new Overtaken());
  }

  stop(error: Error = new Overtaken()): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const [id, resolve] of this.waiting) resolve({ id, error });
  }

  private start(address: string, name: string): Worker {
    const worker = new Worker(new URL(address), { workerData: name });
    worker.on('message', (answer: Answer) => this.waiting.get(answer.id)?.(answer));
    return worker.on('error', (error: Error) => worker === this.worker && this.stop(error));
  }
}
