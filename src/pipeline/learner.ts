import { wrap, type Remote } from 'comlink';
import { startWorker } from '../model/start-worker';
import type { Learner } from './learning-worker';
import script from './learning-worker?worker&url';
import { Pool } from './pool';

/** Learning has a worker of its own, so that neither a lesson nor a preview waits for the queue. */
export const learner = new Pool<Remote<Learner>>(1, () => {
  const worker = startWorker(script);
  const died = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => reject(new Error(event.message || 'the learner did not start'))),
  );
  return { api: wrap<Learner>(worker), died, end: () => worker.terminate() };
});
