import { formatPercent, formatQuantity, formatTime, upper } from '../content/format';
import type { Line } from '../content/order';
import { say } from '../content/slots';
import type { Page, TableKind, Values } from '../document';
import { textWidth, type FontFamily } from '../fonts';
import { looseRoll, looseSums, type Roll } from '../irregular/till-roll';
import { variants } from '../random';
import { taxCaption } from './amounts';
import { NOTHING, spread, stack, typed, type Block } from './blocks';
import { blankPage } from './flow';
import { cell, naturalWidths, scaleWidths, table, type GridRow } from './grid';
import { addressRuns, sellerDetails } from './parties';
import { field, type Scene } from './scene';
import { plain, text, type Paragraph, type Run, type TextStyle } from './text';

/** Paper of 58 and 80 mm, in points, with the characters that a line of each holds. */
const ROLLS = [
  { width: 164, characters: 32 },
  { width: 227, characters: 40 },
  { width: 227, characters: 46 },
];
const MARGIN = 10;
/** The width of a character of the fixed-pitch fonts, in font sizes. */
const PITCH = 0.602;

/** A bare table whose first column takes the width that the others leave. */
function columns({ scene, style, width }: Roll, kind: TableKind, rows: GridRow[]): Block {
  const others = naturalWidths(rows, style, style.size * 0.4).slice(1);
  const first = Math.max(
    width / 4,
    others.reduce((left, each) => left - each, width),
  );
  return table(
    { ...scene.grid(kind, 'bare', scaleWidths([first, ...others], width)), style, padX: style.size * 0.2, padY: 0 },
    rows,
  );
}

function itemRows({ scene, cased }: Roll, line: Line, row: number): GridRow[] {
  const name = cased([{ text: line.description, label: 'line.description', value: line.description, row }]);
  const quantity: Run = {
    text: formatQuantity(line.quantity, scene.format),
    label: 'line.quantity',
    value: String(line.quantity),
    row,
  };
  const price = { ...scene.amount('line.unitPrice', line.unitPrice, false), row };
  const letters = scene.habit('tax letters').pick([[], [], ['A', 'B'], ['S', 'Z'], ['SR', 'ZR']]);
  const letter = letters[line.taxRate === scene.locale.region.taxRates[0] ? 0 : 1];
  const amount = cell(
    [{ ...scene.amount('line.amount', line.amount, false), row }, ...(letter ? [{ text: letter }] : [])],
    'right',
  );
  const times = [quantity, { text: scene.habit('times').pick(['x', 'X', '@', '*']) }, price];
  switch (scene.habit('till rows').pick(['short', 'count', 'columns', 'coded'] as const)) {
    case 'short':
      return line.quantity === 1
        ? [{ cells: [cell(name), amount] }]
        : [{ cells: [cell(name, 'left', 2)] }, { cells: [cell(times), amount] }];
    case 'count':
      return [{ cells: [cell([quantity, ...name]), amount] }];
    case 'columns':
      return [{ cells: [cell(name), cell([quantity], 'right'), cell([price], 'right'), amount] }];
    case 'coded':
      return [
        { cells: [cell(name, 'left', 3)] },
        {
          cells: [cell([{ text: line.gtin, label: 'line.gtin', value: line.gtin, row }]), cell(times, 'right'), amount],
        },
      ];
  }
}

function items(roll: Roll): Block {
  const { scene, cased } = roll;
  const rows = scene.invoice.lines.flatMap((line, row) => itemRows(roll, line, row));
  const keys = ['description', 'quantity', 'unitPrice', 'amount'] as const;
  const shortest = (phrases: string) =>
    variants(phrases).reduce((best, phrase) => (phrase.length <= best.length ? phrase : best));
  const header = keys.map((key, column) =>
    cell(cased([{ text: shortest(scene.locale.columns[key]), captionOf: `line.${key}` }]), column ? 'right' : 'left'),
  );
  return columns(roll, 'items', rows[0]?.cells.length === keys.length ? [{ cells: header }, ...rows] : rows);
}

