import fc from 'fast-check';
import { expect, it } from 'vitest';
import { page } from '../../src/testing/drawn-page';
import { figuresOf } from './figures';
import { judge, likeness } from './judge';
import { parseLabels } from './labels';

const value = (text, status = 'likely', confidence = 0.9) => ({ value: text, status, confidence });
const result = (fields, lines = []) => ({ formatVersion: 1, invoices: [{ pages: [1], fields, lines }] });
const outcomes = (labels, read) =>
  Object.fromEntries(
    judge(parseLabels(JSON.stringify(labels)), read).verdicts.map(({ field, outcome }) => [field, outcome]),
  );

it.each([
  ['total', '120.0', '120.00', 'match'],
  ['total', '120.00', '128.00', 'mismatch'],
  ['invoiceNumber', 'A-1024', 'a-1024', 'match'],
  ['invoiceNumber', 'A-1024', 'A-1O24', 'partial'],
  ['invoiceNumber', '17', '42', 'mismatch'],
  ['issueDate', '2025-03-04', '2025-04-03', 'mismatch'],
  ['seller.name', 'Atelier Morel, S.A.R.L.', 'ATELIER MOREL SARL', 'match'],
  ['seller.address', '4 rue des Lilas, 69003 Lyon, France', '69003 Lyon, France', 'partial'],
  ['seller.name', 'Atelier Morel', 'Menuiserie Dubois', 'mismatch'],
])('takes %s %s, read as %s, for a %s', (field, label, read, expected) => {
  expect(likeness(field, label, read)).toBe(expected);
});

it('scores only the labelled fields, with their alternatives', () => {
  const fields = { total: ['9.00', '10.00'], iban: null, dueDate: '2025-01-01', bic: [null, 'AAAABBCC'] };
  expect(outcomes({ fields }, result({ total: value('10'), iban: value('GB00'), currency: value('EUR') }))).toEqual({
    total: 'match',
    iban: 'extra',
    dueDate: 'missed',
  });
});

it('takes a downloaded result for the whole truth', () => {
  const corrected = result({ total: value('10.00', 'edited') });
  expect(outcomes(corrected, result({ total: value('10.00'), currency: value('EUR') }))).toEqual({
    total: 'match',
    currency: 'extra',
  });
});

it('counts rows once each, silent errors and the gap between confidence and truth', () => {
  const row = { description: 'Oak shelf', amount: '5.00' };
  const labels = parseLabels(
    JSON.stringify({ fields: { total: '10', subtotal: '8', taxTotal: '2', currency: 'EUR' }, lines: [row, row] }),
  );
  const read = result(
    { total: value('10', 'verified', 0.95), subtotal: value('7', 'likely', 0.95), taxTotal: value('3', 'check', 0.3) },
    [{ description: value('Oak shelf, oiled'), amount: value('5') }],
  );
  expect(figuresOf([judge(labels, read)])).toMatchObject({
    errors: 3,
    f1: 2 / 7,
    rowF1: 2 / 3,
    verified: 1 / 4,
    flagged: 1 / 3,
    silentlyWrong: 1 / 3,
    calibrationError: expect.closeTo((2 * 0.45 + 0.3) / 3),
  });
});

it('reads any JSON as labels that can be judged, or says what is wrong with it', () => {
  const shapes = fc.oneof(
    fc.jsonValue(),
    fc.record({ fields: fc.jsonValue(), lines: fc.jsonValue() }),
    fc.record({ invoices: fc.array(fc.jsonValue()) }),
  );
  fc.assert(
    fc.property(shapes, (json) => {
      let labels;
      try {
        labels = parseLabels(JSON.stringify(json));
      } catch (error) {
        expect(error).not.toBeInstanceOf(TypeError);
        return;
      }
      const { rows } = judge(labels, result({ total: value('1') }));
      expect(rows.labelled).toBe(labels.invoices.flatMap(({ lines = [] }) => lines).length);
      expect(rows.right).toBeLessThanOrEqual(Math.min(rows.labelled, rows.found));
    }),
    { seed: 6, numRuns: 200 },
  );
});

it('says where each miss was lost, and how many labelled values were proposed', () => {
  const drawn = page`
    Alder Joinery Ltd
    Invoice 407 B     Order 55-1
    Net 1.200,00      Due 03/04/2025`;
  const fields = {
    'seller.name': 'Alder Joinery Ltd',
    invoiceNumber: '407 B',
    orderNumber: '55-1',
    subtotal: '1200.00',
    dueDate: '2025-03-04',
    total: '1440.00',
    iban: null,
  };
  const read = result({ 'seller.name': value('Alder Joinery Ltd'), invoiceNumber: value('407'), iban: value('GB00') });
  const proposed = [{ pages: [1], values: { invoiceNumber: ['407'], subtotal: ['5.00', '1200'] } }];
  const judged = (found) => judge(parseLabels(JSON.stringify({ fields })), found, { pages: [drawn], proposed });
  expect(Object.fromEntries(judged(read).verdicts.map(({ field, stage }) => [field, stage]))).toEqual({
    invoiceNumber: 'wrong-extent',
    orderNumber: 'not-proposed',
    subtotal: 'ranked-too-low',
    dueDate: 'not-proposed',
    total: 'not-read',
    iban: 'not-there',
  });
  expect(figuresOf([judged(read)])).toMatchObject({ candidateRecall: 2 / 6, candidateRecallWhereRead: 2 / 5 });
  expect(figuresOf([judged({ invoices: [] })]).stages['no-invoice']).toBe(6);
});
