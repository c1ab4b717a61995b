import { EyeOff, ShieldCheck, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { message } from '../../messages/message';
import { ask } from '../state/asking';
import { forgetLeftWork } from '../state/left-work';
import { isPrivate, library, PRIVATE_MARK } from '../state/library';
import { notify } from '../state/store';
import { reportTrouble } from '../state/trouble';
import { t } from '../words';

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
    forgetLeftWork();
    notify(message('storage.deleted'));
  } catch (error) {
    reportTrouble(error, message('storage.notDeleted'));
  }
}

const askToDeleteAll = (files: number): void =>
  ask({
    title: t('storage.deleteQuestion'),
    text: t('storage.deleteWarning', { files }),
    answer: { label: t('storage.deleteAnswer'), tone: 'danger', act: () => void deleteAll() },
  });

function Persistence({ isPersistent, onGranted }: { isPersistent: boolean; onGranted(): void }) {
  const [isRefused, setRefused] = useState(false);
  if (isPersistent)
    return (
      <p className="tally verified">
        <ShieldCheck /> {t('storage.kept')}
      </p>
    );
  const request = async (): Promise<void> => ((await navigator.storage.persist()) ? onGranted() : setRefused(true));
  return (
    <div className="actions">
      <button className="button" onClick={() => void request()}>
        <ShieldCheck /> {t('storage.askToKeep')}
      </button>
      <span className="muted" aria-live="polite">
        {isRefused ? t('storage.refused') : t('storage.notKept')}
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

  return (
    <section>
      <h2>{t('storage.title')}</h2>
      <p className="muted">
        {isPrivate
          ? t('storage.private', { files })
          : bytes === undefined
            ? t('storage.holds', { files })
            : t('storage.holdsAndTakes', { files, megabytes: Math.ceil(bytes / 1e6) })}
      </p>
      {isPersistent !== undefined && <Persistence isPersistent={isPersistent} onGranted={update} />}
      <div className="actions">
        <a className="button" href={isPrivate ? './' : `./${PRIVATE_MARK}`} target="_blank" rel="noopener">
          {!isPrivate && <EyeOff />} {isPrivate ? t('storage.openStored') : t('storage.openPrivate')}
        </a>
        {!isPrivate && <span className="muted">{t('storage.aboutPrivate')}</span>}
      </div>
      <div className="actions">
        <button className="button danger" onClick={() => askToDeleteAll(files)}>
          <Trash2 /> {t('storage.delete')}
        </button>
      </div>
    </section>
  );
}
