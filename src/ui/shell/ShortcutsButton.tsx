import { Keyboard } from 'lucide-react';
import { lazy, Suspense, useEffect, useState } from 'react';
import { isInDialog } from '../keys';
import { t } from '../words';

const Shortcuts = lazy(async () => ({ default: (await import('./Shortcuts')).Shortcuts }));

/** The cursor rests in a value with all of it selected, and no value starts with a question mark. */
function takesText(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) return false;
  if (target.type === 'checkbox') return false;
  const isSelected = target.selectionStart === 0 && target.selectionEnd === target.value.length;
  return !isSelected || !target.matches('[data-value]:not([data-typing])');
}

export function ShortcutsButton() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const ask = (event: KeyboardEvent): void => {
      if (event.key !== '?' || isInDialog(event) || takesText(event.target)) return;
      event.preventDefault();
      setOpen(true);
    };
    addEventListener('keydown', ask);
    return () => removeEventListener('keydown', ask);
  }, []);

  return (
    <>
      <button
        className="icon-button keys-only"
        aria-label={t('shortcuts.title')}
        aria-haspopup="dialog"
        aria-keyshortcuts="?"
        title={t('shortcuts.hint')}
        onClick={() => setOpen(true)}
      >
        <Keyboard />
      </button>
      <Suspense>{isOpen && <Shortcuts onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
