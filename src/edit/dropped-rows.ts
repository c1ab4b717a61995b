import { isVouched, type DroppedRow, type Invoice } from '../model/invoice';
import type { Place } from '../model/statement';
import type { Part, Row } from './cells';

export const droppedFrom = (invoice: Invoice): DroppedRow[] => invoice.droppedRows ?? [];
export const withDropped = (invoice: Invoice, droppedRows: DroppedRow[]): Invoice => ({ ...invoice, droppedRows });

/** A row stands where its amount does, or else its first cell with a place. */
export function placeOfRow(row: Row): Place | undefined {
  const { page, box } = [row.amount, ...Object.values(row)].find((value) => value?.box) ?? {};
  return page && box ? { page, box } : undefined;
}

export function noteDropped(invoice: Invoice, part: Part, rows: Row[]): Invoice {
  const places = rows.flatMap((row) => placeOfRow(row) ?? []).map((place) => ({ ...place, part }));
  return withDropped(invoice, [...droppedFrom(invoice), ...places]);
}

/** The invoice without the lines that were read again at a noted place. */
export function withoutDropped(invoice: Invoice): Invoice {
  const dropped = droppedFrom(invoice).filter(({ part }) => part === 'lines');
  const lines = invoice.lines.filter((line) => {
    const place = placeOfRow(line);
    if (!place || Object.values(line).some(isVouched)) return true;
    const middle = place.box[1] + place.box[3] / 2;
    return !dropped.some(
      ({ page, box: [, top, , down] }) => page === place.page && middle >= top && middle <= top + down,
    );
  });
  return { ...invoice, lines };
}

/** To draw a table is to start afresh on its page. */
export const forgettingDropped = (invoice: Invoice, page: number): Invoice =>
  withDropped(
    invoice,
    droppedFrom(invoice).filter((row) => row.page !== page || row.part !== 'lines'),
  );
