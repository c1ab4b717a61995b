import { Download, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { announced, copyingEnded } from '../../library/arrivals';
import { list, message } from '../../messages/message';
import { saveAs } from '../save-as';
import { library } from '../state/library';
import { useNotation } from '../state/notation';
import { defineSetting, saveSettings } from '../state/settings';
import { reportTrouble } from '../state/trouble';
import { saveFiles } from '../state/working-files';
import { shownDay } from '../values/shown';
import { t } from '../words';

const lastBackup = defineSetting<string | undefined>('lastBackup', undefined, { local: true });

type OnShare = (share: number) => void;

async function makeBackup(onShare: OnShare): Promise<string> {
  const { backUp } = await import('../../library/backup');
  await Promise.all([saveFiles(), saveSettings(), copyingEnded(library, navigator.locks)]);
  const now = new Date();
  const name = `tallyproof-backup-${now.toLocaleDateString('sv')}.zip`;
  try {
    saveAs(new File([await backUp(library, onShare)], name, { type: 'application/zip' }));
  } catch (error) {
    reportTrouble(error, message('backup.notMade'));
    return t('backup.notMade');
  }
  lastBackup.set(now.toISOString());
  return t('backup.made', { name });
}

async function restoreFrom(file: File, onShare: OnShare): Promise<string> {
  const { restore, BackupError } = await import('../../library/restore');
  try {
    const restoring = announced(library, [{ file }], () => restore(library, file, onShare), navigator.locks);
    const { added, known, unread, damaged, hasDamagedSettings } = await restoring;
    return [
      t('backup.restored', { count: added, name: file.name }),
      known > 0 && t('backup.known', { count: known }),
      unread.length > 0 && t('backup.unread', { names: list(unread) }),
      damaged.length > 0 && t('backup.leftOut', { names: list(damaged) }),
      hasDamagedSettings && t('backup.settingsLeftOut'),
    ]
      .filter(Boolean)
      .join(' ');
  } catch (error) {
    if (error instanceof BackupError) return t('backup.refused', { name: file.name, fault: error.told });
    reportTrouble(error, message('backup.stopped'));
    return t('backup.notWhole', { name: file.name });
  }
}

export function BackupSettings() {
  const input = useRef<HTMLInputElement>(null);
  const [share, setShare] = useState<number>();
  const [outcome, setOutcome] = useState('');
  const [last, notation] = [lastBackup.use(), useNotation()];
  const isBusy = share !== undefined;

  async function run(work: (onShare: OnShare) => Promise<string>): Promise<void> {
    setShare(0);
    setOutcome('');
    try {
      setOutcome(await work(setShare));
    } finally {
      setShare(undefined);
    }
  }

  return (
    <section>
      <h2>{t('backup.title')}</h2>
      <p className="muted">{t('backup.about')}</p>
      <div className="actions">
        <button className="button" disabled={isBusy} onClick={() => void run(makeBackup)}>
          <Download /> {t('backup.make')}
        </button>
        <button className="button" disabled={isBusy} onClick={() => input.current?.click()}>
          <Upload /> {t('backup.restore')}
        </button>
        {isBusy ? (
          <progress value={share} aria-label={t('backup.progress')} />
        ) : (
          <span className="muted">
            {last ? t('backup.last', { day: shownDay(notation, last) }) : t('backup.never')}
          </span>
        )}
      </div>
      <input
        ref={input}
        type="file"
        accept=".zip"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          target.value = '';
          if (file) void run((onShare) => restoreFrom(file, onShare));
        }}
      />
      <p aria-live="polite">{outcome}</p>
    </section>
  );
}
