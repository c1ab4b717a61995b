import { create } from 'zustand';
import { message, type Message } from '../../messages/message';
import { Keeper, setReading, type Standing } from '../../offline/keeper';
import { keepLanguages } from '../state/languages';
import { isPrivate } from '../state/library';
import { wouldLose } from '../state/queue';
import { getState, notify, useStore, type State } from '../state/store';
import { saveFiles } from '../state/working-files';

export const useStanding = create<Standing & { hasKeptLanguages?: true }>(() => ({}));

const isReading = ({ entries, isPaused }: State): boolean =>
  !isPaused && entries.some(({ stage }) => stage === 'waiting');

/** The header shows the news too, so it never takes the place of a problem. */
function announce(news: Message): void {
  if (getState().notice?.tone !== 'problem') notify(news);
}

/** The languages follow the app. Each look for a new version comes here too, and so fetches those that wait. */
async function complete(isNews: boolean): Promise<void> {
  await keepLanguages();
  useStanding.setState({ hasKeptLanguages: true });
  if (isNews) announce(message('offline.nowReady'));
}

export const keeper = new Keeper((change) => {
  const { copy, update } = useStanding.getState();
  useStanding.setState(change);
  if (change.copy?.state === 'ready') void complete(copy?.state === 'storing');
  if (change.update?.state === 'ready' && update?.state !== 'ready') announce(message('offline.updateWaits'));
});

export async function update(): Promise<void> {
  await saveFiles();
  if (wouldLose() || isReading(getState())) return notify(message('offline.stillBusy'), 'problem');
  await keeper.switchOver();
  notify(message('offline.otherTab'), 'problem');
}

setReading(isReading(getState()));
useStore.subscribe((state) => setReading(isReading(state)));

// A private tab stores nothing, not even the app.
if (import.meta.env.DEV) useStanding.setState({ copy: { state: 'unsupported' } });
else if (!isPrivate) void keeper.start();
