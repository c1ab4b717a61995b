import { lazy, Suspense, useEffect } from 'react';
import { wouldLose } from '../state/queue';
import { useStore } from '../state/store';
import { DropTarget } from './DropTarget';
import { Guard } from './Guard';
import { Header } from './Header';
import { Notices } from './Notices';
import { Trouble } from './Trouble';
import { Welcome } from './Welcome';
import './shell.css';

const Workspace = lazy(async () => ({ default: (await import('./Workspace')).Workspace }));
const ReviewActions = lazy(async () => ({ default: (await import('./ReviewActions')).ReviewActions }));
const LibraryScreen = lazy(async () => ({ default: (await import('../library/LibraryScreen')).LibraryScreen }));
const SettingsScreen = lazy(async () => ({ default: (await import('./SettingsScreen')).SettingsScreen }));

const SCREENS = { welcome: Welcome, review: Workspace, library: LibraryScreen, settings: SettingsScreen };

function warnOfLoss(event: BeforeUnloadEvent): void {
  if (wouldLose()) event.preventDefault();
}

export function App() {
  const name = useStore(({ screen, entries }) => (screen === 'review' && entries.length === 0 ? 'welcome' : screen));
  const Screen = SCREENS[name];
  useEffect(() => {
    addEventListener('beforeunload', warnOfLoss);
    return () => removeEventListener('beforeunload', warnOfLoss);
  }, []);

  return (
    <>
      <Header>
        <Suspense>{name === 'review' && <ReviewActions />}</Suspense>
      </Header>
      <Trouble />
      <Guard key={name} advice="Check that the app's server still runs, then reload the page.">
        <Suspense>
          <Screen />
        </Suspense>
      </Guard>
      <DropTarget />
      <Notices />
    </>
  );
}
