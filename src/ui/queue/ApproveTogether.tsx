import { CheckCheck } from 'lucide-react';
import { useState } from 'react';
import type { StoredFile } from '../../library/records';
import { keyOf, type Summary } from '../../library/summary';
import { Question } from '../dialog/Question';
import { YES } from '../keys';
import { approveTogether, listClear } from '../state/approval';
import { useNotation } from '../state/notation';
import { shownMoney } from '../values/shown';
import { rich, t } from '../words';

const MOST_NAMED = 200;

const clearIn = ({ gist }: StoredFile): number => gist?.clear ?? 0;

function Listing({ rows }: { rows: Summary[] }) {
  const notation = useNotation();
  return (
    <div className="together-list" tabIndex={0} role="group" aria-label={t('together.list')}>
      <table>
        <thead className="unseen">
          <tr>
            {(['supplier', 'number', 'date', 'total'] as const).map((name) => (
              <th key={name}>{t(`together.${name}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_NAMED).map((row) => (
            <tr key={keyOf(row)}>
              <td>
                {row.seller}
                {row.minorDoubts > 0 && (
                  <p className="minor">{t('together.minorDoubts', { count: row.minorDoubts })}</p>
                )}
              </td>
              <td>{row.number}</td>
              <td>{notation.date(row.date)}</td>
              <td>
                {row.total && shownMoney(notation, row.total, row.currency)} {row.currency}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_NAMED && <p className="muted">{t('together.more', { count: rows.length - MOST_NAMED })}</p>}
    </div>
  );
}

/** Approves the inbox's invoices that have nothing to check. Those that are read while it asks are not among them. */
export function ApproveTogether({ entries }: { entries: StoredFile[] }) {
  const [rows, setRows] = useState<Summary[]>();
  const count = entries.reduce((sum, entry) => sum + clearIn(entry), 0);

  async function ask(): Promise<void> {
    const clear = await listClear(entries.filter(clearIn).map(({ id }) => id));
    if (clear.length > 0) setRows(clear);
  }

  return (
    <>
      {count > 1 && (
        <p className="together">
          <button className="button" aria-haspopup="dialog" title={t('together.hint')} onClick={() => void ask()}>
            <CheckCheck />
            <span>
              {rich('together.button', {
                before: <span className="verb">{t('together.before')}</span>,
                count,
                after: <span className="wide-only">{t('together.after')}</span>,
              })}
            </span>
          </button>
        </p>
      )}
      {rows && (
        <Question
          title={t('together.title', { count: rows.length })}
          answers={[
            {
              label: t('together.answer', { count: rows.length }),
              tone: 'primary',
              keys: YES,
              act: () => void approveTogether(rows),
            },
          ]}
          onClose={() => setRows(undefined)}
        >
          <p className="muted">{t('together.text')}</p>
          <Listing rows={rows} />
        </Question>
      )}
    </>
  );
}
