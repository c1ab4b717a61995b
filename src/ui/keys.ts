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
  const [control, alt] = navigator.userAgent.includes('Mac') ? ['⌘', 'Option'] : ['Ctrl', 'Alt'];
  return keys
    .replace('Control', control)
    .replace('Alt', alt)
    .replace('Escape', 'Esc')
    .replace('ArrowDown', '↓')
    .replace('ArrowUp', '↑');
}

export const isInDialog = ({ target }: Event): boolean =>
  document.querySelector('dialog:modal') !== null || (target instanceof Element && target.closest('dialog') !== null);

/** A touch screen answers the focus in an input with its keyboard, which hides the page. */
export const hasKeyboard = (): boolean => !matchMedia('(pointer: coarse)').matches;
