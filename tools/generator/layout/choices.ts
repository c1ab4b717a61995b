import type { FontFamily } from '../fonts';
import type { ColumnKey, Country } from '../languages/language';
import { hash, type Random } from '../random';

/** The head of a page as bands from top to bottom; `|` parts a band's columns, in which pieces stand one under another. */
export const ARRANGEMENTS = {
  classic: ['logo seller | title info', 'buyer | delivery'],
  window: ['| logo seller', 'sender buyer | info', 'title', 'delivery'],
  letter: ['logo | seller', 'sender buyer | delivery', 'title info'],
  french: ['logo seller | title', 'delivery | buyer', 'info'],
  facing: ['logo | title', 'seller | buyer', 'info | delivery'],
  banner: ['letterhead', 'title', 'buyer delivery | info'],
  thirds: ['title | logo', 'seller | buyer delivery | info'],
  ledger: ['title | logo', 'info', 'seller | buyer | delivery'],
  stacked: ['seller | logo title', 'buyer delivery | info'],
  modern: ['logo | title info', 'seller | buyer', 'delivery'],
  headed: ['logo | seller', 'title', 'buyer | delivery | info'],
  form: ['title | logo', 'seller bank | buyer delivery info'],
  centred: ['letterhead', 'info | buyer delivery', 'title'],
};

export type Rules = 'ruled' | 'columns' | 'rows' | 'header' | 'frame' | 'striped' | 'bare';

export type InfoField =
  | 'orderNumber'
  | 'customerNumber'
  | 'dueDate'
  | 'deliveryDate'
  | 'servicePeriod'
  | 'paymentTerms'
  | 'paymentMethod'
  | 'paymentReference'
  | 'currency'
  | 'uuid'
  | 'contact';

/** Every choice is drawn on its own, and any can be overridden. Lengths are in points. */
export interface Layout {
  paper: 'a4' | 'letter';
  margin: number;
  font: FontFamily;
  fontSize: number;
  /** The height of a line, in font sizes. */
  leading: number;
  /** The space between blocks, in font sizes. */
  spacing: number;
  accent: string;
  ruleColour: string;
  ruleThickness: number;
  /** Rules are thin filled rectangles, as word processors write them. */
  rulesAsRectangles: boolean;
  arrangement: keyof typeof ARRANGEMENTS;
  mirrored: boolean;
  /** Blocks in the right-hand column are set flush right. */
  flushRight: boolean;
  logo: 'none' | 'mark' | 'word' | 'badge';
  /** Where the seller's name and address stand. */
  seller: 'block' | 'footer' | 'logo' | 'margin';
  sellerHeading: boolean;
  buyerHeading: boolean;
  partyFrame: 'none' | 'box' | 'tint' | 'underline';
  titleScale: number;
  numberInTitle: boolean;
  info: 'beside' | 'flush' | 'inline' | 'ruled' | 'above' | 'strip' | 'ruled-strip';
  infoFields: InfoField[];
  colon: string;
  capitals: boolean;
  boldCaptions: boolean;
  table: Rules;
  tableHeader: 'plain' | 'tint' | 'dark' | 'none';
  columns: ColumnKey[];
  /** Columns of figures stand close together. */
  tight: boolean;
  /** Space above and below a cell's text, in font sizes. */
  padding: number;
  /** The line of a long description on which the figures stand. */
  figures: 'top' | 'middle' | 'bottom';
  /** The share of rows whose description has further lines. */
  details: number;
  currencyInRows: boolean;
  repeatHeader: boolean;
  carryForward: boolean;
  totals: 'plain' | 'lined' | 'band' | 'ruled' | 'strip' | 'rows';
  /** The totals stand at the foot of the page, however short the table is. */
  totalsAtFoot: boolean;
  /** The amount to pay is repeated in large type above the table. */
  amountOnTop: boolean;
  taxSummary: boolean;
  bank: 'block' | 'line' | 'footer' | 'none';
  footer: 'none' | 'centred' | 'columns';
  pageNumbers: 'none' | 'top' | 'bottom';
}

/** Which side of the held-out split to draw from. */
export type Split = 'all' | 'train' | 'held-out';

/** One in this many families and captions is held out. */
const HELD_OUT_EVERY = 5;

export const inSplit = (name: string, split: Split): boolean =>
  split === 'all' || (hash(name.toLowerCase()) % HELD_OUT_EVERY === 0) === (split === 'held-out');

export const familyOf = ({ arrangement, info, table, totals }: Layout): string =>
  `${arrangement}/${info}/${table}/${totals}`;

const ACCENTS =
  '#000000|#000000|#222222|#444444|#1f3a5f|#0b5394|#00695c|#8b1a1a|#b45309|#4a2c7a|#2e6b2e|#0e7490|#c2185b';
/** Sizes at which each family looks like 9-point Arial. */
const FONT_SIZES: Record<FontFamily, number> = {
  arimo: 9,
  carlito: 10,
  tinos: 10,
  caladea: 9.5,
  cousine: 8.2,
  'dejavu-sans': 8.2,
  'dejavu-condensed': 8.6,
  'dejavu-serif': 8.6,
  'dejavu-mono': 8,
};

