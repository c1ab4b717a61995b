import { describe, expect, it } from 'vitest';
import { page, scanned, statuses, values } from '../../testing/drawn-page';
import { marked, read } from '../../testing/traps';
import { extract } from '../extract';

const footer = (...lines) => '\n'.repeat(52) + lines.join('\n');

describe('whose number it is', () => {
  it('gives the only VAT number and e-mail address to the buyer that they stand with', async () => {
    const invoice = await read(page`
      Alder Joinery                  Bill to:
      12 Mill Lane                   Birch Cafe Ltd
      Leeds LS1 4AB                  3 Quay Street
                                     Bristol BS1 2JL
                                     VAT no: GB980780684
                                     books@birchcafe.example`);
    expect(values(invoice)).toMatchObject({ 'buyer.vatId': 'GB980780684', 'buyer.email': 'books@birchcafe.example' });
    expect([values(invoice)['seller.vatId'], values(invoice)['seller.email']]).toEqual([undefined, undefined]);
  });

  it('leaves the IBAN that is debited', async () => {
    expect(
      values(
        await read(page`
      Der Betrag wird von Ihrem Konto abgebucht:
      IBAN DE02 1203 0000 0000 2020 51`),
      ).iban,
    ).toBeUndefined();
  });

  it('leaves a carrier’s number, and a placeholder', async () => {
    const invoice = await read(page`
      Gönderiyi Taşıyan:
      Hızlı Kargo A.Ş.
      VKN: 4540536920



      Sayın
      Deniz Yılmaz
      TCKN: 11111111111`);
    expect([values(invoice)['seller.vatId'], values(invoice)['buyer.vatId'], values(invoice)['buyer.name']]).toEqual([
      undefined,
      undefined,
      'Deniz Yılmaz',
    ]);
  });
});

describe('where the seller is', () => {
  const addressee = `\n\n\n\n\n\n\n\n\n\nMorgenrot Bäckerei GmbH\nLindenweg 4\n04109 Leipzig`;

  it('only in the footer, under the logo of a brand that it resells', async () => {
    const drawn = page([
      `\nKRAFTBLITZ${addressee}${footer('Werkzeug Falke KG · Hafenstraße 9 · 20457 Hamburg').slice(12)}`,
    ]);
    expect(values(await read(drawn))).toMatchObject({
      'seller.name': 'Werkzeug Falke KG',
      'seller.address': 'Hafenstraße 9, 20457 Hamburg',
      'buyer.name': 'Morgenrot Bäckerei GmbH',
    });
  });

  it('only in a logo', async () => {
    expect(values(await read(page([`\nFalkenwerk${addressee}`])))).toMatchObject({
      'seller.name': 'Falkenwerk',
      'buyer.name': 'Morgenrot Bäckerei GmbH',
    });
  });

  it('only in a sideways margin', async () => {
    const drawn = page([addressee]);
    let top = 300;
    const margin = 'Werkzeug Falke KG, Hafenstraße 9, 20457 Hamburg'.split(' ').map((text) => {
      const box = { left: 570, right: 578, top, bottom: top + 5 * text.length };
      top = box.bottom + 3;
      return { text, box, source: 'text', confidence: 1, sideways: true };
    });
    expect(values(await read({ ...drawn, words: [...drawn.words, ...margin] }))['seller.name']).toBe(
      'Werkzeug Falke KG',
    );
  });

  it('second on the page, where the account holder and the website say so', async () => {
    expect(
      values(
        await read(page`
      Birch Cafe Ltd                 Alder Joinery Ltd
      3 Quay Street                  12 Mill Lane
      Bristol BS1 2JL                Leeds LS1 4AB




      Account holder: Alder Joinery Ltd
      www.alderjoinery.example`),
      ),
    ).toMatchObject({ 'seller.name': 'Alder Joinery Ltd', 'buyer.name': 'Birch Cafe Ltd' });
  });
});

describe('names and addresses', () => {
  const drawn = page`
    Facture n° 41

    Vendeur                             Facturé à                 Livré à
    Société Lyonnaise de Menuiserie     Café du Port SAS          Café du Port SAS
    et Charpente SARL                   3 quai Neuf               80 route des Docks
    4 rue Haute                         13002 Marseille           13016 Marseille
    69001 Lyon

    Total TTC     120,00 €`;

  it('join a name that wraps, and keep billing and delivery apart', async () => {
    expect(values(await read(drawn))).toMatchObject({
      'seller.name': 'Société Lyonnaise de Menuiserie et Charpente SARL',
      'seller.address': '4 rue Haute, 69001 Lyon',
      'buyer.address': '3 quai Neuf, 13002 Marseille',
      'delivery.address': '80 route des Docks, 13016 Marseille',
    });
  });

  it('are verified only under a heading, with no doubt where they end', async () => {
    expect(statuses(await read(drawn))).toMatchObject({ 'buyer.name': 'verified', 'seller.name': 'likely' });
  });

  it('type their blocks', async () => {
    const types = extract(await marked(drawn)).pages[0].blocks.map(({ type }) => type);
    expect(types).toEqual(['title', 'seller', 'buyer', 'delivery', undefined, undefined]);
  });
});

