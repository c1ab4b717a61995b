import type { DroppedRow, Invoice, ItemTable } from '../model/invoice';
import { isLevelWith } from '../model/item-table';
import type { Place } from '../model/statement';
import type { Part, Row } from './cells';

export const droppedFrom = (invoice: Invoice): DroppedRow[] => invoice.droppedRows ?? [];
export const withDropped = (invoice: Invoice, droppedRows: DroppedRow[]): Invoice => ({ ...invoice, droppedRows });

/** A row stands where its amount does, or else its first cell with a place. */
export function placeOfRow(row: Row): Place | undefined {
  const { page, box } = [row.amount, ...Object.values(row)].find((value) => value?.box) ?? {};
  return page && box ? { page, box } : undefined;
}

/** Notes rows that are deleted, or merged `into` another. What was merged into them before goes the same way. */
export function noteDropped(invoice: Invoice, part: Part, rows: Row[], into?: Row): Invoice {
  const [places, target] = [rows.flatMap((row) => placeOfRow(row) ?? []), into && placeOfRow(into)];
  const earlier = droppedFrom(invoice).map((row) =>
    places.some((place) => row.into && isLevelWith(place, row.into)) ? { ...row, into: target } : row,
  );
  return withDropped(invoice, [...earlier, ...places.map((place) => ({ ...place, part, into: target }))]);
}

/** To draw a table is to start afresh within it. A row that was merged away stays out, since its amount is counted. */
export const forgettingDeleted = (invoice: Invoice, drawn: ItemTable): Invoice =>
  withDropped(
    invoice,
    droppedFrom(invoice).filter((row) => row.part !== 'lines' || row.into || !isLevelWith(drawn, row)),
  );
