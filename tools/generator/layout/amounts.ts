import type { AmountField } from '../../../src/model/fields';
import { decimal, formatPercent } from '../content/format';
import { sum, type Tax } from '../content/totals';
import { addSummarySums, irregularTotals } from '../irregular/pairs';
import { variants } from '../random';
import { NOTHING, panel, stack, tint, type Block } from './blocks';
import { cell, naturalWidths, scaleWidths, table, type GridRow } from './grid';
import type { Scene, TotalPair } from './scene';
import { text, type Paragraph } from './text';

/** A caption with its rate labelled as such. */
export function taxCaption(scene: Scene, tax: Tax, row: number): Paragraph {
  const rate = formatPercent(tax.rate, scene.format);
  const caption = scene.caption('taxAtRate', 'tax.amount', { rate: '\0', ...(tax.name && { tax: tax.name }) });
  // The rate's word takes in the brackets around it, as it does on the page.
  const [, before = '', open = '', close = '', after = ''] = /^(.*?) ?(\S*)\0(\S*) ?(.*)$/.exec(caption.text) ?? [];
  const figure = {
    ...caption,
    text: open + rate + close,
    captionOf: undefined,
    label: 'tax.rate',
    value: String(tax.rate),
    row,
  } as const;
  return [{ ...caption, text: before }, figure, { ...caption, text: after }].filter((run) => run.text);
}

function unusualTotalCaption(scene: Scene): string | undefined {
  if (scene.has('net-as-final')) return variants(scene.locale.columns.netAmount)[1];
  // All wordings but the first may say "invoice".
  return scene.invoice.kind === 'invoice' ? undefined : variants(scene.locale.captions.total)[0];
}

function amountPair(scene: Scene, key: AmountField, sign = 1): TotalPair {
  const minor = scene.invoice.totals[key];
  const withCurrency = key === 'total' || key === 'amountDue' || scene.habit('currency in totals').chance(0.7);
  const shown = scene.habit('signed deductions').chance(0.6) ? sign * minor : minor;
  const value = { ...scene.amount(key, shown, withCurrency), value: decimal(minor, scene.format.decimals) };
  return scene.pair(key, value, key === 'total' ? unusualTotalCaption(scene) : undefined);
}

function taxPairs(scene: Scene): TotalPair[] {
  const { taxes } = scene.invoice.totals;
  if (scene.has('no-tax')) return [];
  const inParts = scene.has('tax-by-rate') || scene.has('split-gst');
  if (!inParts && (scene.layout.taxSummary || scene.habit('tax caption').chance(0.35)))
    return [amountPair(scene, 'taxTotal')];
  return taxes.map((tax, row) => {
    const pair = amountPair(scene, 'taxTotal');
    const part = { ...scene.amount('tax.amount', tax.amount, scene.habit('currency in totals').chance(0.7)), row };
    return { caption: taxCaption(scene, tax, row), value: taxes.length === 1 ? pair.value : [part] };
  });
}

export function totalPairs(scene: Scene): TotalPair[] {
  const pairs = scene.irregular ? irregularTotals(scene, usualPairs(scene)) : usualPairs(scene);
  return scene.story.totals?.(pairs) ?? pairs;
}

function usualPairs(scene: Scene): TotalPair[] {
  const { totals } = scene.invoice;
  const optional = (key: AmountField, sign = 1) => (totals[key] ? [amountPair(scene, key, sign)] : []);
  const [subtotal, total] = [amountPair(scene, 'subtotal'), amountPair(scene, 'total')];
  const rows = scene.pair(
    totals.includesTax ? 'sectionTotal' : 'itemsTotal',
    scene.amount('other', totals.rows, scene.habit('currency in totals').chance(0.7)),
    scene.has('gross-before-tax') ? scene.column('grossAmount') : undefined,
  );
  const extras = [...optional('shipping'), ...optional('stampDuty'), ...optional('rounding')];
  const isOnlyFigure = scene.has('no-tax') && !extras.length && scene.habit('total alone').chance(0.6);
  const sums = totals.includesTax
    ? [rows, ...extras, { ...total, isMain: true }, subtotal, ...taxPairs(scene)]
    : [
        ...(totals.discount ? [rows] : []),
        ...optional('discount', -1),
        ...(isOnlyFigure ? [] : [subtotal]),
        ...taxPairs(scene),
        ...extras,
        { ...total, isMain: true },
      ];
  const settled = [...optional('withholding', -1), ...optional('previousBalance'), ...optional('amountPaid', -1)];
  const showsDue = settled.length > 0 || (scene.invoice.kind === 'invoice' && scene.habit('due repeated').chance(0.15));
  return showsDue
    ? [
        ...sums.map((pair) => ({ ...pair, isMain: false })),
        ...settled,
        { ...amountPair(scene, 'amountDue'), isMain: true },
      ]
    : sums;
}

