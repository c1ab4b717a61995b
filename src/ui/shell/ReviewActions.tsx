import { Redo2, Undo2 } from 'lucide-react';
import { COMMANDS, shortcutHint } from '../commands';
import { InboxExportButton } from '../export/ExportButton';
import { redo, undo } from '../state/history';
import { useStore } from '../state/store';
import { t } from '../words';

function HistoryButtons() {
  const last = useStore(({ done, regroupings }) => regroupings.at(-1) ?? done.at(-1));
  const next = useStore(({ undone }) => undone.at(-1));
  return (
    <>
      <button
        className="icon-button"
        aria-label={t('header.undo')}
        aria-disabled={!last}
        onClick={() => undo()}
        {...shortcutHint(last ? t('header.undoStep', { step: last.label }) : t('header.undo'), COMMANDS.undo)}
      >
        <Undo2 />
      </button>
      <button
        className="icon-button"
        aria-label={t('header.redo')}
        aria-disabled={!next}
        onClick={() => redo()}
        {...shortcutHint(next ? t('header.redoStep', { step: next.label }) : t('header.redo'), COMMANDS.redo)}
      >
        <Redo2 />
      </button>
    </>
  );
}

export function ReviewActions() {
  return (
    <>
      <HistoryButtons />
      <InboxExportButton />
    </>
  );
}
