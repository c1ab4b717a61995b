import { lazy, Suspense } from 'react';
import { useJoining } from './joining';
import { NeverArrived } from './NeverArrived';
import { WatchBanner } from './WatchBanner';
import './intake.css';

const JoinDialog = lazy(async () => ({ default: (await import('./JoinDialog')).JoinDialog }));

/** The ways in that outlast a change of screen. */
export function Intake() {
  const { pages } = useJoining();
  return (
    <>
      <NeverArrived />
      <WatchBanner />
      <Suspense>{pages && <JoinDialog pages={pages} />}</Suspense>
    </>
  );
}
