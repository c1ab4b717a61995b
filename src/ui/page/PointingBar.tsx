import { Crosshair } from 'lucide-react';
import { useEffect, type RefObject } from 'react';
import { boxAround, centreY, fromShares, height, toShares } from '../../model/box';
import { valueAt, type Slot } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { hasKeyboard, withKeys } from '../keys';
import { slotLabel } from '../labels';
import { takeWords } from '../state/edits';
import { getState, openInvoice, setState, useStore } from '../state/store';
import { stopPointing } from '../state/view';
import { rich, say, t } from '../words';
import { pageInView, shareAboveView, showPlace } from './scrolling';
import { moved, spotNear, wordAt, wordsUnder, type Direction, type Spot } from './word-cursor';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

interface Props {
  pages: PageLayout[];
  view: RefObject<HTMLElement | null>;
}

/** The first word of the value's place, or else the first that is in view. */
function startOf(slot: Slot, pages: PageLayout[], view: HTMLElement): Spot | undefined {
  const invoice = openInvoice(getState());
  const { page: number = pageInView(view, 1), box: shares } = (invoice && valueAt(invoice, slot)) ?? {};
  const page = pages[number - 1];
  if (!page) return undefined;
  const top = shares ? fromShares(shares, page).top : shareAboveView(view, number) * page.height;
  const row = page.rows.map(boxAround).find((box) => centreY(box) > top);
  const x = shares && row ? fromShares(shares, page).left + height(row) / 2 : 0;
  return spotNear(pages, number - 1, { x, y: row ? centreY(row) : top });
}

/** Gives the page the keyboard: the arrows mark words, and Enter takes them. Gives the way to stop. */
function markByKeys(slot: Slot, pages: PageLayout[], view: HTMLElement): (() => void) | undefined {
  const start = startOf(slot, pages, view);
  if (!start) return undefined;
  let cursor = { anchor: start, head: start };

  function mark(): void {
    const [page, head] = [pages[cursor.head.page], wordAt(pages, cursor.head)];
    if (!page || !head) return;
    setState({ marked: { page, words: wordsUnder(pages, cursor) } });
    showPlace(view, page.number, toShares(head.box, page));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [direction, { marked }] = [DIRECTIONS[event.key], getState()];
    if (event.target !== view || event.ctrlKey || event.metaKey || event.altKey) return;
    if (direction) {
      cursor = moved(pages, cursor, direction, event.shiftKey);
      mark();
    } else if (event.key !== 'Enter') return;
    else if (marked && !event.repeat) takeWords(marked.page, marked.words, true);
    event.preventDefault();
  }

  view.focus({ preventScroll: true });
  // On a touch screen the mark waits for an arrow, in case there is a keyboard after all.
  if (hasKeyboard()) mark();
  view.addEventListener('keydown', onKeyDown);
  return () => {
    view.removeEventListener('keydown', onKeyDown);
    setState({ marked: undefined });
  };
}

/** Names the value that is being taken from the page. */
export function PointingBar({ pages, view }: Props) {
  const slot = useStore(({ pointing, selection }) => (pointing ? selection?.slot : undefined));
  const marked = useStore((state) => state.marked);
  useEffect(() => (slot && view.current ? markByKeys(slot, pages, view.current) : undefined), [slot, pages, view]);
  return (
    <div aria-live="polite">
      {slot && (
        <p className="mode-bar">
          <Crosshair />
          <span>
            {rich('pointing.prompt', { slot: <strong>{say(slotLabel(slot))}</strong> })}
            <small className="keys-only">{t('pointing.keys')}</small>
          </span>
          <button className="button" title={withKeys(t('answer.cancel'), 'Escape')} onClick={stopPointing}>
            {t('answer.cancel')}
          </button>
        </p>
      )}
      <span className="unseen">
        {marked && t('pointing.marked', { words: marked.words.map(({ text }) => text).join(' ') })}
      </span>
    </div>
  );
}
