import { TriangleAlert } from 'lucide-react';
import { rich, t } from '../words';
import { DOUBT_KINDS, DUPLICATE, type DoubtKind } from './doubts';
import { InvoiceName } from './InvoiceName';
import type { Listed } from './run';

const MOST_NAMED = 20;

interface Props {
  listed: Listed[];
  isLeftOut(kind: DoubtKind): boolean;
  onLeaveOut(kind: DoubtKind, isLeftOut: boolean): void;
}

export function Warnings({ listed, isLeftOut, onLeaveOut }: Props) {
  const rows = DOUBT_KINDS.map((kind, at) => ({
    kind,
    at,
    invoices: listed.filter(({ doubts }) => doubts[at]),
  })).filter(({ invoices }) => invoices.length > 0);
  if (rows.length === 0) return null;
  return (
    <ul className="export-warnings" aria-label={t('exportDoubt.label')}>
      {rows.map(({ kind, at, invoices }) => {
        const text = t(kind.heading, { count: invoices.length });
        return (
          <li key={at}>
            <TriangleAlert />
            <details>
              <summary>{text}</summary>
              {invoices.slice(0, MOST_NAMED).map(({ key, label, title, doubts }) => (
                <p key={key}>
                  {rich('exportDoubt.invoice', {
                    invoice: <InvoiceName title={title} label={label} />,
                    doubt: doubts[at] ?? '',
                  })}
                </p>
              ))}
              {invoices.length > MOST_NAMED && <p>{t('exportDoubt.more', { count: invoices.length - MOST_NAMED })}</p>}
            </details>
            {(listed.length > 1 || kind === DUPLICATE) && (
              <label>
                <input
                  type="checkbox"
                  aria-label={t('exportDoubt.leaveOutThese', { invoices: text })}
                  checked={isLeftOut(kind)}
                  onChange={({ target }) => onLeaveOut(kind, target.checked)}
                />
                {t('exportDoubt.leaveOut')}
              </label>
            )}
          </li>
        );
      })}
    </ul>
  );
}
