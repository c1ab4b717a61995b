import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { itemTablesOf, readRowsAgain } from '../edit/item-tables';
import { NO_KNOWLEDGE } from '../model/knowledge';
import { lineValues, page, read, said, scanned, values } from '../testing/drawn-page';
import { bill, changed, laidOut, learned, pointing, readWith, taught, typing } from '../testing/teaching';
import { forgetting } from './lessons';

const noting = (notes: string, rows = 1) => page(bill({ notes, rows }));
const first = noting('Docket: K-7781\nVan: V-12');
const next = noting('Van: V-40\nDocket: K-9034', 9);
const shown = taught(first, 'orderNumber', pointing(first, 'K-7781'));

describe('a field', () => {
  it('is read from the place that was shown, after it has moved down the page', () => {
    expect(values(read(next)).orderNumber).toBeUndefined();
    const { value, status, reason } = readWith(shown, next).fields.orderNumber!;
    expect([value, status]).toEqual(['K-9034', 'verified']);
    expect(said(reason)).toContain('At the place that you showed for this supplier');
  });

  it('is found after any number of rows, whatever its digits', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 10, max: 9_999_999 }), (rows, digits) => {
        expect(values(readWith(shown, noting(`Docket: K-${digits}\nVan: V-1`, rows))).orderNumber).toBe(`K-${digits}`);
      }),
      { seed: 7, numRuns: 15 },
    );
  });

  it.each([
    ['homeTotal', '111.36', '1002.24'],
    ['exchangeRate', '1.1600', '1.1725'],
    ['citedInvoiceNumber', 'AJ-1990', 'AJ-2007'],
  ] as const)('that is no term of the totals, as %s, is learned and leaves them alone', (field, before, after) => {
    const drawn = noting(`For our books: ${before}`);
    const invoice = readWith(taught(drawn, field, pointing(drawn, before)), noting(`For our books: ${after}`, 9));
    expect([values(invoice)[field], values(invoice).total, invoice.warnings]).toEqual([after, '864.00', []]);
  });

  it('is found on a later page', () => {
    const overleaf = page(['\nAlder Joinery Ltd          Page 2\n\nDocket: K-5150\nVan: V-3']);
    expect(readWith(shown, noting('', 30), overleaf).fields.orderNumber).toMatchObject({ value: 'K-5150', page: 2 });
  });

  it('is learned from a typed value that is on the page, but not verified by it', () => {
    const knowledge = taught(first, 'orderNumber', typing('K-7781'));
    expect(readWith(knowledge, next).fields.orderNumber).toMatchObject({ value: 'K-9034', status: 'likely' });
  });

  it('is not learned from a typed value that is not on the page', () => {
    expect(taught(first, 'orderNumber', typing('by phone 12'))).toEqual(NO_KNOWLEDGE);
  });

  it('is not verified on a scan, nor where it is written unlike the last', () => {
    expect(readWith(shown, scanned(next)).fields.orderNumber).toMatchObject({ value: 'K-9034', status: 'likely' });
    expect(readWith(shown, noting('Docket: 2025/17')).fields.orderNumber?.status).toBe('likely');
  });

  it('is the nearer, unverified, where its caption stands twice, and left out where it is missing', () => {
    expect(readWith(shown, noting('Docket: K-11\n\n\n\nDocket: K-22')).fields.orderNumber).toMatchObject({
      value: 'K-11',
      status: 'likely',
    });
    expect(values(readWith(shown, noting('Van: V-40'))).orderNumber).toBeUndefined();
  });

  it('overrules a verified value that the person overruled, without being verified itself', () => {
    const knowledge = taught(first, 'invoiceNumber', pointing(first, 'K-7781'));
    const { value, status, runnersUp } = readWith(knowledge, next).fields.invoiceNumber!;
    expect([value, status, runnersUp?.[0]?.value]).toEqual(['K-9034', 'likely', 'AJ-2041']);
    expect(readWith(knowledge, noting('')).fields.invoiceNumber?.status).toBe('check');
  });

  it('is flagged where it is an amount whose caption gives another sum on another page', () => {
    const drawn = noting('Amount paid: 5.00\nKitty: 30.00');
    const knowledge = taught(drawn, 'amountPaid', pointing(drawn, '30.00'));
    const invoice = readWith(knowledge, noting('Amount paid: 6.00\nKitty: 20.00'), page(['\nKitty: 11.00']));
    expect(invoice.fields.amountPaid).toMatchObject({ value: '6.00', status: 'check' });
  });

  it('is found under a heading that has moved across or wrapped', () => {
    const drawn = noting('Van name     Loading docket     Driver name\nV-12         K-7781             Ash');
    const knowledge = taught(drawn, 'orderNumber', pointing(drawn, 'K-7781'));
    const later = noting(`
                                           Loading
Van name     Gate name     Driver name     docket
V-40         G-3           Ash             K-9034`);
    expect(readWith(knowledge, later).fields.orderNumber).toMatchObject({ value: 'K-9034', status: 'likely' });
  });

  it('is taken from the first page, unverified, where an annex has its caption too', () => {
    const annex = page(bill({ notes: 'Docket: K-5150\nVan: V-12' }));
    const invoice = readWith(shown, noting('\n\n                    Docket: K-9034', 9), annex);
    expect(invoice.fields.orderNumber).toMatchObject({ value: 'K-9034', status: 'likely' });
  });

  it('gives way, flagged, where it would break totals that add up', () => {
    const drawn = noting('Kitty: 100.00');
    const knowledge = taught(drawn, 'total', pointing(drawn, '100.00'));
    const { value, status, runnersUp } = readWith(knowledge, noting('Kitty: 3.00', 2)).fields.total!;
    expect([value, status, runnersUp?.[0]?.value]).toEqual(['192.00', 'check', '3.00']);
  });

  it('ends where the taught name ended, and before a caption if it is a shorter name', () => {
    const drawn = noting('Site: Rowan and Daughters\nTea Rooms, 4 Elm Row, Bath');
    const knowledge = taught(drawn, 'delivery.name', pointing(drawn, 'Rowan and Daughters Tea Rooms,'));
    const nameIn = (notes) => values(readWith(knowledge, noting(notes, 2)))['delivery.name'];
    expect(nameIn('Site: Rowan and Daughters\nTea Rooms, 9 Ash Way, Hull')).toBe('Rowan and Daughters Tea Rooms');
    expect(nameIn('Site: Fir Inn\nGate: North, Hull')).toBe('Fir Inn');
  });

  it('leaves out the second line of a caption that runs into it', () => {
    const drawn = noting('Service    1 May 2025 - 30\nperiod:    May 2025');
    const knowledge = taught(drawn, 'servicePeriod', typing('1 May 2025 - 30 May 2025'));
    const later = noting('Service 1 June 2025 - 30 June\nperiod: 2025', 2);
    expect(values(readWith(knowledge, later)).servicePeriod).toBe('1 June 2025 - 30 June 2025');
  });

  it('is not the last group of a longer code', () => {
    const drawn = noting('Docket:      35352781');
    const knowledge = taught(drawn, 'orderNumber', pointing(drawn, '35352781'));
    expect(values(readWith(knowledge, noting('Docket:   K46 9318 45'))).orderNumber).toBe('K46 9318 45');
  });

  it('decides between the totals of two pages, all of which stay flagged', () => {
    const sums = (net) => `\nSubtotal   ${net}.00\nVAT 20%    ${net / 5}.00\nTotal      ${net * 1.2}.00`;
    const drawn = noting('');
    const knowledge = taught(drawn, 'total', pointing(drawn, '96.00'));
    const { subtotal, taxTotal, total } = readWith(
      knowledge,
      page([bill()[0]!.replace(/Oak.*/, '')]),
      page([sums(500)]),
    ).fields;
    expect([subtotal, taxTotal, total].map((one) => [one?.value, one?.status])).toEqual([
      ['80.00', 'check'],
      ['16.00', 'check'],
      ['96.00', 'check'],
    ]);
  });

  it('is flagged where it is a zero in the place of another amount', () => {
    const drawn = noting('Kitty: 100.00');
    const knowledge = taught(drawn, 'total', pointing(drawn, '100.00'));
    expect(readWith(knowledge, noting('Kitty: 0.00', 2)).fields.total?.status).toBe('check');
  });

  it('ends before a line that brings a caption of its own', () => {
    const drawn = noting('Season: early spring\nVan: V-12');
    const knowledge = taught(drawn, 'servicePeriod', pointing(drawn, 'early spring'));
    const later = noting('Season: late summer\nDriver: Ash\nVan: V-40');
    expect(values(readWith(knowledge, later)).servicePeriod).toBe('late summer');
  });

  it('may be a date that follows a number and a slash', () => {
    const knowledge = taught(noting('Run 005/15.03.2025'), 'deliveryDate', typing('2025-03-15'));
    expect(values(readWith(knowledge, noting('Run 006/21.04.2025', 3))).deliveryDate).toBe('2025-04-21');
  });

  it('stays empty where it was cleared, and a key field is then flagged', () => {
    const wrong = noting('Order number: 5512');
    expect(
      values(readWith(taught(wrong, 'orderNumber', typing('')), noting('Order number: 7', 2))).orderNumber ?? '',
    ).toBe('');
    expect(readWith(taught(first, 'invoiceNumber', typing('')), next).fields.invoiceNumber).toMatchObject({
      value: '',
      status: 'check',
    });
  });
});

