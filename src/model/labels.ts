import { list, message, verbatim, type Message } from '../messages/message';
import { customName, isCustom, type FieldKey } from './fields';

/** A name that holds away from the field's group: "Seller name", "Payment terms". */
export const fieldLabel = (field: FieldKey): Message =>
  isCustom(field) ? verbatim(customName(field)) : message(`fieldAlone.${field}`);

/** "page 3", "pages 1–2, 5" */
export function pageRange(pages: number[]): Message {
  const starts = pages.filter((page, at) => pages[at - 1] !== page - 1);
  const ends = pages.filter((page, at) => pages[at + 1] !== page + 1);
  const runs = starts.map((start, at) => (start === ends[at] ? start : `${start}–${ends[at]}`));
  return message('document.pages', { count: pages.length, runs: list(runs) });
}