function sums(roll: Roll): Block {
  const { scene, style, cased } = roll;
  const { totals } = scene.invoice;
  const { till } = scene.locale;
  const { random } = scene.voice('payment', true);
  const row = (caption: Paragraph, value: Run): GridRow => ({ cells: [cell(cased(caption)), cell([value], 'right')] });
  const said = (phrases: string, value: Run) =>
    row([{ text: scene.wording(phrases), captionOf: value.label === 'other' ? undefined : value.label }], value);
  const { captions } = scene.locale;
  const note = 10 ** scene.format.decimals * random.pick([5, 10, 50]);
  const tendered = scene.story.tendered ?? Math.ceil(totals.total / note) * note;
  const hasTax = !scene.has('no-tax');
  const taxRows = totals.taxes.map((tax, index) =>
    row(
      taxCaption(scene, tax, index),
      totals.taxes.length === 1
        ? scene.amount('taxTotal', tax.amount, false)
        : { ...scene.amount('tax.amount', tax.amount, false), row: index },
    ),
  );
  if (scene.irregular) return columns(roll, 'amounts', looseSums(scene, taxRows, row));
  return columns(roll, 'amounts', [
    ...(hasTax && scene.habit('till net').chance(0.4)
      ? [said(captions.subtotal, scene.amount('subtotal', totals.subtotal, false))]
      : []),
    ...(hasTax && !scene.layout.taxSummary ? taxRows : []),
    ...(totals.rounding ? [said(captions.rounding, scene.amount('rounding', totals.rounding, false))] : []),
    {
      ...said(till.total, scene.amount('total', totals.total, true)),
      style: { weight: 'bold', size: style.size * scene.habit('till total').pick([1, 1.3]) },
    },
    ...(random.chance(0.6) || (scene.story.tendered ?? 0) > totals.total
      ? [
          said(till.cash, scene.amount('other', tendered, false)),
          said(till.change, scene.amount('other', tendered - totals.total, false)),
        ]
      : [said(till.card, scene.amount('other', totals.total, false))]),
  ]);
}

function taxes(roll: Roll): Block {
  const { scene, cased } = roll;
  if (!scene.layout.taxSummary || scene.has('no-tax')) return NOTHING;
  const header = [scene.column('taxRate'), scene.caption('taxBase').text, scene.column('taxAmount')];
  const rows = scene.invoice.totals.taxes.map(({ rate, base, amount }, row) => ({
    cells: [
      cell([{ text: formatPercent(rate, scene.format), label: 'tax.rate', value: String(rate), row }]),
      cell([{ ...scene.amount('tax.base', base, false), row }], 'right'),
      cell([{ ...scene.amount('tax.amount', amount, false), row }], 'right'),
    ],
  }));
  return columns(roll, 'taxes', [
    { cells: header.map((words, column) => cell(cased([{ text: words }]), column ? 'right' : 'left')) },
    ...rows,
  ]);
}

function barcode(scene: Scene, width: number): Block {
  const { random } = scene.voice('barcode', true);
  const bars = Array.from({ length: 40 }, () => random.int(1, 3) / 4);
  const pitch = (0.7 * width) / bars.length;
  return {
    width: 0.7 * width,
    height: 22,
    draw({ page }, x, y) {
      bars.forEach((bar, index) =>
        page.marks.push({
          type: 'fill',
          colour: '#000000',
          box: { left: x + index * pitch, top: y, right: x + (index + bar) * pitch, bottom: y + 22 },
        }),
      );
    },
  };
}

