import { date, joined, type RawStatement } from '../stated';
import {
  amountIn,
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

// Where a path has two names, the second is ZUGFeRD 1's.
const DAY = 'DateTimeString';
const TOTALS = 'SpecifiedTradeSettlementHeaderMonetarySummation|SpecifiedTradeSettlementMonetarySummation';
const BIC = 'PayeeSpecifiedCreditorFinancialInstitution/BICID';
const DISCOUNT = 'ApplicableTradePaymentDiscountTerms';
const RATE = 'RateApplicablePercent|ApplicablePercent';

function party(node?: Node): Party {
  const at = (path: string): string | undefined => node?.text(`PostalTradeAddress/${path}`);
  const contact = (path: string): string | undefined => node?.text(`DefinedTradeContact/${path}`);
  return {
    name: node?.text('Name'),
    address: joined(
      ', ',
      at('LineOne'),
      at('LineTwo'),
      at('LineThree'),
      joined(' ', at('PostcodeCode'), at('CityName')),
    ),
    vatId: node?.all('SpecifiedTaxRegistration/ID').find((id) => id.attribute('schemeID') === 'VA')?.value,
    companyId: node?.text('SpecifiedLegalOrganization/ID'),
    contact: contact('PersonName'),
    email: contact('EmailURIUniversalCommunication/URIID')?.replace(/^mailto:/, ''),
    phone: contact('TelephoneUniversalCommunication/CompleteNumber'),
    fax: contact('FaxUniversalCommunication/CompleteNumber'),
  };
}

function line(item: Node) {
  const settlement = item.one('SpecifiedLineTradeSettlement|SpecifiedSupplyChainTradeSettlement');
  const quantity = item.one('SpecifiedLineTradeDelivery|SpecifiedSupplyChainTradeDelivery/BilledQuantity');
  const allowances = settlement
    ?.all('SpecifiedTradeAllowanceCharge')
    .filter((entry) => entry.text('ChargeIndicator/Indicator') === 'false');
  return {
    code: item.text('SpecifiedTradeProduct/SellerAssignedID'),
    gtin: gtinOf(item.text('SpecifiedTradeProduct/GlobalID')),
    description: item.text('SpecifiedTradeProduct/Name', 'SpecifiedTradeProduct/Description'),
    quantity: quantity?.value,
    unit: unitOf(quantity),
    unitPrice: item.text(
      ...['Net', 'Gross'].map(
        (kind) =>
          `SpecifiedLineTradeAgreement|SpecifiedSupplyChainTradeAgreement/${kind}PriceProductTradePrice/ChargeAmount`,
      ),
    ),
    discount: unlessZero(totalOf(allowances?.map((entry) => entry.one('ActualAmount')) ?? [])),
    taxRate: settlement?.text(`ApplicableTradeTax/${RATE}`),
    amount: settlement?.text(
      'SpecifiedTradeSettlementLineMonetarySummation|SpecifiedTradeSettlementMonetarySummation/LineTotalAmount',
    ),
  };
}

function paymentTerms(all: Node[] = [], issued?: string): Pick<RawStatement, 'fields' | 'days'> {
  const dueOf = (terms?: Node): string | undefined => terms?.text(`DueDateDateTime/${DAY}`);
  // Earlier terms are those of a discount.
  const dueDate = all
    .flatMap((terms) => dueOf(terms) ?? [])
    .sort()
    .at(-1);
  const offering = all.find((terms) => terms.one(DISCOUNT));
  const discount = offering?.one(DISCOUNT);
  const period = discount?.one('BasisPeriodMeasure');
  const days = period?.attribute('unitCode') === 'DAY' ? period.value : undefined;
  const start = date(discount?.text(`BasisDateTime/${DAY}`));
  const coded = termsOf(all.flatMap((terms) => terms.text('Description') ?? [])[0]);
  return {
    fields: {
      dueDate,
      paymentTerms: coded.words,
      earlyDiscountRate: unlessZero(discount?.text('CalculationPercent')) ?? coded.rate,
      earlyDiscount: unlessZero(discount?.text('ActualDiscountAmount')),
      earlyDiscountDate: dueOf(offering) === dueDate ? undefined : dueOf(offering),
    },
    // A period that starts on another day than the invoice's is left in the words of the terms.
    days: { earlyDiscountDate: (start && start !== date(issued) ? undefined : days) ?? coded.days },
  };
}

/** UN/CEFACT's Cross Industry Invoice: Factur-X, ZUGFeRD 1 and 2, and XRechnung. */
export const cii: Syntax = (root) => {
  const trade = root.one('SupplyChainTradeTransaction|SpecifiedSupplyChainTradeTransaction');
  if (!trade || !/^CrossIndustry(Invoice|Document)$/.test(root.name)) return [];
  const header = root.one('ExchangedDocument|HeaderExchangedDocument');
  const [agreement, delivery, settlement] = ['Agreement', 'Delivery', 'Settlement'].map((part) =>
    trade.one(`ApplicableHeaderTrade${part}|ApplicableSupplyChainTrade${part}`),
  );
  const totals = settlement?.one(TOTALS);
  const currency = settlement?.text('InvoiceCurrencyCode');
  const means = (path: string): string | undefined => settlement?.text(`SpecifiedTradeSettlementPaymentMeans/${path}`);
  const paidTo = settlement
    ?.all('SpecifiedTradeSettlementPaymentMeans')
    .find((entry) => entry.text('PayeePartyCreditorFinancialAccount/IBANID'));
  const taxes = settlement?.all('ApplicableTradeTax') ?? [];
  const exchange = settlement?.one('TaxApplicableTradeCurrencyExchange');
  const homeCurrency = settlement?.text('TaxCurrencyCode') ?? exchange?.text('TargetCurrencyCode');
  const issueDate = header?.text(`IssueDateTime/${DAY}`, 'IssueDateTime');
  const terms = paymentTerms(settlement?.all('SpecifiedTradePaymentTerms'), issueDate);
  return [
    {
      format: root.name === 'CrossIndustryDocument' ? 'zugferd' : 'factur-x',
      isProForma: header?.text('TypeCode') === PRO_FORMA,
      country: agreement?.text('SellerTradeParty/PostalTradeAddress/CountryID'),
      days: terms.days,
      fields: {
        documentType: typeOf(header?.text('TypeCode'), totals?.text('GrandTotalAmount')),
        invoiceNumber: header?.text('ID'),
        orderNumber: agreement?.text('BuyerOrderReferencedDocument/IssuerAssignedID|ID'),
        customerNumber: agreement?.text('BuyerTradeParty/ID'),
        issueDate,
        citedInvoiceNumber: settlement?.one('InvoiceReferencedDocument')?.text('IssuerAssignedID'),
        citedInvoiceDate: settlement?.one('InvoiceReferencedDocument')?.text(`FormattedIssueDateTime/${DAY}`),
        deliveryDate: delivery?.text(`ActualDeliverySupplyChainEvent/OccurrenceDateTime/${DAY}`),
        servicePeriod: periodOf(
          ...['Start', 'End'].map((edge) => settlement?.text(`BillingSpecifiedPeriod/${edge}DateTime/${DAY}`)),
        ),
        currency,
        subtotal: totals?.text('TaxBasisTotalAmount'),
        // The tax may be given again in the currency of the seller's books.
        taxTotal: totals
          ?.all('TaxTotalAmount')
          .find((amount) => (amount.attribute('currencyID') ?? currency) === currency)?.value,
        total: totals?.text('GrandTotalAmount'),
        discount: unlessZero(totals?.text('AllowanceTotalAmount')),
        shipping: unlessZero(totals?.text('ChargeTotalAmount')),
        rounding: unlessZero(totals?.text('RoundingAmount')),
        amountPaid: unlessZero(totals?.text('TotalPrepaidAmount')),
        amountDue: totals?.text('DuePayableAmount'),
        iban: means('PayeePartyCreditorFinancialAccount/IBANID'),
        bic: paidTo ? paidTo.text(BIC) : means(BIC),
        accountNumber: means('PayeePartyCreditorFinancialAccount/ProprietaryID'),
        paymentReference: settlement?.text('PaymentReference'),
        paymentMethod: paymentMethodOf(means('TypeCode')) ?? means('Information'),
        ...terms.fields,
        ...inHomeCurrency(currency, {
          homeCurrency,
          exchangeRate: exchange?.text('ConversionRate'),
          homeTaxTotal: amountIn(totals?.all('TaxTotalAmount'), homeCurrency),
        }),
        ...inRole('seller', party(agreement?.one('SellerTradeParty'))),
        ...inRole('buyer', party(agreement?.one('BuyerTradeParty'))),
        ...inRole('delivery', party(delivery?.one('ShipToTradeParty'))),
      },

      lines: trade.all('IncludedSupplyChainTradeLineItem').map(line),
      taxes: taxes.map((tax) => ({
        rate: tax.text(RATE),
        base: tax.text('BasisAmount'),
        amount: tax.text('CalculatedAmount'),
      })),
    },
  ];
};
