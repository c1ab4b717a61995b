import { numberOf } from '../../model/invoice';
import { absolute, equal, isZero, percentOf, subtract, sum, within } from '../../model/money';
import { bookingOf, rowsOf, type Booking } from '../booking/booking';
import type { Share } from '../booking/rates';
import type { Row } from '../booking/rows';
import type { Needs } from '../needs';
import { countryOf, hasCountryPrefix, type Party } from './parties';

/** All that a UBL document says but for what it copies from the invoice's fields. */
export interface Facts {
  number: string;
  date: string;
  dueDate?: string;
  deliveryDate?: string;
  currency: string;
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

/** What was paid of this invoice. Beside an old balance, a payment may be for that. */
function paidOf(needs: Needs, { owed }: Booking): string {
  const { amountPaid, amountDue, previousBalance } = needs.invoice.fields;
  if (!isZero(numberOf(previousBalance) ?? '0')) return '0';
  const due = numberOf(amountDue);
  const paid = absolute(numberOf(amountPaid) ?? (due && isZero(due) ? owed : '0'));
  if (due && equal(absolute(due), owed)) return '0';
  if (due && !equal(absolute(due), absolute(subtract(owed, paid))))
    needs.note(
      `Its amount due of ${due} does not follow from its total, so ${subtract(owed, paid)} is written as payable.`,
    );
  return paid;
}

/** What keeps an invoice from EN 16931, whatever is typed. */
function breach({ seller, buyer, booking, shares, category }: Omit<Facts, 'conforms'>): string | undefined {
  const vatIds = [seller.vatId, buyer.vatId].filter((id) => id !== undefined);
  if (booking.places > 2) return 'its amounts have more than two decimals';
  if (!isZero(booking.withholding)) return 'it has a withholding';
  if (!vatIds.every(hasCountryPrefix)) return 'a VAT number does not start with its country';
  if (category === 'O' && (vatIds.length > 0 || shares.length > 1))
    return 'it is not subject to VAT, yet has a VAT number or rate';
  if (shares.some(({ rate, net, tax }) => !within(percentOf(net, rate), tax, TAX_LEEWAY)))
    return 'its tax is rounded too far';
  return undefined;
}

export function factsOf(needs: Needs): Facts | undefined {
  const [number, date, currency] = (['invoiceNumber', 'issueDate', 'currency'] as const).map(needs.require);
  const name = needs.require('seller.name');
  const booking = bookingOf(needs);
  if (!booking) return undefined;

  const { printed, wish } = needs;
  const shares = withStampDuty(booking);
  const category = shares.some(({ rate }) => rate === '0') ? wish('taxCategory') : undefined;
  const paid = paidOf(needs, booking);
  const payable = subtract(booking.owed, paid);
  const [isOutside, isWithinEu] = [category === 'O', category === 'K'];
  const needsBuyerId = isWithinEu || (category === 'AE' && !printed('buyer.companyId'));
  const party = (role: 'seller' | 'buyer', wantsVatId: boolean): Party => ({
    name: role === 'seller' ? name : wish('buyer.name'),
    address: printed(`${role}.address`),
    country: countryOf(needs, role),
    vatId: (wantsVatId ? wish : printed)(`${role}.vatId`)?.replaceAll(' ', ''),
    companyId: role === 'seller' && isOutside ? wish('seller.companyId') : printed(`${role}.companyId`),
  });
  const address = printed('delivery.address');
  const facts = {
    number: number ?? '',
    date: date ?? '',
    dueDate: (printed('paymentTerms') || isZero(payable) || booking.isCredit ? printed : wish)('dueDate'),
    deliveryDate: (isWithinEu ? wish : printed)('deliveryDate'),
    currency: currency ?? '',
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
  if (cause) needs.note(`It is plain UBL 2.1 and does not follow EN 16931: ${cause}.`);
  return { ...facts, conforms: !cause && needs.gaps.every(({ value }) => value !== undefined) };
}
