import { expect, it } from 'vitest';
import { page, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

it.each(['large', 'bold'])('takes a %s heading that may mean any approval for a credit note’s title', async (type) => {
  const drawn = page`
    Papirnica Jadran d.o.o.               Odobrenje

    Savska cesta 14                       Broj:      31-02-1
    10000 Zagreb                          Datum:     14.05.2026.
                                          Veza:      račun 408-02-1

    Opis               Količina     Cijena      Iznos
    Fascikl plavi           -10       4,00     -40,00
                       Ukupno bez PDV-a        -40,00
                       PDV 25%                 -10,00
                       Ukupno                  -50,00`;
  const words = drawn.words.map((word) =>
    word.text === 'Odobrenje'
      ? { ...word, ...(type === 'bold' ? { bold: true } : { box: { ...word.box, top: word.box.top - 6 } }) }
      : word,
  );
  expect(values(await read({ ...drawn, words }))).toMatchObject({
    documentType: 'credit-note',
    invoiceNumber: '31-02-1',
    citedInvoiceNumber: '408-02-1',
  });
});

it('finds a cited invoice whose date and number stand before its name', async () => {
  const invoice = await read(page`
    Kuzey Kırtasiye A.Ş.                  İADE FATURASI
                                          Fatura No:       KZY2026000000214
                                          Fatura Tarihi:   20.03.2026

    02.03.2026 tarihli KZY2026000000188 numaralı faturaya istinaden düzenlenmiştir.

                       Ödenecek Tutar     1.200,00 TL`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'KZY2026000000214',
    issueDate: '2026-03-20',
    citedInvoiceNumber: 'KZY2026000000188',
    citedInvoiceDate: '2026-03-02',
  });
});

it('finds a cited invoice by a word that also means an account, and a name that wraps in its quotes', async () => {
  const invoice = await read(page`
    Розрахунок коригування № 17 від 09.04.2026

    Постачальник:
    ТОВ «Подільські Ясеневі
    Меблі»
    вул. Соборна, 12
    21050, м. Вінниця
    КВЕД: 31.09

    Підстава: рахунок 305 від 12.03.2026

                       Всього з ПДВ:     -1 200,00 грн`);
  expect(values(invoice)).toMatchObject({
    citedInvoiceNumber: '305',
    citedInvoiceDate: '2026-03-12',
    'seller.name': 'ТОВ «Подільські Ясеневі Меблі»',
    'seller.activityCode': '31.09',
  });
});

it('ends a corrected state where the negative totals start', async () => {
  const invoice = await read(page`
    Oikaisulasku 5120

    Ennen oikaisua
    Nimike        Määrä     Veroton summa      Vero     Verollinen summa
    Työtuoli          5            500,00    127,50               627,50
    Yhteensä                       500,00    127,50               627,50
    Oikaisun jälkeen
    Nimike        Määrä     Veroton summa      Vero     Verollinen summa
    Työtuoli          1            100,00     25,50               125,50
    Yhteensä                       100,00     25,50               125,50
                                   Yhteensä ilman ALV            -400,00
                                   ALV 25,5 %                    -102,00
                                   Yhteensä                      -502,00`);
  expect(values(invoice)).toMatchObject({ subtotal: '-400.00', taxTotal: '-102.00', total: '-502.00' });
  expect(invoice.fields.total?.status).not.toBe('check');
});

it('does not take two rates’ gross amounts for the net amount and the tax in the home currency', async () => {
  const invoice = await read(page`
    Faktura 7731

    Summa inkl. moms       1.245,00 EUR

    Momssats           Netto            Moms           Brutto
    25%         1.000,00 SEK      250,00 SEK     1.250,00 SEK
    12%        10.000,00 SEK    1.200,00 SEK    11.200,00 SEK
    Totalt     11.000,00 SEK    1.450,00 SEK    12.450,00 SEK

    Kurs 1 EUR = 10,0000 SEK`);
  expect(values(invoice)).toMatchObject({ homeSubtotal: '11000.00', homeTaxTotal: '1450.00' });
});

it('does not take a fee for tax where the totals run across the page', async () => {
  const invoice = await read(page`
    Rēķins Nr. 204

    Summa bez PVN       Apkalpošanas maksa (5 %)       Kopā
    400.00              20.00                          420.00`);
  expect(values(invoice)).toMatchObject({ shipping: '20.00', total: '420.00' });
  expect(values(invoice).taxTotal).toBeUndefined();
});

it('adds up the taxes of two rates where no net amount is printed', async () => {
  const invoice = await read(page`
    Kvitto 118

    Diskborste        50,00
    Knäckebröd        28,00
    Moms 25 %         10,00
    Moms 12 %          3,00
    Totalt            78,00

    Fri frakt vid köp över 500,00`);
  expect(values(invoice)).toMatchObject({ taxTotal: '13.00', total: '78.00' });
  expect(values(invoice).shipping).toBeUndefined();
});
