import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReadError } from '../../model/reading';
import { E_INVOICES, facturX, fatturaPa } from '../../testing/e-invoices';
import { refusalBy } from '../../testing/refusals';
import { decimal, toStatement } from '../stated';
import { invoicesInXml } from './statements';
import { typeset } from './typeset';

const plain = (row) => Object.fromEntries(Object.entries(row).map(([field, { value }]) => [field, value]));
const statementOf = (bytes) => toStatement('xml', invoicesInXml(Buffer.from(bytes))[0]);
const { UBL } = E_INVOICES;

it.each(Object.entries(E_INVOICES))('reads %s', (name, xml) => {
  const { fields, lines, taxes } = statementOf(xml);
  expect(plain(fields)).toEqual({
    documentType: name.includes('credit') ? 'credit-note' : 'invoice',
    invoiceNumber: 'MF-2041',
    issueDate: '2025-03-14',
    currency: 'EUR',
    subtotal: '100.00',
    taxTotal: '20.00',
    total: '120.00',
    iban: 'DE02120300000000202051',
    'seller.name': 'Müller & Falke KG',
    'seller.address': 'Hafenstraße 9, 20457 Hamburg',
    'buyer.name': 'Birch Cafe Ltd',
  });
  expect(lines.map(plain)).toMatchObject([
    { description: 'Oak shelf', quantity: '2', unitPrice: '40.00', amount: '80.00' },
    { amount: '20.00' },
  ]);
  expect(taxes.map(plain)).toEqual([{ rate: '20', base: '100.00', amount: '20.00' }]);
});

it('reads what UBL-TR adds', () => {
  const xml = UBL.replace(
    '<ID>',
    '<CustomizationID>TR1.2</CustomizationID><WithholdingTaxTotal><TaxAmount>14.00</TaxAmount></WithholdingTaxTotal><ID>',
  ).replace(
    '<PartyName>',
    '<PartyIdentification><ID schemeID="VKN">4540536920</ID></PartyIdentification><PartyTaxScheme><TaxScheme><Name>Konak</Name></TaxScheme></PartyTaxScheme><PartyName>',
  );
  expect(plain(statementOf(xml).fields)).toMatchObject({
    withholding: '14.00',
    'seller.vatId': '4540536920',
    'seller.registry': 'Konak',
  });
});

it('adds up an ISDOC’s deposits whatever their signs, and gives the tax of the whole invoice', () => {
  const xml = E_INVOICES.ISDOC.replace('<TaxAmount>20.00', '<TaxAmount>10.00').replace(
    '</LegalMonetaryTotal>',
    '<AlreadyClaimedTaxInclusiveAmount>60.00</AlreadyClaimedTaxInclusiveAmount><PaidDepositsAmount>-15.00</PaidDepositsAmount>$&',
  );
  expect(plain(statementOf(xml).fields)).toMatchObject({ taxTotal: '20.00', total: '120.00', amountPaid: '75.00' });
});

it('reads each invoice of a FatturaPA lot, and none in other XML', () => {
  expect(invoicesInXml(Buffer.from(fatturaPa('7', '8'))).map(({ fields }) => fields.invoiceNumber)).toEqual(['7', '8']);
  expect(invoicesInXml(Buffer.from('<Invoice><note/></Invoice>'))).toEqual([]);
});

