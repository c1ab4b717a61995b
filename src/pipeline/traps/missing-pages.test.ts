import { describe, expect, it } from 'vitest';
import { documentsOf } from '../../edit/file-documents';
import { joinWithPrevious, splitAt } from '../../edit/regroup';
import { layOut } from '../../layout/lay-out';
import type { Invoice } from '../../model/invoice';
import type { Page } from '../../model/page';
import { page, said, statuses, values } from '../../testing/drawn-page';
import { marked, read } from '../../testing/traps';
import { extract, proposeAndDecide } from '../extract';

const ROWS = `
Description              Quantity       Unit price        Amount
Oak shelf                       2            40.00         80.00
Brass hook                      4             5.00         20.00`;
const sums = (net: number): string => `
                                        Subtotal          ${net}.00
                                        VAT 20%            ${net / 5}.00
                                        Total           £ ${net * 1.2}.00`;
const CARRIED = '\n                                        Carried forward   100.00';

const sheet = (numbering: string, body: string, number = 'AJ-2041'): Page =>
  page([
    `
Alder Joinery Ltd                       Invoice
12 Mill Lane                            Invoice no: ${number}
Leeds LS1 4AB                           Date: 14 March 2025
                                        ${numbering}
${body}`,
  ]);

const missing = ({ warnings }: Invoice) =>
  said(warnings.filter(({ code }) => code === 'missing-pages').map(({ message }) => message));

describe('a missing last page', () => {
  it.each([
    ['Page 1 of 2', ROWS, 'Page 2 of 2 is missing.'],
    ['Page 1 of 3', ROWS + CARRIED, 'Pages 2, 3 of 3 are missing.'],
    ['', ROWS + CARRIED, 'Page 1 ends with “Carried forward”, but the page after it is missing.'],
    [
      '',
      `${ROWS}\n\nContinued on next page`,
      'Page 1 ends with “Continued on next page”, but the page after it is missing.',
    ],
  ])('is named, and leaves no total, under “%s”', async (numbering, body, told) => {
    const invoice = await read(sheet(numbering, body));
    expect([missing(invoice), values(invoice).total, values(invoice).subtotal]).toEqual([[told], undefined, undefined]);
    expect(invoice.lines).toHaveLength(2);
  });

  it.each([
    ['Rechnung Nr. 41|Seite 1 von 2|Bezeichnung|Menge|Preis|Betrag|Übertrag'],
    ['Facture n° 41|Page 1/2|Désignation|Quantité|Prix|Montant|À reporter'],
    ['Faktura č. 41|Strana 1 z 2|Popis|Množství|Cena|Celkem|Pokračování na další straně'],
    ['Faktúra č. 41|Strana 1 z 2|Popis|Množstvo|Cena|Spolu|Pokračovanie na ďalšej strane'],
    ['Factura nº 41|Página 1 de 2|Descripción|Cantidad|Precio|Importe|Suma y sigue'],
    ['Fattura n. 41|Pagina 1 di 2|Descrizione|Quantità|Prezzo|Importo|Segue'],
    ['Factuur nr. 41|Pagina 1 van 2|Omschrijving|Aantal|Prijs|Bedrag|Vervolg op volgende pagina'],
    ['Faktura nr 41|Strona 1 z 2|Nazwa|Ilość|Cena|Wartość|Do przeniesienia'],
    ['Fatura No: 41|Sayfa 1/2|Açıklama|Miktar|Fiyat|Tutar|Nakli yekün'],
  ])('is seen by its number, or else by what is carried forward: %s', async (words) => {
    const [title, numbering, item, quantity, price, amount, carried] = words.split('|');
    const drawn = (head = '', foot = '') =>
      page([
        `
${title}                                       ${head}

${item!.padEnd(25)}${quantity!.padEnd(15)}${price!.padEnd(18)}${amount}
Regal                       2           40,00             80,00
Panel                       4            5,00             20,00

                          ${foot && `${foot.padEnd(31)}100,00`}`,
      ]);
    for (const invoice of [await read(drawn(numbering)), await read(drawn('', carried))])
      expect([missing(invoice), values(invoice).total]).toEqual([[expect.any(String)], undefined]);
  });

  it('leaves a total that is plainly captioned', async () => {
    const invoice = await read(sheet('Page 1 of 2', `Invoice total: £ 480.00\n${ROWS}${CARRIED}`));
    expect([missing(invoice), values(invoice).total]).toEqual([['Page 2 of 2 is missing.'], '480.00']);
  });

  it('leaves the sum so far in doubt', async () => {
    const invoice = await read(sheet('Page 1 of 2', `${ROWS}\n${'Subtotal'.padStart(48)}          100.00`));
    expect([values(invoice).total, statuses(invoice).subtotal]).toEqual([undefined, 'check']);
  });
});

const [FIRST, MIDDLE, LAST] = [ROWS + CARRIED, ROWS, ROWS + sums(300)].map((body, at) =>
  sheet(`Page ${at + 1} of 3`, body),
);

it('names a missing first or middle page', async () => {
  expect(missing(await read(MIDDLE!, LAST!))).toEqual(['Page 1 of 3 is missing.']);
  const invoice = await read(FIRST!, LAST!);
  expect([missing(invoice), values(invoice).total]).toEqual([['Page 2 of 3 is missing.'], '360.00']);
});

describe('no page is missing', () => {
  it('where one prints no number, or they are out of order', async () => {
    expect(missing(await read(sheet('', ROWS), MIDDLE!, LAST!))).toEqual([]);
    expect(missing(await read(FIRST!, LAST!, MIDDLE!))).toEqual([]);
  });

  it('where the totals add up, and only terms or a copy were left off', async () => {
    expect(missing(await read(sheet('Page 1 of 3', `${ROWS}${sums(100)}\n\nContinued overleaf`)))).toEqual([]);
    expect(missing(await read(sheet('Page 2 of 2', ROWS + sums(100))))).toEqual([]);
  });

  it('from a batch that is numbered through', async () => {
    const batch = [1, 2, 3].map((at) =>
      sheet(`Page ${at} of 3`, `\nRent for garage ${at}\n\nTotal: £ ${at}50.00`, `AJ-204${at}`),
    );
    const file = (await marked(...batch)).map(layOut);
    expect(file.map((own) => missing(proposeAndDecide([own], [], [], undefined, file).invoice))).toEqual([[], [], []]);
  });
});

it('follows a split and a join', async () => {
  const reading = extract(await marked(FIRST!, MIDDLE!, LAST!));
  const parted = splitAt(documentsOf(reading), 3, reading.pages) as Invoice[];
  expect(parted.map(missing)).toEqual([['Page 3 of 3 is missing.'], ['Pages 1, 2 of 3 are missing.']]);
  expect((joinWithPrevious(parted, 1, reading.pages) as Invoice[]).map(missing)).toEqual([[]]);
});
