import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { isFirstClick } from '../first-click';
import { keysOf, keysText } from '../keys';
import { t } from '../words';
import './question.css';

export interface Answer {
  label: string;
  tone?: 'primary' | 'danger';
  /** As `aria-keyshortcuts` writes them. */
  keys?: string;
  /** The keyboard starts on it, so Enter gives it. */
  isProposed?: boolean;
  act(): void;
}

interface Props {
  title: string;
  answers: Answer[];
  children: ReactNode;
  onClose(): void;
  /** Follows `onClose` where no answer is given. */
  onCancel?(): void;
}

/** A modal question. The keyboard starts on the proposed answer or else on Cancel, and goes back to where it was. */
export function Question({ title, answers, children, onClose, onCancel }: Props) {
  const [dialog, start, id] = [useRef<HTMLDialogElement>(null), useRef<HTMLButtonElement>(null), useId()];
  const isGiven = useRef(false);
  useEffect(() => {
    dialog.current?.showModal();
    start.current?.focus();
  }, [dialog, start]);

  /** It closes first, since nothing behind it can take the keyboard while it is open. */
  function give(answer?: Answer): void {
    if (isGiven.current) return;
    isGiven.current = true;
    dialog.current?.close();
    onClose();
    if (answer) answer.act();
    else onCancel?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const answer = answers.find(({ keys }) => keys === keysOf(event.nativeEvent));
    // The key that has raised the question may still be down.
    if (answer || (event.repeat && event.key === 'Enter')) event.preventDefault();
    if (answer && !event.repeat) give(answer);
  }

  return (
    <dialog
      ref={dialog}
      className="question"
      aria-labelledby={id}
      aria-describedby={`${id}-text`}
      onClose={() => give()}
      onKeyDown={onKeyDown}
    >
      <h2 id={id}>{title}</h2>
      <div id={`${id}-text`}>{children}</div>
      <div className="answers">
        <button
          ref={answers.some(({ isProposed }) => isProposed) ? undefined : start}
          className="button"
          onClick={() => give()}
        >
          {t('answer.cancel')}
        </button>
        {answers.map((answer) => (
          <button
            key={answer.label}
            ref={answer.isProposed ? start : undefined}
            className={`button ${answer.tone ?? ''}`}
            aria-keyshortcuts={answer.keys}
            onClick={(event) => isFirstClick(event) && give(answer)}
          >
            {answer.label} {answer.keys && <kbd aria-hidden>{keysText(answer.keys)}</kbd>}
          </button>
        ))}
      </div>
    </dialog>
  );
}