describe('a bank account', () => {
  const [old, fresh] = ['GB82 WEST 1234 5698 7654 32', 'GB29 NWBK 6016 1331 9268 19'];
  const paid = noting(`IBAN: ${old}`);
  const knowledge = taught(paid, 'iban', pointing(paid, old));

  it('is read as printed when it changes, and flagged when the old one is printed too', () => {
    expect(values(readWith(knowledge, noting(`IBAN: ${fresh}`))).iban).toBe(fresh.replaceAll(' ', ''));
    expect(readWith(knowledge, noting(`IBAN: ${fresh}\n\nWe have closed ${old}`)).fields.iban?.status).toBe('check');
  });

  it('is never filled in from memory', () => {
    expect(values(readWith(knowledge, noting(''))).iban).toBeUndefined();
  });
});

describe('a supplier', () => {
  it.each([
    [
      'another with the same layout and buyer',
      ['Cedar Glass Ltd', '7 Kiln Road', 'York YO1 7HH', 'VAT number: GB 434 0314 94'],
    ],
    [
      'a firm of its group, at its address',
      ['Alder Joinery North Ltd', '12 Mill Lane', 'Leeds LS1 4AB', 'VAT number: GB 434 0314 94'],
    ],
  ])('is not mistaken for %s', (_, seller) => {
    const other = page(bill({ seller, notes: 'Docket: K-1' }));
    expect(readWith(shown, other)).toEqual(read(other));
  });

  it('gets the name that was typed for its logo', () => {
    const seller = ['12 Mill Lane', 'Leeds LS1 4AB', 'VAT number: GB 980 7806 84'];
    const knowledge = taught(page(bill({ seller })), 'seller.name', typing('Alder Joinery'));
    expect(readWith(knowledge, page(bill({ seller, rows: 4 }))).fields['seller.name']).toMatchObject({
      value: 'Alder Joinery',
      status: 'likely',
    });
  });
});

