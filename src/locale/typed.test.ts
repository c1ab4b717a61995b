import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { FieldKind } from '../model/fields';
import type { Conventions } from '../model/invoice';
import { notationOf } from './notation';
import { readingsOf } from './typed';

const PAGES = {
  British: { decimalMark: '.', dateOrder: 'day-first' },
  American: { decimalMark: '.', dateOrder: 'month-first' },
  German: { decimalMark: ',', dateOrder: 'day-first' },
  unsettled: { decimalMark: '.' },
} satisfies Record<string, Conventions>;
type Case = [locale: string, page: keyof typeof PAGES, text: string, readings: string[]];

const read = (kind: FieldKind, locale: string, page: Conventions, text: string): string[] | undefined =>
  readingsOf(kind, text, page, { notation: notationOf(locale), near: '2025-12-10' });

describe('a typed amount', () => {
  it.each<Case>([
    ['en-GB', 'British', '1,234', ['1234']],
    ['de-DE', 'German', '1,234', ['1.234']],
    ['de-DE', 'German', '1.234', ['1234']],
    ['de-DE', 'British', '1.234', ['1234', '1.234']],
    ['en-GB', 'German', '-1.234', ['-1.234', '-1234']],
    ['en-GB', 'German', '1.234,5', ['1234.5']],
    ['de-DE', 'German', '12.50', ['12.50']],
    ['en-GB', 'British', '.5', ['0.5']],
    ['de-DE', 'German', ',50 €', ['0.50']],
    ['de-DE', 'German', '12,-', ['12.00']],
    ['en-GB', 'British', '12.', ['12']],
    ['en-GB', 'British', '(£12.00)', ['-12.00']],
    ['en-GB', 'British', 'eur 12.00-', ['-12.00']],
    ['en-IN', 'British', 'Rs. 1,23,456.50', ['123456.50']],
    ['cs-CZ', 'German', '1 234,50 Kč', ['1234.50']],
    ...['12 50', '12k', '12o', '1e3', '1.234.56', '1..2', '10+5', '--5', '20%', '1,23,4', 'lots'].map((text): Case => [
      'en-GB',
      'British',
      text,
      [],
    ]),
  ])('in %s, on a %s page: %s is %j', (locale, page, text, readings) => {
    expect(read('amount', locale, PAGES[page], text)).toEqual(readings);
  });

  it('may have a unit or a percent sign where it is a quantity or a rate', () => {
    const values = ['2 pcs', '1.5kg', '20 %', '%18', '1O'].map((text) => read('number', 'en-GB', PAGES.British, text));
    expect(values).toEqual([['2'], ['1.5'], ['20'], ['18'], []]);
  });
});

describe('a typed date', () => {
  it.each<Case>([
    ['en-GB', 'British', '3/4/25', ['2025-04-03']],
    ['en-US', 'American', '3/4/25', ['2025-03-04']],
    ['en-US', 'British', '3/4/25', ['2025-03-04', '2025-04-03']],
    ['en-GB', 'unsettled', '3/4/25', ['2025-04-03', '2025-03-04']],
    ['en-US', 'American', '13/4/2025', ['2025-04-13']],
    ['en-US', 'British', '2025-04-03', ['2025-04-03']],
    ['en-US', 'German', '3 April 2025', ['2025-04-03']],
    ['ja-JP', 'British', '25/03/04', ['2025-03-04', '2004-03-25']],
    ['de-DE', 'German', '140325', ['2025-03-14']],
    ['de-DE', 'German', '14032025', ['2025-03-14']],
    ['de-DE', 'German', '20250314', ['2025-03-14']],
    ['de-DE', 'German', '9.1.', ['2026-01-09']],
    ['en-GB', 'British', '28 nov', ['2025-11-28']],
    ...['31/2/25', '3/4/202', '14', '3/2025', 'March 2025', 'soon'].map((text): Case => ['en-GB', 'British', text, []]),
  ])('in %s, on a %s page: %s is %j', (locale, page, text, readings) => {
    expect(read('date', locale, PAGES[page], text)).toEqual(readings);
  });
});

it.each(
  'en-US en-GB en-IN de-DE de-CH fr-FR cs-CZ tr-TR es-ES it-IT nl-NL pl-PL sv-SE hu-HU ja-JP ko-KR ar-EG fa-IR th-TH'.split(
    ' ',
  ),
)('in %s, what is shown is read back first, on any page', (locale) => {
  const notation = notationOf(locale);
  const first = (kind: FieldKind, text: string, page: Conventions) =>
    readingsOf(kind, text, page, { notation, near: '2025-12-10' })?.[0];
  const amounts = fc.stringMatching(/^-?[1-9]\d{0,17}(\.\d{1,4})?$/);
  const dates = fc.date({ min: new Date('1970-01-01'), max: new Date('2069-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(amounts, dates, fc.constantFrom(...Object.values(PAGES)), (amount, date, page) => {
      const iso = date.toISOString().slice(0, 10);
      expect(first('amount', notation.amount(amount), page)).toBe(amount);
      expect(first('number', notation.number(amount), page)).toBe(amount);
      expect(first('date', notation.date(iso), page)).toBe(iso);
    }),
    { seed: 8, numRuns: 150 },
  );
});
