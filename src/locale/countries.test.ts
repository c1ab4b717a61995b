import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addressPart, countryOfPostcode } from './addresses';
import { COUNTRY_RECORDS, wordsOf } from './country-records';
import { findCurrencies, isCurrencyCode, mayMean } from './currencies';
import { compact, findVatNumbers, findWebsites } from './identifiers';
import { findNamed, findUnnamed, isVatNumber } from './national-numbers';

const lines = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ {2,}/));

/** The first digit after the third character is one more. */
const slipped = (number: string): string =>
  number.replace(/(?<=^.{3}\D*)\d/, (digit) => String((Number(digit) + 1) % 10));

describe('VAT numbers with their country’s code', () => {
  const samples = `ATU 135 85 627, BE 0403.019.261, BG 175074752, CHE-116.281.710, CY 10259033P, CZ 25123891,
    DE 136 695 976, DK 13 58 56 28, EE 100931558, EL 094259216, ES B58378431, FI 2077474-0, FR 44 732 829 320,
    GB 980 7806 84, XI 980780684, HR 33392005961, HU 12892312, IE 6433435F, IT 00743110157, LT 119511515,
    LT 100001919017, LU 15027442, LV 40003521600, MK 4030000375897, MT 1167-9112, NL 0044.95.445.B01, NO 995 525 828,
    PL 856-734-62-15, PT 501 964 843, RO 18547290, SE 123456789701, SI 50223054, SK 2022749619`.split(/,\s+/);

  it.each(samples)('finds %s, whose check digits hold', (printed) => {
    expect(findVatNumbers(`VAT: ${printed}, Tel. 12`).map(({ value }) => value)).toEqual([compact(printed)]);
    expect([isVatNumber(compact(printed)), isVatNumber(slipped(compact(printed)))]).toEqual([true, false]);
  });

  it('has a sample of each', () => {
    const untried = COUNTRY_RECORDS.filter(({ vat }) => vat && !samples.some((id) => id.startsWith(vat.prefixes[0])));
    expect(untried.map(({ code }) => code)).toEqual([]);
  });
});

describe('national numbers', () => {
  it.each(
    lines(`
      AR  vatId  CUIT  20-26756539-3  20267565393
      AR  accountNumber  CBU  28505909 40090418135201
      AU  vatId  A.B.N.  83 914 571 673  83914571673
      AU  companyId  ACN  004 085 616
      BE  companyId  KBO  0403.019.261  0403 019 261
      BG  companyId  ЕИК  175074752
      BR  vatId  CNPJ  16.727.230/0001-97  16727230000197
      BR  vatId  CPF  390.533.447-05
      BY  vatId  УНП  200988541
      CA  vatId  GST #  12302 6635  123026635
      CL  vatId  R.U.T.  76.086.428-5  76086428-5
      CO  vatId  NIT  213.123.432-1  213123432-1
      CZ  companyId  IČO  251 23 891  25123891
      DK  vatId  CVR-nr.  13 58 56 28  13585628
      EE  companyId  Reg. kood  12345678
      EE  paymentReference  Viitenumber  1234561
      ES  vatId  C.I.F.  B-58378431  B58378431  B-58.378.431  B 58378431  B-5837843-1
      ES  vatId  NIF  54362315K  54.362.315-K  X-2482300-W
      FI  companyId  Y-tunnus  2077474-0
      FI  paymentReference  Viite  12 34561  1234561
      FR  companyId  RCS Lyon B  732 829 320  732829320
      FR  companyId  Siret  732 829 320 00074  73282932000074
      GB  vatId  VAT No.  980 7806 84
      GR  vatId  Α.Φ.Μ.  094259216
      HR  vatId  OIB  33392005961
      HU  vatId  Adószám  12892312-2-41
      HU  accountNumber  Bankszámlaszám  11773016-11111018  11773016-11111018-00000000
      IN  vatId  GSTIN  27AAPFU0939F1ZV
      IS  companyId  kt.  450401-3150  4504013150
      IT  vatId  P.IVA  00743110157
      LV  companyId  Reģ. Nr.  40003521600
      MA  companyId  ICE  001561191000066
      MD  companyId  IDNO  1008600038413
      ME  vatId  PIB  02655284
      MK  vatId  ЕДБ  4030000375897
      MX  vatId  R.F.C.  GODE561231GR8  GODE-561231-GR8
      MX  accountNumber  CLABE  032180000118359719  032 180 00011835971 9
      NO  companyId  Org.nr.  995 525 828  995525828
      NO  accountNumber  Kontonr.  8601.11.17947  8601 11 17947  86011117947
      NO  paymentReference  KID  12345674
      NZ  vatId  GST No  49-091-850  49091850
      PE  vatId  RUC  20512333797
      PL  vatId  NIP  856-734-62-15  856-73-46-215  8567346215
      PL  companyId  REGON  192598184
      PT  vatId  Contribuinte n.º  501 964 843  501964843
      PT  accountNumber  NIB  0002 0123 1234 5678 9015 4
      RO  vatId  CUI  18547290
      RS  vatId  ПИБ  101134702
      RS  accountNumber  Tekući račun  260-56010016113-79  260-0056010016113-79
      RU  vatId  ИНН  1234567894  123456789047
      SE  companyId  Org.nr  123456-7897  1234567897
      SE  accountNumber  Bankgiro  5050-1055
      SE  accountNumber  Plusgiro  90 20 03-3
      SE  paymentReference  OCR  12345674
      SI  vatId  Davčna številka  50223054
      SK  vatId  DIČ  2022749619
      TR  vatId  VKN  4540536920  454 053 6920
      UA  companyId  ЄДРПОУ  32855961
      UY  vatId  RUT  211003420017`),
  )('finds the %s %s after “%s” in each printed form', (country, field, name, ...forms) => {
    const checked = (printed: string): string[] =>
      findNamed(`${name} ${printed}, Tel. 12`)
        .filter((found) => found.country === country && found.field === field && found.isChecked)
        .map(({ value }) => compact(value));
    for (const printed of forms) expect(checked(printed)).toContain(compact(printed));
    expect(checked(slipped(forms[0]).replace(/(?<=^[A-Z]{4})6/, '4'))).toEqual([]);
  });

  it.each(
    lines(`
      CA  vatId  123026635 RT0001  123026635RT0001  12302 6635 RT 0001  123 026 635 RT0001
      NO  vatId  995 525 828 MVA  995525828MVA
      BE  paymentReference  +++090/9337/55493+++  *** 090 / 9337 / 55493 ***  090/9337/55493
      BE  accountNumber  539-0075470-34
      CH  paymentReference  21 00000 00003 13947 14300 09017
      CZ  accountNumber  19-2000145399/0800  2000145399 / 0800
      BA  accountNumber  129-007-94010284-94
      PL  iban  61 1090 1014 0000 0712 1981 2874  61109010140000071219812874`),
  )('knows the %s %s by its form alone', (country, field, ...forms) => {
    for (const printed of forms)
      expect(findUnnamed(`(${printed})`, country)).toMatchObject([{ country, field, isChecked: true }]);
  });

  it('finds a company’s number before the name of its register', () => {
    expect(findNamed('732 829 320 RCS Paris')).toMatchObject([{ value: '732829320', isChecked: true }]);
  });

  it('takes a shape of one country for nothing in another', () => {
    expect([findUnnamed('B58378431', 'ES').length, findUnnamed('B58378431', 'FR').length]).toEqual([1, 0]);
  });

  it('finds whatever has a scheme’s shape after each of its names', () => {
    for (const { code, numbers = [] } of COUNTRY_RECORDS)
      for (const { names, shape } of numbers)
        for (const { word } of wordsOf(names)) {
          const property = fc.property(fc.stringMatching(new RegExp(`^(?:${shape.source})$`)), (printed) => {
            const found = findNamed(`${word}: ${printed}`).filter(({ country }) => country === code);
            expect(found.map(({ value }) => value)).toContain(printed.replaceAll(' ', ''));
          });
          fc.assert(property, { seed: 17, numRuns: 4 });
        }
  });
});

