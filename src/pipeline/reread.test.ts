import { expect, it } from 'vitest';
import { correct } from '../edit/correct';
import { keepingEdits } from '../edit/keep-edits';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE } from '../model/knowledge';
import { lineValues, page, read, values } from '../testing/drawn-page';
import { bill, changed, laidOut, pointing, taught, typing } from '../testing/teaching';
import { reread } from './reread';

const first = page(bill({ notes: 'Docket: K-7781' }));
const next = page(bill({ notes: 'Docket: K-9034', rows: 3 }));
const knowledge = taught(first, 'orderNumber', pointing(first, 'K-7781'));

const again = (invoice: Invoice, known = knowledge, id = 'next') =>
  reread(id, { pages: laidOut(next), invoices: [invoice] }, known);
const updated = (invoice: Invoice, known = knowledge) => keepingEdits(invoice, again(invoice, known)[0]!);

it('brings a waiting invoice up to date once, and back when the lesson is gone', () => {
  const after = updated(read(next));
  expect(values(after).orderNumber).toBe('K-9034');
  expect(again(after)).toEqual([]);
  expect(updated(after, NO_KNOWLEDGE)).toEqual(read(next));
});

it('keeps what was typed or cleared, corrected rows, and the warnings about the file', () => {
  const typed = changed(changed(read(next), 'orderNumber', typing('PO-1')), 'buyer.name', typing(''));
  const { invoice } = correct(typed, { part: 'lines', row: 1, field: 'description' }, typing('Elm shelf')) as {
    invoice: Invoice;
  };
  const after = updated({ ...invoice, warnings: [{ code: 'duplicate', message: 'Seen before.' }] });
  expect(values(after)).toMatchObject({ orderNumber: 'PO-1', 'buyer.name': '' });
  expect(lineValues(after).map(({ description }) => description)).toEqual(['Oak shelf', 'Elm shelf', 'Oak shelf']);
  expect(after.warnings.map(({ code }) => code)).toEqual(['duplicate']);
});

it('leaves alone what is approved, what was exported, and the invoice that taught', () => {
  expect(again({ ...read(next), state: 'approved' })).toEqual([]);
  expect(again({ ...read(next), exportedAt: '2025-03-14T09:00:00Z' })).toEqual([]);
  expect(again(read(next), knowledge, 'first')).toEqual([]);
});

it('holds a fresh reading against the payment code again', () => {
  const place = { page: 1, box: [0.1, 0.8, 0.1, 0.1] as [number, number, number, number] };
  const statements = [
    {
      source: 'qr' as const,
      format: 'epc',
      fields: { paymentReference: { value: 'RF18539007547034' } },
      lines: [],
      taxes: [],
      place,
    },
  ];
  const [fresh] = reread('next', { pages: laidOut(next), invoices: [read(next)], statements }, knowledge);
  expect(values(fresh!)).toMatchObject({ orderNumber: 'K-9034', paymentReference: 'RF18539007547034' });
});
