import { daysBetween, findDates } from '../../locale/dates';
import { message } from '../../messages/message';
import { english } from '../../messages/words';
import type { FieldName } from '../../model/fields';
import { absolute, placesOf, rounded } from '../../model/money';
import { PAYMENT_MEANS } from '../../model/trade-codes';
import type { Exporter } from '../exporter';
import { distinctNames, filingName } from '../file-name';
import type { Needs } from '../needs';
import { amountsMarkup } from './amounts';
import { factsOf, type Facts } from './facts';
import { addressMarkup, partyMarkup } from './parties';
import { basic, element, group, type Markup } from './xml';

const NAMESPACE = 'urn:oasis:names:specification:ubl:schema:xsd:';
export const EN_16931 = 'urn:cen.eu:en16931:2017';
/** In UNTDID 4461: "not defined", and the transfers, which must name an account. */
const UNKNOWN_MEANS = '1';
const TRANSFERS = ['30', '58'];
/** UBL has no element for these, or none that EN 16931 allows, so they are notes. */
const NOTED: FieldName[] = [
  'paymentDate',
  'previousBalance',
  'seller.activityCode',
  'seller.registry',
  'exchangeRate',
  'homeSubtotal',
  'homeTotal',
  'earlyDiscount',
];

/** EN 16931 has only text for an early-payment discount. This is XRechnung's way to write it for a machine. */
function discountTerms({ printed }: Needs, { date }: Facts): string | undefined {
  const [rate, until] = [printed('earlyDiscountRate'), printed('earlyDiscountDate')];
  if (!rate || !until || until < date || placesOf([rate]) > 2) return undefined;
  return `#SKONTO#TAGE=${daysBetween(date, until)}#PROZENT=${rounded(absolute(rate), 2)}#\n`;
}

function paymentMarkup(needs: Needs, facts: Facts): Markup {
  const [{ printed }, { booking, dueDate }] = [needs, facts];
  const terms = [printed('paymentTerms'), discountTerms(needs, facts)].filter(Boolean).join('\n');
  const [account, method] = [printed('iban') ?? printed('accountNumber'), printed('paymentMethod')];
  const [code = UNKNOWN_MEANS] =
    Object.entries(PAYMENT_MEANS).find(
      ([other, name]) => name.toLowerCase() === method?.toLowerCase() && (account || !TRANSFERS.includes(other)),
    ) ?? [];
  const details = [
    booking.isCredit && basic('PaymentDueDate', dueDate),
    basic('PaymentID', printed('paymentReference')),
    account &&
      group(
        'PayeeFinancialAccount',
        basic('ID', account),
        group('FinancialInstitutionBranch', basic('ID', printed('bic'))),
      ),
  ];
  return [
    (method || details.some(Boolean)) &&
      group('PaymentMeans', basic('PaymentMeansCode', code, { name: method }), details),
    group('PaymentTerms', basic('Note', terms)),
  ];
}

function documentOf(needs: Needs, facts: Facts): string {
  const { printed, invoice } = needs;
  const { isCredit } = facts.booking;
  const root = isCredit ? 'CreditNote' : 'Invoice';
  const [start, end] = findDates(printed('servicePeriod') ?? '').flatMap(({ value, swapped }) =>
    swapped ? [] : value,
  );
  const hasPeriod = start && end && start <= end;
  const cited = printed('citedInvoiceNumber');
  const unless = (hasPlace: unknown, ...fields: FieldName[]): FieldName[] => (hasPlace ? [] : fields);
  const noted = [
    ...NOTED,
    ...unless(hasPeriod, 'servicePeriod'),
    ...unless(!isCredit, 'withholding'),
    ...unless(cited, 'citedInvoiceDate'),
    ...unless(facts.homeTax, 'homeCurrency', 'homeTaxTotal'),
    ...unless(discountTerms(needs, facts), 'earlyDiscountRate', 'earlyDiscountDate'),
  ];
  const notes = [
    ...noted.map((field) => [english.t(`field.${field}`), printed(field)]),
    ...Object.entries(invoice.custom ?? {}).map(([name, { value }]) => [name, value]),
  ];
  const children = [
    basic('UBLVersionID', '2.1'),
    basic('CustomizationID', facts.conforms && EN_16931),
    basic('ID', facts.number),
    basic('UUID', printed('uuid')),
    basic('IssueDate', facts.date),
    !isCredit && basic('DueDate', facts.dueDate),
    basic(`${root}TypeCode`, isCredit ? '381' : '380'),
    notes.map(([label = '', value]) => basic('Note', value && english.t('ubl.note', { label, value }))),
    basic('DocumentCurrencyCode', facts.currency),
    basic('TaxCurrencyCode', facts.homeTax?.currency),
    hasPeriod && group('InvoicePeriod', basic('StartDate', start), basic('EndDate', end)),
    group('OrderReference', basic('ID', printed('orderNumber'))),
    cited &&
      group(
        'BillingReference',
        group('InvoiceDocumentReference', basic('ID', cited), basic('IssueDate', printed('citedInvoiceDate'))),
      ),
    element('cac:AccountingSupplierParty', partyMarkup(needs, 'seller', facts.seller)),
    element('cac:AccountingCustomerParty', partyMarkup(needs, 'buyer', facts.buyer)),
    group(
      'Delivery',
      basic('ActualDeliveryDate', facts.deliveryDate),
      group('DeliveryLocation', addressMarkup('Address', facts.delivery)),
      group('DeliveryParty', group('PartyName', basic('Name', facts.delivery.name))),
    ),
    paymentMarkup(needs, facts),
    amountsMarkup(facts),
  ];
  const namespaces = {
    xmlns: `${NAMESPACE}${root}-2`,
    'xmlns:cac': `${NAMESPACE}CommonAggregateComponents-2`,
    'xmlns:cbc': `${NAMESPACE}CommonBasicComponents-2`,
  };
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...element(root, children, namespaces), ''].join('\n');
}

/** One document for each invoice. */
export default {
  optionalHint: message('ubl.optional'),
  prepare(_, needs) {
    const facts = factsOf(needs);
    return facts && { needs, facts };
  },
  *write(entries) {
    const nameFor = distinctNames();
    for (const { needs, facts } of entries) {
      const name = nameFor(filingName('', facts.date, facts.seller.name, facts.number), '.xml');
      yield new File([documentOf(needs, facts)], name, { type: 'application/xml' });
    }
  },
} satisfies Exporter<{ needs: Needs; facts: Facts }>;
