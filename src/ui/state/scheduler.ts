import { message } from '../../messages/message';
import { Scheduler } from '../../workers/scheduler';
import { client } from './client';
import { dataAtHand } from './languages';
import { knowledge } from './learning';
import { library } from './library';
import { getState, setState } from './store';
import { reportTrouble } from './trouble';

export const scheduler = new Scheduler(library, client, {
  files: () => getState().entries,
  knowledge: knowledge.get,
  secondData: dataAtHand,
  locks: navigator.locks,
  isPaused: () => getState().isPaused,
  pause(error) {
    reportTrouble(error, message('storing.paused'));
    setState({ isPaused: true });
  },
  onProgress: (id, progress) =>
    setState(({ progress: { [id]: earlier, ...others } }) => ({
      progress: progress ? { ...others, [id]: progress } : others,
    })),
});
