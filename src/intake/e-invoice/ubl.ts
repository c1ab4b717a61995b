import { isIbanShaped, joined } from '../stated';
import {
  addressOf,
  amountIn,
  contactOf,
  gtinOf,
  inHomeCurrency,
  inRole,
  paymentMethodOf,
  periodOf,
  PRO_FORMA,
  termsOf,
  totalOf,
  typeOf,
  unitOf,
  unlessZero,
  type Party,
  type Syntax,
} from './syntax';
import type { Node } from './xml';

function party(node?: Node): Party {
  const id = (...schemes: string[]): string | undefined =>
    node?.all('PartyIdentification/ID').find((entry) => schemes.includes(entry.attribute('schemeID') ?? ''))?.value;
  const vat = node?.all('PartyTaxScheme').find((scheme) => /^VAT?$/i.test(scheme.text('TaxScheme/ID') ?? 'VAT'));
  return {
    name:
      node?.text('PartyLegalEntity/RegistrationName', 'PartyName/Name') ??
      joined(' ', node?.text('Person/FirstName'), node?.text('Person/MiddleName'), node?.text('Person/FamilyName')),
    address: addressOf(node?.one('PostalAddress')),
    vatId: id('VKN', 'TCKN') ?? vat?.text('CompanyID'),
    companyId: node?.text('PartyLegalEntity/CompanyID') ?? id('MERSISNO'),
    // UBL-TR names the tax office as the tax scheme.
    registry: id('VKN', 'TCKN') && node?.text('PartyTaxScheme/TaxScheme/Name'),
    website: node?.text('WebsiteURI'),
    ...contactOf(node),
  };
}

function line(item: Node) {
  const quantity = item.one('InvoicedQuantity|CreditedQuantity');
  const allowances = item.all('AllowanceCharge').filter((entry) => entry.text('ChargeIndicator') === 'false');
  return {
    code: item.text('Item/SellersItemIdentification/ID'),
    gtin: gtinOf(item.text('Item/StandardItemIdentification/ID')),
    description: item.text('Item/Name', 'Item/Description'),
    quantity: quantity?.value,
    unit: unitOf(quantity),
    unitPrice: item.text('Price/PriceAmount'),
    discount: unlessZero(totalOf(allowances.map((entry) => entry.one('Amount')))),
    taxRate: item.text('Item/ClassifiedTaxCategory/Percent', 'TaxTotal/TaxSubtotal/Percent'),
    taxAmount: item.text('TaxTotal/TaxAmount'),
    amount: item.text('LineExtensionAmount'),
  };
}

const DISCOUNT = ['SettlementDiscountPercent', 'SettlementDiscountAmount'] as const;

