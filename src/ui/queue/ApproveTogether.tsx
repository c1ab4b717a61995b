import { CheckCheck } from 'lucide-react';
import { useState } from 'react';
import type { StoredFile } from '../../library/records';
import { keyOf, type Summary } from '../../library/summary';
import { Question } from '../dialog/Question';
import { YES } from '../keys';
import { counted } from '../labels';
import { approveTogether, listClear } from '../state/approval';
import { useNotation } from '../state/notation';
import { shownMoney } from '../values/shown';

const MOST_NAMED = 200;

const clearIn = ({ gist }: StoredFile): number => gist?.clear ?? 0;

function Listing({ rows }: { rows: Summary[] }) {
  const notation = useNotation();
  return (
    <div className="together-list" tabIndex={0} role="group" aria-label="Invoices">
      <table>
        <thead className="unseen">
          <tr>
            {['Supplier', 'Number', 'Date', 'Total'].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_NAMED).map((row) => (
            <tr key={keyOf(row)}>
              <td>
                {row.seller}
                {row.minorDoubts > 0 && <p className="minor">{counted(row.minorDoubts, 'minor doubt')}</p>}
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
      {rows.length > MOST_NAMED && <p className="muted">And {rows.length - MOST_NAMED} more.</p>}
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
          <button
            className="button"
            aria-haspopup="dialog"
            title="Approve all that have nothing to check"
            onClick={() => void ask()}
          >
            <CheckCheck />
            <span>
              <span className="verb">Approve</span> {count} <span className="wide-only">together</span>
            </span>
          </button>
        </p>
      )}
      {rows && (
        <Question
          title={`Approve ${counted(rows.length, 'invoice')}?`}
          answers={[
            {
              label: `Approve ${counted(rows.length, 'invoice')}`,
              tone: 'primary',
              keys: YES,
              act: () => void approveTogether(rows),
            },
          ]}
          onClose={() => setRows(undefined)}
        >
          <p className="muted">None has a value to check or a warning. Undo reopens them all.</p>
          <Listing rows={rows} />
        </Question>
      )}
    </>
  );
}
