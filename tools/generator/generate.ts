import { answersOf, rightFields } from './answers';
import { pickFormat, type Format } from './content/format';
import { makeInvoice, makeSupplier, type Supplier } from './content/invoice';
import type { Item } from './content/order';
import { DECOYS, tellStory, trapsFor, type DecoyName } from './decoys';
import { isInvoice, noValues, type GeneratedDocument, type Page, type Values } from './document';
import { addClutter } from './irregular/clutter';
import { irregularLayout, irregularLocale, irregularSupplier } from './irregular/content';
import { pickLocale, USUAL_LOCALES, type Locale } from './languages';
import type { Country, DocumentKind, LanguageCode } from './languages/language';
import { composeBill } from './layout/bill';
import { familyOf, pickLayout, type Layout, type Split } from './layout/choices';
import { composeLetter, composeStatement } from './layout/correspondence';
import { addOverlays, drawOverlay, restyleRules } from './layout/finishing';
import { blankPage, PAPERS } from './layout/flow';
import { Scene } from './layout/scene';
import { composeTillRoll } from './layout/till-roll';
import { Random } from './random';
import { drawTraps, TRAPS, type TrapName } from './traps';

export interface DocumentOptions {
  /** Decides the number, dates and rows; and everything else, unless the next two are given. */
  seed: number | string;
  /** Decides the region, the parties, the formats and the supplier's traps. */
  supplierSeed?: number | string;
  /** Decides the layout and the captions. It follows the supplier unless given. */
  layoutSeed?: number | string;
  /** `any` draws among all languages. Unless given, the draw is among those that have a `share`. */
  language?: LanguageCode;
  country?: Country;
  /** An invoice unless given. */
  kind?: DocumentKind;
  /** Exactly these traps; `[]` gives a plain document. Unless given, traps occur at their own rates. */
  traps?: readonly TrapName[];
  rows?: number;
  /** These rows in place of made-up ones, with prices in minor units. */
  items?: Item[];
  /** ISO 8601. */
  issueDate?: string;
  layout?: Partial<Layout>;
  format?: Partial<Format>;
  /** Replaces made-up particulars, such as the parties. */
  supplier?: Partial<Supplier>;
  /** Draws only from one side of the fixed split of layout families, or of captions. */
  families?: Split;
  captions?: Split;
  /** Draws names, addresses, blocks and asides from wider and less orderly kinds. */
  irregular?: boolean;
  /** A second story for the document to tell. With `none` it has no such story, but it has its `answers`. */
  decoy?: DecoyName;
}

const COMPOSERS: Record<DocumentKind, (scene: Scene, values: Values) => Page[]> = {
  invoice: composeBill,
  'credit-note': composeBill,
  quote: composeBill,
  order: composeBill,
  receipt: composeTillRoll,
  letter: composeLetter,
  statement: composeStatement,
};

const HEAD_TRAPS: TrapName[] = [
  'place-and-date',
  'bare-date',
  'seller-in-footer',
  'seller-in-logo',
  'wrapped-names',
  'stamp',
];
/** The only traps that occur by chance on kinds without a full item table. */
const FEW_TRAPS: Partial<Record<DocumentKind, TrapName[]>> = {
  receipt: ['rounding', 'no-tax', 'tax-by-rate', 'stamp', 'trailing-minus'],
  letter: HEAD_TRAPS,
  statement: HEAD_TRAPS,
};
/** A letter has no need to say which address is whose. */
const LETTER: Partial<Layout> = { sellerHeading: false, buyerHeading: false, titleScale: 1.2 };

/** What the first trap that cares asks of a setting. */
function needed<K extends 'kind' | 'rows'>(traps: readonly TrapName[], key: K) {
  return traps.map((name) => TRAPS[name][key]).find((value) => value !== undefined);
}

/** A trap's own region only suits it best: one that the caller names comes first. */
function localeFor({ language, country, traps = [] }: DocumentOptions, random: Random): Locale {
  if (language || country) return pickLocale(random, language, country);
  // Traps of different regions cannot all have theirs, so the first that names one decides.
  const home = traps.map((name) => TRAPS[name]).find((trap) => trap.language ?? trap.country);
  if (home) return pickLocale(random, home.language, home.country);
  if (!traps.some((name) => TRAPS[name].foreign)) return pickLocale(random);
  return random.pick(USUAL_LOCALES.filter(({ code }) => code !== 'en'));
}

/** A decoy rewords its document, and must leave the language as it is. */
const ownCopy = (locale: Locale): Locale => ({
  ...locale,
  region: { ...locale.region },
  titles: { ...locale.titles },
  captions: { ...locale.captions },
  till: { ...locale.till },
});

