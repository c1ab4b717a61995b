import { FolderClock } from 'lucide-react';
import { useState } from 'react';
import type { FoundFile } from '../../library/watch';
import { message } from '../../messages/message';
import { isPrivate } from '../state/library';
import { notify } from '../state/store';
import { t } from '../words';
import { listFolder } from './folders';
import { pickFolder, revealIfSought, startWatching, useHindrance, watched, type Folder } from './watching';

function Choice() {
  const current = watched.use()?.folder;
  const hindrance = useHindrance();
  const [offer, setOffer] = useState<{ folder: Folder; found: FoundFile[] }>();
  async function choose(): Promise<void> {
    const folder = await pickFolder();
    const found =
      folder &&
      (await listFolder(folder).catch(() => notify(message('watch.unreadable', { folder: folder.name }), 'problem')));
    if (!folder || !found) return;
    setOffer(found.length > 0 ? { folder, found } : undefined);
    if (found.length === 0) await startWatching(folder);
  }
  const start = (folder: Folder, passedOver: FoundFile[]): void => {
    setOffer(undefined);
    void startWatching(folder, passedOver);
  };
  return (
    <>
      <div className="actions">
        <button className="button" onClick={() => void choose()}>
          <FolderClock /> {current ? t('watch.chooseAnother') : t('watch.choose')}
        </button>
        {current && (
          <button className="button" onClick={() => watched.set(null)}>
            {t('watch.stopWatching')}
          </button>
        )}
        <span aria-live="polite">
          {current && t(hindrance ? 'watch.paused' : 'watch.watching', { folder: current.name })}
        </span>
      </div>
      {offer && (
        <div className="actions" role="group" aria-labelledby="watch-offer">
          <span id="watch-offer">{t('watch.holds', { folder: offer.folder.name, count: offer.found.length })}</span>
          <button className="button primary" autoFocus onClick={() => start(offer.folder, [])}>
            {t('watch.takeAll')}
          </button>
          <button className="button" onClick={() => start(offer.folder, offer.found)}>
            {t('watch.takeNew')}
          </button>
        </div>
      )}
    </>
  );
}

export function WatchSettings() {
  return (
    <section ref={revealIfSought}>
      <h2>{t('watch.title')}</h2>
      <p className="muted">{t('watch.about')}</p>
      {isPrivate ? (
        <p>{t('watch.private')}</p>
      ) : window.showDirectoryPicker ? (
        <Choice />
      ) : (
        <p>{t('watch.unsupported')}</p>
      )}
    </section>
  );
}
