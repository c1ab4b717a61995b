import { rowName } from '../../books/booking';
import type { Row } from '../../books/rows';
import { fold } from '../../locale/text';
import { message } from '../../messages/message';
import { english } from '../../messages/words';
import { numberOf } from '../../model/invoice';
import {
  absolute,
  canonical,
  compare,
  halfUnit,
  isNegative,
  isZero,
  multiply,
  negate,
  quotient,
  rounded,
  subtract,
  sum,
  within,
} from '../../model/money';
import { UNITS } from '../../model/trade-codes';
import { UNTAXED } from '../questions';
import type { Facts } from './facts';
import { VAT_SCHEME } from './parties';
import { basic, group, type Markup } from './xml';

/** "One": the code for a count of anything. */
const ANY_UNIT = 'C62';
const GTIN_SCHEME = '0160';
/** A price may be for this many units. */
const BASE_QUANTITIES = ['1', '10', '100', '1000'];
const PRICE_PLACES = 6;

const money = ({ currency, booking }: Facts, name: string, amount: string): Markup =>
  basic(name, rounded(amount, booking.places), { currencyID: currency });

function taxCategory({ category }: Facts, element: string, rate: string, withReason = false): Markup {
  const id = rate === '0' ? category : 'S';
  const reason = withReason && rate === '0' && id !== 'Z' && UNTAXED[id as keyof typeof UNTAXED];
  return group(
    element,
    basic('ID', id),
    basic('Percent', id !== 'O' && rate),
    basic('TaxExemptionReason', reason && english.say(reason)),
    VAT_SCHEME,
  );
}

const isLine = ({ kind }: Row): boolean => kind !== 'discount' && kind !== 'shipping';

/** The printed quantity and price where they give the row's net amount. Else the price is worked out from that. */
function pricing(
  { line, net }: Row,
  places: number,
): { quantity: string; price: string; base?: string; allowance?: string } {
  const [count, price, discount] = [line?.quantity, line?.unitPrice, line?.discount].map(numberOf);
  const size = count && (!isZero(count) || isZero(net)) ? absolute(count) : '1';
  // A price is never negative.
  const quantity = isNegative(net) ? negate(size) : size;
  if (price) {
    const product = multiply(size, absolute(price));
    const excess = rounded(subtract(product, absolute(net)), places);
    if (discount && !isZero(discount) && compare(excess, '0') > 0)
      return { quantity, price: absolute(price), allowance: isNegative(net) ? negate(excess) : excess };
    const slack = sum(['0.011', multiply(size, price.includes('.') ? halfUnit(price) : '0')]);
    const base = BASE_QUANTITIES.find((units) =>
      within(product, multiply(absolute(net), units), multiply(slack, units)),
    );
    if (base) return { quantity, price: absolute(price), base: base === '1' ? undefined : base };
  }
  return { quantity, price: isZero(size) ? '0' : canonical(quotient(absolute(net), size, PRICE_PLACES)) };
}

function lineMarkup(facts: Facts, row: Row, at: number): Markup {
  const { isCredit, places } = facts.booking;
  const { quantity, price, base, allowance } = pricing(row, places);
  const unit = row.line?.unit?.value;
  const [unitCode] =
    Object.entries(UNITS).find(([code, name]) => unit && (code === unit || fold(name) === fold(unit))) ?? [];
  return group(
    isCredit ? 'CreditNoteLine' : 'InvoiceLine',
    basic('ID', String(at + 1)),
    basic('Note', unit && !unitCode && english.t('ubl.unit', { unit })),
    basic(isCredit ? 'CreditedQuantity' : 'InvoicedQuantity', quantity, { unitCode: unitCode ?? ANY_UNIT }),
    money(facts, 'LineExtensionAmount', row.net),
    allowance &&
      group(
        'AllowanceCharge',
        basic('ChargeIndicator', 'false'),
        basic('AllowanceChargeReason', english.t('bookedRow.discount')),
        money(facts, 'Amount', allowance),
      ),
    group(
      'Item',
      basic('Name', english.say(rowName(row))),
      group('SellersItemIdentification', basic('ID', row.line?.code?.value)),
      group('StandardItemIdentification', basic('ID', row.line?.gtin?.value, { schemeID: GTIN_SCHEME })),
      taxCategory(facts, 'ClassifiedTaxCategory', row.rate),
    ),
    group('Price', basic('PriceAmount', price, { currencyID: facts.currency }), basic('BaseQuantity', base)),
  );
}

/** From the allowances and charges to the last line. */
export function amountsMarkup(facts: Facts): Markup {
  const { booking, rows, shares, paid, payable, homeTax } = facts;
  const { net, tax, stampDuty, rounding, withholding } = booking;
  const extras = [
    ...rows.filter((row) => !isLine(row)).map((row) => ({ ...row, reason: rowName(row) })),
    ...(isZero(stampDuty) ? [] : [{ reason: message('bookedRow.stampDuty'), rate: '0', net: stampDuty }]),
  ];
  const lines = rows.filter(isLine);
  const netOf = (some: { net: string }[]): string => sum(some.map((row) => row.net));
  const extrasTotal = (name: string, areAllowances: boolean): Markup => {
    const own = extras.filter((extra) => isNegative(extra.net) === areAllowances);
    return own.length > 0 && money(facts, name, absolute(netOf(own)));
  };
  return [
    extras.map((extra) =>
      group(
        'AllowanceCharge',
        basic('ChargeIndicator', String(!isNegative(extra.net))),
        basic('AllowanceChargeReason', english.say(extra.reason)),
        money(facts, 'Amount', absolute(extra.net)),
        taxCategory(facts, 'TaxCategory', extra.rate),
      ),
    ),
    group(
      'TaxTotal',
      money(facts, 'TaxAmount', tax),
      shares.map((share) =>
        group(
          'TaxSubtotal',
          money(facts, 'TaxableAmount', share.net),
          money(facts, 'TaxAmount', share.tax),
          taxCategory(facts, 'TaxCategory', share.rate, true),
        ),
      ),
    ),
    homeTax && group('TaxTotal', basic('TaxAmount', homeTax.amount, { currencyID: homeTax.currency })),
    // UBL 2.1 gives a credit note no place for it.
    !isZero(withholding) &&
      !booking.isCredit &&
      group('WithholdingTaxTotal', money(facts, 'TaxAmount', absolute(withholding))),
    group(
      'LegalMonetaryTotal',
      money(facts, 'LineExtensionAmount', netOf(lines)),
      money(facts, 'TaxExclusiveAmount', sum([net, stampDuty])),
      money(facts, 'TaxInclusiveAmount', sum([net, stampDuty, tax])),
      extrasTotal('AllowanceTotalAmount', true),
      extrasTotal('ChargeTotalAmount', false),
      !isZero(paid) && money(facts, 'PrepaidAmount', paid),
      !isZero(rounding) && money(facts, 'PayableRoundingAmount', rounding),
      money(facts, 'PayableAmount', payable),
    ),
    lines.map((row, at) => lineMarkup(facts, row, at)),
  ];
}
