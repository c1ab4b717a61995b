/** One made-up invoice in each XML syntax: 2 × 40.00 and 4 × 5.00, with 20% tax. */
const ITEMS = [
  ['Oak shelf', '2', '40.00', '80.00'],
  ['Brass hook', '4', '5.00', '20.00'],
];
const IBAN = 'DE02120300000000202051';

/** Nested elements from a path: `at('a/b', 'x')` is `<a><b>x</b></a>`. A step may carry attributes. */
const at = (path: string, ...content: string[]): string =>
  path.split('/').reduceRight((inner, step) => `<${step}>${inner}</${step.split(' ')[0]}>`, content.join(''));

const pairs = (values: Record<string, string>): string =>
  Object.entries(values)
    .map(([path, value]) => at(path, value))
    .join('');
const file = (root: string, ...content: string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${at(root, ...content)}`;

function crossIndustry(old: boolean, number: string): string {
  const [header, line] = old
    ? ['ApplicableSupplyChainTrade', 'SpecifiedSupplyChainTrade']
    : ['ApplicableHeaderTrade', 'SpecifiedLineTrade'];
  const summation = (level: string): string => `SpecifiedTradeSettlement${old ? '' : level}MonetarySummation`;
  const address = at(
    'PostalTradeAddress',
    pairs({ PostcodeCode: '20457', LineOne: 'Hafenstraße 9', CityName: 'Hamburg', CountryID: 'DE' }),
  );
  return file(
    `rsm:CrossIndustry${old ? 'Document' : 'Invoice'} xmlns:rsm="urn:cii"`,
    at(
      `rsm:${old ? 'Header' : ''}ExchangedDocument`,
      pairs({ ID: number, TypeCode: '380', 'IssueDateTime/DateTimeString format="102"': '20250314' }),
    ),
    at(
      `rsm:${old ? 'Specified' : ''}SupplyChainTradeTransaction`,
      ...ITEMS.map(([name = '', quantity = '', price = '', amount = '']) =>
        at(
          'IncludedSupplyChainTradeLineItem',
          pairs({
            'SpecifiedTradeProduct/Name': name,
            [`${line}Agreement/NetPriceProductTradePrice/ChargeAmount`]: price,
            [`${line}Delivery/BilledQuantity unitCode="H87"`]: quantity,
            [`${line}Settlement/${summation('Line')}/LineTotalAmount`]: amount,
          }),
        ),
      ),
      at(
        `${header}Agreement`,
        at('SellerTradeParty', at('Name', 'Müller &amp; Falke KG'), address),
        at('BuyerTradeParty/Name', 'Birch Cafe Ltd'),
      ),
      at(
        `${header}Settlement`,
        pairs({
          InvoiceCurrencyCode: 'EUR',
          'SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/IBANID': IBAN,
        }),
        at(
          'ApplicableTradeTax',
          pairs({
            CalculatedAmount: '20.00',
            BasisAmount: '100.00',
            [old ? 'ApplicablePercent' : 'RateApplicablePercent']: '20',
          }),
        ),
        at(
          summation('Header'),
          pairs({
            TaxBasisTotalAmount: '100.00',
            'TaxTotalAmount currencyID="GBP"': '17.00',
            'TaxTotalAmount currencyID="EUR"': '20.00',
            GrandTotalAmount: '120.00',
          }),
        ),
      ),
    ),
  );
}

const postal = at(
  'PostalAddress',
  pairs({ StreetName: 'Hafenstraße', BuildingNumber: '9', CityName: 'Hamburg', PostalZone: '20457' }),
);
const parties =
  at('AccountingSupplierParty/Party', at('PartyName/Name', 'Müller &amp; Falke KG'), postal) +
  at('AccountingCustomerParty/Party/PartyName/Name', 'Birch Cafe Ltd');
const totals = at('LegalMonetaryTotal', pairs({ TaxExclusiveAmount: '100.00', TaxInclusiveAmount: '120.00' }));
const tax = (subtotal: string): string =>
  at(
    'TaxTotal',
    at('TaxAmount', '20.00'),
    at(subtotal, pairs({ TaxableAmount: '100.00', TaxAmount: '20.00', 'TaxCategory/Percent': '20' })),
  );

const universal = (kind: string, quantityName: string): string =>
  file(
    `${kind} xmlns="urn:ubl"`,
    pairs({
      ID: 'MF-2041',
      IssueDate: '2025-03-14',
      DocumentCurrencyCode: 'EUR',
      'PaymentMeans/PayeeFinancialAccount/ID': IBAN,
    }),
    parties,
    tax('TaxSubtotal'),
    totals,
    ...ITEMS.map(([name = '', quantity = '', price = '', amount = '']) =>
      at(
        `${kind}Line`,
        pairs({ [quantityName]: quantity, LineExtensionAmount: amount, 'Item/Name': name, 'Price/PriceAmount': price }),
      ),
    ),
  );

const isdoc = file(
  'Invoice xmlns="urn:isdoc"',
  pairs({
    DocumentType: '1',
    ID: 'MF-2041',
    IssueDate: '2025-03-14',
    LocalCurrencyCode: 'EUR',
    'PaymentMeans/Payment/Details/IBAN': IBAN,
  }),
  parties,
  at(
    'InvoiceLines',
    ...ITEMS.map(([name = '', quantity = '', price = '', amount = '']) =>
      at(
        'InvoiceLine',
        pairs({ InvoicedQuantity: quantity, LineExtensionAmount: amount, UnitPrice: price, 'Item/Description': name }),
      ),
    ),
  ),
  tax('TaxSubTotal'),
  totals,
);

export const fatturaPa = (...numbers: string[]): string =>
  file(
    'p:FatturaElettronica xmlns:p="urn:fpa"',
    at(
      'FatturaElettronicaHeader',
      at(
        'CedentePrestatore',
        at('DatiAnagrafici/Anagrafica/Denominazione', 'Müller &amp; Falke KG'),
        at('Sede', pairs({ Indirizzo: 'Hafenstraße', NumeroCivico: '9', CAP: '20457', Comune: 'Hamburg' })),
      ),
      at('CessionarioCommittente/DatiAnagrafici/Anagrafica/Denominazione', 'Birch Cafe Ltd'),
    ),
    ...numbers.map((number) =>
      at(
        'FatturaElettronicaBody',
        at(
          'DatiGenerali/DatiGeneraliDocumento',
          pairs({
            TipoDocumento: 'TD01',
            Divisa: 'EUR',
            Data: '2025-03-14',
            Numero: number,
            ImportoTotaleDocumento: '120.00',
          }),
        ),
        at(
          'DatiBeniServizi',
          ...ITEMS.map(([name = '', quantity = '', price = '', amount = '']) =>
            at(
              'DettaglioLinee',
              pairs({ Descrizione: name, Quantita: quantity, PrezzoUnitario: price, PrezzoTotale: amount }),
            ),
          ),
          at('DatiRiepilogo', pairs({ AliquotaIVA: '20', ImponibileImporto: '100.00', Imposta: '20.00' })),
        ),
        at('DatiPagamento/DettaglioPagamento/IBAN', IBAN),
      ),
    ),
  );

export const facturX = (number = 'MF-2041'): string => crossIndustry(false, number);

export const E_INVOICES = {
  'Factur-X': facturX(),
  'ZUGFeRD 1': crossIndustry(true, 'MF-2041'),
  UBL: universal('Invoice', 'InvoicedQuantity'),
  'UBL credit note': universal('CreditNote', 'CreditedQuantity'),
  ISDOC: isdoc,
  FatturaPA: fatturaPa('MF-2041'),
};