function strip(scene: Scene, pairs: TotalPair[], width: number): Block {
  const rows: GridRow[] = [
    scene.headerRow(pairs.map(({ caption }) => cell(caption, 'centre'))),
    {
      cells: pairs.map(({ value, isMain }) =>
        cell(
          value.map((run) => ({ ...run, weight: isMain ? 'bold' : undefined })),
          'centre',
        ),
      ),
    },
  ];
  const natural = naturalWidths(rows, scene.style, scene.style.size);
  return table(scene.grid('amounts', 'ruled', scaleWidths(natural, Math.min(width, 1.4 * sum(natural)))), rows);
}

/** The totals under the item table. `lastColumn` is the width of that table's last column, which the figures line up with. */
export function totalsBlock(scene: Scene, width: number, lastColumn: number): Block {
  const { layout, style } = scene;
  if (scene.story.sums) return scene.story.sums(width);
  if (layout.totals === 'rows') return NOTHING;
  const pairs = totalPairs(scene);
  if (layout.totals === 'strip') return strip(scene, pairs, width);
  const side = scene.habit('total captions').pick(['left', 'right'] as const);
  const isDark = scene.habit('band').chance(0.5);
  const rows = pairs.map(({ caption, value, isMain }): GridRow => {
    const cells = [cell(scene.withColon(caption), side), cell(value, 'right')];
    if (!isMain) return { cells };
    const main = { weight: 'bold', size: style.size * scene.habit('total size').pick([1, 1.1, 1.3]) } as const;
    if (layout.totals !== 'band') return { cells, style: main, ruleAbove: layout.totals === 'lined' };
    return {
      cells,
      style: isDark ? { ...main, colour: '#ffffff' } : main,
      fill: isDark ? layout.accent : tint(layout.accent, 0.14),
    };
  });
  const [captions = 0, figures = 0] = naturalWidths(rows, style, style.size / 2);
  const widths = [captions + style.size * scene.habit('totals width').between(0, 5), Math.max(figures, lastColumn)];
  const grid = scene.grid(
    'amounts',
    layout.totals === 'ruled' ? 'ruled' : 'bare',
    scaleWidths(widths, Math.min(width, sum(widths))),
  );
  return table({ ...grid, padY: Math.min(grid.padY, style.size * 0.35) }, rows);
}

export function taxSummary(scene: Scene): Block {
  const { format, style, layout } = scene;
  if (!layout.taxSummary || scene.has('no-tax')) return NOTHING;
  const headers = [
    { text: scene.column('taxRate'), captionOf: 'tax.rate' },
    { text: scene.caption('taxBase').text, captionOf: 'tax.base' },
    { text: scene.column('taxAmount'), captionOf: 'tax.amount' },
  ] as const;
  const rows = [
    scene.headerRow(headers.map((run) => cell([run], 'right'))),
    ...scene.invoice.totals.taxes.map(({ name = '', rate, base, amount }, row) => ({
      cells: [
        cell(
          [{ text: name }, { text: formatPercent(rate, format), label: 'tax.rate', value: String(rate), row }],
          'right',
        ),
        cell([{ ...scene.amount('tax.base', base, false), row }], 'right'),
        cell([{ ...scene.amount('tax.amount', amount, false), row }], 'right'),
      ],
    })),
  ];
  if (scene.quirk('summary with sums', 0.5)) addSummarySums(scene, rows);
  const grid = scene.grid(
    'taxes',
    layout.table === 'columns' ? 'ruled' : layout.table,
    naturalWidths(rows, style, style.size * 0.7),
  );
  return table({ ...grid, padY: Math.min(grid.padY, style.size * 0.3) }, rows);
}

/** The amount to pay in large type, as utility bills and online services show it. */
export function amountOnTop(scene: Scene, width: number): Block {
  const main = totalPairs(scene).findLast((pair) => pair.isMain);
  if (!scene.layout.amountOnTop || !main) return NOTHING;
  const line = text([scene.inline(main)], { ...scene.style, size: scene.style.size * 1.4, weight: 'bold' }, width - 16);
  return stack(
    [panel(line, 8, { fill: tint(scene.layout.accent, 0.1) })],
    0,
    scene.habit('amount on top').pick(['left', 'right']),
    width,
  );
}

/** The total once more, converted for information. */
export function secondCurrency(scene: Scene): Paragraph {
  if (!scene.has('second-currency')) return [];
  const code = scene.locale.region.currency === 'EUR' ? 'USD' : 'EUR';
  const rate = scene.voice('exchange', true).random.between(0.3, 1.3);
  const converted = scene.amount('other', Math.round(scene.invoice.totals.total * rate), true, {
    ...scene.format,
    money: `n ${code}`,
  });
  const note = `(1 ${scene.locale.region.currency} = ${rate.toFixed(4).replace('.', scene.format.point)} ${code})`;
  return [...scene.withColon([{ text: `${scene.caption('total').text} ${code}` }]), converted, { text: note }];
}