function setScene(options: DocumentOptions): { scene: Scene; traps: TrapName[] } {
  const { seed, supplierSeed = seed, layoutSeed = supplierSeed, traps: asked = [] } = options;
  const [content, supplier, habits] = [
    new Random(`content ${seed}`),
    new Random(`supplier ${supplierSeed}`),
    new Random(`layout ${layoutSeed}`),
  ];
  const { irregular = false } = options;
  const usual = localeFor(options, supplier.fork('locale'));
  const decoy = options.decoy && DECOYS[options.decoy];
  const shared = irregular ? irregularLocale(usual) : usual;
  const locale = decoy ? ownCopy(shared) : shared;
  const { country } = locale.region;
  const kind = options.kind ?? needed(asked, 'kind') ?? content.fork('kind').pick(decoy?.kinds ?? ['invoice']);
  const drawn = drawTraps(supplier, content, { language: locale.code, country, kind }).filter(
    (name) => FEW_TRAPS[kind]?.includes(name) ?? true,
  );
  const traps = decoy ? trapsFor(decoy, [...(options.traps ?? drawn)]) : [...(options.traps ?? drawn)];
  const overrides = <K extends 'layout' | 'format'>(key: K): NonNullable<DocumentOptions[K]> =>
    Object.assign({}, ...traps.map((name) => TRAPS[name][key]), options[key]);
  const layout = pickLayout(
    habits.fork('choices'),
    country,
    {
      ...(irregular && irregularLayout(habits.fork('irregular'))),
      ...(kind === 'letter' && LETTER),
      ...overrides('layout'),
      ...decoy?.layout,
    },
    options.families ?? 'all',
  );
  const isBare = irregular && kind !== 'receipt' && supplier.fork('bare').chance(0.08);
  const format: Format = {
    ...pickFormat(supplier.fork('format'), locale),
    ...(isBare && { whole: 'bare' }),
    ...overrides('format'),
  };
  const active = new Set(traps);
  const made = makeSupplier(supplier.fork('parties'), locale, format, active);
  const voice = { random: supplier.fork('irregular'), locale, format };
  const invoice = makeInvoice(
    { random: content.fork('invoice'), locale, format },
    { ...(irregular ? irregularSupplier(voice, made) : made), ...options.supplier },
    {
      kind,
      rows: options.rows ?? decoy?.rows ?? needed(traps, 'rows'),
      items: options.items,
      issueDate: options.issueDate,
      traps: active,
      details: kind === 'receipt' ? 0 : layout.details,
      rowDiscounts: kind !== 'receipt' && layout.columns.includes('discount'),
      showsRates: layout.taxSummary || layout.columns.includes('taxRate'),
    },
  );
  const scene = new Scene({
    invoice,
    locale,
    format,
    layout,
    traps: active,
    captions: options.captions ?? 'all',
    irregular,
    habits,
    chances: content,
  });
  if (decoy) tellStory(decoy, scene);
  return { scene, traps };
}

/** Words that look like an invoice's values and are none. */
function unlabelled(page: Page): Page {
  return {
    ...page,
    words: page.words.map(({ text, box, overlay, bold }) => ({ text, box, overlay, bold, label: 'other' })),
    marks: page.marks.map((mark) => (mark.type === 'text' ? { ...mark, label: 'other' } : mark)),
  };
}

function extraPages(scene: Scene, options: DocumentOptions): Page[] {
  const compose = COMPOSERS[scene.invoice.kind];
  const marked = (page: Page, phrases: string, look: { y: number; width: number; angle: number; opacity: number }) => {
    drawOverlay(scene, page, {
      ...look,
      words: scene.say(phrases),
      centre: [page.width / 2, look.y],
      colour: '#c62828',
    });
    return page;
  };
  const pages: Page[] = [];
  if (scene.has('second-copy')) {
    pages.push(
      ...compose(scene, noValues()).map((page) =>
        marked(page, scene.locale.copyStamp, { y: 14, width: 40, angle: 0, opacity: 1 }),
      ),
    );
  }
  if (scene.has('specimen-page')) {
    const other = setScene({
      ...options,
      supplierSeed: options.supplierSeed ?? options.seed,
      seed: `${options.seed} specimen`,
      rows: 2,
      items: undefined,
    });
    const specimen = compose(other.scene, noValues()).slice(0, 1).map(unlabelled);
    pages.push(
      ...specimen.map((page) =>
        marked(page, scene.locale.specimen, { y: page.height / 2, width: page.width * 0.9, angle: -35, opacity: 0.45 }),
      ),
    );
  }
  if (scene.has('blank-page')) pages.push(blankPage(PAPERS[scene.layout.paper]));
  return pages;
}

/** The same options always give the same document. */
export function generateDocument(options: DocumentOptions): GeneratedDocument {
  const { scene, traps } = setScene(options);
  const { invoice, locale, layout } = scene;
  const { kind } = invoice;
  const values = noValues();
  const pages = [...COMPOSERS[kind](scene, values), ...extraPages(scene, options)];
  pages.forEach((page, index) => {
    if (index === 0) addOverlays(scene, page);
    if (scene.irregular) addClutter(scene, page, index);
    restyleRules(scene, page);
  });
  const common = {
    seed: options.seed,
    kind,
    language: locale.code,
    country: locale.region.country,
    traps,
    ...(options.decoy && { decoy: options.decoy }),
    layout,
    family: kind === 'receipt' ? 'till-roll' : familyOf(layout),
  };
  if (!isInvoice(kind)) return { ...common, ...noValues(), pages: pages.map(unlabelled) };
  // Under a single rate, the tax total is also that rate's amount.
  const [onlyTax] = values.taxes;
  if (onlyTax && invoice.totals.taxes.length === 1) onlyTax.amount ??= values.fields.taxTotal;
  values.fields = { documentType: kind, currency: locale.region.currency, ...values.fields };
  if (!options.decoy) return { ...common, ...values, pages };
  const answers = answersOf(scene, values);
  return { ...common, ...values, fields: rightFields(values, answers), answers, pages };
}
