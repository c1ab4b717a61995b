import { describe, expect, it } from 'vitest';
import { page, statuses, values, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

interface Parts {
  seller: string[];
  buyer?: string[];
  date?: string;
  amounts?: string[];
  foot?: string[];
}

/** An invoice in English, so that the language tells no country. */
function invoice({
  seller,
  buyer = [],
  date = '14 March 2024',
  amounts = ['$100.00', '$10.00', '$110.00'],
  foot = [],
}: Parts) {
  const [net, tax, total] = amounts.map((amount) => amount.padStart(26));
  return read(
    page([
      `
${seller.join('\n')}

INVOICE                                   Invoice No:   2041
                                          Invoice date: ${date}

Bill to:
${['Birch Works', ...buyer].join('\n')}


                              Subtotal${net}
                              Tax     ${tax}
                              Total   ${total}


${foot.join('\n')}`,
    ]),
  );
}

const currencyOf = async (parts: Parts): Promise<[string | undefined, boolean]> => {
  const found = await invoice(parts);
  return [values(found).currency, statuses(found).currency === 'check'];
};
const marked = (form: string): string[] => ['100.00', '10.00', '110.00'].map((amount) => form.replace('#', amount));

describe('a sign that several currencies share', () => {
  it.each([
    ['CAD', '$#', ['Alder Tools', '12 King Street', 'Hamilton ON L8P 1A1']],
    ['CAD', '$#', ['Alder Tools', 'GST/HST 123026635 RT0001']],
    ['USD', '$#', ['Alder Tools', '12 King Street', 'Salem, OR 97301']],
    ['AUD', '$#', ['Alder Tools', 'ABN 83 914 571 673']],
    ['NZD', '$#', ['Alder Tools', 'Phone +64 9 555 0142']],
    ['ARS', '$ #', ['Aliso S.A.', 'CUIT 20-26756539-3', 'Buenos Aires']],
    ['MXN', '$#', ['Aliso S.A. de C.V.', 'RFC GODE561231GR8']],
    ['USD', '$#', ['Erle GmbH', '10115 Berlin', 'VAT ID DE136695976']],
    ['SEK', '# kr', ['Alen AB', 'Org.nr 123456-7897', 'Phone +46 8 555 014 20']],
    ['NOK', 'kr #', ['Older AS', 'Org.nr 995 525 828 MVA']],
    ['DKK', '# kr.', ['Elletræ ApS', 'CVR 13585628']],
    ['MDL', '# lei', ['Arin SRL', 'IDNO 1008600038413']],
    ['DZD', '# dinars', ['Aulne', 'Phone +213 21 55 01 42', 'Alger']],
    ['ZAR', 'R #', ['Alder (Pty) Ltd', 'Cape Town', 'Phone +27 21 555 0142']],
  ])('is %s in “%s” from %j', async (code, form, seller) => {
    expect(await currencyOf({ seller, amounts: marked(form) })).toEqual([code, false]);
  });

  it('is flagged where nothing tells the country', async () => {
    expect(await currencyOf({ seller: ['Alder Tools'] })).toEqual(['USD', true]);
    expect((await currencyOf({ seller: ['Alder Tools'], amounts: marked('# kr') }))[1]).toBe(true);
  });

  it('is the seller’s, and flagged, where the buyer’s money has the same sign', async () => {
    const seller = ['Alder Tools', '12 King Street', 'Hamilton ON L8P 1A1'];
    const buyer = ['4 Mill Lane', 'Salem, OR 97301', 'United States', 'Phone +1 503 555 0142'];
    expect(await currencyOf({ seller, buyer })).toEqual(['CAD', true]);
  });

  it('is not the buyer’s, however much is said of the buyer', async () => {
    const buyer = ['0150 Oslo', 'Norway', 'VAT No: NO995525828MVA'];
    const seller = ['Alen AB', 'Phone +46 8 555 014 20', 'www.alen.se'];
    expect((await currencyOf({ seller, buyer, amounts: marked('# kr') }))[0]).toBe('SEK');
  });

  it('is what a code beside it says, wherever the seller is', async () => {
    const seller = ['Alder Tools', 'Hamilton ON L8P 1A1'];
    expect(await currencyOf({ seller, amounts: ['$100.00', '$10.00', '$110.00 USD'] })).toEqual(['USD', false]);
  });

  it('is not what a rate of exchange names', async () => {
    const seller = ['Aliso S.A.', 'CUIT 20-26756539-3', 'Buenos Aires'];
    expect((await currencyOf({ seller, foot: ['Exchange rate: 1 USD = $ 850.50'] }))[0]).toBe('ARS');
  });
});

describe('a currency of the past', () => {
  const seller = ['Joha d.o.o.', '10000 Zagreb', 'OIB 33392005961'];

  it('is read in its own years, and flagged after them', async () => {
    expect(await currencyOf({ seller, date: '14.03.2019', amounts: marked('# kn') })).toEqual(['HRK', false]);
    expect(await currencyOf({ seller, date: '14.03.2024', amounts: marked('# kn') })).toEqual(['HRK', true]);
  });

  it('gives way to the new one where both are shown', async () => {
    const amounts = ['753.45 kn  100.00 €', '75.35 kn   10.00 €', '828.80 kn  110.00 €'];
    expect(values(await invoice({ seller, date: '14.03.2023', amounts }))).toMatchObject({
      currency: 'EUR',
      total: '110.00',
    });
  });
});

describe('dates and figures', () => {
  it.each([
    ['2024-04-03', '03/04/2024', ['Alder Ltd', 'Leeds LS1 4AP'], ['Salem, OR 97301']],
    ['2024-03-04', '03/04/2024', ['Alder Inc.', 'Salem, OR 97301'], ['Leeds LS1 4AP', 'United Kingdom']],
    ['2024-03-14', '24-03-14', ['Alen AB', 'Org.nr 123456-7897', 'Phone +46 8 555 014 20'], []],
  ])('reads %s in %s from %j', async (issueDate, date, seller, buyer) => {
    expect(values(await invoice({ seller, buyer, date }))).toMatchObject({ issueDate });
  });

  it('has a decimal point in Mexico, though the language has a comma', async () => {
    const found = await read(page`
      Aliso S.A. de C.V.
      RFC: GODE561231GR8
      Factura No: 2041
      Fecha: 14/03/2024
      Total a pagar        $1,160`);
    expect(values(found)).toMatchObject({ currency: 'MXN', total: '1160', 'seller.vatId': 'GODE561231GR8' });
  });

  it('takes whole kronor for rounding, which proves nothing, and whole pounds for a mistake', async () => {
    const amounts = ['100.30', '25.08', '125.00'];
    const swedish = await invoice({ seller: ['Alen AB', 'VAT No SE123456789701', 'Stockholm'], amounts });
    expect([values(swedish).rounding, statuses(swedish).subtotal, warnings(swedish)]).toEqual(['-0.38', 'likely', []]);
    expect(warnings(await invoice({ seller: ['Alder Ltd', 'Leeds LS1 4AP'], amounts }))).toEqual(['totals']);
  });
});

describe('numbers', () => {
  it.each([
    ['seller.vatId', 'B-58378431', ['Aliso S.L.', 'Calle Mayor 4', '28013 Madrid', 'B-58378431']],
    ['seller.vatId', '123026635RT0001', ['Alder Tools', 'Hamilton ON L8P 1A1', '123026635 RT0001']],
    ['seller.vatId', '33392005961', ['Joha d.o.o.', '10000 Zagreb', 'OIB: 33392005961']],
    ['seller.companyId', '732829320', ['Aulne SARL', '69002 Lyon', 'RCS Lyon B 732 829 320']],
    ['seller.companyId', '2077474-0', ['Leppä Oy', '00100 Helsinki', '2077474-0']],
  ])('finds the %s %s', async (field, value, seller) => {
    expect(values(await invoice({ seller, amounts: marked('#') }))[field]).toBe(value);
  });

  it.each([
    ['iban', 'PL61109010140000071219812874', 'Olcha sp. z o.o.', '61 1090 1014 0000 0712 1981 2874'],
    ['accountNumber', '5050-1055', 'Alen AB, SE123456789701', 'Bankgiro 5050-1055'],
    ['paymentReference', '12345674', 'Older AS, Oslo, 995 525 828 MVA', 'KID:        12345674'],
  ])('finds the %s %s', async (field, value, seller, line) => {
    expect(values(await invoice({ seller: [seller], amounts: marked('#'), foot: [line] }))[field]).toBe(value);
  });

  it('finds an address that runs on from a tax number', async () => {
    const found = await read(page`
      Счет на оплату № 41 от 14 марта 2024 г.

      Поставщик: ООО "Ольха", ИНН 1234567894, 101000, Москва, ул. Лесная, 4

      Всего к оплате:     1 200,00 руб.`);
    expect(values(found)).toMatchObject({ currency: 'RUB', 'seller.vatId': '1234567894' });
    expect(values(found)['seller.address']).toMatch(/^101000, Москва, ул. Лесная/);
  });

  it('takes neither an invoice number for a tax number, nor a register’s folio for an invoice number', async () => {
    const found = await read(page`
      Aliso S.L.                         Nº de factura: B58378431
      Ctra. de Toledo 12.50 28021 Madrid
      Total       121,00 €
      Inscrita en el Registro Mercantil de Madrid, Tomo 1070, Folio 116`);
    expect(values(found)).toMatchObject({
      invoiceNumber: 'B58378431',
      'seller.address': 'Ctra. de Toledo 12.50 28021 Madrid',
    });
    expect([values(found)['seller.vatId'], found.fields.invoiceNumber?.runnersUp]).toEqual([undefined, undefined]);
  });
});