function pickColumns(random: Random): ColumnKey[] {
  const maybe = (probability: number, ...keys: ColumnKey[]) => (random.chance(probability) ? keys : []);
  if (random.chance(0.07)) return [...maybe(0.3, 'date'), 'description', ...maybe(0.3, 'taxRate'), 'amount'];
  const names: ColumnKey[] = [...maybe(0.35, 'code'), ...maybe(0.05, 'gtin'), 'description'];
  const count: ColumnKey[] = ['quantity', ...maybe(0.35, 'unit')];
  const start = random.pick<ColumnKey[]>([
    [...names, ...count, 'unitPrice'],
    [...names, ...count, 'unitPrice'],
    [...names, ...count, 'unitPrice'],
    [...names, ...count, 'unitPrice'],
    [...count, ...names, 'unitPrice'],
    [...names, 'unitPrice', ...count],
  ]);
  const ends = {
    amount: ['amount'],
    rate: ['taxRate', 'amount'],
    rateLast: ['amount', 'taxRate'],
    tax: ['taxRate', 'taxAmount', 'amount'],
    gross: ['netAmount', 'taxRate', 'taxAmount', 'grossAmount'],
    both: ['taxRate', 'netAmount', 'grossAmount'],
  } satisfies Record<string, ColumnKey[]>;
  const end = ends[random.weighted({ amount: 45, rate: 25, rateLast: 7, tax: 7, gross: 10, both: 6 })];
  return [...maybe(0.35, 'position'), ...maybe(0.04, 'date'), ...start, ...maybe(0.15, 'discount'), ...end];
}

function pickInfoFields(random: Random, country: Country): InfoField[] {
  const isCzech = country === 'CZ' || country === 'SK';
  const rates: Record<InfoField, number> = {
    dueDate: 0.7,
    deliveryDate: isCzech ? 0.9 : 0.25,
    orderNumber: 0.4,
    customerNumber: 0.4,
    servicePeriod: 0.1,
    paymentTerms: 0.25,
    paymentMethod: isCzech ? 0.8 : 0.2,
    paymentReference: isCzech ? 0.9 : 0.08,
    currency: 0.08,
    uuid: country === 'TR' ? 0.85 : 0,
    contact: 0.12,
  };
  const fields = (Object.keys(rates) as InfoField[]).filter((field) => random.chance(rates[field]));
  return random.chance(0.5) ? fields : random.shuffle(fields);
}

function drawLayout(random: Random, country: Country): Layout {
  const font = random.weighted<FontFamily>({
    arimo: 34,
    carlito: 17,
    tinos: 11,
    caladea: 5,
    cousine: 5,
    'dejavu-sans': 9,
    'dejavu-condensed': 12,
    'dejavu-serif': 3,
    'dejavu-mono': 4,
  });
  const accent = random.phrase(ACCENTS);
  return {
    paper: country === 'US' ? 'letter' : 'a4',
    margin: random.int(30, 60),
    font,
    fontSize: Math.round(FONT_SIZES[font] * random.between(0.87, 1.12) * 10) / 10,
    leading: random.between(1.18, 1.45),
    spacing: random.between(1.1, 2.6),
    accent,
    ruleColour: random.pick(['#000000', '#000000', '#555555', '#999999', accent]),
    ruleThickness: random.pick([0.4, 0.5, 0.75, 1]),
    rulesAsRectangles: random.chance(0.3),
    arrangement: random.pick(Object.keys(ARRANGEMENTS) as Layout['arrangement'][]),
    mirrored: random.chance(0.15),
    flushRight: random.chance(0.4),
    logo: random.weighted({ none: 3, mark: 2, word: 4, badge: 1.5 }),
    seller: 'block',
    sellerHeading: random.chance(['CZ', 'SK', 'PL'].includes(country) ? 0.9 : 0.25),
    buyerHeading: random.chance(['DE', 'AT', 'CH', 'NL', 'FR'].includes(country) ? 0.4 : 0.9),
    partyFrame: random.weighted({ none: 6, box: 2, tint: 1, underline: 1.5 }),
    titleScale: random.between(1.3, 2.8),
    numberInTitle: random.chance(0.25),
    info: random.weighted({ beside: 4, flush: 3, inline: 3, ruled: 2, above: 1.5, strip: 1.5, 'ruled-strip': 2 }),
    infoFields: pickInfoFields(random, country),
    colon: random.pick(country === 'FR' || country === 'TN' ? [' :', ' :', ':', ''] : [':', ':', '']),
    capitals: random.chance(0.15),
    boldCaptions: random.chance(0.45),
    table: random.weighted({ ruled: 5, columns: 2.5, rows: 4, header: 4, frame: 0.7, striped: 2, bare: 1.5 }),
    tableHeader: random.weighted({ plain: 4, tint: 3.5, dark: 2.5, none: 0.3 }),
    columns: pickColumns(random),
    tight: random.chance(0.1),
    padding: random.between(0.15, 0.65),
    figures: random.weighted({ top: 7, middle: 2.5, bottom: 0.7 }),
    details: random.pick([0, 0, 0, 0.3, 0.7]),
    currencyInRows: random.chance(0.3),
    repeatHeader: random.chance(0.8),
    carryForward: random.chance(0.25),
    totals: random.weighted({ plain: 3, lined: 3, band: 3, ruled: 2.5, strip: 1, rows: 1.2 }),
    totalsAtFoot: random.chance(0.15),
    amountOnTop: random.chance(0.08),
    taxSummary: random.chance(0.25),
    bank: random.weighted({ block: 4, line: 2, footer: 2.5, none: 1.5 }),
    footer: random.weighted({ none: 3, centred: 4, columns: 3 }),
    pageNumbers: random.weighted({ none: 4, top: 1.5, bottom: 4 }),
  };
}

/** Overrides can fix all that makes a family, so the search for one in the split has to end. */
const MAX_FAMILY_DRAWS = 200;

export function pickLayout(random: Random, country: Country, overrides: Partial<Layout>, split: Split): Layout {
  for (let draw = 0; draw < MAX_FAMILY_DRAWS; draw++) {
    const layout = { ...drawLayout(random, country), ...overrides };
    if (inSplit(familyOf(layout), split)) return layout;
  }
  throw new Error(`No layout family of the ${split} split fits the layout that was asked for.`);
}
