import type { Document } from '../../annotate/document';
import { height, type Box } from '../../model/box';
import { median } from '../../model/quantile';
import { isProven } from '../../model/row-arithmetic';
import type { Column } from './columns';
import { delimit, type ItemRows } from './delimit';
import { figureOf, gridOf, type Grid } from './grid';
import type { Heading } from './header';
import { itemOf } from './items';
import { namedColumns } from './naming';
import { isSummary, type Row } from './tokens';

/** The rows under one header on one page, or those of a page that has none. */
export interface Section {
  headings: Heading[];
  rows: Row[];
}

/** The items of a stretch of rows that no total interrupts. */
export interface Stretch {
  items: ItemRows[];
  /** A total stands between it and the stretch before. */
  afterTotal: boolean;
}

export interface Table {
  grid: Grid;
  stretches: Stretch[];
  /** Rows with figures in the table's columns that were not taken for items. The totals may yet call for them. */
  spare: Row[];
}

/** In text heights: after a wider gap than this, a table has ended. */
const TABLE_GAP = 8;
/** In text heights: the rows of one table start this close to each other. */
const ALIGNED = 3;
/** The columns of two readings are compared on this many rows. */
const COMPARED = 6;

export const hasFigures = (row: Row): boolean => row.figures.some(({ money, free }) => money || free);

/** The rows of a section, cut at each total and at each wide gap. */
function cut(rows: Row[]): { rows: Row[]; afterTotal: boolean }[] {
  const stretches = [{ rows: [] as Row[], afterTotal: false }];
  rows.forEach((row, at) => {
    const before = rows[at - 1];
    const apart = before && row.box.top - before.box.bottom > TABLE_GAP * height(row.lines[0]?.box ?? row.box);
    const summary = isSummary(row) && (hasFigures(row) || 2 * row.summaryLines >= row.lines.length);
    if (apart || summary) stretches.push({ rows: [], afterTotal: !summary || row.summary === 'total' });
    if (!summary) stretches.at(-1)?.rows.push(row);
  });
  return stretches;
}

/** The rows that show where the columns are. */
function priced(rows: Row[], headed: boolean): Row[] {
  const money = rows.filter(
    ({ figures }) =>
      figures.some((figure) => figure.money) || (headed && figures.filter(({ free }) => free).length > 1),
  );
  return money.length > 0 ? money : rows.filter((row) => headed && row.figures.some(({ free }) => free));
}

/** How far right of the table's last column the rows' last figures end. Scanned pages seldom lie alike. */
function driftOf(rows: Row[], columns: Column[]): number {
  const edge = Math.max(...columns.map(({ box }) => box.right));
  return median(rows.map(({ figures }) => Math.max(...figures.map(({ box }) => box.right)) - edge)) ?? 0;
}

const movedBy = <Item extends { box: Box }>(items: Item[], by: number): Item[] =>
  items.map((item) => ({ ...item, box: { ...item.box, left: item.box.left + by, right: item.box.right + by } }));

/**
 * A section's items. `usual` is the row that the table had so far: it reads a section that goes on without a header,
 * and one under the same header whose own few rows name the columns less well.
 */
export function readSection(
  document: Document,
  { headings, rows }: Section,
  usual?: { columns: Column[]; headed: boolean },
): Table | undefined {
  const stretches = cut(rows);
  const goesOn = usual?.headed === false;
  const first = stretches.find((stretch) => priced(stretch.rows, headings.length > 0).length > 0);
  if (!first || (headings.length > 0 && !goesOn && stretches.indexOf(first) > 2)) return undefined;
  const sample = priced(first.rows, headings.length > 0);
  const proofs = (columns: Column[]): number => {
    const trial = sample.slice(0, COMPARED).map((row) => ({ ...row, figures: [...row.figures] }));
    const grid = gridOf(document, headings, columns, trial);
    return trial.filter((main) => isProven(itemOf(document, { main, rows: [main] }, grid))).length;
  };
  const better = (columns: Column[], other?: Column[]): Column[] =>
    other && proofs(other) > proofs(columns) ? other : columns;
  const drift = goesOn ? driftOf(sample, usual.columns) : 0;
  const columns = goesOn
    ? better(usual.columns, movedBy(usual.columns, drift))
    : better(namedColumns(sample, headings), usual?.columns);
  const grid = gridOf(
    document,
    goesOn && columns !== usual.columns ? movedBy(headings, drift) : headings,
    columns,
    rows,
  );
  const wanted = (['quantity', 'unitPrice'] as const).filter((field) =>
    columns.some((column) => column.field === field),
  );
  const read = stretches.slice(stretches.indexOf(first)).map((stretch) => {
    // Away from its header, a row must fill the table's columns to count as an item.
    const strict = stretch !== first || goesOn;
    const isMain = (row: Row): boolean =>
      figureOf(grid, row, 'amount') !== undefined && (!strict || wanted.every((field) => figureOf(grid, row, field)));
    // With no columns to fill but the amount, it must start where the table's rows do.
    const belongs = ({ main, rows: own }: ItemRows): boolean =>
      own.some(({ letters }) => letters > 0) &&
      (wanted.length > 0 ||
        goesOn ||
        sample.some(({ box }) => Math.abs(box.left - main.box.left) < ALIGNED * height(box)));
    const items = delimit(stretch.rows, isMain).filter((item) => !strict || belongs(item));
    return { items, afterTotal: stretch !== first && stretch.afterTotal };
  });
  const mains = new Set(read.flatMap(({ items }) => items.map(({ main }) => main)));
  const lastItem = rows.findLastIndex((row) => mains.has(row));
  // What calls itself a total may be an item only among other items.
  const spare = rows.filter(
    (row, at) =>
      !mains.has(row) &&
      (at < lastItem || !row.summary) &&
      (figureOf(grid, row, 'amount') ?? (wanted.length > 1 && wanted.every((field) => figureOf(grid, row, field)))),
  );
  return { grid, stretches: read, spare };
}
