import { itemTablesOf } from '../../edit/item-tables';
import type { ShareBox } from '../../model/box';
import { valueAt } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { PAGES_ID } from '../element-ids';
import { getState, openInvoice } from '../state/store';
import { turnsOf } from '../state/view';
import { turnedBox } from './geometry';

/** In pixels: the room that a place and a table's header get when scrolled to. */
const [PLACE_MARGIN, TABLE_MARGIN] = [24, 80];

/** How far to scroll, across and down, to bring a place into view. */
function wayTo(view: HTMLElement, page: number, box: ShareBox, margin: number): [number, number] {
  const sheet = view.querySelector(`[data-page="${page}"]`)?.getBoundingClientRect();
  if (!sheet) return [0, 0];
  const [left, top, across, down] = turnedBox(box, turnsOf(getState(), page));
  const frame = view.getBoundingClientRect();
  const shift = (start: number, length: number, room: number, free: number): number =>
    start >= free && start + length <= room - PLACE_MARGIN ? 0 : start - Math.max(free, (room - length) / 2);
  return [
    shift(sheet.left - frame.left + left * sheet.width, across * sheet.width, view.clientWidth, PLACE_MARGIN),
    shift(sheet.top - frame.top + top * sheet.height, down * sheet.height, view.clientHeight, margin),
  ];
}

export const showPlace = (view: HTMLElement, page: number, box: ShareBox): void =>
  view.scrollBy(...wayTo(view, page, box, PLACE_MARGIN));

/** How much of a page's height lies above the view, with the room that a place gets. */
export function shareAboveView(view: HTMLElement, page: number): number {
  const sheet = view.querySelector(`[data-page="${page}"]`)?.getBoundingClientRect();
  return sheet ? (view.getBoundingClientRect().top + 2 * PLACE_MARGIN - sheet.top) / sheet.height : 0;
}

/** False if the selected value has no place. */
export function showSelected(view: HTMLElement): boolean {
  const [invoice, slot] = [openInvoice(getState()), getState().selection?.slot];
  const value = invoice && slot && valueAt(invoice, slot);
  if (!value?.page || !value.box) return false;
  showPlace(view, value.page, value.box);
  return true;
}

/** Scrolls to the nearest item table. */
export function showTable(view: HTMLElement, pages: PageLayout[]): void {
  const invoice = openInvoice(getState());
  const ways = (invoice ? itemTablesOf(invoice, pages) : []).map(({ page, box }) =>
    wayTo(view, page, box, TABLE_MARGIN),
  );
  const [nearest] = ways.sort((a, b) => Math.abs(a[1]) - Math.abs(b[1]));
  if (nearest) view.scrollBy(...nearest);
}

export function showPage(view: HTMLElement, page: number): void {
  const leaf = view.querySelector(`[data-page="${page}"]`)?.closest<HTMLElement>('.leaf');
  if (leaf) view.scrollTo({ top: leaf.offsetTop });
}

/** A key scrolls by this share of the view, so that no line is cut in both views. */
const KEY_STEP = 0.85;

/** Scrolls the pages down or up, wherever the keyboard is. */
export function scrollPages(step: 1 | -1): void {
  const view = document.getElementById(PAGES_ID);
  view?.scrollBy(0, step * KEY_STEP * view.clientHeight);
}

/** The page that fills most of the view. Of several that are seen whole, it is `current` or else the first. */
export function pageInView(view: HTMLElement, current: number): number {
  const [top, bottom] = [view.scrollTop, view.scrollTop + view.clientHeight];
  const leaves = [...view.querySelectorAll<HTMLElement>('.leaf')];
  const seen = leaves.map(
    ({ offsetTop, offsetHeight }) => Math.min(bottom, offsetTop + offsetHeight) - Math.max(top, offsetTop),
  );
  const isWhole = (seen[current - 1] ?? 0) >= (leaves[current - 1]?.offsetHeight ?? Infinity) - 1;
  return isWhole ? current : seen.indexOf(Math.max(...seen)) + 1 || current;
}
