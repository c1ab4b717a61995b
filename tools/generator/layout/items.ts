import type { Line } from '../content/order';
import { sum } from '../content/totals';
import { variants } from '../random';
import { totalPairs } from './amounts';
import type { Flow } from './flow';
import { cell, naturalWidths, rowHeight, table, type Grid, type GridRow } from './grid';
import { blankRow, columnsOf, headerRow, itemRow, rowTotal, sumRow } from './item-rows';
import type { Scene } from './scene';
import { narrowestWidth } from './text';

/** The type shrinks until descriptions have at least this share of the table's width. */
const LEAST_DESCRIPTION = 0.24;
/** Figures get more room where descriptions would have more than this share. */
const MOST_DESCRIPTION = 0.46;
/** A table with upright rules only is drawn down to leave this many points for the totals. */
const ROOM_UNDER_LONG_COLUMNS = 260;
const SECTIONS = 2;

interface Entry {
  row: GridRow;
  line?: Line;
  index?: number;
}

function entries(scene: Scene): Entry[] {
  const { lines } = scene.invoice;
  const items = lines.map((line, index) => ({ row: itemRow(scene, line, index), line, index }));
  if (!scene.has('section-totals') || lines.length < SECTIONS) return items;
  const names = scene.habit('sections').shuffle(variants(scene.locale.sections));
  const size = Math.ceil(lines.length / SECTIONS);
  return names.slice(0, SECTIONS).flatMap((name, section) => {
    const part = items.slice(section * size, (section + 1) * size);
    const total = scene.amount(
      'other',
      sum(part.map(({ line }) => rowTotal(scene, line))),
      scene.layout.currencyInRows,
    );
    const heading = { cells: [cell([{ text: scene.say(name), weight: 'bold' }], 'left', columnsOf(scene).length)] };
    return [
      { row: heading },
      ...part,
      { row: { ...sumRow(scene, [scene.caption('sectionTotal')], [total]), style: { weight: 'bold' as const } } },
    ];
  });
}

function fitGrid(scene: Scene, header: GridRow, rows: GridRow[], width: number): Grid {
  const description = columnsOf(scene).indexOf('description');
  const base = scene.grid('items', scene.layout.table, []);
  for (let size = base.style.size; ; size *= 0.95) {
    const style = { ...base.style, size };
    const padX = size * (scene.layout.tight ? 0.3 : 0.5);
    const headerStyle = { ...style, ...header.style };
    const needed = naturalWidths(rows, style, padX).map((natural, column) =>
      column === description
        ? 0
        : Math.max(natural, narrowestWidth(header.cells[column]?.paragraphs ?? [], headerStyle) + 2 * padX),
    );
    const left = width - sum(needed);
    if (left < width * LEAST_DESCRIPTION) continue;
    const extra = scene.layout.tight ? 0 : Math.max(0, left - width * MOST_DESCRIPTION) / (needed.length - 1);
    const spare = Math.min(extra, 5 * size);
    return {
      ...base,
      style,
      padX,
      widths: needed.map((own, column) => (column === description ? left - spare * (needed.length - 1) : own + spare)),
    };
  }
}

function closingRows(scene: Scene): GridRow[] {
  const blanks = scene.has('blank-rows') ? scene.habit('blank rows').int(2, 6) : 0;
  const totals = scene.layout.totals === 'rows' ? totalPairs(scene) : [];
  return [
    ...Array.from({ length: blanks }, () => blankRow(scene)),
    ...totals.map((pair, index) => ({
      ...sumRow(scene, pair.caption, pair.value),
      ruleAbove: index === 0,
      style: pair.isMain ? { weight: 'bold' as const } : undefined,
    })),
  ];
}

/** Sets the item table, over as many pages as it needs. Gives the widths of its columns. */
export function addItems(scene: Scene, flow: Flow): number[] {
  const { layout } = scene;
  const header = headerRow(scene);
  const queue: Entry[] = [...entries(scene), ...closingRows(scene).map((row) => ({ row }))];
  const carryRow = (minor: number) =>
    sumRow(scene, [scene.caption('carried')], [scene.amount('other', minor, layout.currencyInRows)]);
  const widest = layout.carryForward ? [carryRow(sum(scene.invoice.lines.map((line) => rowTotal(scene, line))))] : [];
  const grid = fitGrid(scene, header, [...queue.map(({ row }) => row), ...widest], flow.width);
  const heightOf = (rows: GridRow[]) => sum(rows.map((row) => rowHeight(grid, row)));
  const reserved = heightOf(widest);
  const headers = layout.tableHeader === 'none' ? [] : [header];
  let rows = [...headers];
  let space = flow.space;
  if (heightOf([...rows, ...queue.slice(0, 2).map(({ row }) => row)]) + reserved + space > flow.room)
    space = flow.turnPage();
  let [used, carried] = [heightOf(rows), 0];
  let previous: Entry | undefined;
  for (const entry of queue) {
    const height = rowHeight(grid, entry.row);
    if (used + height + reserved + space > flow.room) {
      const rest: GridRow[] = [];
      if (scene.has('straddling-row') && previous?.line?.details.length && previous.index !== undefined) {
        rows.splice(-1, 1, itemRow(scene, previous.line, previous.index, 'start'));
        rest.push(itemRow(scene, previous.line, previous.index, 'rest'));
      }
      const carry = layout.carryForward ? [carryRow(carried)] : [];
      flow.add(table(grid, [...rows, ...carry]), space);
      space = flow.turnPage();
      rows = [...(layout.repeatHeader ? headers : []), ...carry, ...rest];
      used = heightOf(rows);
    }
    rows.push(entry.row);
    used += height;
    carried += entry.line ? rowTotal(scene, entry.line) : 0;
    previous = entry;
  }
  const filler = flow.room - space - used - ROOM_UNDER_LONG_COLUMNS;
  const isLong = layout.table === 'columns' && layout.totals !== 'rows' && scene.habit('long columns').chance(0.6);
  if (isLong && filler > 2 * rowHeight(grid, blankRow(scene))) rows.push({ ...blankRow(scene), minHeight: filler });
  flow.add(table(grid, rows), space);
  return grid.widths;
}
