import type { Remark } from '../../export/job';

/** An invoice by its seller and number, and then by its file. */
export function InvoiceName({ title, label }: Pick<Remark, 'title' | 'label'>) {
  return (
    <span>
      <strong>{title || label}</strong> {title && <span className="muted">({label})</span>}
    </span>
  );
}
