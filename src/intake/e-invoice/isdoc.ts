import { absolute, isZero, sum } from '../../model/money';
import { joined } from '../stated';
import {
  addressOf,
  contactOf,
  gtinOf,
  inHomeCurrency,
  inRole,
  paymentMethodOf,
  totalOf,
  unitOf,
  unlessZero,
  type Party,
  type Syntax,
} from './syntax';
import type { Node } from './xml';

const PRO_FORMA = '4';
const DOCUMENT_TYPES: Record<string, string> = { 2: 'credit-note', 6: 'credit-note', 7: 'receipt' };

const party = (node?: Node): Party => ({
  name: node?.text('PartyName/Name'),
  address: addressOf(node?.one('PostalAddress')),
  vatId: node?.text('PartyTaxScheme/CompanyID'),
  companyId: node?.text('PartyIdentification/ID'),
  registry:
    node?.text('RegisterIdentification/Preformatted') ??
    joined(
      ', ',
      node?.text('RegisterIdentification/RegisterKeptAt'),
      node?.text('RegisterIdentification/RegisterFileRef'),
    ),
  ...contactOf(node),
});

/** The Czech ISDOC. An invoice in a foreign currency gives each amount twice, and is owed in the foreign one. */
export const isdoc: Syntax = (root) => {
  if (root.name !== 'Invoice' || !root.one('LocalCurrencyCode')) return [];
  const foreign = root.text('ForeignCurrencyCode');
  const named = (name: string): string => (foreign ? `${name}Curr` : name);
  const total = (name: string): string | undefined => root.text(`LegalMonetaryTotal/${named(name)}`);
  const payment = (name: string): string | undefined => root.text(`PaymentMeans/Payment/Details/${name}`);
  // Deposits with tax, and those without. Senders differ on their signs.
  const deposits = ['AlreadyClaimedTaxInclusiveAmount', 'PaidDepositsAmount'].map((name) =>
    absolute(totalOf([root.one(`LegalMonetaryTotal/${named(name)}`)]) ?? '0'),
  );
  const rates = root.all('TaxTotal/TaxSubTotal');
  // After a taxed deposit the stated sum may be only the tax that is left, though the totals are whole.
  const tax = (name: string): string | undefined =>
    (isZero(deposits[0] ?? '0') ? undefined : totalOf(rates.map((row) => row.one(name)))) ??
    root.text(`TaxTotal/${name}`);
  const cited = root.one('OriginalDocumentReferences/OriginalDocumentReference');
  const lines = root.all('InvoiceLines/InvoiceLine').map((item) => ({
    code: item.text('Item/SellersItemIdentification/ID'),
    gtin: gtinOf(item.text('Item/CatalogueItemIdentification/ID')),
    description: item.text('Item/Description', 'Note'),
    quantity: item.text('InvoicedQuantity'),
    unit: unitOf(item.one('InvoicedQuantity')),
    // Prices and a line's tax exist in the local currency only.
    unitPrice: foreign ? undefined : item.text('UnitPrice'),
    taxAmount: foreign ? undefined : item.text('LineExtensionTaxAmount'),
    taxRate: item.text('ClassifiedTaxCategory/Percent'),
    amount: item.text(named('LineExtensionAmount')),
  }));
  return [
    {
      format: 'isdoc',
      isProForma: root.text('DocumentType') === PRO_FORMA,
      country: 'CZ',
      fields: {
        documentType: DOCUMENT_TYPES[root.text('DocumentType') ?? ''] ?? 'invoice',
        invoiceNumber: root.text('ID'),
        orderNumber: root.text(
          'OrderReferences/OrderReference/ExternalOrderID',
          'OrderReferences/OrderReference/SalesOrderID',
        ),
        customerNumber: root.text('AccountingCustomerParty/Party/PartyIdentification/UserID'),
        uuid: root.text('UUID'),
        citedInvoiceNumber: cited?.text('ID'),
        citedInvoiceDate: cited?.text('IssueDate'),
        issueDate: root.text('IssueDate'),
        dueDate: payment('PaymentDueDate'),
        deliveryDate: root.text('TaxPointDate'),
        currency: foreign ?? root.text('LocalCurrencyCode'),
        subtotal: total('TaxExclusiveAmount'),
        taxTotal: tax(named('TaxAmount')),
        total: total('TaxInclusiveAmount'),
        rounding: unlessZero(total('PayableRoundingAmount')),
        amountPaid: unlessZero(sum(deposits)),
        amountDue: total('PayableAmount'),
        ...inHomeCurrency(foreign, {
          homeCurrency: foreign && root.text('LocalCurrencyCode'),
          exchangeRate: unlessZero(root.text('CurrRate')),
          homeSubtotal: root.text('LegalMonetaryTotal/TaxExclusiveAmount'),
          homeTaxTotal: tax('TaxAmount'),
          homeTotal: root.text('LegalMonetaryTotal/TaxInclusiveAmount'),
        }),
        iban: payment('IBAN'),
        bic: payment('BIC'),
        accountNumber: joined('/', payment('ID'), payment('BankCode')),
        paymentReference: payment('VariableSymbol'),
        paymentMethod: paymentMethodOf(root.text('PaymentMeans/Payment/PaymentMeansCode')),
        ...inRole('seller', party(root.one('AccountingSupplierParty/Party'))),
        ...inRole('buyer', party(root.one('AccountingCustomerParty/Party'))),
        ...inRole('delivery', party(root.one('Delivery/Party'))),
      },
      lines,
      taxes: rates.map((row) => ({
        rate: row.text('TaxCategory/Percent'),
        base: row.text(named('TaxableAmount')),
        amount: row.text(named('TaxAmount')),
      })),
    },
  ];
};
