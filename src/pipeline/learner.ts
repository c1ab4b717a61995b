import type { Learner } from './learning-worker';
import script from './learning-worker?worker&url';
import { Pool } from './pool';
import { startHand } from './start-hand';

/** Learning has a worker of its own, so that neither a lesson nor a preview waits for the queue. */
export const learner = new Pool(1, () => startHand<Learner>(script, 'learner'));
