import { wrap, type Remote } from 'comlink';
import { message, ToldError } from '../messages/message';
import { startWorker } from '../model/start-worker';
import type { PooledWorker } from './pool';

/** Starts a worker for a pool. */
export function startPooled<Api>(script: string): PooledWorker<Remote<Api>> {
  const worker = startWorker(script);
  const died = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) =>
      reject(event.message ? new Error(event.message) : new ToldError(message('worker.notStarted'))),
    ),
  );
  return { api: wrap<Api>(worker), died, end: () => worker.terminate() };
}
