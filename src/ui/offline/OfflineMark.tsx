import { HardDriveDownload, RefreshCw } from 'lucide-react';
import { t } from '../words';
import './offline.css';
import { update, useStanding } from './standing';

/** For the header. It is brief where `isCrowded`. */
export function OfflineMark({ isCrowded }: { isCrowded: boolean }) {
  const isReady = useStanding(({ copy, hasKeptLanguages }) => copy?.state === 'ready' && hasKeptLanguages);
  const hasUpdate = useStanding(({ update }) => update?.state === 'ready');
  if (hasUpdate)
    return (
      <button className="button" title={t('offline.updateHint')} onClick={() => void update()}>
        <RefreshCw /> {t('offline.update')}
      </button>
    );
  if (!isReady) return null;
  return (
    <p className="offline-mark" title={t('offline.ready')}>
      <HardDriveDownload /> <span className={isCrowded ? 'unseen' : undefined}>{t('offline.ready')}</span>
    </p>
  );
}
