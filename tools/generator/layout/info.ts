import { addDays, formatDate } from '../content/format';
import { reference } from '../content/identifiers';
import { sum } from '../content/totals';
import { isInvoice } from '../document';
import { withRemarks } from '../irregular/pairs';
import { NOTHING, panel, sideBySide, spread, stack, tint, typed, type Align, type Block } from './blocks';
import type { InfoField } from './choices';
import { cell, naturalWidths, scaleWidths, table, type GridRow } from './grid';
import { field, type Pair, type Scene } from './scene';
import { lineWidth, text, type Paragraph } from './text';

/** What a quote, an order or a credit note can say of itself besides its number and date. */
const GENERAL_FIELDS: InfoField[] = ['customerNumber', 'orderNumber', 'contact', 'currency', 'uuid'];

/** In font sizes: general information of this width may stand in two columns. */
const WIDE_INFO = 40;

export function numberPair(scene: Scene): Pair {
  const { kind, number } = scene.invoice;
  const key = kind === 'invoice' ? 'invoiceNumber' : kind === 'credit-note' ? 'creditNumber' : 'number';
  return scene.pair(key, field('invoiceNumber', number));
}

function leadingPairs(scene: Scene): Pair[] {
  const { invoice, layout } = scene;
  const date = scene.date('issueDate', invoice.issueDate);
  const number = numberPair(scene);
  if (scene.has('number-with-date')) {
    return [
      {
        caption: [scene.caption('numberAndDate', 'invoiceNumber')],
        value: [...number.value, { text: '/', glued: true }, { ...date, glued: true }],
      },
    ];
  }
  const dated = scene.pair('issueDate', date, invoice.kind === 'invoice' ? undefined : scene.column('date'));
  const pairs = [
    ...(layout.numberInTitle || invoice.kind === 'letter' ? [] : [number]),
    ...(scene.has('place-and-date') || scene.has('bare-date') ? [] : [dated]),
  ];
  return scene.habit('date first').chance(0.2) ? pairs.reverse() : pairs;
}

function optionalPair(scene: Scene, key: InfoField): Pair {
  const { invoice, locale, format } = scene;
  switch (key) {
    case 'dueDate':
    case 'deliveryDate':
      return scene.pair(key, scene.date(key, invoice[key]));
    case 'servicePeriod': {
      const ends = [addDays(invoice.issueDate, -30), addDays(invoice.issueDate, -1)];
      return scene.pair(key, field(key, ends.map((date) => formatDate(date, format.date, locale)).join(' - ')));
    }
    case 'paymentTerms':
      return scene.pair(key, field(key, invoice.terms));
    case 'paymentMethod':
      return scene.pair(key, field(key, invoice.method));
    case 'currency':
      return scene.pair(key, field(key, locale.region.currency));
    case 'contact':
      return scene.pair(key, field('seller.contact', invoice.seller.contact));
    default:
      return scene.pair(key, field(key, invoice[key]));
  }
}

function infoPairs(scene: Scene): Pair[] {
  const { invoice, layout } = scene;
  const { random } = scene.voice('rivals', true);
  const rivals: InfoField[] = [
    ...(scene.has('rival-numbers') ? (['orderNumber', 'customerNumber'] as const) : []),
    ...(scene.has('rival-dates') ? (['deliveryDate'] as const) : []),
  ];
  const keys = [...new Set([...layout.infoFields, ...rivals])].filter((key) =>
    invoice.kind === 'invoice'
      ? key !== 'orderNumber' || !scene.has('empty-caption')
      : GENERAL_FIELDS.includes(key) && (key !== 'uuid' || isInvoice(invoice.kind)),
  );
  const pairs = keys.map((key) => optionalPair(scene, key));
  const earlier = () => scene.date('other', addDays(invoice.issueDate, -random.int(1, 20)));
  if (scene.has('rival-numbers')) pairs.push(scene.pair('otherNumber', { text: reference(random) }));
  if (scene.has('rival-dates')) pairs.push(scene.pair('orderDate', earlier()), scene.pair('otherDate', earlier()));
  if (invoice.totals.amountPaid && scene.habit('payment date').chance(0.6))
    pairs.push(scene.pair('paymentDate', scene.date('paymentDate', invoice.issueDate)));
  const all = [...leadingPairs(scene), ...pairs];
  if (scene.has('empty-caption') && invoice.kind === 'invoice')
    all.splice(1, 0, { caption: [scene.caption('orderNumber', 'orderNumber')], value: [] });
  return scene.habit('shuffled info').chance(0.12) ? scene.habit('info order').shuffle(all) : all;
}

/** Captions in one row and values in the next, in as many such bands as the width needs. */
function strips(scene: Scene, pairs: Pair[], width: number): Block {
  const isRuled = scene.layout.info === 'ruled-strip';
  const { style } = scene;
  const bands: Pair[][] = [];
  let used = Infinity;
  for (const pair of pairs) {
    const needed =
      Math.max(lineWidth(pair.caption, { ...style, weight: 'bold' }), lineWidth(pair.value, style)) + 2 * style.size;
    if (used + needed > width) [used, bands[bands.length]] = [0, []];
    bands.at(-1)?.push(pair);
    used += needed;
  }
  const align = isRuled ? scene.habit('strip').pick(['centre', 'left'] as const) : 'left';
  const tables = bands.map((band) => {
    const captions = band.map(({ caption }) => cell(caption, align));
    const header: GridRow = isRuled
      ? scene.headerRow(captions)
      : { cells: captions, style: { weight: 'bold', colour: scene.layout.accent } };
    const rows = [header, { cells: band.map(({ value }) => cell(value, align)) }];
    const natural = naturalWidths(rows, style, style.size);
    const grid = scene.grid(
      'information',
      isRuled ? 'ruled' : 'bare',
      scaleWidths(natural, Math.min(width, 2 * sum(natural))),
    );
    return table(isRuled ? grid : { ...grid, padX: 0, padY: 0 }, rows);
  });
  return stack(tables, style.size * 0.7);
}