describe('a lesson', () => {
  it('goes with the correction that is undone, and the one before it counts again', () => {
    const before = readWith(shown, next);
    const after = changed(before, 'orderNumber', pointing(next, 'V-40'));
    const both = learned(shown, next, before, after, 'second');
    expect(values(readWith(both, first)).orderNumber).toBe('V-12');
    expect(learned(both, next, after, before, 'second')).toEqual(shown);
  });

  it('can be forgotten, and its supplier with the last one', () => {
    const two = taught(first, 'customerNumber', pointing(first, 'V-12'), shown);
    const { id } = two.suppliers[0]!;
    const { orderNumber, customerNumber } = values(readWith(forgetting(two, id, 'orderNumber'), next));
    expect([orderNumber, customerNumber]).toEqual([undefined, 'V-40']);
    expect(forgetting(two, id)).toEqual(NO_KNOWLEDGE);
  });
});

it('reads a column as it was set out, in a longer table', () => {
  const table = (...rows: string[]) =>
    page([
      bill({ rows: rows.length })[0]!
        .replace(/Description {10}/, 'Bay    Description   ')
        .replace(/Oak shelf {15}/g, () => rows.shift()!.padEnd(24)),
    ]);
  const [short, long] = [
    table('North  Oak shelf'),
    table('South  Elm stool', 'East   Ash bench, long', 'West   Fir table'),
  ];
  const before = read(short);
  const [found] = itemTablesOf(before, laidOut(short));
  const columns = [
    { left: 0.02, field: 'code' as const },
    { left: 0.095, field: 'description' as const },
    ...found!.columns.filter(({ left }) => left > 0.2),
  ];
  const [, top, , down] = found!.box;
  const after = readRowsAgain(before, laidOut(short), [{ page: 1, box: [0.02, top, 0.62, down], columns }]);
  expect(lineValues(read(long))[0]?.code).toBeUndefined();
  const knowledge = learned(NO_KNOWLEDGE, short, before, after);
  const narrower = table('Up  An elm stool', 'In  Ash bench', 'Out Fir table');
  expect(lineValues(readWith(knowledge, narrower))[0]).toMatchObject({ code: 'Up', description: 'An elm stool' });
  const lines = lineValues(readWith(knowledge, long));
  expect(lines.map(({ code, description, amount }) => [code, description, amount])).toEqual([
    ['South', 'Elm stool', '80.00'],
    ['East', 'Ash bench, long', '80.00'],
    ['West', 'Fir table', '80.00'],
  ]);
});
