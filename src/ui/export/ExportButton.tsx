import { Download } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { InvoiceRef } from '../../library/records';
import { EXPORT_ID } from '../element-ids';
import { settleTyping } from '../state/edits';
import { historySettled } from '../state/history';
import { getState, useStore } from '../state/store';
import { listUnexported } from '../state/unexported';
import { saveFiles } from '../state/working-files';
import { t } from '../words';
import { chosenScopes, inboxScopes, type Scope } from './scopes';

const ExportDialog = lazy(async () => ({ default: (await import('./ExportDialog')).ExportDialog }));

interface Props {
  id?: string;
  disabled: boolean;
  scopes(unexported: InvoiceRef[]): Scope[];
}

/** What is exported is settled when the dialog opens, whatever changes behind it. */
function Opener({ id, disabled, scopes }: Props) {
  const [offered, setOffered] = useState<{ scopes: Scope[]; unexported: InvoiceRef[] }>();

  async function offer(): Promise<void> {
    settleTyping();
    await historySettled();
    await saveFiles();
    const unexported = await listUnexported();
    setOffered((shown) => shown ?? { scopes: scopes(unexported), unexported });
  }

  return (
    <>
      <button
        id={id}
        className="button primary"
        aria-haspopup="dialog"
        disabled={disabled}
        onClick={() => void offer()}
      >
        <Download /> {t('export.open')}
      </button>
      <Suspense>{offered && <ExportDialog {...offered} onClose={() => setOffered(undefined)} />}</Suspense>
    </>
  );
}

export function ExportButton({ refs }: { refs: InvoiceRef[] }) {
  return <Opener disabled={refs.length === 0} scopes={(unexported) => chosenScopes(refs, unexported)} />;
}

/** For the open invoice, its file, all in the inbox, or all that are approved and not yet exported. */
export function InboxExportButton() {
  const hasResults = useStore(({ entries }) => entries.some(({ stage }) => stage === 'read'));
  return <Opener id={EXPORT_ID} disabled={!hasResults} scopes={(unexported) => inboxScopes(getState(), unexported)} />;
}
