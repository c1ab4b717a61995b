import { expect, it } from 'vitest';
import { correct } from '../edit/correct';
import { page, read, scanned } from '../testing/drawn-page';

const number = page`
  Invoice no: A-2077`;
const confidence = (invoice) => invoice.fields.invoiceNumber.confidence;

it('falls from what is verified to what is well read, to what is hard to read', () => {
  const [verified, clear, blurred] = [number, scanned(number), scanned(number, 0.4)].map((drawn) =>
    confidence(read(drawn)),
  );
  expect(verified).toBe(0.996);
  expect(clear).toBeLessThan(verified);
  expect(blurred).toBeLessThan(clear - 0.05);
});

it('falls while a check fails, and comes back with the correction', () => {
  const invoice = read(
    scanned(page`
    Description       Qty      Price      Amount
    Oak shelf           2      40.00       30.00`),
  );
  const { invoice: mended } = correct(
    invoice,
    { part: 'lines', row: 0, field: 'amount' },
    { by: 'typing', text: '80.00' },
  );
  expect(invoice.lines[0].quantity.confidence).toBeLessThan(0.97);
  expect(mended.lines[0].quantity.confidence).toBe(0.996);
});
