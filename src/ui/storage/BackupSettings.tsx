import { Download, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { counted } from '../labels';
import { saveAs } from '../save-as';
import { library } from '../state/library';
import { useNotation } from '../state/notation';
import { defineSetting, saveSettings } from '../state/settings';
import { saveFiles } from '../state/stored';
import { reportTrouble } from '../state/trouble';
import { shownDay } from '../values/shown';

const lastBackup = defineSetting<string | undefined>('lastBackup', undefined, { local: true });

type OnShare = (share: number) => void;

async function makeBackup(onShare: OnShare): Promise<string> {
  const { backUp } = await import('../../library/backup');
  await Promise.all([saveFiles(), saveSettings()]);
  const now = new Date();
  const name = `tallyproof-backup-${now.toLocaleDateString('sv')}.zip`;
  try {
    saveAs(new File([await backUp(library, onShare)], name, { type: 'application/zip' }));
  } catch (error) {
    reportTrouble(error, 'No backup was made.');
    return 'No backup was made.';
  }
  lastBackup.set(now.toISOString());
  return `${name} is in your downloads. Keep a copy away from this computer.`;
}

async function restoreFrom(file: File, onShare: OnShare): Promise<string> {
  const { restore, BackupError } = await import('../../library/backup');
  try {
    const { added, known, damaged } = await restore(library, file, onShare);
    return [
      `Restored ${counted(added, 'file')} from ${file.name}.`,
      known > 0 && `Already here, and left unchanged: ${counted(known, 'file')}.`,
      damaged > 0 && `Damaged in the backup, and left out: ${counted(damaged, 'file')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  } catch (error) {
    if (error instanceof BackupError) return `${file.name} ${error.message}.`;
    reportTrouble(error, 'The restore stopped part of the way, and can be run again.');
    return `${file.name} was not restored whole.`;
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
      <h2>Backup</h2>
      <p className="muted">
        One file with your originals, results, corrections, rules and settings. It is not encrypted. A restore adds what
        the library lacks, and overwrites nothing.
      </p>
      <div className="actions">
        <button className="button" disabled={isBusy} onClick={() => void run(makeBackup)}>
          <Download /> Back up
        </button>
        <button className="button" disabled={isBusy} onClick={() => input.current?.click()}>
          <Upload /> Restore…
        </button>
        {isBusy ? (
          <progress value={share} aria-label="Progress" />
        ) : (
          <span className="muted">{last ? `Last backup: ${shownDay(notation, last)}` : 'No backup yet'}</span>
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
