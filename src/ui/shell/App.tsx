import { lazy, Suspense, useEffect } from 'react';
import { getState, hasUnsaved, useStore } from '../state/store';
import { DropTarget } from './DropTarget';
import { Guard } from './Guard';
import { Header } from './Header';
import { Notices } from './Notices';
import { Welcome } from './Welcome';
import './shell.css';

const Workspace = lazy(async () => ({ default: (await import('./Workspace')).Workspace }));

function warnOfUnsaved(event: BeforeUnloadEvent): void {
  if (getState().entries.some(hasUnsaved)) event.preventDefault();
}

export function App() {
  const isEmpty = useStore(({ entries }) => entries.length === 0);
  useEffect(() => {
    addEventListener('beforeunload', warnOfUnsaved);
    return () => removeEventListener('beforeunload', warnOfUnsaved);
  }, []);

  return (
    <>
      {isEmpty ? (
        <>
          <Header />
          <Welcome />
        </>
      ) : (
        <Guard advice="Check that the app's server still runs, then reload the page.">
          <Suspense fallback={<Header />}>
            <Workspace />
          </Suspense>
        </Guard>
      )}
      <DropTarget />
      <Notices />
    </>
  );
}
