import { CHOICES_ID } from './element-ids';
import { nextToCheck } from './slots';
import { settleTyping } from './state/edits';
import { redo, undo } from './state/history';
import { addRow, beginSplit, deleteRows, mergeSelected } from './state/rows';
import { getState, openInvoice } from './state/store';
import { setTableMode, toggleTableMode } from './state/tables';
import { select, setPointing } from './state/view';

export interface Command {
  /** As `aria-keyshortcuts` writes them. Control also stands for a Mac's Command key. */
  keys: [string, ...string[]];
  /** While a value is being typed, these keys belong to its input. */
  yieldsToTyping?: boolean;
  /** Outside the grids, these keys keep their usual meaning. */
  inGridOnly?: boolean;
  run(): void;
}

export const COMMANDS = {
  undo: { keys: ['Control+Z'], yieldsToTyping: true, run: () => undo(true) },
  redo: { keys: ['Control+Shift+Z', 'Control+Y'], yieldsToTyping: true, run: () => redo(true) },
  point: { keys: ['Alt+P'], run: () => setPointing(!getState().pointing) },
  editTable: { keys: ['Alt+T'], run: toggleTableMode },
  stop: {
    keys: ['Escape'],
    run() {
      // An open menu takes the first Escape.
      if (!document.querySelector(':popover-open')) setTableMode(undefined);
      setPointing(false);
    },
  },
  otherChoices: { keys: ['Alt+O'], run: () => document.querySelector<HTMLElement>(`#${CHOICES_ID} :enabled`)?.focus() },
  nextToCheck: {
    keys: ['Alt+N'],
    run() {
      settleTyping();
      const invoice = openInvoice(getState());
      const slot = invoice && nextToCheck(invoice, getState().selection?.slot);
      if (slot) select(slot, true);
    },
  },
  addRow: { keys: ['Alt+A'], run: () => addRow() },
  deleteRows: { keys: ['Alt+Delete', 'Alt+Backspace'], yieldsToTyping: true, inGridOnly: true, run: deleteRows },
  mergeRows: { keys: ['Alt+M'], inGridOnly: true, run: mergeSelected },
  splitRow: { keys: ['Alt+S'], inGridOnly: true, run: beginSplit },
} satisfies Record<string, Command>;

/** The attributes that tell of a button's shortcut. */
export function shortcutHint(label: string, { keys }: Command): { title: string; 'aria-keyshortcuts': string } {
  const control = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  return { title: `${label} (${keys[0].replace('Control', control)})`, 'aria-keyshortcuts': keys.join(' ') };
}

function keysOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): string {
  // With a Mac's Option key, or in a layout that is not Latin, only the key's position names the letter.
  const name = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace(/^Key/, '');
  return [(ctrlKey || metaKey) && 'Control', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

export function runShortcut(event: KeyboardEvent): void {
  const pressed = keysOf(event);
  const command = Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(pressed));
  const isTyping = event.target instanceof HTMLElement && 'typing' in event.target.dataset;
  // A Mac's Option key types letters such as ś and å.
  const typesLetter = event.altKey && /^(?![a-z])\p{L}$/iu.test(event.key);
  if (!command || (isTyping && (command.yieldsToTyping || typesLetter))) return;
  if (command.inGridOnly && (getState().selection?.slot.part ?? 'fields') === 'fields') return;
  // Escape also closes the browser's own menus.
  if (pressed !== 'Escape') event.preventDefault();
  command.run();
}
