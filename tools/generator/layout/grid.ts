import { sum } from '../content/totals';
import type { Cell, TableKind } from '../document';
import { boxAt, drawFrame, drawRule, indent, type Align, type Block, type Pen, type Sheet } from './blocks';
import type { Rules } from './choices';
import { lineWidth, text, type Paragraph, type TextStyle } from './text';

export interface GridCell {
  paragraphs: Paragraph[];
  align?: Align;
  span?: number;
}

export interface GridRow {
  cells: GridCell[];
  style?: Partial<TextStyle>;
  fill?: string;
  isHeader?: boolean;
  ruleAbove?: boolean;
  /** Where short cells stand beside a tall one. */
  anchor?: 'top' | 'middle' | 'bottom';
  minHeight?: number;
}

export interface Grid {
  kind: TableKind;
  rules: Rules;
  pen: Pen;
  widths: number[];
  style: TextStyle;
  padX: number;
  padY: number;
  /** The fill of every second row of a striped table. */
  stripe?: string;
}

export const cell = (runs: Paragraph, align?: Align, span?: number): GridCell => ({ paragraphs: [runs], align, span });

/** The width that each column needs so that no cell wraps. Cells that span columns are left out. */
export function naturalWidths(rows: GridRow[], style: TextStyle, padX: number): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    let column = 0;
    for (const { paragraphs, span = 1 } of row.cells) {
      const needed =
        span > 1 ? 0 : Math.max(0, ...paragraphs.map((line) => lineWidth(line, { ...style, ...row.style })));
      widths[column] = Math.max(widths[column] ?? 0, needed + 2 * padX);
      column += span;
    }
  }
  return Array.from(widths, (width = 2 * padX) => width);
}

export function scaleWidths(widths: number[], total: number): number[] {
  const factor = total / sum(widths);
  return widths.map((width) => width * factor);
}

function setRow(grid: Grid, row: GridRow) {
  const style = { ...grid.style, ...row.style };
  let next = 0;
  const cells = row.cells.map(({ paragraphs, align = 'left', span = 1 }) => {
    const column = next;
    next += span;
    const [left, width] = [sum(grid.widths.slice(0, column)), sum(grid.widths.slice(column, next))];
    const words = paragraphs
      .flat()
      .map((run) => run.text)
      .join(' ')
      .trim();
    return { column, span, left, width, align, words, block: text(paragraphs, style, width - 2 * grid.padX, align) };
  });
  const inner = Math.max(style.size * style.leading, ...cells.map(({ block }) => block.height));
  return { ...row, cells, inner, height: Math.max(row.minHeight ?? 0, inner + 2 * grid.padY) };
}

type SetRow = ReturnType<typeof setRow>;

export const rowHeight = (grid: Grid, row: GridRow): number => setRow(grid, row).height;

function drawRules(sheet: Sheet, { rules, pen, widths }: Grid, rows: SetRow[], x: number, y: number): void {
  const [width, height] = [sum(widths), sum(rows.map((row) => row.height))];
  if (rules === 'ruled' || rules === 'columns' || rules === 'frame')
    drawFrame(sheet, pen, boxAt(x, y, { width, height }));
  if (rules === 'rows' || rules === 'header') drawRule(sheet, pen, x, y + height, x + width, y + height);
  let top = y;
  rows.forEach((row, index) => {
    const underHeader = rows[index - 1]?.isHeader && rules !== 'bare' && rules !== 'striped';
    if (row.ruleAbove || underHeader || (index > 0 && (rules === 'ruled' || rules === 'rows')))
      drawRule(sheet, pen, x, top, x + width, top);
    if (rules === 'ruled' || rules === 'columns') {
      for (const { left } of row.cells.slice(1)) drawRule(sheet, pen, x + left, top, x + left, top + row.height);
    }
    top += row.height;
  });
}

/** A table, which records itself and its cells in the truth. */
export function table(grid: Grid, gridRows: GridRow[]): Block {
  const rows = gridRows.map((row) => setRow(grid, row));
  const size = { width: sum(grid.widths), height: sum(rows.map((row) => row.height)) };
  return {
    ...size,
    draw(sheet, x, y) {
      const cells: Cell[] = [];
      let top = y;
      rows.forEach((row, index) => {
        const fill = row.fill ?? (grid.rules === 'striped' && index % 2 === 0 ? grid.stripe : undefined);
        if (fill)
          sheet.page.marks.push({ type: 'fill', box: boxAt(x, top, { ...size, height: row.height }), colour: fill });
        for (const { column, span, left, width, align, words, block } of row.cells) {
          const drop = (row.inner - block.height) * { top: 0, middle: 0.5, bottom: 1 }[row.anchor ?? 'top'];
          block.draw(
            sheet,
            x + left + grid.padX + indent(width - 2 * grid.padX - block.width, align),
            top + grid.padY + drop,
          );
          cells.push({
            row: index,
            column,
            span,
            box: boxAt(x + left, top, { width, height: row.height }),
            text: words,
          });
        }
        top += row.height;
      });
      drawRules(sheet, grid, rows, x, y);
      sheet.page.tables.push({
        kind: grid.kind,
        rules: grid.rules,
        ruled: grid.rules === 'ruled',
        box: boxAt(x, y, size),
        cells,
      });
    },
  };
}
