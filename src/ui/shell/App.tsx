import { lazy, Suspense, useDeferredValue, useEffect } from 'react';
import { Asked } from '../dialog/Asked';
import { Intake } from '../intake/Intake';
import { OfflineMark } from '../offline/OfflineMark';
import { wouldLose } from '../state/queue';
import { useStore } from '../state/store';
import { t } from '../words';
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
  const wanted = useStore(({ screen, entries }) => (screen === 'review' && entries.length === 0 ? 'welcome' : screen));
  // The old screen stays until the new one's code has loaded. After a blank, React would wait 300 ms to show it.
  const name = useDeferredValue(wanted);
  const Screen = SCREENS[name];
  useEffect(() => {
    addEventListener('beforeunload', warnOfLoss);
    return () => removeEventListener('beforeunload', warnOfLoss);
  }, []);

  return (
    <>
      <Header>
        <OfflineMark isCrowded={name === 'review'} />
        <Suspense>{name === 'review' && <ReviewActions />}</Suspense>
      </Header>
      <Trouble />
      <Intake />
      <Suspense>
        <Guard key={name} advice={t('shell.screenNotShown')}>
          <Screen />
        </Guard>
      </Suspense>
      <Asked />
      <DropTarget />
      <Notices />
    </>
  );
}
