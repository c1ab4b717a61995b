import { create } from 'zustand';
import { Keeper, setReading, type Standing } from '../../offline/keeper';
import { isPrivate } from '../state/library';
import { wouldLose } from '../state/queue';
import { getState, notify, useStore, type State } from '../state/store';
import { saveFiles } from '../state/stored';

export const useStanding = create<Standing>(() => ({}));

const isReading = ({ entries, isPaused }: State): boolean =>
  !isPaused && entries.some(({ stage }) => stage === 'waiting');

/** The header shows the news too, so it never takes the place of a problem. */
function announce(text: string): void {
  if (getState().notice?.tone !== 'problem') notify(text);
}

export const keeper = new Keeper((change) => {
  const { copy, update } = useStanding.getState();
  useStanding.setState(change);
  if (change.copy?.state === 'ready' && copy?.state === 'storing') announce('Tallyproof is ready to work offline.');
  if (change.update?.state === 'ready' && update?.state !== 'ready')
    announce('A new version is ready. It waits until you press Update or close Tallyproof.');
});

export async function update(): Promise<void> {
  await saveFiles();
  if (wouldLose() || isReading(getState()))
    return notify('Files are still being read or saved. Update when that is done.', 'problem');
  await keeper.switchOver();
  notify('Tallyproof is open in another tab or window. Close that one, then update.', 'problem');
}

setReading(isReading(getState()));
useStore.subscribe((state) => setReading(isReading(state)));

// A private tab stores nothing, not even the app.
if (import.meta.env.DEV) useStanding.setState({ copy: { state: 'unsupported' } });
else if (!isPrivate) void keeper.start();
