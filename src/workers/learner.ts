import type { Learner } from './learning-worker';
import script from './learning-worker?worker&url';
import { Pool } from './pool';
import { startPooled } from './start-pooled';

/** Learning has a worker of its own, so that neither a lesson nor a preview waits for the queue. */
export const learner = new Pool(1, () => startPooled<Learner>(script, 'learner'));
