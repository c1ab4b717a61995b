import { HardDriveDownload, RefreshCw } from 'lucide-react';
import { update, useStanding } from './standing';
import './offline.css';

/** For the header. It is brief where `isCrowded`. */
export function OfflineMark({ isCrowded }: { isCrowded: boolean }) {
  const isReady = useStanding(({ copy }) => copy?.state === 'ready');
  const hasUpdate = useStanding(({ update }) => update?.state === 'ready');
  if (hasUpdate)
    return (
      <button className="button" title="A new version is ready. This reloads the page." onClick={() => void update()}>
        <RefreshCw /> Update
      </button>
    );
  if (!isReady) return null;
  return (
    <p className="offline-mark" title="Ready offline">
      <HardDriveDownload /> <span className={isCrowded ? 'unseen' : undefined}>Ready offline</span>
    </p>
  );
}
