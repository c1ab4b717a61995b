import { t } from './words';

// Keys are named as `aria-keyshortcuts` names them. Control also stands for a Mac's Command key.

/** These approve an invoice, and give a dialog its main answer. */
export const YES = 'Control+Enter';

export function keysOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): string {
  // With a Mac's Option key, or in a layout that is not Latin, only the key's position names the letter.
  const name = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace(/^(?:Key|Digit|Numpad)/, '');
  // A French keyboard needs Shift for its digits.
  const isShifted = shiftKey && !/^\d$/.test(name);
  return [(ctrlKey || metaKey) && 'Control', altKey && 'Alt', isShifted && 'Shift', name].filter(Boolean).join('+');
}

/** As this computer's keyboard has them. */
export function keysText(keys: string): string {
  const isMac = navigator.userAgent.includes('Mac');
  const names: Partial<Record<string, string>> = {
    Control: isMac ? '⌘' : t('keyboard.control'),
    Alt: t(isMac ? 'keyboard.option' : 'keyboard.alt'),
    Shift: t('keyboard.shift'),
    Enter: t('keyboard.enter'),
    Escape: t('keyboard.escape'),
    Delete: t('keyboard.delete'),
    PageUp: t('keyboard.pageUp'),
    PageDown: t('keyboard.pageDown'),
    ArrowUp: '↑',
    ArrowDown: '↓',
  };
  return keys.replace(/\w+/g, (key) => names[key] ?? key);
}

/** The title of a button that has a shortcut. */
export const withKeys = (label: string, keys: string): string => t('keyboard.hint', { label, keys: keysText(keys) });

export const isInDialog = ({ target }: Event): boolean =>
  document.querySelector('dialog:modal') !== null || (target instanceof Element && target.closest('dialog') !== null);

/** A touch screen answers the focus in an input with its keyboard, which hides the page. */
export const hasKeyboard = (): boolean => !matchMedia('(pointer: coarse)').matches;
