import type { CellField, CellSlot, Part } from '../../edit/cells';
import { LINE_FIELD_NAMES, TAX_FIELD_NAMES, type LineField } from '../../model/fields';
import type { Invoice } from '../../model/invoice';

/** A cell by its place among the rows and the columns that are shown. */
export interface Position {
  row: number;
  column: number;
}

/** The first and last row and column of some cells. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Shown even when empty. */
const MAIN_COLUMNS: LineField[] = ['description', 'quantity', 'unitPrice', 'amount'];

/** The columns that are shown: the main ones and those in use, or all. */
export function columnsOf({ lines }: Invoice, part: Part, all: boolean): CellField[] {
  if (part === 'taxes') return TAX_FIELD_NAMES;
  return LINE_FIELD_NAMES.filter((field) => all || MAIN_COLUMNS.includes(field) || lines.some((line) => line[field]));
}

export const positionOf = ({ row, field }: CellSlot, columns: CellField[]): Position => ({
  row,
  column: Math.max(0, columns.indexOf(field)),
});

export const rangeBetween = (a: Position, b: Position): Range => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
});

export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** Where a key leads in a grid whose last cell is `last`. With Control it goes as far as it can. */
export function moved(
  { row, column }: Position,
  { key, control }: { key: string; control: boolean },
  last: Position,
  pageRows: number,
): Position | undefined {
  const step = control ? Infinity : 1;
  const steps: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [control ? -Infinity : 0, -Infinity],
    End: [control ? Infinity : 0, Infinity],
  };
  const [down, across] = steps[key] ?? [];
  if (down === undefined || across === undefined) return undefined;
  const within = (index: number, most: number): number => Math.max(0, Math.min(most, index));
  return { row: within(row + down, last.row), column: within(column + across, last.column) };
}

/** The next or previous cell in reading order. There is none beyond the grid's ends. */
export function tabbed({ row, column }: Position, step: 1 | -1, last: Position): Position | undefined {
  const width = last.column + 1;
  const index = row * width + column + step;
  const next = { row: Math.floor(index / width), column: index % width };
  return index >= 0 && next.row <= last.row ? next : undefined;
}
