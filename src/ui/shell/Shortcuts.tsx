import { X } from 'lucide-react';
import { useEffect, useId, useRef } from 'react';
import { COMMANDS } from '../commands';
import '../dialog/question.css';
import { keysText } from '../keys';
import { t } from '../words';
import './shortcuts.css';

/** Stands for all four arrow keys. */
const ARROWS = 'arrows';

const GROUPS = {
  review: [
    ['accept', ['Enter']],
    ['approve', COMMANDS.approve.keys],
    ['nextToCheck', COMMANDS.nextToCheck.keys],
    ['group', [...COMMANDS.nextGroup.keys, ...COMMANDS.previousGroup.keys]],
    ['lines', COMMANDS.lines.keys],
    ['otherChoices', COMMANDS.otherChoices.keys],
    ['point', COMMANDS.point.keys],
    ['swapParties', COMMANDS.swapParties.keys],
    ['stop', COMMANDS.stop.keys],
    ['document', [...COMMANDS.nextDocument.keys, ...COMMANDS.previousDocument.keys]],
    ['scroll', [COMMANDS.scrollDown.keys[0], COMMANDS.scrollUp.keys[0]]],
    ['undo', COMMANDS.undo.keys],
    ['redo', COMMANDS.redo.keys],
  ],
  grids: [
    ['move', [ARROWS]],
    ['editCell', ['F2']],
    ['confirmCells', ['Enter']],
    ['leaveGrid', ['Escape']],
    ['addRow', COMMANDS.addRow.keys],
    ['deleteRows', COMMANDS.deleteRows.keys.slice(0, 1)],
    ['mergeRows', COMMANDS.mergeRows.keys],
    ['splitRow', COMMANDS.splitRow.keys],
    ['editTable', COMMANDS.editTable.keys],
  ],
  page: [
    ['zoom', ['+', '−', '0']],
    ['pan', [ARROWS]],
    ['rotate', ['R']],
    ['markWord', [ARROWS]],
    ['takeWords', ['Enter']],
  ],
  elsewhere: [
    ['search', ['/']],
    ['list', ['?']],
  ],
} as const;

export function Shortcuts({ onClose }: { onClose(): void }) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} className="question shortcuts" aria-labelledby={id} onClose={onClose}>
      <form method="dialog">
        <h2 id={id}>{t('shortcuts.title')}</h2>
        <button className="icon-button" aria-label={t('shortcuts.close')} title={t('shortcuts.closeHint')}>
          <X />
        </button>
      </form>
      <div>
        {(Object.keys(GROUPS) as (keyof typeof GROUPS)[]).map((group) => (
          <section key={group}>
            <h3>{t(`shortcutGroup.${group}`)}</h3>
            <dl>
              {GROUPS[group].map(([does, keys]) => (
                <div key={does}>
                  <dt>{t(`shortcut.${does}`)}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key === ARROWS ? t('shortcuts.arrows') : keysText(key)}</kbd>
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
