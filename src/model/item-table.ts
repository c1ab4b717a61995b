import { centreX, fromShares, holdsCentre, type Box } from './box';
import { LINE_FIELDS, type LineField } from './fields';
import type { ItemTable } from './invoice';
import type { Page } from './page';
import type { Place } from './statement';

export const isFigures = (field: LineField): boolean => ['amount', 'number'].includes(LINE_FIELDS[field]);

/** The column at a share of the page's width. The first reaches to the left of its edge. */
export const columnAt = ({ columns }: ItemTable, x: number): ItemTable['columns'][number] | undefined =>
  columns.findLast(({ left }) => left <= x) ?? columns[0];

/** The middle of `place` lies between the top and the bottom of `band`. */
export const isLevelWith = (band: Place, { page, box: [, top, , down] }: Place): boolean =>
  page === band.page && Math.abs(top + down / 2 - band.box[1] - band.box[3] / 2) <= band.box[3] / 2;

/** Whether two sets of tables give each word of a page the same meaning. */
export function sortAlike(before: ItemTable[], after: ItemTable[], page: Page): boolean {
  const [was, now] = [before, after].map((tables) => tables.filter((table) => table.page === page.number));
  const meaningIn = (tables: ItemTable[] = [], word: Box): string => {
    const table = tables.find(({ box }) => holdsCentre(fromShares(box, page), word));
    return table ? (columnAt(table, centreX(word) / page.width)?.field ?? 'unread') : 'outside';
  };
  return page.words.every(({ box }) => meaningIn(was, box) === meaningIn(now, box));
}