describe('an IBAN on a scan', () => {
  const iban = async (printed) => (await read(scanned(page([`\nIBAN: ${printed}`])))).fields.iban;

  it('is verified by its check digits, repaired but not verified, or flagged', async () => {
    expect(await iban('DE02 1203 0000 0000 2020 51')).toMatchObject({ status: 'verified' });
    expect(await iban('DE02 12O3 0000 0000 2020 51')).toMatchObject({
      value: 'DE02120300000000202051',
      status: 'likely',
    });
    expect(await iban('DE02 1203 0000 0000 2024 51')).toMatchObject({
      value: 'DE02120300000000202451',
      status: 'check',
    });
  });

  it.each([
    [0.99, 'DE02120300000000202851', 'DE02120300000000202051'],
    [0.7, 'DE02120300000000202051', 'DE02120300000000202851'],
  ])('never has a digit changed unflagged, when read with confidence %d', async (confidence, value, runnerUp) => {
    const scan = scanned(page(['\nIBAN: DE02 1203 0000 0000 2028 51']));
    const { fields } = await read({ ...scan, words: scan.words.map((word) => ({ ...word, confidence })) });
    expect(fields.iban).toMatchObject({ value, status: 'check', runnersUp: [{ value: runnerUp }] });
  });
});

describe('parties with few cues', () => {
  it('flags two unheaded parties side by side, since either could be the seller', async () => {
    const invoice = await read(page`
      INVOICE 2041







      Birch Cafe Ltd                         Alder Joinery Ltd
      3 Quay Street                          12 Mill Lane
      Bristol BS1 2JL                        Leeds LS1 4AB`);
    expect(statuses(invoice)).toMatchObject({ 'seller.name': 'check', 'buyer.name': 'check' });
  });

  it('reads an address that a form puts beside the customer’s name', async () => {
    const invoice = await read(page`
      Alder Joinery Ltd

      Customer:  Birch Cafe       Address:  3 Quay Street, Bristol BS1 2JL`);
    expect(values(invoice)).toMatchObject({
      'buyer.name': 'Birch Cafe',
      'buyer.address': '3 Quay Street, Bristol BS1 2JL',
    });
  });

  it('takes the firm that signs for the seller, and “M/s” for the buyer', async () => {
    const invoice = await read(
      page([`\nM/s. LOTUS MEDICALS\n4 Station Road\nPune 411001${footer('For BANYAN PHARMA')}`]),
    );
    expect(values(invoice)).toMatchObject({ 'seller.name': 'BANYAN PHARMA', 'buyer.name': 'M/s. LOTUS MEDICALS' });
  });

  it('parts a firm from the address that follows it after a mere space', async () => {
    expect(
      values(await read(page(['\nEichhorn Holzbau GmbH Lindenweg 4, 04109 Leipzig\n\nRechnung 2041']))),
    ).toMatchObject({
      'seller.name': 'Eichhorn Holzbau GmbH',
      'seller.address': 'Lindenweg 4, 04109 Leipzig',
    });
  });

  it('reads a firm that is named after its domain', async () => {
    expect(values(await read(page(['\nAlder.com Ltd\n12 Mill Lane\nLeeds LS1 4AB'])))['seller.name']).toBe(
      'Alder.com Ltd',
    );
  });

  it('takes no code for a town and its postcode', async () => {
    expect(values(await read(page(['\nAlder Joinery Ltd\nJOB-456789'])))['seller.address']).toBeUndefined();
  });
});

it('does not verify a name whose first word may be its caption', async () => {
  const billedTo = async (name: string) =>
    statuses(await read(page([`\nBilled to\n${name}\n12 Mill Lane\nLeeds LS1 4AB`])))['buyer.name'];
  expect([await billedTo('Fernhill Tools Ltd'), await billedTo('Company Fernhill Tools Ltd')]).toEqual([
    'verified',
    'likely',
  ]);
});

it.each([
  ['Contact: Hazel Moss', 'Hazel Moss'],
  ['Please contact us for any questions', undefined],
  ['Salesperson        Item code', undefined],
])('takes only a name for the contact: %s', async (line, contact) => {
  expect(
    values(await read(page([`\nAlder Joinery Ltd\n12 Mill Lane\nLeeds LS1 4AB\n${line}`])))['seller.contact'],
  ).toBe(contact);
});

it('flags a contact that stands apart below the buyer, as it may be the seller’s', async () => {
  const withGap = async (gap: string) =>
    statuses(await read(page([`\nBill to\nFernhill Tools Ltd\n12 Mill Lane\nLeeds LS1 4AB${gap}Contact: Hazel Moss`])));
  expect([(await withGap('\n'))['buyer.contact'], (await withGap('\n\n\n\n'))['buyer.contact']]).toEqual([
    'likely',
    'check',
  ]);
});

it('follows the captions of a form across half the page', async () => {
  const row = (caption: string, value: string) => caption.padEnd(78) + value;
  const rows = [row('Name:', 'Fernhill Tools'), row('Address:', '12 Mill Lane'), row('', 'Leeds LS1 4AB')];
  expect(values(await read(page([`\nBill to\n${rows.join('\n')}`])))['buyer.name']).toBe('Fernhill Tools');
});
