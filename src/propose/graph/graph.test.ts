import { describe, expect, it } from 'vitest';
import type { Page } from '../../model/page';
import { extract } from '../../pipeline/extract';
import { lineValues, page, read, said, scanned, statuses, values } from '../../testing/drawn-page';

/** The page as the network would leave it. Each phrase's first print gets a class, or several with their probabilities. */
function classed(drawn: Page, classes: Record<string, string | Record<string, number>>): Page {
  const words = drawn.words.map((word) => ({ ...word }));
  for (const [phrase, given] of Object.entries(classes)) {
    const parts = phrase.split(' ');
    const start = words.findIndex((_, at) => parts.every((part, more) => words[at + more]?.text === part));
    if (start < 0) throw new Error(`The page lacks “${phrase}”.`);
    const entities = Object.entries(typeof given === 'string' ? { [given]: 0.99 } : given);
    for (const word of words.slice(start, start + parts.length))
      word.entities = entities.map(([name, probability]) => ({ name, probability }));
  }
  return { ...drawn, words };
}

describe('what captions miss', () => {
  const drawn = page`
    Invoice date: 14 March 2025
    Our mark      AJ-2041
    Settle ere    14 April 2025
    Total         120.00`;

  it('is found, and never verified', () => {
    expect(values(read(drawn)).dueDate).toBeUndefined();
    const invoice = read(
      classed(drawn, { 'AJ-2041': 'invoiceNumber', '14 March 2025': 'issueDate', '14 April 2025': 'dueDate' }),
    );
    expect(values(invoice)).toMatchObject({ invoiceNumber: 'AJ-2041', dueDate: '2025-04-14' });
    expect(statuses(invoice)).toMatchObject({ invoiceNumber: 'likely', dueDate: 'likely' });
  });

  it('is left out where the network is unsure, or the words are of another kind', () => {
    const invoice = read(classed(drawn, { 'AJ-2041': { orderNumber: 0.6 }, 'Our mark': 'deliveryDate' }));
    expect(Object.keys(invoice.fields)).not.toContain('orderNumber');
    expect(Object.keys(invoice.fields)).not.toContain('deliveryDate');
  });

  it('includes what OCR ran together or broke', () => {
    const broken = scanned(page`
      Invoice                  Due date:   February 27,
      Mark:AJ-2041                                 2025
      BICDEUTDEFF
      anna.berg 24@alder.example`);
    const classes = {
      'February 27,': 'dueDate',
      '2025': 'dueDate',
      'Mark:AJ-2041': 'invoiceNumber',
      BICDEUTDEFF: 'bic',
    };
    expect(values(read(classed(broken, { ...classes, 'anna.berg 24@alder.example': 'seller.email' })))).toMatchObject({
      dueDate: '2025-02-27',
      invoiceNumber: 'AJ-2041',
      bic: 'DEUTDEFF',
      'seller.email': 'anna.berg24@alder.example',
    });
  });
});

describe('a dispute with the rules', () => {
  const drawn = page`
    Invoice number: 7731
    Mark:           AJ-2041
    Total           120.00`;

  it('keeps a well-captioned value, unverified, and says why', () => {
    expect(statuses(read(classed(drawn, { '7731': 'invoiceNumber' }))).invoiceNumber).toBe('verified');
    expect(said(read(classed(drawn, { 'AJ-2041': 'invoiceNumber' })).fields.invoiceNumber)).toMatchObject({
      value: '7731',
      status: 'likely',
      reason: expect.stringContaining('“AJ-2041” stands where invoices usually print this'),
    });
  });

  it('is not raised by the network’s silence, which only keeps a value from being verified', () => {
    expect(statuses(read(classed(drawn, { '120.00': 'total' }))).invoiceNumber).toBe('likely');
  });
});

describe('parties', () => {
  const drawn = page`
    Alder Joinery Ltd
    12 Mill Lane
    Leeds LS1 4AB

    Invoice number: 7731

    quay cafe
    the old boathouse
    by the ferry`;

  it('are voted on by all the words of a block', () => {
    const invoice = read(
      classed(drawn, {
        'quay cafe': 'buyer.name',
        'the old boathouse': 'buyer.address',
        'by the ferry': { 'buyer.address': 0.9, 'delivery.address': 0.09 },
      }),
    );
    expect(values(invoice)).toMatchObject({
      'seller.name': 'Alder Joinery Ltd',
      'buyer.name': 'quay cafe',
      'buyer.address': 'the old boathouse, by the ferry',
    });
  });

  it('get their ends from the network only where it is sure of each word', () => {
    const slogan = page`
      Alder Joinery Ltd
      fine oak since 1921 and ever after
      12 Mill Lane
      Leeds LS1 4AB`;
    const address = (probability: number) =>
      values(
        read(
          classed(slogan, {
            'fine oak since 1921 and ever after': { 'seller.address': probability },
            '12 Mill Lane Leeds LS1 4AB': 'seller.address',
          }),
        ),
      )['seller.address'];
    expect(address(0.7)).toBe('12 Mill Lane, Leeds LS1 4AB');
    expect(address(0.99)).toBe('fine oak since 1921 and ever after, 12 Mill Lane, Leeds LS1 4AB');
  });
});

it('offers rows, with descriptions that run on under their figures', () => {
  const drawn = page`
    Invoice number: 7731
    Oak shelf          2      80.00
    oiled
    Brass hook         4      20.00
    Total                    100.00`;
  const marked = classed(drawn, {
    'Oak shelf': 'line.description',
    oiled: 'line.description',
    'Brass hook': 'line.description',
    '2': 'line.quantity',
    '4': 'line.quantity',
    '80.00': 'line.amount',
    '20.00': 'line.amount',
  });
  expect(lineValues(extract([marked], [], ['line-items']).invoices[0]!)).toMatchObject([
    { description: 'Oak shelf oiled', quantity: '2', amount: '80.00' },
    { description: 'Brass hook', quantity: '4', amount: '20.00' },
  ]);
});

describe('a buyer that only the network sees, and is not sure of', () => {
  const seen = (name: string) =>
    read(
      classed(
        page([`\nAlder Joinery Ltd\n12 Mill Lane\nLeeds LS1 4AB\n\n\nInvoice no: 4410\n\n${name}\n\nTotal 120.00`]),
        { [name]: { 'buyer.name': 0.75 } },
      ),
    );

  it('is shown and flagged', () => {
    expect(seen('Hazel Moss').fields['buyer.name']).toMatchObject({ value: 'Hazel Moss', status: 'check' });
  });

  it('is not a country alone', () => {
    expect(values(seen('Portugal'))['buyer.name']).toBeUndefined();
  });
});
