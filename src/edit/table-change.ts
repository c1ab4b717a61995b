import type { Document } from '../annotate/document';
import { rowBalance } from '../decide/balance';
import { mendRows } from '../decide/mend-row';
import { lineOf } from '../decide/value';
import { sharesMeet } from '../model/box';
import type { LineCandidate } from '../model/candidate';
import { LINE_FIELD_NAMES } from '../model/fields';
import { isVouched, type Invoice, type ItemTable, type LineItem } from '../model/invoice';
import { isLevelWith } from '../model/item-table';
import { absolute, equal } from '../model/money';
import type { Place } from '../model/statement';
import { itemsSetOut, reworded, type PrintedItem } from '../propose/line-items/guided';
import { droppedFrom, placeOfRow } from './dropped-rows';

// A frame and its columns say less than the lines do: a code may stand under its description, a rate come from XML, a
// row be a section's sum. So the tables are read as they were and as they are, and the lines take only the difference.

export interface TableChange {
  before: ItemTable[];
  after: ItemTable[];
  /** Those of `after` that a person has just drawn. All that they hold counts as changed. */
  drawn: ItemTable[];
}

const isWorkedOn = (line: LineItem): boolean => Object.values(line).some(isVouched);
const mainOf = ({ table, main }: PrintedItem): Place => ({ page: table.page, box: main });
const wholeOf = ({ table, whole }: PrintedItem): Place => ({ page: table.page, box: whole });

const standsIn = (table: ItemTable, line: LineItem): boolean =>
  Object.values(line).some((cell) => cell?.page === table.page && sharesMeet(table.box, cell.box));

function isAt(band: Place, line: LineItem): boolean {
  const place = placeOfRow(line);
  return place !== undefined && isLevelWith(band, place);
}

/** Each line's item, and the items that no line has and no person has dropped. */
function matched(invoice: Invoice, items: PrintedItem[]): { itemOf: Map<LineItem, PrintedItem>; spare: PrintedItem[] } {
  const itemOf = new Map<LineItem, PrintedItem>();
  const unclaimed = (open: PrintedItem[], lines: LineItem[], bandOf: (item: PrintedItem) => Place): PrintedItem[] =>
    open.filter((item) => {
      const band = bandOf(item);
      const line = lines.find((other) => !itemOf.has(other) && isAt(band, other) && standsIn(item.table, other));
      if (line) itemOf.set(line, item);
      return !line;
    });
  const dropped = droppedFrom(invoice).filter(({ part }) => part === 'lines');
  // The half of a split line may stand where a row was merged away, and must not get that row's figures.
  const priced = invoice.lines.filter(({ amount }) => amount?.box);
  const open = unclaimed(items, priced, mainOf).filter(
    (item) => !dropped.some((row) => isLevelWith(wholeOf(item), row)),
  );
  return { itemOf, spare: unclaimed(unclaimed(open, invoice.lines, mainOf), invoice.lines, wholeOf) };
}

/** A line with the cells that differ between its item as it `was` and as it is `now`, but for a person's own. */
function changedLine(document: Document, line: LineItem, was: LineCandidate, now: LineCandidate): LineItem {
  const cells = LINE_FIELD_NAMES.flatMap((field) => {
    const [own, before, after] = [line[field], was[field], now[field]];
    if (isVouched(own) || before?.value === after?.value || own?.value === after?.value)
      return own ? [[field, own]] : [];
    const read = (field === 'description' && own && reworded(document, own, before, after)) || after;
    const cell = read ? lineOf({ [field]: read })[field] : own?.source === 'xml' && !own.box && own;
    return cell ? [[field, cell]] : [];
  });
  return Object.fromEntries(cells);
}

/** A line that is read afresh keeps what a person or XML has given it. */
function redrawnLine(line: LineItem, now: LineCandidate): LineItem {
  const kept = Object.entries(line).filter(([, cell]) => isVouched(cell) || (cell?.source === 'xml' && !cell.box));
  return { ...lineOf(now), ...Object.fromEntries(kept) };
}

