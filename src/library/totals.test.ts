import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare, sum } from '../model/money';
import { invoiceOf } from '../testing/library';
import { matcher, sorted, typedAmount } from './query';
import { summaryOf, withSales } from './summary';
import { byMonth, bySupplier, taxByRate, totalsOf } from './totals';

let order = 0;
const row = (facts, more = {}) =>
  summaryOf({ id: `f${++order}`, name: 'a.pdf', order }, { ...invoiceOf({ currency: 'EUR', ...facts }), ...more });
const amounts = (shares) => shares.map(({ key, amount }) => `${key} ${amount}`);

describe('totals', () => {
  it('subtract a credit note, whichever sign it prints', () => {
    const credit = (total) => row({ documentType: 'credit-note', total });
    const { currencies } = totalsOf([row({ total: '100.00' }), credit('10.00'), credit('-20.00')]);
    expect(amounts(currencies)).toEqual(['EUR 70.00']);
  });

  it('leave out, and count, duplicates and what has no total or currency', () => {
    const warnings = [{ code: 'duplicate', message: '' }];
    const { currencies, leftOut } = totalsOf([
      row({ total: '1.00' }, { warnings }),
      row({ total: '2.00' }, { warnings, state: 'approved' }),
      row({}),
      row({ total: '4.00', currency: '' }),
    ]);
    expect([amounts(currencies), leftOut]).toEqual([
      ['EUR 2.00'],
      { sale: 0, 'pro-forma': 0, duplicate: 1, 'no-total': 1, 'no-currency': 1 },
    ]);
  });

  it('leave out the user’s own sales and pro formas, approved or not', () => {
    const warned = (key) => ({ state: 'approved', warnings: [{ code: 'no-tax-document', message: { key } }] });
    const rows = [
      row({ total: '1.00', 'seller.name': 'BIRCH CAFE LIMITED' }, { state: 'approved' }),
      row({ total: '2.00' }, warned('warning.proForma')),
      row({ total: '4.00' }, warned('warning.noTaxDocument')),
    ];
    const { currencies, leftOut } = totalsOf(withSales(rows, ['Birch Cafe Ltd']));
    expect([amounts(currencies), leftOut.sale, leftOut['pro-forma']]).toEqual([['EUR 4.00'], 1, 1]);
  });

  it('know a supplier with and without its legal form', () => {
    const rows = ['Alder Joinery Ltd', 'ALDER JOINERY'].map((name) => row({ 'seller.name': name, total: '5.00' }));
    expect(bySupplier(totalsOf(rows).currencies[0])).toMatchObject([{ amount: '10.00', invoices: 2 }]);
  });

  it('give tax that no summary explains no rate', () => {
    const taxes = [{ rate: { value: '20.0' }, amount: { value: '20.00' } }];
    const [spend] = totalsOf([row({ total: '150.00', taxTotal: '25.00' }, { taxes })]).currencies;
    expect(amounts(taxByRate(spend))).toEqual(['20 20.00', ' 5.00']);
  });

  it('never mix currencies, and lose no cent', () => {
    const facts = fc.record({
      currency: fc.constantFrom('EUR', 'CZK', 'GBP'),
      total: fc.integer({ min: -1e9, max: 1e9 }).map((cents) => (cents / 100).toFixed(2)),
      issueDate: fc.constantFrom('', '2025-01-31', '2025-02-01'),
      'seller.name': fc.constantFrom('', 'Alder', 'Birch'),
    });
    const holds = (all) =>
      totalsOf(all.map((one) => row(one))).currencies.every((spend) => {
        const own = sum(all.filter(({ currency }) => currency === spend.key).map(({ total }) => total));
        return [[spend], byMonth(spend), bySupplier(spend)].every(
          (shares) => compare(sum(shares.map(({ amount }) => amount)), own) === 0,
        );
      });
    fc.assert(fc.property(fc.array(facts), holds), { seed: 7 });
  });
});

describe('the list', () => {
  it('sorts numbers naturally, and what is missing last either way', () => {
    const rows = ['A-10', '', 'A-9'].map((invoiceNumber) => row({ invoiceNumber }));
    const numbers = (descending) => sorted(rows, { by: 'number', descending }).map(({ number }) => number);
    expect([numbers(false), numbers(true)]).toEqual([
      ['A-9', 'A-10', undefined],
      ['A-10', 'A-9', undefined],
    ]);
  });

  it('includes both ends of a period and of a range of totals', () => {
    const matches = matcher({ from: '2025-01-01', to: '2025-01-31', least: '10', most: '20' });
    expect(matches(row({ issueDate: '2025-01-31', total: '10.00' }))).toBe(true);
    for (const facts of [{ issueDate: '2025-02-01', total: '10' }, { issueDate: '2025-01-01' }, { total: '15' }])
      expect(matches(row(facts))).toBe(false);
  });

  it('takes amounts as people type them', () => {
    expect(['1 200,50', '€1,200.50', '1.200', '-5', 'ten'].map(typedAmount)).toEqual([
      '1200.50',
      '1200.50',
      '1200',
      '-5',
      undefined,
    ]);
  });
});