describe('currencies', () => {
  it('finds each sign of each country beside an amount', () => {
    const missed = COUNTRY_RECORDS.flatMap(({ code: country, currencies }) =>
      currencies.flatMap(({ code, signs }) =>
        wordsOf(signs)
          .filter(({ word }) => !findCurrencies(`${word} 12.50`, ['en'], country).some((sign) => mayMean(sign, code)))
          .map(({ word }) => `${country} ${word}`),
      ),
    );
    expect(missed).toEqual([]);
  });

  it('has only codes that the browser can name', () => {
    const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
    const codes = COUNTRY_RECORDS.flatMap(({ currencies }) => currencies.map(({ code }) => code));
    expect(codes.filter((code) => !isCurrencyCode(code) || !names.of(code))).toEqual([]);
  });

  it.each([
    ['R 150.00', 'GB'],
    ['150.00 R', 'ZA'],
    ['Cable 12.50 Ft', 'US'],
    ['Order AFN-ORDER-15', 'NL'],
  ])('finds none in “%s” from %s', (text, country) => {
    expect(findCurrencies(text, ['en'], country)).toEqual([]);
  });
});

describe('addresses', () => {
  it.each(
    lines(`
      IS  101 Reykjavík
      LV  Rīga, LV-1050
      MT  Sliema SLM 1549
      NZ  Auckland 1010
      BR  São Paulo 01311-000
      MX  C.P. 06600 Cuauhtémoc
      GR  104 31 Αθήνα
      RU  101000, Москва
      ES  28021MADRID`),
  )('knows a place in %s', (country, text) => {
    expect(addressPart(text, ['en'], country)).toBe('place');
  });

  it('tells a country only by a postcode that no other has', () => {
    const texts = ['1000-001 Lisboa', 'C1043AAZ Buenos Aires', 'L-1855 Luxembourg', 'Vilnius LT-01100', '75002 Paris'];
    expect(texts.map((text) => countryOfPostcode(text))).toEqual(['PT', 'AR', 'LU', 'LT', undefined]);
  });

  it('takes no caption for a web address', () => {
    expect(findWebsites('Invoice.no 12, alder.se, www.alder.no').map(({ value }) => value)).toEqual([
      'alder.se',
      'www.alder.no',
    ]);
  });
});
