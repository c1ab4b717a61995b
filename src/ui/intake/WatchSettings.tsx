import { FolderClock } from 'lucide-react';
import { useState } from 'react';
import type { FoundFile } from '../../library/watch';
import { counted } from '../labels';
import { isPrivate } from '../state/library';
import { notify } from '../state/store';
import { listFolder } from './folders';
import { pickFolder, revealIfSought, startWatching, useHindrance, watched, type Folder } from './watching';

function Choice() {
  const current = watched.use()?.folder;
  const hindrance = useHindrance();
  const [offer, setOffer] = useState<{ folder: Folder; found: FoundFile[] }>();
  async function choose(): Promise<void> {
    const folder = await pickFolder();
    const found = folder && (await listFolder(folder).catch(() => notify(`${folder.name} cannot be read.`, 'problem')));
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
          <FolderClock /> {current ? 'Watch another folder…' : 'Watch a folder…'}
        </button>
        {current && (
          <button className="button" onClick={() => watched.set(null)}>
            Stop watching
          </button>
        )}
        <span aria-live="polite">{current && `${hindrance ? 'Paused:' : 'Watching'} ${current.name}`}</span>
      </div>
      {offer && (
        <div className="actions" role="group" aria-labelledby="watch-offer">
          <span id="watch-offer">
            {offer.folder.name} holds {counted(offer.found.length, 'file')} already.
          </span>
          <button className="button primary" autoFocus onClick={() => start(offer.folder, [])}>
            Take these too
          </button>
          <button className="button" onClick={() => start(offer.folder, offer.found)}>
            Only new files
          </button>
        </div>
      )}
    </>
  );
}

export function WatchSettings() {
  return (
    <section ref={revealIfSought}>
      <h2>Watched folder</h2>
      <p className="muted">
        While Tallyproof is open, it takes in what a scanner or a mail rule saves to a folder. It takes each file once,
        and changes nothing there.
      </p>
      {isPrivate ? (
        <p>A private tab watches no folder, since it could not remember what it has taken.</p>
      ) : window.showDirectoryPicker ? (
        <Choice />
      ) : (
        <p>This browser cannot watch a folder. Chrome and Edge on a computer can. Here, add the folder by hand.</p>
      )}
    </section>
  );
}
