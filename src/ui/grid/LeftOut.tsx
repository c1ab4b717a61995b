import { TriangleAlert, X } from 'lucide-react';
import type { Part } from '../../edit/cells';
import { counted, slotLabel } from '../labels';
import { slotKey } from '../slots';
import { setState, useStore } from '../state/store';
import { select } from '../state/view';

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
        <strong>{counted(refusals.length, 'cell')} not pasted, and left unchanged</strong>
        <ul>
          {refusals.slice(0, MOST_LISTED).map(({ slot, problem }) => (
            <li key={slotKey(slot)}>
              <button onClick={() => select(slot, true)}>{slotLabel(slot)}</button>: {problem}
            </li>
          ))}
        </ul>
      </div>
      <button
        className="icon-button"
        aria-label="Dismiss"
        title="Dismiss"
        onClick={() => setState({ leftOut: undefined })}
      >
        <X />
      </button>
    </div>
  );
}