/** OASIS UBL 2 invoices and credit notes: Peppol, XRechnung and UBL-TR. */
export const ubl: Syntax = (root) => {
  if (!/^(Invoice|CreditNote)$/.test(root.name) || !root.one('AccountingSupplierParty')) return [];
  const totals = root.one('LegalMonetaryTotal');
  const currency = root.text('DocumentCurrencyCode');
  const tax = root
    .all('TaxTotal')
    .find((total) => (total.one('TaxAmount')?.attribute('currencyID') ?? currency) === currency);
  const accounts = root.all('PaymentMeans/PayeeFinancialAccount');
  const account = accounts.find((entry) => isIbanShaped(entry.text('ID'))) ?? accounts[0];
  const cited = root.one('BillingReference/InvoiceDocumentReference');
  const exchange = root.one('TaxExchangeRate') ?? root.one('PricingExchangeRate');
  const homeCurrency =
    root.text('TaxCurrencyCode') ??
    exchange?.all('TargetCurrencyCode|SourceCurrencyCode').find(({ value }) => value !== currency)?.value;
  const terms = termsOf(root.text('PaymentTerms/Note'));
  const offering = root.all('PaymentTerms').find((entry) => unlessZero(entry.text(...DISCOUNT)));
  const code = root.text('InvoiceTypeCode');
  const turkish = root.text('CustomizationID')?.startsWith('TR');
  return [
    {
      format: 'ubl',
      isProForma: code === PRO_FORMA,
      country: turkish ? 'TR' : root.text('AccountingSupplierParty/Party/PostalAddress/Country/IdentificationCode'),
      days: { earlyDiscountDate: terms.days },
      fields: {
        documentType:
          root.name === 'CreditNote' || code?.endsWith('IADE')
            ? 'credit-note'
            : typeOf(code, totals?.text('TaxInclusiveAmount')),
        invoiceNumber: root.text('ID'),
        // Peppol writes NA where only the seller's own order number exists.
        orderNumber: root.text('OrderReference/ID')?.replace(/^NA$/, ''),
        customerNumber: turkish
          ? undefined
          : root.text(
              'AccountingCustomerParty/SupplierAssignedAccountID',
              'AccountingCustomerParty/Party/PartyIdentification/ID',
            ),
        uuid: root.text('UUID'),
        citedInvoiceNumber: cited?.text('ID'),
        citedInvoiceDate: cited?.text('IssueDate'),
        issueDate: root.text('IssueDate'),
        dueDate: root.text('DueDate', 'PaymentMeans|PaymentTerms/PaymentDueDate'),
        deliveryDate: root.text('Delivery/ActualDeliveryDate', 'TaxPointDate'),
        servicePeriod: periodOf(root.text('InvoicePeriod/StartDate'), root.text('InvoicePeriod/EndDate')),
        currency,
        subtotal: totals?.text('TaxExclusiveAmount'),
        taxTotal: tax?.text('TaxAmount'),
        total: totals?.text('TaxInclusiveAmount', 'PayableAmount'),
        discount: unlessZero(totals?.text('AllowanceTotalAmount')),
        shipping: unlessZero(totals?.text('ChargeTotalAmount')),
        rounding: unlessZero(totals?.text('PayableRoundingAmount')),
        withholding: unlessZero(totalOf(root.all('WithholdingTaxTotal/TaxAmount'))),
        amountPaid: unlessZero(totals?.text('PrepaidAmount')),
        amountDue: totals?.text('PayableAmount'),
        iban: account?.text('ID'),
        bic: account?.text('FinancialInstitutionBranch/ID', 'FinancialInstitutionBranch/FinancialInstitution/ID'),
        accountNumber: accounts.map((entry) => entry.text('ID')).find((id) => id && !isIbanShaped(id)),
        paymentReference: root.text('PaymentMeans/PaymentID'),
        paymentMethod: paymentMethodOf(root.text('PaymentMeans/PaymentMeansCode')),
        paymentTerms: terms.words,
        earlyDiscountRate: unlessZero(offering?.text(DISCOUNT[0])) ?? terms.rate,
        earlyDiscount: unlessZero(offering?.text(DISCOUNT[1])),
        earlyDiscountDate: offering?.text('SettlementPeriod/EndDate'),
        ...inHomeCurrency(currency, {
          homeCurrency,
          exchangeRate: unlessZero(exchange?.text('CalculationRate')),
          homeTaxTotal: amountIn(root.all('TaxTotal/TaxAmount'), homeCurrency),
        }),
        ...inRole('seller', party(root.one('AccountingSupplierParty/Party'))),
        ...inRole('buyer', party(root.one('AccountingCustomerParty/Party'))),
        ...inRole('delivery', {
          name: root.text('Delivery/DeliveryParty/PartyName/Name'),
          address: addressOf(root.one('Delivery/DeliveryLocation/Address') ?? root.one('Delivery/DeliveryAddress')),
        }),
      },
      lines: root.all('InvoiceLine|CreditNoteLine').map(line),
      taxes: tax?.all('TaxSubtotal').map((row) => ({
        rate: row.text('TaxCategory/Percent', 'Percent'),
        base: row.text('TaxableAmount'),
        amount: row.text('TaxAmount'),
      })),
    },
  ];
};
