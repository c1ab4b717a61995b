import { findDates } from '../../locale/dates';
import { message } from '../../messages/message';
import { english } from '../../messages/words';
import type { FieldName } from '../../model/fields';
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
/** UBL has no element for these, so they are notes. */
const NOTED: FieldName[] = ['paymentDate', 'previousBalance', 'seller.activityCode', 'seller.registry'];

function paymentMarkup({ printed }: Needs, { booking, dueDate }: Facts): Markup {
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
    group('PaymentTerms', basic('Note', printed('paymentTerms'))),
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
  const noted = [
    ...NOTED,
    ...(hasPeriod ? [] : ['servicePeriod' as const]),
    ...(isCredit ? ['withholding' as const] : []),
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
    hasPeriod && group('InvoicePeriod', basic('StartDate', start), basic('EndDate', end)),
    group('OrderReference', basic('ID', printed('orderNumber'))),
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
