import fc from 'fast-check';
import { expect, it } from 'vitest';
import { statementOfCode } from './payloads';

const fieldsOf = (text) =>
  Object.fromEntries(Object.entries(statementOfCode(text).fields).map(([field, { value }]) => [field, value]));

it('reads an EPC code', () => {
  expect(
    fieldsOf('BCD\n002\n1\nSCT\nBYLADEM1001\nFalke KG\nDE02120300000000202051\nEUR120.5\n\nRF18539007547034'),
  ).toEqual({
    currency: 'EUR',
    amountDue: '120.5',
    iban: 'DE02120300000000202051',
    bic: 'BYLADEM1001',
    paymentReference: 'RF18539007547034',
    'seller.name': 'Falke KG',
  });
});

it('reads a Swiss QR bill with its billing information', () => {
  const lines = [
    'SPC',
    '0200',
    '1',
    'CH9300762011623852957',
    'S',
    'Bergwerk AG',
    'Seeweg',
    '4',
    '3000',
    'Bern',
    'CH',
    ...Array(7).fill(''),
    '216.20',
    'CHF',
  ];
  const rest = [
    'K',
    'Lea Frei',
    'Dorfgasse 1',
    '8000 Zürich',
    '',
    '',
    'CH',
    'SCOR',
    'RF18539007547034',
    '',
    'EPD',
    '//S1/10/41\\/2025/11/250314',
  ];
  expect(fieldsOf([...lines, ...rest].join('\r\n'))).toEqual({
    invoiceNumber: '41/2025',
    issueDate: '2025-03-14',
    currency: 'CHF',
    amountDue: '216.20',
    iban: 'CH9300762011623852957',
    paymentReference: 'RF18539007547034',
    'seller.name': 'Bergwerk AG',
    'seller.address': 'Seeweg 4, 3000 Bern',
    'buyer.name': 'Lea Frei',
    'buyer.address': 'Dorfgasse 1, 8000 Zürich',
  });
});

it('reads a Czech payment code with the invoice inside it', () => {
  expect(
    fieldsOf(
      'SPD*1.0*ACC:CZ6508000000192000145399+GIBACZPX*AM:480.50*CC:CZK*DT:20250328*X-VS:2025041*X-INV:SID%2A1.0%2AID:2025-041%2ADD:20250314*',
    ),
  ).toEqual({
    invoiceNumber: '2025-041',
    issueDate: '2025-03-14',
    dueDate: '2025-03-28',
    currency: 'CZK',
    amountDue: '480.50',
    iban: 'CZ6508000000192000145399',
    bic: 'GIBACZPX',
    paymentReference: '2025041',
  });
});

it('reads an e-Arşiv code that is not quite JSON', () => {
  const text = `{"vkntckn":"4540536920", "avkntckn":"11111111111 ", "tarih":"2025-03-14", "no":"KLM2025000000417", "ettn":"3f2a9c10-7b4e-4d21-9a55-0c6e1d2b8f47",
    "parabirimi":"TRY", "kdvmatrah(20)":"100", "hesaplanankdv(20)":20, "vergidahil":"120", "odenecek":"120",}`;
  expect(fieldsOf(text)).toEqual({
    invoiceNumber: 'KLM2025000000417',
    uuid: '3f2a9c10-7b4e-4d21-9a55-0c6e1d2b8f47',
    issueDate: '2025-03-14',
    currency: 'TRY',
    total: '120',
    amountDue: '120',
    'seller.vatId': '4540536920',
  });
  expect(statementOfCode(text).taxes).toEqual([
    { rate: { value: '20' }, base: { value: '100' }, amount: { value: '20' } },
  ]);
});

it('takes no other code, and never gives an amount that is not a plain decimal', () => {
  expect(statementOfCode('https://shop.example/survey')).toBeUndefined();
  const text = fc.tuple(
    fc.constantFrom('BCD\n\n\n\n\n\n\nEUR', `SPC${'\n'.repeat(18)}`, 'SPD*1.0*AM:'),
    fc.string({ unit: fc.constantFrom(...'019.,-%*\n e') }),
  );
  fc.assert(
    fc.property(text, (parts) => /^-?\d+(\.\d+)?$/.test(fieldsOf(parts.join('')).amountDue ?? '0')),
    { seed: 9, numRuns: 300 },
  );
});

it('reads the VAT number and the terms of a Swiss QR bill', () => {
  const bill = `SPC${'\n'.repeat(31)}//S1/10/41/11/250314/30/100155212/40/2:10;0:30`;
  expect(statementOfCode(bill).fields).toMatchObject({
    'seller.vatId': { value: 'CHE100155212' },
    dueDate: { value: '2025-04-13', days: 30 },
    earlyDiscountRate: { value: '2' },
    earlyDiscountDate: { value: '2025-03-24', days: 10 },
  });
});

it('takes a bank’s national code for no BIC', () => {
  expect(fieldsOf('SPD*1.0*ACC:19-2000145399+0800')).toEqual({ accountNumber: '19-2000145399/0800' });
});
