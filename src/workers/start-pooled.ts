import { wrap, type Remote } from 'comlink';
import { startWorker } from '../model/start-worker';
import type { PooledWorker } from './pool';

/** Starts a worker for a pool. `name` says in an error which one failed. */
export function startPooled<Api>(script: string, name: string): PooledWorker<Remote<Api>> {
  const worker = startWorker(script);
  const died = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => reject(new Error(event.message || `the ${name} did not start`))),
  );
  return { api: wrap<Api>(worker), died, end: () => worker.terminate() };
}
