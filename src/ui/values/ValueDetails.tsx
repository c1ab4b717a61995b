import { Check, Crosshair, Eraser } from 'lucide-react';
import type { Slot, Value } from '../../model/invoice';
import type { Correction } from '../../pipeline/correct';
import { COMMANDS, shortcutHint } from '../commands';
import { SOURCE_LABELS, STATUS_LABELS } from '../labels';
import { slotKey } from '../slots';
import { correctOrTell } from '../state/edits';
import { useStore } from '../state/store';
import { select } from '../state/view';

export const reasonId = (slot: Slot): string => `reason-${slotKey(slot)}`;

/** Why the selected value has its status, and the ways to correct it. */
export function ValueDetails({ slot, value }: { slot: Slot; value?: Value }) {
  const pointing = useStore((state) => state.pointing);
  const runnersUp = value?.runnersUp ?? [];

  function apply(correction: Correction): void {
    correctOrTell(slot, correction);
    // The button that was pressed is now gone or disabled. A touch screen would answer the focus with its keyboard.
    select(slot, matchMedia('(pointer: fine)').matches);
  }

  return (
    <div className="details">
      {/* The buttons come first: a reason changes its length when a typed value is settled, just before a click lands. */}
      <div className="detail-actions">
        <button
          className="button"
          title="Confirm this value (Enter)"
          disabled={!value || value.status === 'edited'}
          onClick={() => apply({ by: 'confirming' })}
        >
          <Check /> Confirm
        </button>
        <button
          className="button"
          aria-pressed={pointing}
          onClick={COMMANDS.point.run}
          {...shortcutHint('Click a word or drag a box on the page', COMMANDS.point)}
        >
          <Crosshair /> Take from page
        </button>
        <button className="button" disabled={!value?.value} onClick={() => apply({ by: 'typing', text: '' })}>
          <Eraser /> Clear
        </button>
      </div>
      <p id={reasonId(slot)} className="reason">
        {value ? (
          <>
            <strong className={value.status}>{STATUS_LABELS[value.status]}</strong> {value.reason}
            {value.value && value.text && value.text !== value.value && (
              <span className="muted">
                {SOURCE_LABELS[value.source]} “{value.text}”
              </span>
            )}
          </>
        ) : (
          'Not found. Type it, or take it from the page.'
        )}
      </p>
      {runnersUp.length > 0 && (
        <div className="runners-up" role="group" aria-label="Other candidates">
          <span className="muted">Or use</span>
          {runnersUp.map((finding, index) => (
            <button
              key={index}
              className="button"
              title={`${SOURCE_LABELS[finding.source]} “${finding.text}”`}
              onClick={() => apply({ by: 'picking', finding })}
            >
              {finding.value}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
