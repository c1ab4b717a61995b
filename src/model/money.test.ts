import fc from 'fast-check';
import { expect, it } from 'vitest';
import { apportion, canonical, equal, negate, percentOf, subtract, sum } from './money';

const written = (cents) =>
  `${cents < 0n ? '-' : ''}${(cents < 0n ? -cents : cents)
    .toString()
    .padStart(3, '0')
    .replace(/(?=..$)/, '.')}`;
const cents = fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n });

it('sums as whole cents do, far beyond what a float holds', () => {
  const property = fc.property(fc.array(cents, { minLength: 1 }), (terms) => {
    expect(sum(terms.map(written))).toBe(written(terms.reduce((a, b) => a + b)));
  });
  fc.assert(property, { seed: 4 });
});

it('takes back what it added', () => {
  const property = fc.property(
    cents.map(written),
    cents.map(written),
    (a, b) => equal(subtract(sum([a, b]), b), a) && equal(negate(negate(a)), a),
  );
  fc.assert(property, { seed: 5 });
});

it('ignores trailing zeros after the point, and no others', () => {
  expect(['100', '100.00', '100.50', '-0.00'].map(canonical)).toEqual(['100', '100', '100.5', '0']);
});

it('takes a percentage without rounding', () => {
  expect(percentOf('66.55', '19')).toBe('12.6445');
});

it('shares an amount out to the last cent', () =>
  fc.assert(
    fc.property(fc.integer(), fc.array(fc.integer({ min: -999, max: 9999 }), { minLength: 1 }), (cents, weights) => {
      const total = (cents / 100).toFixed(2);
      expect(canonical(sum(apportion(total, weights.map(String), 2)))).toBe(canonical(total));
    }),
    { seed: 7 },
  ));
