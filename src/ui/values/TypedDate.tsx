import { readingsOf } from '../../locale/typed';
import { typist } from '../state/edits';
import { openInvoice, useStore } from '../state/store';
import { spelledDate } from './shown';

/** What a date is taken for while it is typed. A screen reader is told when it is accepted. */
export function TypedDate({ text }: { text: string }) {
  const conventions = useStore((state) => openInvoice(state)?.conventions);
  const [date, rival] = (conventions && readingsOf('date', text, conventions, typist())) ?? [];
  if (!date || rival || spelledDate(date) === text.trim()) return null;
  return (
    <span className="typed-date" aria-hidden>
      {spelledDate(date)}
    </span>
  );
}
