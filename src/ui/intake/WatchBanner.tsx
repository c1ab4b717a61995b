import { FolderClock } from 'lucide-react';
import { useEffect } from 'react';
import { t } from '../words';
import { askAgain, keepWatching, useHindrance, watched } from './watching';

/** Keeps the watch going on every screen, and says so when it cannot. */
export function WatchBanner() {
  const { id, folder } = watched.use() ?? {};
  const hindrance = useHindrance();
  useEffect(() => (id ? keepWatching(id) : undefined), [id]);
  if (!folder || !hindrance) return null;
  return (
    <div className="trouble" role="alert">
      <FolderClock />
      <p>{t(`watch.${hindrance}`, { folder: folder.name })}</p>
      {hindrance === 'permission' && (
        <button className="button" onClick={() => void askAgain(folder)}>
          {t('watch.goOn')}
        </button>
      )}
      <button className="button" onClick={() => watched.set(null)}>
        {t('watch.stop')}
      </button>
    </div>
  );
}
