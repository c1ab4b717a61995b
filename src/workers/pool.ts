/** A started worker: what it offers, a promise that rejects if it dies, and the way to end it. */
export interface PooledWorker<Api> {
  api: Api;
  died: Promise<never>;
  end(): void;
}

/** Runs tasks in the order given, each on a worker of its own. Workers start when needed and are then kept. */
export class Pool<Api> {
  private readonly idle: PooledWorker<Api>[] = [];
  private readonly waiting = new Set<() => void>();
  private busy = 0;

  constructor(
    private readonly size: number,
    private readonly start: () => PooledWorker<Api>,
  ) {}

  /** How many tasks could start at once. */
  get free(): number {
    return this.size - this.busy;
  }

  /** WebAssembly cannot be interrupted, so aborting a running task ends its worker. So does a task that fails. */
  async run<Result>(task: (api: Api) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    await this.takeTurn(signal);
    let worker: PooledWorker<Api> | undefined;
    try {
      signal?.throwIfAborted();
      worker = this.idle.pop() ?? this.start();
      const result = await Promise.race([task(worker.api), worker.died, aborted(signal)]);
      this.idle.push(worker);
      return result;
    } catch (error) {
      worker?.end();
      throw error;
    } finally {
      this.passTurn();
    }
  }

  private takeTurn(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    if (this.busy < this.size) {
      this.busy++;
      return Promise.resolve();
    }
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      signal?.addEventListener('abort', () => this.waiting.delete(resolve) && reject(signal.reason));
    });
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (!next) this.busy--;
    else if (this.waiting.delete(next)) next();
  }
}

function aborted(signal?: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
}
