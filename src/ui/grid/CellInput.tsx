import {
  useLayoutEffect,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type SyntheticEvent,
} from 'react';
import type { CellSlot } from '../../edit/cells';
import { message, type Message } from '../../messages/message';
import { REASON_ID } from '../element-ids';
import { slotLabel } from '../labels';
import { accept, acceptCells } from '../state/cursor';
import { correctOrTell, correctValue, typing } from '../state/edits';
import { clearCells, copiedCells, finishSplit, pasteCells } from '../state/rows';
import { getState, notify, type Selection } from '../state/store';
import { select } from '../state/view';
import { useGivenBack } from '../values/use-given-back';
import { useTyping } from '../values/use-typing';
import { say, t } from '../words';

interface Props {
  slot: CellSlot;
  /** As it is shown. */
  stored: string;
  /** Enter then accepts it and goes to the next value to check, as in a field. */
  isToCheck: boolean;
  /** Given only while this cell is the selected one. */
  selection?: Selection;
}

interface Draft {
  text: string;
  /** Opened by Enter, F2 or a double click, so the arrow keys move the cursor. After typing over, they leave the cell. */
  keepsArrows: boolean;
  /** Typing a value again vouches for it. Only opening it does not. */
  isTyped: boolean;
  problem?: Message;
}

const CURSOR_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];
const LEAVING_KEYS = [...CURSOR_KEYS, 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Tab', 'Enter'];

/**
 * The cell that holds the keyboard. It is a real input with all its text selected, so that typing replaces the text
 * with any keyboard, accents and input methods included. The keys that it does not keep go on to the grid.
 */
export function CellInput({ slot, stored, isToCheck, selection }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<Draft>();
  const splitAt = selection?.splitAt;
  const isResting = !draft && splitAt === undefined;

  useLayoutEffect(() => {
    if (selection?.focus) input.current?.focus({ preventScroll: true });
    if (selection?.splitAt !== undefined) input.current?.setSelectionRange(selection.splitAt, selection.splitAt);
  }, [selection]);

  useGivenBack(slot, (text) => setDraft({ text, keepsArrows: true, isTyped: true }));
  useTyping(slot, draft?.isTyped ? draft.text : undefined);

  function selectText(): void {
    if (isResting && document.activeElement === input.current)
      input.current?.setSelectionRange(0, stored.length, 'backward');
  }
  useLayoutEffect(selectText);

  function edit(): void {
    if (!isResting) return;
    setDraft({ text: stored, keepsArrows: true, isTyped: false });
    input.current?.setSelectionRange(stored.length, stored.length);
  }

  /** Each of these says whether it has used the key up. */
  function restingKey({ key, altKey, shiftKey, repeat }: KeyboardEvent): boolean {
    if (altKey || shiftKey) return false;
    if (key === 'Enter' && repeat) return true;
    if (key === 'Enter' && selection?.corner) acceptCells(slot);
    else if (key === 'Enter' && isToCheck) accept(slot);
    else if (key === 'Enter' || key === 'F2') edit();
    else if (key === 'Delete' || key === 'Backspace') clearCells();
    else return false;
    return true;
  }

  function draftKey({ key }: KeyboardEvent, typed: Draft): boolean {
    if (key === 'Escape') setDraft(undefined);
    else if (key === 'F2') setDraft({ ...typed, keepsArrows: !typed.keepsArrows });
    else if (LEAVING_KEYS.includes(key)) {
      const isAccepted = key === 'Enter' && isToCheck;
      const text = typed.isTyped ? typed.text : undefined;
      const problem = isAccepted
        ? accept(slot, text)
        : text === undefined
          ? undefined
          : correctValue(slot, typing(text));
      setDraft(problem ? { ...typed, problem } : undefined);
      return isAccepted || problem !== undefined;
    } else return false;
    return true;
  }

  function splitKey({ key }: KeyboardEvent): boolean {
    if (key === 'Enter') finishSplit(input.current?.selectionStart ?? 0);
    else if (key === 'Escape') select(slot, true);
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, nativeEvent } = event;
    const movesCursor = CURSOR_KEYS.includes(key) && (draft?.keepsArrows || splitAt !== undefined);
    const selectsText = !isResting && key.toLowerCase() === 'a' && (ctrlKey || metaKey) && !altKey;
    if (nativeEvent.isComposing || movesCursor || selectsText) return event.stopPropagation();
    // These keys approve the invoice.
    if (key === 'Enter' && (ctrlKey || metaKey)) return;
    if (!(draft ? draftKey(event, draft) : isResting ? restingKey(event) : splitKey(event))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onInput({ currentTarget: { value: text }, nativeEvent }: SyntheticEvent<HTMLInputElement>): void {
    if (splitAt !== undefined) return;
    const isUndone = text === stored && nativeEvent instanceof InputEvent && nativeEvent.inputType === 'historyUndo';
    setDraft(isUndone ? undefined : { text, keepsArrows: draft?.keepsArrows ?? false, isTyped: true });
  }

  function onBlur(): void {
    // A look at another window is no reason to settle a half-typed value.
    if (!document.hasFocus()) return;
    if (splitAt !== undefined && getState().selection === selection) select(slot);
    if (draft?.isTyped) correctOrTell(slot, typing(draft.text));
    setDraft(undefined);
  }

  function onCopy(event: ClipboardEvent): void {
    if (!isResting) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', copiedCells());
    if (event.type === 'cut') clearCells();
    else notify(message('cells.copied'), 'spoken');
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!isResting || !text) return;
    event.preventDefault();
    // A spreadsheet also puts a picture of its cells on the clipboard, which the window would take for a new file.
    event.stopPropagation();
    pasteCells(text);
  }

  function onMouseDown(event: MouseEvent): void {
    if (!isResting) event.stopPropagation();
  }

  return (
    <>
      <input
        ref={input}
        value={draft?.text ?? stored}
        aria-label={say(slotLabel(slot))}
        aria-describedby={selection && REASON_ID}
        aria-invalid={draft?.problem !== undefined}
        data-value=""
        data-typing={isResting ? undefined : ''}
        autoComplete="off"
        // A browser's spelling service may send the text away.
        spellCheck={false}
        onFocus={() => (selection ? selectText() : select(slot))}
        onChange={onInput}
        // React reports no change when a 2 is typed over a 2.
        onInput={onInput}
        onDoubleClick={edit}
        onCut={onCopy}
        {...{ onKeyDown, onBlur, onCopy, onPaste, onMouseDown }}
      />
      {draft?.problem && (
        <p className="cell-note problem" role="alert">
          {say(draft.problem)}
        </p>
      )}
      {splitAt !== undefined && (
        <p className="cell-note" role="alert">
          {t('rows.splitPrompt')}
          {/* Pressing it must leave the cursor where it is. */}
          <button
            className="button primary"
            tabIndex={-1}
            onMouseDown={(event) => (event.preventDefault(), event.stopPropagation())}
            onClick={() => finishSplit(input.current?.selectionStart ?? 0)}
          >
            {t('rows.splitHere')}
          </button>
        </p>
      )}
    </>
  );
}
