import { TriangleAlert } from 'lucide-react';
import { counted } from '../labels';
import { DOUBT_KINDS } from './doubts';
import type { Listed } from './run';

const MOST_NAMED = 20;

interface Props {
  listed: Listed[];
  /** The places in `DOUBT_KINDS` of those whose invoices are left out. */
  leftOut: number[];
  onLeaveOut(kinds: number[]): void;
}

export function Warnings({ listed, leftOut, onLeaveOut }: Props) {
  const rows = DOUBT_KINDS.map((_, kind) => ({ kind, invoices: listed.filter(({ doubts }) => doubts[kind]) })).filter(
    ({ invoices }) => invoices.length > 0,
  );
  if (rows.length === 0) return null;
  return (
    <ul className="export-warnings" aria-label="Warnings">
      {rows.map(({ kind, invoices }) => {
        const text = `${counted(invoices.length, 'invoice')} ${DOUBT_KINDS[kind]?.text}`;
        return (
          <li key={kind}>
            <TriangleAlert />
            <details>
              <summary>{text}</summary>
              {invoices.slice(0, MOST_NAMED).map(({ key, label, doubts }) => (
                <p key={key}>
                  <strong>{label}</strong>: {doubts[kind]}
                </p>
              ))}
              {invoices.length > MOST_NAMED && <p>And {invoices.length - MOST_NAMED} more.</p>}
            </details>
            {listed.length > 1 && (
              <label>
                <input
                  type="checkbox"
                  aria-label={`Leave out ${text}`}
                  checked={leftOut.includes(kind)}
                  onChange={({ target }) =>
                    onLeaveOut(target.checked ? [...leftOut, kind] : leftOut.filter((other) => other !== kind))
                  }
                />
                Leave out
              </label>
            )}
          </li>
        );
      })}
    </ul>
  );
}