describe('bytes', () => {
  const utf16 = Buffer.from(`\ufeff${UBL.replace('UTF-8', 'UTF-16')}`, 'utf16le');

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${UBL}`)],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 with no mark', utf16.subarray(2)],
    ['a declared code page', Buffer.from(UBL.replace('UTF-8', 'windows-1252'), 'latin1')],
    ['blank lines first', Buffer.from(`\r\n\r\n${UBL}`)],
  ])('in %s give the same result', (_, bytes) => {
    expect(statementOf(bytes)).toEqual(statementOf(UBL));
  });

  it('in an undeclared code page are refused, not guessed at', () => {
    expect(refusalBy(() => statementOf(Buffer.from(UBL, 'latin1')))).toMatch('not in UTF-8');
  });

  it('expand no entity', () => {
    const xml = UBL.replace('\n', '<!DOCTYPE Invoice [<!ENTITY who "somebody">]>').replace('Birch Cafe Ltd', '&who;');
    expect(statementOf(xml).fields['buyer.name'].value).toBe('&who;');
  });

  it('in UTF-32 read the same', () => {
    const little = Buffer.from(Uint32Array.from(`\ufeff${UBL}`, (letter) => letter.codePointAt(0)!).buffer);
    for (const bytes of [little, Buffer.from(little).swap32(), little.subarray(4)])
      expect(statementOf(bytes)).toEqual(statementOf(UBL));
  });

  it('in an encoding that browsers lack are refused by its name', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="IBM852"?><Invoice>\x9f</Invoice>', 'latin1');
    expect(refusalBy(() => invoicesInXml(bytes))).toMatch('is XML in IBM852');
  });

  it('are refused past the limits, which count no comment or empty element as a level', () => {
    expect(refusalBy(() => invoicesInXml(Buffer.from('<a>'.repeat(401))))).toMatch('over 400 levels');
    expect(refusalBy(() => invoicesInXml(Buffer.from('<a/>'.repeat(1e6 + 1))))).toMatch('over 1,000,000 XML tags');
    expect(invoicesInXml(Buffer.from(`<a>${'<b/><!-- <c> --><![CDATA[<d>]]>'.repeat(500)}</a>`))).toEqual([]);
  });

  it('cut off anywhere are refused as damaged', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: UBL.length - 1 }), (length) => {
        expect(() => invoicesInXml(Buffer.from(UBL.slice(0, length)))).toThrow(ReadError);
      }),
      { seed: 8 },
    );
  });
});

it('takes only XML’s own decimals', () => {
  expect(['+012.50', '.5', '7.', '-0.00', '1,50', ''].map(decimal)).toEqual([
    '12.50',
    '0.5',
    '7',
    '0.00',
    undefined,
    undefined,
  ]);
});

it('typesets a long invoice on several pages, with each value in its place', () => {
  const statement = statementOf(UBL.replace(/<InvoiceLine>.*<\/InvoiceLine>/, (lines) => lines.repeat(60)));
  const pages = typeset(statement, (text, { size }) => text.length * size * 0.5, 1);
  const values = [statement.fields, ...statement.lines, ...statement.taxes].flatMap((row) => Object.entries(row));
  expect(pages.length).toBeGreaterThan(2);
  for (const [field, { value, page, box }] of values.filter(([name]) => name !== 'documentType')) {
    const { words, width, height } = pages[page - 1];
    const inside = ({ left, top }) =>
      left / width > box[0] - 1e-3 &&
      left / width < box[0] + box[2] &&
      top / height > box[1] - 1e-3 &&
      top / height < box[1] + box[3];
    expect(
      words
        .filter((word) => inside(word.box))
        .map(({ text }) => text)
        .join(' '),
      field,
    ).toBe(value);
  }
});

it('reads the discount on a whole FatturaPA invoice, less its surcharges', () => {
  const change = (type, amount) =>
    `<ScontoMaggiorazione><Tipo>${type}</Tipo><Importo>${amount}</Importo></ScontoMaggiorazione>`;
  const xml = fatturaPa('7').replace('</DatiGeneraliDocumento>', `${change('SC', '30.00')}${change('MG', '5.00')}$&`);
  expect(invoicesInXml(Buffer.from(xml))[0].fields.discount).toBe('25.00');
});

it('joins accents that are stored apart from their letters', () => {
  const { fields } = statementOf(UBL.replace('Birch Cafe', 'Birch Cafe\u0301'));
  expect(plain(fields)['buyer.name']).toBe('Birch Caf\u00e9 Ltd');
});

it.each(['381', '502', '503'])('takes the type %s for a credit note', (code) => {
  expect(plain(statementOf(facturX().replace('>380<', `>${code}<`)).fields).documentType).toBe('credit-note');
});

describe('a stated value', () => {
  it.each([
    ['bic', '0100'],
    ['bic', 'SE:BANKGIRO'],
    ['currency', 'EUO'],
    ['dueDate', '2025-02-30'],
    ['seller.email', 'none'],
    ['seller.phone', 'n/a'],
    ['seller.website', '-'],
    ['seller.vatId', 'not registered'],
    ['buyer.vatId', 'Exempt under section 19'],
    ['buyer.companyId', 'N/A'],
    ['uuid', '41'],
  ])('is no %s where it is “%s”', (field, text) => {
    expect(toStatement('xml', { format: 'ubl', fields: { [field]: text } }).fields).toEqual({});
  });

  it('is the BIC of the account that has an IBAN', () => {
    const means = (id, bank) =>
      `<PaymentMeans><PayeeFinancialAccount><ID>${id}</ID><FinancialInstitutionBranch><ID>${bank}</ID></FinancialInstitutionBranch></PayeeFinancialAccount></PaymentMeans>`;
    const both = means('12345678', 'NWBKGB2L') + means('DE02120300000000202051', 'BYLADEM1001');
    expect(plain(statementOf(UBL.replace(/<PaymentMeans>.*<\/PaymentMeans>/, both)).fields)).toMatchObject({
      iban: 'DE02120300000000202051',
      bic: 'BYLADEM1001',
      accountNumber: '12345678',
    });
  });
});

describe('the cited invoice, the home currency and an early discount', () => {
  const CITED = { citedInvoiceNumber: 'MF-1990', citedInvoiceDate: '2025-02-03' };
  const fieldsWith = (xml, before, more) => plain(statementOf(xml.replace(before, `${more}$&`)).fields);

  it('are read from CII', () => {
    const day = (name, text) => `<${name}><DateTimeString>${text}</DateTimeString></${name}>`;
    const more = `<TaxCurrencyCode>GBP</TaxCurrencyCode>
      <TaxApplicableTradeCurrencyExchange><ConversionRate>0.85</ConversionRate></TaxApplicableTradeCurrencyExchange>
      <InvoiceReferencedDocument><IssuerAssignedID>MF-1990</IssuerAssignedID>${day('FormattedIssueDateTime', '20250203')}</InvoiceReferencedDocument>
      <SpecifiedTradePaymentTerms>${day('DueDateDateTime', '20250413')}<ApplicableTradePaymentDiscountTerms>
        <BasisPeriodMeasure unitCode="DAY">10</BasisPeriodMeasure>
        <CalculationPercent>2</CalculationPercent><ActualDiscountAmount>2.40</ActualDiscountAmount>
      </ApplicableTradePaymentDiscountTerms></SpecifiedTradePaymentTerms>`;
    expect(fieldsWith(facturX(), '<ApplicableTradeTax>', more)).toMatchObject({
      ...CITED,
      taxTotal: '20.00',
      homeCurrency: 'GBP',
      exchangeRate: '0.85',
      homeTaxTotal: '17.00',
      dueDate: '2025-04-13',
      earlyDiscountRate: '2',
      earlyDiscount: '2.40',
      earlyDiscountDate: '2025-03-24',
    });
  });

  it('are read from UBL', () => {
    const more = `<TaxExchangeRate><SourceCurrencyCode>EUR</SourceCurrencyCode><TargetCurrencyCode>SEK</TargetCurrencyCode>
      <CalculationRate>11.2</CalculationRate></TaxExchangeRate><TaxTotal><TaxAmount currencyID="SEK">224.00</TaxAmount></TaxTotal>
      <PaymentTerms><SettlementDiscountPercent>2</SettlementDiscountPercent>
      <SettlementPeriod><EndDate>2025-03-24</EndDate></SettlementPeriod></PaymentTerms>`;
    expect(fieldsWith(UBL, '<TaxTotal>', more)).toMatchObject({
      taxTotal: '20.00',
      homeCurrency: 'SEK',
      exchangeRate: '11.2',
      homeTaxTotal: '224.00',
      earlyDiscountRate: '2',
      earlyDiscountDate: '2025-03-24',
    });
  });

  it('are read from ISDOC', () => {
    const more = `<ForeignCurrencyCode>USD</ForeignCurrencyCode><CurrRate>0.92</CurrRate><OriginalDocumentReferences>
      <OriginalDocumentReference><ID>MF-1990</ID><IssueDate>2025-02-03</IssueDate></OriginalDocumentReference></OriginalDocumentReferences>`;
    expect(fieldsWith(E_INVOICES.ISDOC, '<LocalCurrencyCode>', more)).toMatchObject({
      ...CITED,
      currency: 'USD',
      homeCurrency: 'EUR',
      exchangeRate: '0.92',
      homeSubtotal: '100.00',
      homeTaxTotal: '20.00',
      homeTotal: '120.00',
    });
  });

  it('are read from FatturaPA', () => {
    const cited =
      '<DatiFattureCollegate><IdDocumento>MF-1990</IdDocumento><Data>2025-02-03</Data></DatiFattureCollegate>';
    const offer =
      '<ScontoPagamentoAnticipato>2.40</ScontoPagamentoAnticipato><DataLimitePagamentoAnticipato>2025-03-24</DataLimitePagamentoAnticipato>';
    expect(
      fieldsWith(E_INVOICES.FatturaPA.replace('<IBAN>', `${offer}$&`), '<DatiGeneraliDocumento>', cited),
    ).toMatchObject({
      ...CITED,
      earlyDiscount: '2.40',
      earlyDiscountDate: '2025-03-24',
    });
  });
});
