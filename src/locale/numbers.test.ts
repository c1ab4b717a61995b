import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimalMarkOf, findNumbers } from './numbers';

const numbers = (text, mark = '.') => findNumbers(text, mark).map(({ value }) => value);

describe('findNumbers', () => {
  it.each([
    ['27,80', '27.80'],
    ["42'987,56", '42987.56'],
    ['1 540.00', '1540.00'],
    ['60,21,446.00', '6021446.00'],
    ['1.234,-', '1234.00'],
    ['1.234.567', '1234567'],
    ['189,00-', '-189.00'],
    ['(189.00)', '-189.00'],
    ['($189.00)', '-189.00'],
    ['189.00 CR', '-189.00'],
    ['-€ 12,50', '-12.50'],
    ['20,660.50T', '20660.50'],
    ['RM12.90', '12.90'],
  ])('reads %s as %s under either decimal mark', (text, value) => {
    expect([numbers(text, '.'), numbers(text, ',')]).toEqual([[value], [value]]);
  });

  it('leaves three digits after a mark to the document', () => {
    expect([numbers('926,400', ','), numbers('926,400', '.')]).toEqual([['926.400'], ['926400']]);
    expect(findNumbers('38.000 TL', ',')).toMatchObject([{ value: '38000', ambiguous: true }]);
  });

  it('leaves out the digits of codes and times', () => {
    expect(numbers('INV-2041 at 14:35, part A7B3, ref 00412')).toEqual([]);
  });

  it('does not take a dash between words for a minus', () => {
    expect(numbers('Oak shelf - 12.00')).toEqual(['12.00']);
  });

  it('marks percentages, with the sign on either side', () => {
    expect(findNumbers('KDV %18 36,00 5,5 %', ',').map(({ percent }) => percent)).toEqual([true, false, true]);
  });

  it('reads back any amount as any locale writes it', () => {
    const locale = fc.constantFrom('en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'cs-CZ', 'tr-TR', 'pl-PL');
    const cents = fc.bigInt({ min: -(10n ** 12n), max: 10n ** 12n }).filter((value) => value !== 0n);
    const property = fc.property(cents, locale, fc.constantFrom('.', ','), (amount, code, mark) => {
      const digits = (amount < 0n ? -amount : amount).toString().padStart(3, '0');
      const plain = `${amount < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
      const printed = new Intl.NumberFormat(code, { minimumFractionDigits: 2 }).format(plain).replace(/\s/g, ' ');
      expect(numbers(`Total: ${printed} €`, mark)).toEqual([plain]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('gives only plain decimals, whatever the text', () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789.,' -()%€x") });
    fc.assert(
      fc.property(text, (any) => numbers(any).every((value) => /^-?\d+(\.\d+)?$/.test(value))),
      { seed: 2, numRuns: 1000 },
    );
  });
});

describe('decimalMarkOf', () => {
  it('follows the numbers that show it, and not the dates', () => {
    expect(decimalMarkOf(['12.03.2025', '14.04.25', '1,000 ks', '250,00'])).toBe(',');
    expect(decimalMarkOf(['228 276.300', '926.400'])).toBe('.');
    expect(decimalMarkOf(['38.000', '12'])).toBeUndefined();
  });
});

it('finds a minus before a currency that is written out', () => {
  expect(findNumbers('Arrotondamento -Euro 0,02', ',').map(({ value }) => value)).toEqual(['-0.02']);
});
