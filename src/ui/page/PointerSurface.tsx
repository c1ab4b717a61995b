import { useRef, useState, type PointerEvent, type ReactNode, type RefObject } from 'react';
import { fromShares, holdsCentre, toShares, type Box } from '../../model/box';
import type { PageLayout } from '../../model/page';
import { sameSlot } from '../slots';
import { takeWords } from '../state/edits';
import { getState, useStore } from '../state/store';
import { open, select, turnsOf } from '../state/view';
import { boxBetween, itemsAt, placed, turnedPoint, type Point } from './geometry';
import type { Place } from './places';

/** A press that travels further than this many pixels is a drag. */
const CLICK_TRAVEL = 4;

interface Props {
  page: PageLayout;
  places: Place[];
  view: RefObject<HTMLElement | null>;
  children: ReactNode;
}

/** Where values share a place, as a total and its currency do, each click selects the next of them. */
function selectAmong(under: Place[], focus: boolean): void {
  const { openId, documentIndex, selection } = getState();
  const current = under.findIndex(
    (place) => place.documentIndex === documentIndex && sameSlot(selection?.slot, place.slot),
  );
  const next = under[(current + 1) % under.length];
  if (next && next.documentIndex !== documentIndex) open(openId, next.documentIndex);
  select(next?.slot, focus);
}

/**
 * A click selects and a drag pans. While pointing, a click takes a word and a drag takes the words in its box.
 * Screen readers skip it: all that it shows and does is in the fields too.
 */
export function PointerSurface({ page, places, view, children }: Props) {
  const pointing = useStore((state) => state.pointing);
  const marked = useStore(({ marked }) => (marked?.page.number === page.number ? marked.words : undefined));
  const press = useRef<{ start: Point; last: Point; isDrag: boolean }>(undefined);
  const [marquee, setMarquee] = useState<Box>();

  function onPage({ currentTarget, clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const shares = { x: (clientX - left) / width, y: (clientY - top) / height };
    const { x, y } = turnedPoint(shares, 4 - turnsOf(getState(), page.number));
    return { x: x * page.width, y: y * page.height };
  }

  function begin(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    // A touch does not take the focus, and what was being typed must be settled before the selection moves.
    view.current?.focus({ preventScroll: true });
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { start: onPage(event), last: { x: event.clientX, y: event.clientY }, isDrag: false };
  }

  function move(event: PointerEvent): void {
    if (!press.current || !event.isPrimary) return;
    const { start, last, isDrag } = press.current;
    const [across, down] = [event.clientX - last.x, event.clientY - last.y];
    if (!isDrag && Math.hypot(across, down) <= CLICK_TRAVEL) return;
    press.current = { start, last: { x: event.clientX, y: event.clientY }, isDrag: true };
    if (pointing) setMarquee(boxBetween(start, onPage(event)));
    // A finger scrolls the view by itself.
    else if (event.pointerType !== 'touch') view.current?.scrollBy(-across, -down);
  }

  function forget(): void {
    press.current = undefined;
    setMarquee(undefined);
  }

  function end(event: PointerEvent): void {
    if (!press.current) return;
    const { start, isDrag } = press.current;
    forget();
    // A touch screen would answer the focus with its keyboard, which hides the page.
    const focus = event.pointerType === 'mouse';
    if (pointing) {
      const dragged = boxBetween(start, onPage(event));
      const words = isDrag
        ? page.words.filter(({ box }) => holdsCentre(dragged, box))
        : itemsAt(page.words, start).slice(0, 1);
      takeWords(page, words, focus);
    } else if (!isDrag) {
      const boxed = places.map((place) => ({ ...place, box: fromShares(place.shares, page) }));
      selectAmong(itemsAt(boxed, start), focus);
    }
  }

  return (
    <div
      className="surface"
      data-pointing={pointing}
      aria-hidden
      onPointerDown={begin}
      onPointerMove={move}
      onPointerUp={end}
      onPointerCancel={forget}
    >
      {children}
      {pointing &&
        page.words.map(({ box, text }, index) => (
          <div
            key={index}
            className="word"
            title={text}
            data-held={marquee && holdsCentre(marquee, box)}
            style={placed(toShares(box, page))}
          />
        ))}
      {marked?.map(({ box }, index) => (
        <div key={index} className="marked" style={placed(toShares(box, page))} />
      ))}
      {pointing && marquee && <div className="marquee" style={placed(toShares(marquee, page))} />}
    </div>
  );
}
