import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import type { Message } from '../../messages/message';
import { DOCUMENT_TYPES } from '../../model/fields';
import { currencyAt, type Slot, type Value } from '../../model/invoice';
import { inputId, REASON_ID } from '../element-ids';
import { slotLabel } from '../labels';
import { shownStatus, statusOf } from '../slots';
import { accept } from '../state/cursor';
import { correctOrTell, kindAt, typing } from '../state/edits';
import { useNotation } from '../state/notation';
import { openInvoice, useStore, type Selection } from '../state/store';
import { select } from '../state/view';
import { say, t } from '../words';
import { shownValue } from './shown';
import { StatusMark } from './StatusMark';
import { TypedDate } from './TypedDate';
import { useGivenBack } from './use-given-back';
import { useTyping } from './use-typing';
import './values.css';

/** About what a field's row holds. It sizes the field only in a browser whose CSS cannot. */
const ROW_CHARACTERS = 32;

type Control = HTMLTextAreaElement & HTMLSelectElement;

interface Props {
  slot: Slot;
  value?: Value;
  /** Given only while this value is the selected one. */
  selection?: Selection;
}

/** One value and its status. What is typed counts on Enter or on leaving; Enter alone confirms; both move on; Escape reverts. */
export function ValueInput({ slot, value, selection }: Props) {
  const control = useRef<Control>(null);
  /** The focus comes by a click, or back from another window. Otherwise it selects the text, to be typed over. */
  const keepsCaret = useRef(false);
  const [draft, setDraft] = useState<{ text: string; problem?: Message }>();
  const [id, kind, status] = [inputId(slot), kindAt(slot), statusOf(slot, value)];
  const currency = useStore((state) => currencyAt(openInvoice(state) ?? { fields: {} }, slot));
  const stored = shownValue(useNotation(), kind, value?.value, currency);

  useEffect(() => {
    if (!selection?.focus) return;
    control.current?.focus({ preventScroll: true });
    control.current?.select?.();
  }, [selection]);

  useGivenBack(slot, (text) => setDraft({ text }));
  useTyping(slot, draft?.text);

  function onFocus(): void {
    if (!keepsCaret.current) control.current?.select?.();
    if (!selection) select(slot);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    // A key that is held down would confirm values that nobody has looked at.
    if (event.repeat) return;
    const problem = accept(slot, draft?.text);
    setDraft(draft && problem ? { ...draft, problem } : undefined);
  }

  function onBlur(): void {
    keepsCaret.current = !document.hasFocus();
    // A look at another window is no reason to settle a half-typed value.
    if (!draft || !document.hasFocus()) return;
    correctOrTell(slot, typing(draft.text));
    setDraft(undefined);
  }

  const text = draft?.text ?? stored;
  const shared = {
    id,
    value: text,
    'data-value': '',
    'aria-label': say(slotLabel(slot)),
    'aria-describedby': selection ? REASON_ID : status && `${id}-status`,
    onFocus,
    onClick: () => select(slot),
    onKeyDown,
  };
  const typed = {
    ...shared,
    autoComplete: 'off',
    // A browser's spelling service may send the text away.
    spellCheck: false,
    placeholder: status === 'check' ? t('form.notFound') : '—',
    'aria-invalid': draft?.problem !== undefined,
    'data-typing': draft && '',
    onChange: ({ target }: ChangeEvent<{ value: string }>) =>
      setDraft(target.value === stored ? undefined : { text: target.value }),
    onMouseDown: () => void (keepsCaret.current = true),
    onBlur,
  };

  return (
    <>
      <div className="value" data-status={status && shownStatus(slot, status)}>
        {kind === 'documentType' ? (
          <select
            ref={control}
            {...shared}
            onChange={({ target }) => correctOrTell(slot, { by: 'typing', text: target.value })}
          >
            {!stored && <option value="">—</option>}
            {DOCUMENT_TYPES.map((type) => (
              <option key={type} value={type}>
                {t(`documentType.${type}`)}
              </option>
            ))}
          </select>
        ) : (
          <textarea ref={control} rows={1 + Math.floor(text.length / ROW_CHARACTERS)} {...typed} />
        )}
        {draft && kind === 'date' && <TypedDate text={draft.text} />}
        {status && !draft && <StatusMark status={shownStatus(slot, status)} id={`${id}-status`} />}
      </div>
      {draft?.problem && (
        <p className="typing-problem" role="alert">
          {say(draft.problem)}
        </p>
      )}
    </>
  );
}
