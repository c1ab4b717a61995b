import { X } from 'lucide-react';
import { useEffect, useId, useRef } from 'react';
import { COMMANDS } from '../commands';
import { keysText } from '../keys';
import '../dialog/question.css';
import './shortcuts.css';

const GROUPS: Record<string, [does: string, keys: readonly string[]][]> = {
  Review: [
    ['Accept the value and move on', ['Enter']],
    ['Approve and open the next invoice', COMMANDS.approve.keys],
    ['Next value to check', COMMANDS.nextToCheck.keys],
    ['Next or previous group of fields', [...COMMANDS.nextGroup.keys, ...COMMANDS.previousGroup.keys]],
    ['Go to the lines', COMMANDS.lines.keys],
    ['Go to the other candidates', COMMANDS.otherChoices.keys],
    ['Take the value from the page', COMMANDS.point.keys],
    ['Swap seller and buyer', COMMANDS.swapParties.keys],
    ['Drop what was typed, or stop', COMMANDS.stop.keys],
    ['Next or previous document', [...COMMANDS.nextDocument.keys, ...COMMANDS.previousDocument.keys]],
    ['Scroll the page; from a grid, with Alt', [COMMANDS.scrollDown.keys[0], COMMANDS.scrollUp.keys[0]]],
    ['Undo', COMMANDS.undo.keys],
    ['Redo', COMMANDS.redo.keys],
  ],
  'Lines and tax rows': [
    ['Move; with Shift, select', ['Arrows']],
    ['Edit the cell', ['F2']],
    ['Confirm the selected cells', ['Enter']],
    ['Leave the grid: this, then Tab', ['Escape']],
    ['Add a row', COMMANDS.addRow.keys],
    ['Delete the rows', COMMANDS.deleteRows.keys.slice(0, 1)],
    ['Merge the rows', COMMANDS.mergeRows.keys],
    ['Split the line', COMMANDS.splitRow.keys],
    ['Edit the table on the page', COMMANDS.editTable.keys],
  ],
  'On the page, after a click or Tab': [
    ['Zoom in, out, or to the width', ['+', '−', '0']],
    ['Pan', ['Arrows']],
    ['Rotate', ['R']],
    ['Taking a value: mark a word; with Shift, more', ['Arrows']],
    ['Take the marked words', ['Enter']],
  ],
  Elsewhere: [
    ['Search, in the library', ['/']],
    ['This list', ['?']],
  ],
};

export function Shortcuts({ onClose }: { onClose(): void }) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} className="question shortcuts" aria-labelledby={id} onClose={onClose}>
      <form method="dialog">
        <h2 id={id}>Keyboard shortcuts</h2>
        <button className="icon-button" aria-label="Close" title="Close (Esc)">
          <X />
        </button>
      </form>
      <div>
        {Object.entries(GROUPS).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([does, keys]) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{keysText(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </dialog>
  );
}
