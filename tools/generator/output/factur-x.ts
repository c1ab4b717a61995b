import type { GeneratedDocument } from '../document';

const escape = (text = '') => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const tag = (name: string, content: string | undefined, attributes = '') =>
  content ? `<ram:${name}${attributes}>${content}</ram:${name}>` : '';
const NAMESPACE = 'urn:un:unece:uncefact:data:standard';

/** Factur-X of the MINIMUM profile: the parties' names and the totals, without rows. */
export function minimumXml({ fields, kind }: GeneratedDocument): string {
  const sums = [
    tag('TaxBasisTotalAmount', fields.subtotal ?? fields.total),
    tag('TaxTotalAmount', fields.taxTotal, ` currencyID="${fields.currency}"`),
    tag('GrandTotalAmount', fields.total),
    tag('DuePayableAmount', fields.amountDue ?? fields.total),
  ];
  const date = `<udt:DateTimeString format="102">${fields.issueDate?.replaceAll('-', '')}</udt:DateTimeString>`;
  const parties =
    tag('SellerTradeParty', tag('Name', escape(fields['seller.name']))) +
    tag('BuyerTradeParty', tag('Name', escape(fields['buyer.name'])));
  return `<?xml version="1.0" encoding="UTF-8"?>
<rsm:CrossIndustryInvoice xmlns:rsm="${NAMESPACE}:CrossIndustryInvoice:100"
  xmlns:ram="${NAMESPACE}:ReusableAggregateBusinessInformationEntity:100" xmlns:udt="${NAMESPACE}:UnqualifiedDataType:100">
  <rsm:ExchangedDocumentContext>
    ${tag('GuidelineSpecifiedDocumentContextParameter', tag('ID', 'urn:factur-x.eu:1p0:minimum'))}
  </rsm:ExchangedDocumentContext>
  <rsm:ExchangedDocument>
    ${tag('ID', escape(fields.invoiceNumber))}${tag('TypeCode', kind === 'credit-note' ? '381' : '380')}${tag('IssueDateTime', date)}
  </rsm:ExchangedDocument>
  <rsm:SupplyChainTradeTransaction>
    ${tag('ApplicableHeaderTradeAgreement', parties)}
    <ram:ApplicableHeaderTradeDelivery/>
    ${tag('ApplicableHeaderTradeSettlement', tag('InvoiceCurrencyCode', fields.currency) + tag('SpecifiedTradeSettlementHeaderMonetarySummation', sums.join('')))}
  </rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>
`;
}
