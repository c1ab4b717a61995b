import { Download } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { InvoiceRef } from '../../library/records';
import { EXPORT_ID } from '../element-ids';
import { settleTyping } from '../state/edits';
import { getState, useStore } from '../state/store';
import { inboxScopes, scopeOf, type Scope } from './scopes';

const ExportDialog = lazy(async () => ({ default: (await import('./ExportDialog')).ExportDialog }));

/** What is exported is settled when the dialog opens, whatever changes behind it. */
function Opener({ id, disabled, scopes }: { id?: string; disabled: boolean; scopes(): Scope[] }) {
  const [offered, setOffered] = useState<Scope[]>();
  return (
    <>
      <button
        id={id}
        className="button primary"
        aria-haspopup="dialog"
        disabled={disabled}
        onClick={() => setOffered(scopes())}
      >
        <Download /> Export
      </button>
      <Suspense>{offered && <ExportDialog scopes={offered} onClose={() => setOffered(undefined)} />}</Suspense>
    </>
  );
}

export function ExportButton({ refs }: { refs: InvoiceRef[] }) {
  return <Opener disabled={refs.length === 0} scopes={() => [scopeOf(refs)]} />;
}

/** For the open invoice, its file, or all in the inbox. */
export function InboxExportButton() {
  const hasResults = useStore(({ entries }) => entries.some(({ stage }) => stage === 'read'));
  const scopes = (): Scope[] => {
    settleTyping();
    return inboxScopes(getState());
  };
  return <Opener id={EXPORT_ID} disabled={!hasResults} scopes={scopes} />;
}
