import { EyeOff, ShieldCheck, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted } from '../labels';
import { ask } from '../state/asking';
import { isPrivate, library, PRIVATE_MARK } from '../state/library';
import { notify } from '../state/store';
import { reportTrouble } from '../state/trouble';

interface Usage {
  files: number;
  bytes?: number;
  isPersistent?: boolean;
}

async function measure(): Promise<Usage> {
  const storage = isPrivate ? undefined : (navigator.storage as StorageManager | undefined);
  const [files, estimate, isPersistent] = await Promise.all([
    library.database.files.count(),
    storage?.estimate(),
    storage?.persisted(),
  ]);
  return { files, bytes: estimate?.usage, isPersistent };
}

async function deleteAll(): Promise<void> {
  try {
    await library.clear();
    notify('Everything is deleted.');
  } catch (error) {
    reportTrouble(error, 'Nothing was deleted.');
  }
}

const askToDeleteAll = (files: number): void =>
  ask({
    title: 'Delete everything?',
    text: `This deletes ${counted(files, 'file')} with all results and corrections, and all rules, lessons and settings. It cannot be undone.`,
    answer: { label: 'Delete everything', tone: 'danger', act: () => void deleteAll() },
  });

function Persistence({ isPersistent, onGranted }: { isPersistent: boolean; onGranted(): void }) {
  const [isRefused, setRefused] = useState(false);
  if (isPersistent)
    return (
      <p className="tally verified">
        <ShieldCheck /> The browser keeps the library until you delete it.
      </p>
    );
  const request = async (): Promise<void> => ((await navigator.storage.persist()) ? onGranted() : setRefused(true));
  return (
    <div className="actions">
      <button className="button" onClick={() => void request()}>
        <ShieldCheck /> Ask the browser to keep it
      </button>
      <span className="muted" aria-live="polite">
        {isRefused
          ? 'The browser said no. It may agree once Tallyproof is installed or bookmarked. Keep a backup.'
          : 'Until it agrees, it may clear the library when the disk runs low.'}
      </span>
    </div>
  );
}

export function StorageSettings() {
  const [usage, setUsage] = useState<Usage>();
  const update = (): void => void measure().then(setUsage);
  useEffect(() => {
    update();
    return library.subscribe(update);
  }, []);

  const { files = 0, bytes, isPersistent } = usage ?? {};
  const size = bytes === undefined ? '' : `, and Tallyproof takes ${Math.ceil(bytes / 1e6).toLocaleString()} MB`;
  return (
    <section>
      <h2>Storage</h2>
      <p className="muted">
        {isPrivate
          ? `This tab is private. It holds ${counted(files, 'file')} in memory, and forgets everything when it is closed or reloaded.`
          : `The library is in this browser, on this computer. It holds ${counted(files, 'file')}${size}.`}
      </p>
      {isPersistent !== undefined && <Persistence isPersistent={isPersistent} onGranted={update} />}
      <div className="actions">
        <a className="button" href={isPrivate ? './' : `./${PRIVATE_MARK}`} target="_blank" rel="noopener">
          {!isPrivate && <EyeOff />} {isPrivate ? 'Open the stored library' : 'Open a private tab'}
        </a>
        {!isPrivate && <span className="muted">It stores nothing, and does not see this library.</span>}
      </div>
      <div className="actions">
        <button className="button danger" onClick={() => askToDeleteAll(files)}>
          <Trash2 /> Delete everything…
        </button>
      </div>
    </section>
  );
}
