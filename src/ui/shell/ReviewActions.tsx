import { Redo2, Undo2 } from 'lucide-react';
import { COMMANDS, shortcutHint } from '../commands';
import { InboxExportButton } from '../export/ExportButton';
import { redo, undo } from '../state/history';
import { useStore } from '../state/store';
import { say } from '../words';

function HistoryButtons() {
  const last = useStore(({ done }) => done.at(-1));
  const next = useStore(({ undone }) => undone.at(-1));
  return (
    <>
      <button
        className="icon-button"
        aria-label="Undo"
        aria-disabled={!last}
        onClick={() => undo()}
        {...shortcutHint(last ? `Undo ${say(last.label)}` : 'Undo', COMMANDS.undo)}
      >
        <Undo2 />
      </button>
      <button
        className="icon-button"
        aria-label="Redo"
        aria-disabled={!next}
        onClick={() => redo()}
        {...shortcutHint(next ? `Redo ${say(next.label)}` : 'Redo', COMMANDS.redo)}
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
