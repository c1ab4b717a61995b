import type { Guidance } from '../model/candidate';
import { LINE_FIELD_NAMES, type LineField } from '../model/fields';
import type { Invoice, LineItem } from '../model/invoice';
import { rowBalance } from './balance';
import { mendRows } from './mend-row';
import { lineOf } from './value';

/** A row with the corrected fields as the taught columns give them, and the others as they are usually read. */
const mixed = (usual: LineItem, taught: LineItem, corrected: LineField[]): LineItem =>
  Object.fromEntries(
    LINE_FIELD_NAMES.flatMap((field) => {
      const value = (corrected.includes(field) ? taught : usual)[field];
      return value ? [[field, value]] : [];
    }),
  );

/**
 * The invoice with its items in the taught columns. Fixed edges suit a new page less well than the usual reading does,
 * so where that adds up it stands, but for the fields that the lesson corrected.
 */
export function withTaughtLines(invoice: Invoice, tables: Guidance['tables']): Invoice {
  const { fields, lines: usual } = invoice;
  const addsUp = (lines: Parameters<typeof rowBalance>[0]['lines']): boolean =>
    lines.length > 0 && rowBalance({ lines, fields }).holds;
  const fitting = tables.filter(({ lines }) => addsUp(lines));
  const twin = fitting.find(({ lines }) => lines.length === usual.length);
  const isSound = addsUp(usual);
  const table = isSound ? (twin ?? fitting[0]) : (fitting[0] ?? tables[0]);
  if (!table || (isSound && table.corrected.length === 0)) return invoice;
  const isProven = fitting.length > 0 && Boolean(fields.subtotal ?? fields.total);
  const taught: LineItem[] = mendRows(table.lines, isProven).map((line) => lineOf(line));
  const lines = isSound && twin ? usual.map((line, at) => mixed(line, taught[at] ?? {}, twin.corrected)) : taught;
  return { ...invoice, lines };
}
