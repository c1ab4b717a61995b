import { addDays, formatPercent, formatQuantity, type Format } from '../content/format';
import type { Line } from '../content/order';
import type { WordLabel } from '../document';
import type { ColumnKey } from '../languages/language';
import { variants } from '../random';
import type { Align } from './blocks';
import { cell, type GridCell, type GridRow } from './grid';
import type { Scene } from './scene';
import type { Paragraph, Run } from './text';

const TAX_COLUMNS: ColumnKey[] = ['taxRate', 'taxAmount', 'netAmount'];

/** The layout's columns, less those that this invoice's way of taxing leaves empty. */
export function columnsOf(scene: Scene): ColumnKey[] {
  const { columns } = scene.layout;
  if (!scene.has('no-tax')) return columns;
  return columns.filter((key) => !TAX_COLUMNS.includes(key)).map((key) => (key === 'grossAmount' ? 'amount' : key));
}

function columnLabel(key: ColumnKey): WordLabel {
  if (key === 'position' || key === 'date') return 'other';
  return key === 'grossAmount' ? 'line.amount' : `line.${key}`;
}

function alignOf(scene: Scene, key: ColumnKey): Align {
  if (key === 'description' || key === 'code' || key === 'gtin' || key === 'date') return 'left';
  if (key === 'position' || key === 'unit') return scene.habit('short columns').pick(['left', 'centre']);
  if (scene.layout.tight) return 'right';
  if (key === 'quantity' || key === 'taxRate') return scene.habit('count columns').pick(['right', 'right', 'centre']);
  return scene.habit('money columns').weighted({ right: 12, centre: 1, left: 1 });
}

function rowFormat(scene: Scene): Format {
  const { format } = scene;
  return scene.has('mixed-separators') ? { ...format, group: '', point: format.point === ',' ? '.' : ',' } : format;
}

/** The amount in a row's last column of money. */
export const rowTotal = (scene: Scene, line: Line): number =>
  columnsOf(scene).includes('grossAmount') ? line.net + line.tax : line.amount;

function figure(scene: Scene, key: Exclude<ColumnKey, 'description'>, line: Line, index: number): Paragraph {
  const format = rowFormat(scene);
  const label = columnLabel(key);
  const money = (minor: number) => scene.amount(label, minor, scene.layout.currencyInRows, format);
  const percent = (rate: number): Run => ({
    text: scene.habit('bare rates').chance(0.25)
      ? String(rate).replace('.', format.point)
      : formatPercent(rate, format),
    label,
    value: String(rate),
    unbroken: true,
  });
  switch (key) {
    case 'position':
      return [
        {
          text: scene.habit('positions').pick([`${index + 1}`, `${index + 1}`, `${index + 1}.`, `${10 * index + 10}`]),
        },
      ];
    case 'date':
      return [scene.date('other', addDays(scene.invoice.issueDate, Math.min(-1, index - 28)))];
    case 'quantity': {
      const quantity = {
        text: formatQuantity(line.quantity, format),
        label,
        value: String(line.quantity),
        unbroken: true,
      };
      const withUnit =
        !scene.layout.columns.includes('unit') &&
        !scene.layout.tight &&
        (scene.has('three-decimal-quantity') || scene.habit('unit in quantity').chance(0.25));
      return withUnit ? [quantity, { text: line.unit, label: 'line.unit', value: line.unit }] : [quantity];
    }
    case 'discount':
      return line.discount ? [percent(line.discount)] : [];
    case 'taxRate':
      return [percent(line.taxRate)];
    case 'unitPrice':
      return [money(line.unitPrice)];
    case 'taxAmount':
      return [money(line.tax)];
    case 'netAmount':
      return [money(line.net)];
    case 'amount':
    case 'grossAmount': {
      const run = money(rowTotal(scene, line));
      return [scene.has('tax-letter') && line.tax ? { ...run, text: `${run.text}T` } : run];
    }
    default:
      return [{ text: line[key], label, value: line[key] }];
  }
}

/** A line as a table row: whole, or the part before or after a page break. */
export function itemRow(scene: Scene, line: Line, row: number, part: 'whole' | 'start' | 'rest' = 'whole'): GridRow {
  const described = { label: 'line.description', value: [line.description, ...line.details].join(' '), row } as const;
  const name: Paragraph = [
    { ...described, text: line.description, weight: scene.habit('bold items').chance(0.15) ? 'bold' : undefined },
  ];
  const look = scene.habit('detail look').pick<Partial<Run>>([{}, { colour: '#555555' }, { weight: 'italic' }]);
  const details = line.details.map((text): Paragraph => [{ ...described, ...look, text }]);
  const cells = columnsOf(scene).map((key): GridCell => {
    if (key === 'description') return { paragraphs: { whole: [name, ...details], start: [name], rest: details }[part] };
    const runs = part === 'rest' ? [] : figure(scene, key, line, row);
    return cell(
      runs.map((run) => (run.label && run.label !== 'other' ? { ...run, row } : run)),
      alignOf(scene, key),
    );
  });
  return { cells, anchor: scene.layout.figures };
}

export function headerRow(scene: Scene): GridRow {
  const { includesTax } = scene.invoice.totals;
  const cells = columnsOf(scene).map((key) => {
    const label = columnLabel(key);
    // Many wordings of the price and the amount say "net", which figures that include tax are not.
    const gross: Partial<Record<ColumnKey, string>> = {
      amount: scene.column('grossAmount'),
      unitPrice: scene.cased(variants(scene.locale.columns.unitPrice).at(-1) ?? ''),
    };
    const text = (includesTax ? gross[key] : undefined) ?? scene.column(key);
    return cell([{ text, captionOf: label === 'other' ? undefined : label }], alignOf(scene, key));
  });
  return scene.headerRow(cells);
}

/** A row that looks like an item and is none: a caption, and a figure under the rows' totals. */
export function sumRow(scene: Scene, caption: Paragraph, value: Paragraph): GridRow {
  const columns = columnsOf(scene);
  const at = columns.findIndex((key) => key === 'amount' || key === 'grossAmount');
  const after = columns.slice(at + 1).map(() => cell([]));
  return {
    cells: [
      cell(caption, scene.habit('sum captions').pick(['right', 'right', 'left']), at),
      cell(value, alignOf(scene, 'amount')),
      ...after,
    ],
  };
}

export const blankRow = (scene: Scene): GridRow => ({ cells: columnsOf(scene).map(() => cell([])) });