function general(roll: Roll): Block {
  const { scene, style, width, cased } = roll;
  const { invoice, locale } = scene;
  const voice = scene.voice('till info', true);
  const number = scene.inline(
    scene.pair('number', field('invoiceNumber', invoice.number), scene.wording(locale.till.number)),
  );
  const date = scene.date('issueDate', invoice.issueDate);
  const dated = scene.habit('till date').chance(0.5)
    ? scene.inline(scene.pair('issueDate', date, scene.column('date')))
    : [date];
  const extras = scene
    .habit('till info')
    .shuffle(variants(locale.till.info))
    .slice(0, 2)
    .map((phrase) => say(voice, phrase));
  const when = spread(
    [text([cased(dated)], style, width * 0.7), text(plain(formatTime(voice.random)), style, width * 0.25)],
    width,
  );
  return typed(
    'general',
    stack([text([cased(number)], style, width), when, text(plain(...extras).map(cased), style, width)]),
  );
}

export function composeTillRoll(scene: Scene, values: Values): Page[] {
  const { invoice, locale } = scene;
  const random = scene.habit('roll');
  const paper = random.pick(ROLLS);
  const width = paper.width - 2 * MARGIN;
  const font = random.pick<FontFamily>(['cousine', 'dejavu-mono', 'dejavu-mono', 'dejavu-condensed', 'arimo']);
  const style = { ...scene.style, font, size: width / paper.characters / PITCH, colour: '#000000' };
  const inCapitals = random.chance(0.55);
  const cased = (runs: Paragraph) =>
    runs.map((run) => ({ ...run, weight: undefined, text: inCapitals ? upper(run.text, locale) : run.text }));
  const roll = { scene, style, width, cased };
  const dash = random.pick(['-', '-', '=', '*', '.']);
  const divider = text(
    plain(dash.repeat(Math.floor(width / textWidth(dash, `${font}/regular`, style.size)))),
    style,
    width,
  );
  const centred = (paragraphs: Paragraph[], look: Partial<TextStyle> = {}) =>
    text(paragraphs.map(cased), { ...style, ...look }, width, 'centre');
  const name = centred([[field('seller.name', invoice.seller.name)]], {
    weight: 'bold',
    size: style.size * random.pick([1, 1.2, 1.5]),
  });
  const details = [
    ...addressRuns('seller', invoice.seller).map((run) => [run]),
    ...sellerDetails(scene, 'contact').slice(0, 2),
    ...sellerDetails(scene, 'legal').slice(0, 2),
  ];
  const title = random.chance(0.6)
    ? typed(
        'title',
        centred([[{ text: scene.wording(locale.titles.receipt), label: 'documentType' }]], { weight: 'bold' }),
      )
    : NOTHING;
  const thanks = centred(
    plain(
      ...random
        .shuffle(variants(locale.till.thanks))
        .slice(0, 2)
        .map((phrase) => scene.say(phrase)),
    ),
  );
  const told = (scene.story.roll ?? []).map(({ caption, value }) => ({
    cells: value[0]?.text ? [cell(cased(caption)), cell(cased(value), 'right')] : [cell(cased(caption), 'centre', 2)],
  }));
  const purchase = [
    items(roll),
    divider,
    sums(roll),
    taxes(roll),
    ...(told.length ? [columns(roll, 'details', [...told, { cells: [cell([]), cell([])] }])] : []),
  ];
  const middle = random.chance(0.7)
    ? [general(roll), divider, ...purchase]
    : [divider, ...purchase, divider, general(roll)];
  const seller = typed('seller', stack([name, centred(details)], 2, 'centre'));
  const body = stack(
    scene.irregular
      ? looseRoll(roll, { title, divider, purchase, thanks })
      : [seller, title, ...middle, thanks, random.chance(0.3) ? barcode(scene, width) : NOTHING],
    style.size * (scene.irregular ? random.between(0, 1) : 0.6),
    'centre',
    width,
  );
  const page = blankPage({ width: paper.width, height: Math.ceil(body.height) + 5 * MARGIN });
  body.draw({ page, values }, MARGIN, 2 * MARGIN);
  return [page];
}
