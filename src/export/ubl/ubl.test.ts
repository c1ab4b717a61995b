import fc from 'fast-check';
import { expect, it } from 'vitest';
import { invoicesInXml } from '../../intake/e-invoice/statements';
import { toStatement } from '../../intake/stated';
import { filesWith, written, type PlainInvoice } from '../../testing/exports';
import { printedNegative, soundInvoice } from '../../testing/sound-invoices';
import { Job } from '../job';
import type { Replies } from '../questions';
import ubl, { EN_16931 } from './ubl';

const xmlOf = async (invoice: PlainInvoice, replies: Replies = {}): Promise<string> =>
  (await written(ubl, filesWith(invoice), { answers: { '1 1': replies } }))[0]!.text();

function readBack(xml: string) {
  const { fields, lines, taxes } = toStatement('xml', invoicesInXml(new TextEncoder().encode(xml))[0]!);
  const plain = (row: object) => Object.fromEntries(Object.entries(row).map(([name, { value }]) => [name, value]));
  return { fields: plain(fields), lines: lines.map(plain), taxes: taxes.map(plain) };
}

const byRate = <Row extends { rate?: string }>(taxes: Row[]): Row[] =>
  taxes.toSorted((a, b) => a.rate!.localeCompare(b.rate!));

const BARE = {
  invoiceNumber: 'R-1',
  issueDate: '2025-03-14',
  currency: 'EUR',
  'seller.name': 'Linde GmbH',
  subtotal: '100.00',
  taxTotal: '19.00',
  total: '119.00',
};

it('reads back to the same values, and a credit note to them with its sign applied once', () =>
  fc.assert(
    fc.asyncProperty(soundInvoice, fc.boolean(), async (invoice, isNegative) => {
      const isCredit = invoice.fields.documentType === 'credit-note';
      const xml = await xmlOf(isCredit && isNegative ? printedNegative(invoice) : invoice, { taxCategory: 'E' });
      const back = readBack(xml);
      expect({ ...back, taxes: byRate(back.taxes) }).toEqual({ ...invoice, taxes: byRate(invoice.taxes) });
      expect(xml).toContain(isCredit ? '<CreditNote ' : '<Invoice ');
      expect(xml).toContain(EN_16931);
    }),
    { seed: 7, numRuns: 100 },
  ));

it('claims EN 16931 only once it has what that needs, and makes none of it up', async () => {
  const [remark] = new Job(ubl, filesWith({ fields: BARE })).review.remarks;
  const wished = {
    dueDate: '2025-04-13',
    'seller.country': 'de',
    'seller.vatId': 'DE136695976',
    'buyer.name': 'B',
    'buyer.country': 'AT',
  };
  expect(remark!.gaps).toEqual(Object.keys(wished).map((name) => ({ name, isOptional: true })));
  expect(await xmlOf({ fields: BARE })).not.toMatch(/CustomizationID|Country|DueDate/);
  expect(await xmlOf({ fields: BARE }, wished)).toMatch(/en16931.*>DE<.*>AT</s);
});

it('leaves out an invoice without a number until one is given', async () => {
  const invoice = { fields: { ...BARE, invoiceNumber: undefined } };
  expect(await written(ubl, filesWith(invoice))).toEqual([]);
  expect(readBack(await xmlOf(invoice, { invoiceNumber: 'T-9' })).fields.invoiceNumber).toBe('T-9');
});

it.each([
  [
    { rounding: '-0.04', total: '118.96' },
    { total: '119.00', rounding: '-0.04', amountDue: '118.96' },
  ],
  [
    { withholding: '20.00', amountDue: '99.00' },
    { total: '119.00', withholding: '20.00', amountDue: '99.00' },
  ],
  [
    { stampDuty: '2.00', total: '121.00' },
    { subtotal: '102.00', total: '121.00', amountDue: '121.00' },
  ],
  [
    { previousBalance: '50.00', amountDue: '169.00' },
    { total: '119.00', amountDue: '119.00' },
  ],
])('keeps what is payable right beside %j', async (printed, read) => {
  expect(readBack(await xmlOf({ fields: { ...BARE, ...printed } })).fields).toMatchObject(read);
});

it('stays well formed whatever a text holds', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(...'\0\x0B<]]>&\uD800\uFFFFa') }), async (text) => {
      const xml = await xmlOf({ fields: { ...BARE, paymentMethod: text, 'buyer.name': text } });
      expect(readBack(xml).fields.total).toBe('119.00');
    }),
    { seed: 7, numRuns: 50 },
  ));

it('carries the cited invoice, the tax in the home currency and an early discount', async () => {
  const carried = {
    citedInvoiceNumber: 'R-0',
    citedInvoiceDate: '2025-02-03',
    homeCurrency: 'CZK',
    homeTaxTotal: '475.00',
    paymentTerms: '30 days net',
    earlyDiscountRate: '2.00',
    earlyDiscountDate: '2025-03-24',
  };
  const noted = { exchangeRate: '25.000', homeTotal: '2975.00', earlyDiscount: '2.38' };
  const xml = await xmlOf({ fields: { ...BARE, ...carried, ...noted } });
  expect(readBack(xml).fields).toMatchObject({ ...BARE, ...carried });
  expect(xml).toMatch(/Exchange rate: 25.000<.*Home total: 2975.00<.*Early discount: 2.38</s);
});
