import { TriangleAlert, X } from 'lucide-react';
import type { Part } from '../../edit/cells';
import { slotLabel } from '../labels';
import { slotKey } from '../slots';
import { setState, useStore } from '../state/store';
import { select } from '../state/view';
import { rich, say, t } from '../words';

/** A paste that is one column off refuses thousands of cells, and the first few say so. */
const MOST_LISTED = 50;

/** The cells that a paste left as they were, each with the text that did not fit. */
export function LeftOut({ part }: { part: Part }) {
  const refusals = useStore((state) => state.leftOut);
  if (refusals?.[0]?.slot.part !== part) return null;
  return (
    <div className="left-out" role="alert">
      <TriangleAlert />
      <div>
        <strong>{t('cells.leftOut', { count: refusals.length })}</strong>
        <ul>
          {refusals.slice(0, MOST_LISTED).map(({ slot, problem }) => (
            <li key={slotKey(slot)}>
              {rich('cells.leftOutCell', {
                cell: <button onClick={() => select(slot, true)}>{say(slotLabel(slot))}</button>,
                problem,
              })}
            </li>
          ))}
        </ul>
      </div>
      <button
        className="icon-button"
        aria-label={t('cells.dismiss')}
        title={t('cells.dismiss')}
        onClick={() => setState({ leftOut: undefined })}
      >
        <X />
      </button>
    </div>
  );
}
