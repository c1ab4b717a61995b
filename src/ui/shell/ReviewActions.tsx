import { Check, Redo2, Undo2 } from 'lucide-react';
import { COMMANDS, shortcutHint } from '../commands';
import { InboxExportButton } from '../export/ExportButton';
import { setApproved } from '../state/approval';
import { redo, undo } from '../state/history';
import { openInvoice, useStore } from '../state/store';

function HistoryButtons() {
  const last = useStore(({ done }) => done.at(-1));
  const next = useStore(({ undone }) => undone.at(-1));
  return (
    <>
      <button
        className="icon-button"
        aria-label="Undo"
        disabled={!last}
        onClick={() => undo()}
        {...shortcutHint(last ? `Undo ${last.label}` : 'Undo', COMMANDS.undo)}
      >
        <Undo2 />
      </button>
      <button
        className="icon-button"
        aria-label="Redo"
        disabled={!next}
        onClick={() => redo()}
        {...shortcutHint(next ? `Redo ${next.label}` : 'Redo', COMMANDS.redo)}
      >
        <Redo2 />
      </button>
    </>
  );
}

function ApproveButton() {
  const invoice = useStore(openInvoice);
  const isApproved = invoice?.approvedAt !== undefined;
  return (
    <button className="button" aria-pressed={isApproved} disabled={!invoice} onClick={() => setApproved(!isApproved)}>
      <Check /> <span>{isApproved ? 'Approved' : 'Approve'}</span>
    </button>
  );
}

export function ReviewActions() {
  return (
    <>
      <HistoryButtons />
      <ApproveButton />
      <InboxExportButton />
    </>
  );
}
