import type { Locale } from '../languages';
import type { DocumentKind } from '../languages/language';
import { variants, type Random } from '../random';
import type { TrapName } from '../traps';
import { addDays, pickDate, type Format } from './format';
import { articleCode, documentNumber, gtin, numberShape, paymentReference, reference, uuid } from './identifiers';
import type { Line, Order } from './order';
import { makeBank, makeParty, type Bank, type Party } from './parties';
import { say, type Voice } from './slots';
import { addUp, pricesIncludeTax, type Totals } from './totals';

/** What stays the same on all invoices of one supplier. */
export interface Supplier {
  seller: Party;
  buyer: Party;
  bank: Bank;
  customerNumber: string;
  numberShape: string;
  sells: 'goods' | 'services' | 'both';
  termDays: number;
  terms: string;
  method: string;
}

export interface Invoice extends Supplier {
  kind: DocumentKind;
  number: string;
  orderNumber: string;
  uuid: string;
  paymentReference: string;
  issueDate: string;
  dueDate: string;
  deliveryDate: string;
  delivery: Party;
  lines: Line[];
  totals: Totals;
}

/** Traps that show only on amounts of four digits or more. */
const LARGE_AMOUNTS: TrapName[] = ['apostrophe-groups', 'space-groups', 'lakh-groups', 'dotted-thousands'];
const NEGATIVE_STYLES: TrapName[] = ['trailing-minus', 'bracket-negatives', 'credit-suffix'];
/** Some traps rule each other out (whole prices need no rounding), so the search for fitting figures has to end. */
const MAX_FIGURE_DRAWS = 60;

export function makeSupplier(random: Random, locale: Locale, format: Format, traps: ReadonlySet<TrapName>): Supplier {
  const voice = (name: string): Voice => ({ random: random.fork(name), locale, format });
  const termDays = random.pick([7, 10, 14, 14, 15, 30, 30, 30, 45, 60]);
  const needsIds = traps.has('buyer-vat-only');
  const [seller, buyer] = [makeParty(voice('seller')), makeParty(voice('buyer'), random.chance(0.25) && !needsIds)];
  if (traps.has('wrapped-names')) {
    for (const party of [seller, buyer]) {
      const trades = random.shuffle(variants(locale.trades)).slice(0, 3);
      party.name = party.name.replace(party.brand, () => `${party.brand} ${trades.join(' ')}`);
    }
  }
  if (needsIds) seller.vatId = undefined;
  if (traps.has('placeholder-id')) buyer.vatId = '11111111111';
  return {
    seller,
    buyer,
    bank: makeBank(voice('bank')),
    customerNumber: reference(random),
    numberShape: numberShape(random, locale.region.country),
    sells: random.pick(['goods', 'goods', 'services', 'both']),
    termDays,
    terms: say(voice('terms'), locale.terms, { days: String(termDays) }),
    method: random.phrase(locale.methods),
  };
}

function priceAndQuantity({ random, locale, format }: Voice, order: Order, isService: boolean) {
  const unit = 10 ** format.decimals;
  const level = locale.region.priceLevel ?? 1;
  if (order.traps.has('quantity-beside-price'))
    return { quantity: random.int(1, 12), unitPrice: random.int(100, 999) * unit };
  const isLarge = LARGE_AMOUNTS.some((trap) => order.traps.has(trap));
  const [low, high] =
    order.kind === 'receipt' ? [0.5, 18] : isLarge ? [1300, 9000] : isService ? [15, 900] : [0.8, 400];
  const step = format.whole === 'zeros' ? random.pick([unit / 100, unit / 10, unit]) : 100 * unit;
  const unitPrice = Math.max(1, Math.round((random.magnitude(low, high) * level * unit) / step)) * step;
  const most = order.kind === 'receipt' ? 4 : random.pick([2, 6, 12, 60]);
  const isPart = isService && format.whole === 'zeros' && random.chance(0.25);
  return { quantity: isPart ? random.int(2, 60) / 4 : Math.floor(random.magnitude(1, most)), unitPrice };
}

