import type { InvoiceRef } from '../../library/records';

export function ExportButton({ refs }: { refs: InvoiceRef[] }) {
  return (
    <button className="button" disabled={refs.length === 0}>
      Export
    </button>
  );
}
