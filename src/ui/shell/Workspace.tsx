import { useEffect } from 'react';
import { runShortcut } from '../commands';
import { documentLabel } from '../labels';
import { Queue } from '../queue/Queue';
import { OpenFile } from '../review/OpenFile';
import { openDocuments, openEntry, useStore } from '../state/store';
import { AmbiguityQuestion } from '../values/AmbiguityQuestion';
import { t } from '../words';
import { Guard } from './Guard';

/** Tells a screen reader what has been opened. */
function Whereabouts() {
  const text = useStore((state) => {
    const document = openDocuments(state)[state.documentIndex];
    return document && t('shell.opened', { document: documentLabel(document), file: openEntry(state)?.name ?? '' });
  });
  return (
    <p className="unseen" aria-live="polite">
      {text}
    </p>
  );
}

/** The screen once there are files. It is loaded with the first one. */
export function Workspace() {
  const openId = useStore((state) => state.openId);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <div className="workspace">
      <Queue />
      <main>
        <Guard key={openId} advice={t('shell.fileNotShown')}>
          <OpenFile />
        </Guard>
        <Whereabouts />
        <AmbiguityQuestion />
      </main>
    </div>
  );
}