/** Puts each item among the lines by its place. A line with no place, as one that was typed, takes the item of its amount. */
function withItems(lines: LineItem[], items: PrintedItem[]): LineItem[] {
  return items.reduce((soFar, { table, main, cells }) => {
    const twin = soFar.find(
      (line) =>
        !placeOfRow(line) &&
        line.amount?.value &&
        cells.amount &&
        equal(absolute(line.amount.value), absolute(cells.amount.value)),
    );
    if (twin) return soFar.with(soFar.indexOf(twin), { ...lineOf(cells), ...twin });
    const next = soFar.findIndex((line) => {
      const place = placeOfRow(line);
      return place && (place.page - table.page || place.box[1] - main[1]) > 0;
    });
    return soFar.toSpliced(next < 0 ? soFar.length : next, 0, lineOf(cells));
  }, lines);
}

/** An invoice's lines once its tables have changed. */
export function linesAfter(invoice: Invoice, document: Document, { before, after, drawn }: TableChange): LineItem[] {
  const addsUp = (lines: (LineItem | LineCandidate)[]): boolean => {
    const { target, holds } = rowBalance({ lines, fields: invoice.fields });
    return holds && target !== undefined;
  };
  const isIn = (tables: ItemTable[], line: LineItem): boolean =>
    tables.some((table) => isAt(table, line) && standsIn(table, line));
  // The columns alone do not make an item of every line: its words may be a total's, or its amount stand apart.
  const plain = matched(
    invoice,
    before.flatMap((table) => itemsSetOut(document, table)),
  ).itemOf;
  const odd = invoice.lines.filter((line) => !plain.has(line) && line.amount?.box && isIn(before, line));
  const itemsIn = (tables: ItemTable[]): PrintedItem[] => {
    const items = tables.flatMap((table) =>
      itemsSetOut(
        document,
        table,
        (box) => !drawn.includes(table) && odd.some((line) => isAt({ page: table.page, box }, line)),
      ),
    );
    const read = items.map(({ cells }) => cells);
    const mended = mendRows(
      read,
      addsUp([...invoice.lines.filter((line) => !isIn([...before, ...after], line)), ...read]),
    );
    return items.map((item, at) => ({ ...item, cells: mended[at] ?? item.cells }));
  };
  const [was, now] = [matched(invoice, itemsIn(before)), matched(invoice, itemsIn(after))];

  const kept = invoice.lines.flatMap((line) => {
    const [earlier, item] = [was.itemOf.get(line), now.itemOf.get(line)];
    if (item && drawn.includes(item.table)) return redrawnLine(line, item.cells);
    if (item)
      return earlier ? changedLine(document, line, earlier.cells, item.cells) : { ...lineOf(item.cells), ...line };
    // A line that only XML states gives way to a table that is drawn.
    const isGone = placeOfRow(line)
      ? earlier || isIn(drawn, line) || (isIn(before, line) && !isIn(after, line))
      : line.amount?.source === 'xml' && now.spare.some(({ table }) => drawn.includes(table));
    return isGone && !isWorkedOn(line) ? [] : line;
  });

  const isNewlyFramed = (item: PrintedItem): boolean =>
    drawn.includes(item.table) || !before.some((table) => isLevelWith(table, mainOf(item)));
  const framed = withItems(kept, now.spare.filter(isNewlyFramed));
  // A row that the frame held all along was passed over, and stays so unless its amount changes and is wanted.
  if (addsUp(framed) || (addsUp(invoice.lines) && kept.length === invoice.lines.length)) return framed;
  const isAsBefore = (item: PrintedItem): boolean =>
    was.spare.some(
      (other) => isLevelWith(mainOf(other), mainOf(item)) && other.cells.amount?.value === item.cells.amount?.value,
    );
  return withItems(
    framed,
    now.spare.filter((item) => !isNewlyFramed(item) && !isAsBefore(item)),
  );
}
