import { CHOICES_ID } from './element-ids';
import { isInDialog, keysOf, withKeys, YES } from './keys';
import { scrollPages } from './page/scrolling';
import { approve } from './state/approval';
import { goToGroup, goToLines, goToNextToCheck } from './state/cursor';
import { redo, undo } from './state/history';
import { openNeighbour } from './state/neighbours';
import { swapSellerAndBuyer } from './state/parties';
import { addRow, beginSplit, deleteRows, mergeSelected } from './state/rows';
import { getState } from './state/store';
import { setTableMode, toggleTableMode } from './state/tables';
import { setPointing, stopPointing } from './state/view';

export interface Command {
  keys: [string, ...string[]];
  /** While a value is being typed, these keys belong to its input. */
  yieldsToTyping?: boolean;
  /** A control that has used these keys keeps them, as a grid does. */
  yieldsToControl?: boolean;
  /** Outside the grids, these keys keep their usual meaning. */
  inGridOnly?: boolean;
  /** To hold the keys down does not repeat it. */
  once?: boolean;
  run(): void;
}

export const COMMANDS = {
  undo: { keys: ['Control+Z'], yieldsToTyping: true, run: () => undo(true) },
  redo: { keys: ['Control+Shift+Z', 'Control+Y'], yieldsToTyping: true, run: () => redo(true) },
  point: { keys: ['Alt+P'], run: () => (getState().pointing ? stopPointing() : setPointing(true)) },
  editTable: { keys: ['Alt+T'], run: toggleTableMode },
  stop: {
    keys: ['Escape'],
    run() {
      stopPointing();
      // An open menu takes the first Escape.
      if (!document.querySelector(':popover-open')) setTableMode(undefined);
    },
  },
  otherChoices: { keys: ['Alt+O'], run: () => document.querySelector<HTMLElement>(`#${CHOICES_ID} :enabled`)?.focus() },
  nextToCheck: { keys: ['Alt+N'], run: goToNextToCheck },
  nextGroup: { keys: ['Alt+ArrowDown'], run: () => goToGroup(1) },
  previousGroup: { keys: ['Alt+ArrowUp'], run: () => goToGroup(-1) },
  lines: { keys: ['Alt+L'], run: goToLines },
  swapParties: { keys: ['Alt+X'], once: true, run: swapSellerAndBuyer },
  approve: { keys: [YES], once: true, run: () => approve() },
  nextDocument: { keys: ['Alt+J'], run: () => void openNeighbour(1) },
  previousDocument: { keys: ['Alt+K'], run: () => void openNeighbour(-1) },
  scrollDown: { keys: ['PageDown', 'Alt+PageDown'], yieldsToControl: true, run: () => scrollPages(1) },
  scrollUp: { keys: ['PageUp', 'Alt+PageUp'], yieldsToControl: true, run: () => scrollPages(-1) },
  addRow: { keys: ['Alt+A'], run: () => addRow() },
  deleteRows: { keys: ['Alt+Delete', 'Alt+Backspace'], yieldsToTyping: true, inGridOnly: true, run: deleteRows },
  mergeRows: { keys: ['Alt+M'], inGridOnly: true, run: mergeSelected },
  splitRow: { keys: ['Alt+S'], inGridOnly: true, run: beginSplit },
} satisfies Record<string, Command>;

/** The attributes that tell of a button's shortcut. */
export function shortcutHint(label: string, { keys }: Command): { title: string; 'aria-keyshortcuts': string } {
  return { title: withKeys(label, keys[0]), 'aria-keyshortcuts': keys.join(' ') };
}

export function runShortcut(event: KeyboardEvent): void {
  const pressed = keysOf(event);
  const command = Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(pressed));
  const isTyping = event.target instanceof HTMLElement && 'typing' in event.target.dataset;
  // A Mac's Option key types letters such as ś and å.
  const typesLetter = event.altKey && /^(?![a-z])\p{L}$/iu.test(event.key);
  if (!command || isInDialog(event) || (isTyping && (command.yieldsToTyping || typesLetter))) return;
  if (command.yieldsToControl && event.defaultPrevented) return;
  if (command.inGridOnly && (getState().selection?.slot.part ?? 'fields') === 'fields') return;
  // Escape also closes the browser's own menus.
  if (pressed !== 'Escape') event.preventDefault();
  if (!(command.once && event.repeat)) command.run();
}
