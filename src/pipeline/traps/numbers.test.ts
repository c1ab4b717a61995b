import { describe, expect, it } from 'vitest';
import { lineValues, page, statuses, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

describe('separators', () => {
  it('reads both kinds on one document', async () => {
    const invoice = await read(page`
      Subtotal          1 540.00
      VAT 2%               30,80
      Total            1'570,80`);
    expect(values(invoice)).toMatchObject({ subtotal: '1540.00', taxTotal: '30.80', total: '1570.80' });
  });

  it('reads Indian groups', async () => {
    expect(
      values(
        await read(page`
      Grand Total    ₹ 60,21,446.00`),
      ),
    ).toMatchObject({ total: '6021446.00', currency: 'INR' });
  });

  it.each([
    ['Genel Toplam    1.452,10TL', 'TRY'],
    ['Do zapłaty    1.452,10zł', 'PLN'],
  ])('reads a currency that touches its amount: %s', async (line, currency) => {
    expect(values(await read(page([`\n${line}`])))).toMatchObject({ total: '1452.10', currency });
  });

  it.each([
    ['Total TTC    Fr. 230.25', 'CHF'],
    ['PHP consulting\nTotal    SAR 230.25', 'SAR'],
    ['Alder Sdn BHD\nTotal    230.25', undefined],
    ['00153 Roma (RM)\n00184 Roma (RM)\nTotale    230,25 €', 'EUR'],
  ])('takes letters for a currency only where they are one: %s', async (lines, currency) => {
    expect(values(await read(page([`\n${lines}`]))).currency).toBe(currency);
  });

  it('reads a dash for no decimals', async () => {
    expect(
      values(
        await read(page`
      Celkem k úhradě    1.234,- Kč`),
      ),
    ).toMatchObject({ total: '1234.00', currency: 'CZK' });
  });
});

describe('three digits after the separator', () => {
  it.each([',', '.'])('are millimes in Tunisia, after a %s', async (mark) => {
    const drawing = `
      Total HT             778,000
      TVA 19%              147,820
      Timbre fiscal          1,000
      Total TTC         926,820 DT`;
    expect(values(await read(page([drawing.replaceAll(',', mark)])))).toMatchObject({
      subtotal: '778.000',
      stampDuty: '1.000',
      total: '926.820',
      currency: 'TND',
    });
  });

  it('are decimals of a Czech quantity', async () => {
    const invoice = await read(page`
      Popis             Množství     Cena za MJ      Celkem
      Dubová police     1,000 ks         250,00      250,00`);
    expect(lineValues(invoice)).toMatchObject([{ quantity: '1.000', unit: 'ks', amount: '250.00' }]);
  });

  it('are thousands in Turkey, which is a guess where no other number shows it', async () => {
    const invoice = await read(page`
      Fatura Tarihi: 14.02.2024
      Genel Toplam      38.000 TL`);
    expect([values(invoice).total, statuses(invoice).total]).toEqual(['38000', 'likely']);
  });
});

describe('signs and tails', () => {
  it.each([
    ['189,00-', '-189.00'],
    ['(189.00)', '-189.00'],
    ['189.00 CR', '-189.00'],
    ['20,660.50T', '20660.50'],
    ['4800', '4800'],
  ])('reads a total of %s', async (printed, total) => {
    expect(values(await read(page([`\nTotal      ${printed}`]))).total).toBe(total);
  });
});

describe('spaces', () => {
  it('join one number, and part a quantity from its price', async () => {
    const invoice = await read(page`
      Désignation       Qté       Prix        Montant
      Étagère             1   1 250,00       1 250,00
      Tabouret              2 150,00           300,00
      Banc                3     100,00         300,00`);
    expect(lineValues(invoice)).toMatchObject([
      { quantity: '1', unitPrice: '1250.00' },
      { quantity: '2', unitPrice: '150.00' },
      { quantity: '3', unitPrice: '100.00' },
    ]);
  });
});

describe('decoys', () => {
  it('leaves the currency that a rate of exchange names', async () => {
    const invoice = await read(page`
      Total               100.00 EUR
      Total USD: 125.00 USD (1 EUR = 1.25 USD)`);
    expect(values(invoice)).toMatchObject({ total: '100.00', currency: 'EUR' });
  });

  it('leaves a total in a second currency', async () => {
    const invoice = await read(page`
      Subtotal            100.00 EUR
      VAT 21%              21.00 EUR
      Total               121.00 EUR
      Total in CZK      3,025.00 CZK`);
    expect(values(invoice)).toMatchObject({ total: '121.00', currency: 'EUR' });
  });

  it('leaves share capital, late fees and a discount for early payment', async () => {
    const invoice = await read(page`
      Total HT            200,00 €
      TVA 20 %             40,00 €
      Total TTC           240,00 €

      Escompte de 2 % pour paiement anticipé, soit 235,20 €
      Indemnité forfaitaire pour frais de recouvrement : 40,00 €
      SARL au capital de 50 000,00 €`);
    expect(values(invoice)).toMatchObject({ subtotal: '200.00', taxTotal: '40.00', total: '240.00' });
    expect(values(invoice).discount).toBeUndefined();
  });

  it('leaves a specimen page', async () => {
    const bill = page`
      Invoice no: 5512
      Subtotal             80.00
      VAT 20%              16.00
      Total                96.00`;
    const specimen = page`
      How to read your bill: SPECIMEN
      Invoice no: 0001
      Subtotal            500.00
      VAT 20%             100.00
      Total               600.00`;
    expect(values(await read(bill, specimen))).toMatchObject({ invoiceNumber: '5512', total: '96.00' });
  });
});

it.each(['N°/Date de facture:   11493/06.10.2018', 'Numero/Data: 11493/06.10.2018'])(
  'parts the two values of %s',
  async (line) => {
    expect(values(await read(page([`\n${line}\nTotal    12,00 €`])))).toMatchObject({
      invoiceNumber: '11493',
      issueDate: '2018-10-06',
    });
  },
);
