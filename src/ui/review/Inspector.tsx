import { Check, Crosshair, Eraser } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { alternativesTo } from '../../edit/correct';
import { currencyAt, isVouched, valueAt, type Finding, type Invoice, type Slot } from '../../model/invoice';
import { isClear, minorDoubts } from '../../model/to-check';
import { COMMANDS, shortcutHint } from '../commands';
import { CHOICES_ID, REASON_ID } from '../element-ids';
import { firstClick } from '../first-click';
import { hasKeyboard, keysText, YES } from '../keys';
import { slotLabel, sourceLabel } from '../labels';
import { ValueLesson } from '../learning/ValueLesson';
import { Crop } from '../page/Crop';
import { SHOWN_STATUSES, shownStatus, statusOf } from '../slots';
import { accept, onwardFrom } from '../state/cursor';
import { correctOrTell, kindAt, settleTyping } from '../state/edits';
import { useNotation } from '../state/notation';
import { isUnseen, usePictures } from '../state/pictures';
import { useStore } from '../state/store';
import { select } from '../state/view';
import { shownValue } from '../values/shown';
import { StatusName } from '../values/StatusMark';
import { rich, say, t } from '../words';
import './inspector.css';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The arrow keys go round a group's buttons. */
function moveAmongButtons(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons.at((buttons.findIndex((button) => button === event.target) + step) % buttons.length)?.focus();
}

function Details({ slot, invoice }: { slot: Slot; invoice: Invoice }) {
  const value = valueAt(invoice, slot);
  const pointing = useStore((state) => state.pointing);
  const isTyping = useStore((state) => state.typed !== undefined);
  const isUndrawn = usePictures((pictures) => isUnseen(pictures, value)) && !isVouched(value) && !isTyping;
  const kind = kindAt(slot);
  const runnersUp = useMemo(() => alternativesTo(value, kind, invoice.conventions), [value, kind, invoice.conventions]);
  const status = statusOf(slot, value);
  const isMissing = status === 'check' && !value?.value;
  const act = isTyping ? 'accept' : isMissing ? 'leaveEmpty' : isUndrawn ? 'confirmUnseen' : 'confirm';
  const notation = useNotation();
  const shown = (finding: Finding): string => shownValue(notation, kind, finding.value, currencyAt(invoice, slot));
  const reason = value ? say(value.reason) : t('inspector.notFound');
  /** The runner-up under the pointer or the keyboard, whose place the crop shows meanwhile. */
  const [previewed, setPreviewed] = useState<Finding>();

  function clear(): void {
    correctOrTell(slot, { by: 'typing', text: '' });
    // The button that was pressed is now gone or disabled.
    select(slot, hasKeyboard());
  }

  return (
    <>
      <div className="inspector-head">
        <h2>{say(slotLabel(slot))}</h2>
        {value?.value && value.text !== shown(value) && (
          <span className="muted" title={value.text}>
            {say(sourceLabel(value))}
          </span>
        )}
      </div>
      <Crop finding={runnersUp.find((other) => other === previewed && other.box) ?? value} />
      <p id={REASON_ID} className="reason">
        {status && <StatusName status={shownStatus(slot, status)} />} {reason}
      </p>
      {slot.part === 'fields' && <ValueLesson invoice={invoice} field={slot.field} />}
      <div id={CHOICES_ID} className="choices">
        {runnersUp.length > 0 && (
          <div className="runners-up" role="group" aria-label={t('inspector.candidates')} onKeyDown={moveAmongButtons}>
            <span className="muted">{t('inspector.orUse')}</span>
            {runnersUp.map((finding, index) => (
              <button
                key={index}
                className="button"
                onPointerEnter={() => setPreviewed(finding)}
                onPointerLeave={() => setPreviewed(undefined)}
                onFocus={() => setPreviewed(finding)}
                onBlur={() => setPreviewed(undefined)}
                onClick={firstClick(() => correctOrTell(slot, { by: 'picking', finding }, onwardFrom(invoice, slot)))}
                {...shortcutHint(say(sourceLabel(finding)), COMMANDS.otherChoices)}
              >
                <span>{shown(finding)}</span>
              </button>
            ))}
          </div>
        )}
        <div>
          <button
            className="button"
            title={t('inspector.confirmHint')}
            disabled={!isTyping && (!status || isVouched(value))}
            // What is being typed is settled by the click, which then knows whether it was refused.
            onMouseDown={(event) => isTyping && event.preventDefault()}
            onClick={firstClick(() => settleTyping() && accept(slot, undefined, true))}
          >
            <Check /> {t(`inspector.${act}`)}
            {!isUndrawn && (slot.part === 'fields' || status === 'check') && <kbd aria-hidden>{keysText('Enter')}</kbd>}
          </button>
          <button
            className="button"
            aria-pressed={pointing}
            onClick={COMMANDS.point.run}
            {...shortcutHint(t('inspector.pointHint'), COMMANDS.point)}
          >
            <Crosshair /> {t('inspector.point')}
          </button>
          <button className="button" disabled={!value?.value} onClick={clear}>
            <Eraser /> {t('inspector.clear')}
          </button>
        </div>
      </div>
    </>
  );
}

const Legend = () => (
  <>
    <p className="muted">{t('inspector.nothingSelected')}</p>
    <p className="legend">
      {SHOWN_STATUSES.map((status) => (
        <StatusName key={status} status={status} />
      ))}
    </p>
  </>
);

/** The cursor passes over these, so they are named where it ends. */
function MinorDoubts({ invoice }: { invoice: Invoice }) {
  const slots = minorDoubts(invoice).map((field): Slot => ({ part: 'fields', field }));
  return (
    <div className="minor-doubts" role="group" aria-label={t('inspector.minorDoubts')}>
      <StatusName status="minor" />
      {slots.map((slot) => (
        <button key={slot.field} className="button" onClick={() => select(slot, hasKeyboard())}>
          <span>{say(slotLabel(slot))}</span>
        </button>
      ))}
    </div>
  );
}

/**
 * Why the selected value has its status, and the ways to correct it.
 * It has a place of its own, so that selecting moves no field from under the pointer.
 */
export function Inspector({ invoice }: { invoice: Invoice }) {
  const slot = useStore((state) => state.selection?.slot);
  return (
    <section className="inspector" aria-label={t('inspector.title')} data-empty={!slot}>
      {slot ? (
        <Details slot={slot} invoice={invoice} />
      ) : (
        <>
          {!invoice.approvedAt && isClear(invoice) && (
            <p className="keys-only">{rich('inspector.approveKeys', { keys: <kbd>{keysText(YES)}</kbd> })}</p>
          )}
          {minorDoubts(invoice).length > 0 ? <MinorDoubts invoice={invoice} /> : <Legend />}
        </>
      )}
    </section>
  );
}
