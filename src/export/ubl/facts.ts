import { bookingOf, rowsOf, type Booking } from '../../books/booking';
import type { Row } from '../../books/rows';
import type { Share } from '../../books/tax-shares';
import { figure, message, type Message } from '../../messages/message';
import { numberOf } from '../../model/invoice';
import { absolute, equal, isZero, percentOf, placesOf, rounded, sum, within } from '../../model/money';
import { asTerm } from '../../model/totals';
import type { Needs } from '../needs';
import { countryOf, hasCountryPrefix, type Party } from './parties';

/** All that a UBL document says but for what it copies from the invoice's fields. */
export interface Facts {
  number: string;
  date: string;
  dueDate?: string;
  deliveryDate?: string;
  currency: string;
  /** The tax again, in the currency that it is accounted in. */
  homeTax?: { currency: string; amount: string };
  seller: Party;
  buyer: Party;
  delivery: Party;
  booking: Booking;
  rows: Row[];
  /** With the stamp duty among what is untaxed. */
  shares: Share[];
  /** Why no tax is charged on what bears none. */
  category?: string;
  paid: string;
  payable: string;
  /** It has all that EN 16931 asks for, and so may say that it follows that. */
  conforms: boolean;
}

/** What EN 16931 lets a tax amount differ by from its rate of its base. */
const TAX_LEEWAY = '0.99';

function withStampDuty({ shares, stampDuty }: Booking): Share[] {
  if (isZero(stampDuty)) return shares;
  const untaxed = shares.find(({ rate }) => rate === '0');
  return [
    ...shares.filter((share) => share !== untaxed),
    { rate: '0', net: sum([untaxed?.net ?? '0', stampDuty]), tax: '0' },
  ];
}

const payableOf = ({ owed }: Booking, paid: string): string => sum([owed, asTerm('amountPaid', paid)]);

/** What was paid of this invoice. Beside an old balance, a payment may be for that. */
function paidOf(needs: Needs, booking: Booking): string {
  const { owed } = booking;
  const { amountPaid, amountDue, previousBalance } = needs.invoice.fields;
  if (!isZero(numberOf(previousBalance) ?? '0')) return '0';
  const due = numberOf(amountDue);
  const paid = absolute(numberOf(amountPaid) ?? (due && isZero(due) ? owed : '0'));
  if (due && equal(absolute(due), owed)) return '0';
  const payable = payableOf(booking, paid);
  if (due && !equal(absolute(due), absolute(payable)))
    needs.note(message('ubl.otherPayable', { due: figure(due), payable: figure(payable) }));
  return paid;
}

function homeTaxOf({ printed }: Needs, own?: string): Facts['homeTax'] {
  const [currency, amount] = [printed('homeCurrency'), printed('homeTaxTotal')];
  return currency && currency !== own && amount && placesOf([amount]) <= 2
    ? { currency, amount: rounded(absolute(amount), 2) }
    : undefined;
}

/** What keeps an invoice from EN 16931, whatever is typed. */
function breach({ seller, buyer, booking, shares, category }: Omit<Facts, 'conforms'>): Message | undefined {
  const vatIds = [seller.vatId, buyer.vatId].filter((id) => id !== undefined);
  if (booking.places > 2) return message('ubl.plainForDecimals');
  if (!isZero(booking.withholding)) return message('ubl.plainForWithholding');
  if (!vatIds.every(hasCountryPrefix)) return message('ubl.plainForVatNumber');
  if (category === 'O' && (vatIds.length > 0 || shares.length > 1)) return message('ubl.plainForNoVat');
  if (shares.some(({ rate, net, tax }) => !within(percentOf(net, rate), tax, TAX_LEEWAY)))
    return message('ubl.plainForRounding');
  return undefined;
}

export function factsOf(needs: Needs): Facts | undefined {
  const [number, date, currency] = (['invoiceNumber', 'issueDate', 'currency'] as const).map(needs.require);
  const name = needs.require('seller.name');
  const booking = bookingOf(needs);
  if (!booking) return undefined;

  const { printed, optional } = needs;
  const shares = withStampDuty(booking);
  const category = shares.some(({ rate }) => rate === '0') ? optional('taxCategory') : undefined;
  const paid = paidOf(needs, booking);
  const payable = payableOf(booking, paid);
  const [isOutside, isWithinEu] = [category === 'O', category === 'K'];
  const needsBuyerId = isWithinEu || (category === 'AE' && !printed('buyer.companyId'));
  const party = (role: 'seller' | 'buyer', wantsVatId: boolean): Party => ({
    name: role === 'seller' ? name : optional('buyer.name'),
    address: printed(`${role}.address`),
    country: countryOf(needs, role),
    vatId: (wantsVatId ? optional : printed)(`${role}.vatId`)?.replaceAll(' ', ''),
    companyId: role === 'seller' && isOutside ? optional('seller.companyId') : printed(`${role}.companyId`),
  });
  const address = printed('delivery.address');
  const facts = {
    number: number ?? '',
    date: date ?? '',
    dueDate: (printed('paymentTerms') || isZero(payable) || booking.isCredit ? printed : optional)('dueDate'),
    deliveryDate: (isWithinEu ? optional : printed)('deliveryDate'),
    currency: currency ?? '',
    homeTax: homeTaxOf(needs, currency),
    seller: party('seller', !isOutside),
    buyer: party('buyer', needsBuyerId),
    delivery: {
      name: printed('delivery.name'),
      address,
      country: address || isWithinEu ? countryOf(needs, 'delivery') : undefined,
    },
    booking,
    rows: rowsOf(needs, booking),
    shares,
    category,
    paid,
    payable,
  };
  const cause = breach(facts);
  if (cause) needs.note(cause);
  return { ...facts, conforms: !cause && needs.gaps.every(({ value }) => value !== undefined) };
}