function captionsAbove(scene: Scene, pairs: Pair[], width: number, align: Align): Block {
  const { style } = scene;
  const columns = pairs.length > 3 && width > 22 * style.size ? 2 : 1;
  const each = (width - (columns - 1) * 2 * style.size) / columns;
  const entry = ({ caption, value }: Pair) =>
    stack(
      [
        text([caption], { ...style, colour: '#555555', size: style.size * 0.9 }, each, align),
        text([value], style, each, align),
      ],
      0,
      align,
    );
  const parts = Array.from({ length: columns }, (_, column) =>
    stack(pairs.filter((_pair, index) => index % columns === column).map(entry), style.size * 0.6, align),
  );
  return sideBySide(parts, 2 * style.size);
}

function captionsBeside(scene: Scene, pairs: Pair[], width: number): Block {
  const { layout, style } = scene;
  const isRuled = layout.info === 'ruled';
  const captionSide = layout.info === 'beside' && scene.habit('captions flush').chance(0.25) ? 'right' : 'left';
  const fill = !isRuled && scene.habit('info tint').chance(0.15) ? tint(layout.accent, 0.08) : undefined;
  const rows = pairs.map(({ caption, value }) => ({
    fill,
    cells: [cell(scene.withColon(caption), captionSide), cell(value, layout.info === 'flush' ? 'right' : 'left')],
  }));
  const natural = naturalWidths(rows, style, style.size / 2);
  const widths = scaleWidths(natural, Math.min(width, sum(natural) * scene.habit('info width').between(1, 1.25)));
  const grid = scene.grid('information', isRuled ? 'ruled' : 'bare', widths);
  return table({ ...grid, padY: style.size * (isRuled ? 0.2 : 0.05) }, rows);
}

export const isStrip = (scene: Scene): boolean => scene.layout.info.endsWith('strip');

export function infoBlock(scene: Scene, width: number, align: Align): Block {
  const usual = infoPairs(scene);
  const pairs = scene.story.info?.(usual) ?? usual;
  if (!scene.irregular) return pairsBlock(scene, pairs, width, align);
  const all = withRemarks(scene, pairs);
  if (isStrip(scene) || width < WIDE_INFO * scene.style.size || !scene.quirk('two info columns', 0.6))
    return pairsBlock(scene, all, width, align);
  const halves = [all.splice(0, Math.ceil(all.length / 2)), all];
  return spread(
    halves.map((half) => pairsBlock(scene, half, 0.48 * width, 'left')),
    width,
  );
}

/** Captions and their values, in the layout's style. */
export function pairsBlock(scene: Scene, pairs: Pair[], width: number, align: Align): Block {
  if (!pairs.length) return NOTHING;
  if (isStrip(scene)) return typed('general', strips(scene, pairs, width));
  if (scene.layout.info === 'above') return typed('general', captionsAbove(scene, pairs, width, align));
  if (scene.layout.info !== 'inline') return typed('general', captionsBeside(scene, pairs, width));
  return typed(
    'general',
    text(
      pairs.map((pair) => scene.inline(pair)),
      scene.style,
      width,
      align,
    ),
  );
}

function dateLine(scene: Scene): Paragraph {
  const date = scene.date('issueDate', scene.invoice.issueDate);
  if (scene.has('bare-date')) return [date];
  if (!scene.has('place-and-date')) return [];
  return [
    { text: scene.wording(scene.locale.captions.placeAndDate, { city: scene.invoice.seller.city, value: '' }).trim() },
    date,
  ];
}

export function titleBlock(scene: Scene, width: number, align: Align): Block {
  const { invoice, layout, locale, style } = scene;
  const words = scene.quirk('untitled', 0.05) ? '' : scene.wording(locale.titles[invoice.kind]);
  const title: Paragraph = [
    {
      text: scene.habit('title case').chance(0.55) ? words.toLocaleUpperCase(locale.code) : words,
      label: 'documentType',
    },
  ];
  if (layout.numberInTitle && invoice.kind !== 'letter') {
    const sign = scene.habit('number sign').chance(0.7) ? scene.wording(locale.captions.number) : '';
    title.push(
      { text: sign.length > 3 ? '' : sign, captionOf: 'invoiceNumber' },
      field('invoiceNumber', invoice.number),
    );
  }
  if (title.length > 1 && scene.quirk('date in title', 0.3))
    title.push({ text: scene.say(locale.asides.dated) }, scene.date('issueDate', invoice.issueDate));
  const under = title.length > 1 && scene.quirk('number under title', 0.3) ? title.splice(1) : [];
  const size = style.size * Math.min(layout.titleScale, title.length > 1 || words.length > 16 ? 1.6 : Infinity);
  const look = { ...style, size, leading: 1.15, weight: 'bold', colour: layout.accent } as const;
  const heading = typed(
    'title',
    scene.has('dark-title')
      ? panel(text([title], { ...look, colour: '#ffffff' }, width - size), size / 2, { fill: layout.accent, width })
      : text([title], look, width, align),
  );
  return stack([heading, text([under, dateLine(scene)], style, width, align)], 3, align);
}
