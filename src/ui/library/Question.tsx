import { useEffect, useId, useRef, type ReactNode } from 'react';

export interface Answer {
  label: string;
  tone?: 'primary' | 'danger';
  act(): void;
}

interface Props {
  title: string;
  answers: Answer[];
  children: ReactNode;
  onClose(): void;
}

/** A modal question. The keyboard starts on Cancel, and goes back to where it was. */
export function Question({ title, answers, children, onClose }: Props) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} className="question" aria-labelledby={id} aria-describedby={`${id}-text`} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      <div id={`${id}-text`}>{children}</div>
      <form method="dialog">
        <button className="button">Cancel</button>
        {answers.map(({ label, tone = '', act }) => (
          <button key={label} className={`button ${tone}`} onClick={act}>
            {label}
          </button>
        ))}
      </form>
    </dialog>
  );
}
