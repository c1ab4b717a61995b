import { lazy, Suspense, useEffect, useState } from 'react';
import type { InvoiceRef } from '../../library/records';
import { library } from '../state/library';
import { listUnexported } from '../state/unexported';
import { t } from '../words';

const ExportButton = lazy(async () => ({ default: (await import('../export/ExportButton')).ExportButton }));

/** Approved invoices leave the inbox, so an empty one may still have an export to make. */
export function Unexported() {
  const [refs, setRefs] = useState<InvoiceRef[]>([]);
  useEffect(() => {
    const list = (): void => void listUnexported().then(setRefs);
    list();
    return library.subscribe(list);
  }, []);
  if (refs.length === 0) return null;
  return (
    <div className="unexported">
      {t('welcome.unexported', { count: refs.length })}
      <Suspense>
        <ExportButton refs={refs} />
      </Suspense>
    </div>
  );
}