function makeLines(voice: Voice, supplier: Supplier, order: Order): Line[] {
  const { random, locale, format } = voice;
  const { traps, kind } = order;
  const count =
    order.items?.length ??
    order.rows ??
    Math.floor(
      random.magnitude(traps.has('section-totals') || traps.has('tax-by-rate') ? 4 : 1, random.chance(0.07) ? 50 : 11),
    );
  const severalRates =
    traps.has('tax-by-rate') || (order.showsRates && !order.items && random.chance(0.25) && !traps.has('split-gst'));
  const rates = traps.has('no-tax') ? [0] : locale.region.taxRates.slice(0, severalRates ? 2 : 1);
  const stock = {
    goods: random.shuffle(variants(kind === 'receipt' ? locale.groceries : locale.goods)),
    services: random.shuffle(variants(locale.services)),
  };
  const sign = traps.has('negative-credit-note') ? -1 : 1;
  return Array.from({ length: count }, (_, index) => {
    const isService =
      kind !== 'receipt' && (supplier.sells === 'both' ? random.chance(0.4) : supplier.sells === 'services');
    const names = isService ? stock.services : stock.goods;
    let { quantity, unitPrice } = order.items?.[index] ?? priceAndQuantity(voice, order, isService);
    const discount = order.rowDiscounts && random.chance(0.5) ? random.pick([3, 5, 10, 15, 20]) : 0;
    let exactPrice = unitPrice;
    if (index === 0 && traps.has('rounded-unit-price'))
      [quantity, unitPrice, exactPrice] = [random.int(600, 2400), 1, random.between(1.1, 1.45)];
    // One small refund among the rows shows the supplier's way of writing a negative amount.
    if (index > 0 && index === count - 1 && NEGATIVE_STYLES.some((trap) => traps.has(trap))) {
      [quantity, unitPrice, exactPrice] = [1, -(10 ** format.decimals) / 2, -(10 ** format.decimals) / 2];
    }
    const amount = sign * Math.round(quantity * exactPrice * (1 - discount / 100));
    const taxRate = rates[index % rates.length] ?? 0;
    const includesTax = pricesIncludeTax(order);
    const tax = Math.round((amount * taxRate) / (includesTax ? 100 + taxRate : 100));
    return {
      code: articleCode(random),
      gtin: gtin(random),
      description: order.items?.[index]?.description ?? say(voice, names[index % names.length] ?? ''),
      details: random.chance(order.details)
        ? random
            .shuffle(variants(locale.details))
            .slice(0, order.details === 1 ? 2 : random.int(1, 2))
            .map((detail) => say(voice, detail))
        : [],
      quantity,
      unit: random.pick(variants(isService ? locale.serviceUnits : locale.goodsUnits).slice(0, random.pick([1, 1, 9]))),
      unitPrice: sign * unitPrice,
      discount,
      taxRate,
      amount,
      net: includesTax ? amount - tax : amount,
      tax,
    };
  });
}

/** Whether the figures show those traps that depend on their luck. */
function showsTraps(lines: Line[], { rounding, taxes }: Totals, { traps }: Order): boolean {
  const isOffByRounding = taxes.some(({ rate, base, amount }) => amount !== Math.round((base * rate) / 100));
  return (
    (!traps.has('rounding') || rounding !== 0) &&
    (!traps.has('tax-per-row') || isOffByRounding) &&
    (!NEGATIVE_STYLES.some((trap) => traps.has(trap)) || lines.length > 1)
  );
}

function makeFigures(voice: Voice, supplier: Supplier, order: Order): Pick<Invoice, 'lines' | 'totals'> {
  for (let draw = 0; ; draw++) {
    const lines = makeLines({ ...voice, random: voice.random.fork(`lines${draw || ''}`) }, supplier, order);
    const totals = addUp({ ...voice, random: voice.random.fork('totals') }, lines, order);
    if (draw === MAX_FIGURE_DRAWS || showsTraps(lines, totals, order)) return { lines, totals };
  }
}

function issueDate(random: Random, traps: ReadonlySet<TrapName>): string {
  const date = pickDate(random);
  if (traps.has('first-of-month')) return `${date.slice(0, 8)}01`;
  if (traps.has('ambiguous-date') || traps.has('year-first-date'))
    return `${date.slice(0, 4)}-0${random.int(1, 6)}-${random.pick(['07', '08', '09', '10', '11', '12'])}`;
  return date;
}

export function makeInvoice(voice: Voice, supplier: Supplier, order: Order): Invoice {
  const { random, locale } = voice;
  const date = order.issueDate ?? issueDate(random, order.traps);
  const number = documentNumber(random, supplier.numberShape, Number(date.slice(0, 4)));
  const { country } = locale.region;
  const { lines, totals } = makeFigures(voice, supplier, order);
  const delivery = makeParty({ ...voice, random: random.fork('delivery') }, true);
  return {
    ...supplier,
    kind: order.kind,
    number,
    orderNumber: reference(random),
    uuid: uuid(random),
    paymentReference:
      country === 'CZ' || country === 'SK'
        ? number.replace(/\D/g, '').slice(-10)
        : paymentReference(random, locale.region),
    issueDate: date,
    dueDate: addDays(date, supplier.termDays),
    deliveryDate: addDays(date, -random.int(0, 6)),
    delivery: random.chance(0.5) ? delivery : { ...delivery, name: supplier.buyer.name },
    lines,
    totals,
  };
}
