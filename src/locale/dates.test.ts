import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LANGUAGE_CODES } from './vocabularies';
import { findDates } from './dates';

const dates = (text, order?, languages?) => findDates(text, order, languages).map(({ value }) => value);

describe('findDates', () => {
  it.each([
    ['1er janvier 2022', '2022-01-01'],
    ['July 14th, 2022', '2022-07-14'],
    ['9" June 2021', '2021-06-09'],
    ['20- 08- 2024', '2024-08-20'],
    ['Lyon, le 3 mars 2024', '2024-03-03'],
    ['15. 4. 2023', '2023-04-15'],
    ['05-Nov-23', '2023-11-05'],
    ['3 de mayo de 2020', '2020-05-03'],
    ['70412233/26.06.2025', '2025-06-26'],
    ['2025 10 24', '2025-10-24'],
    ['«15» марта 2025 г.', '2025-03-15'],
    ['2025. 03. 15.', '2025-03-15'],
    ['17/06/2024 14:02', '2024-06-17'],
  ])('reads %s', (text, value) => {
    expect(dates(text, 'day-first')).toEqual([value]);
  });

  it('reads what differs between languages by the document’s own', () => {
    expect(['da', 'pl'].map((code) => dates('15/3-2025', 'day-first', [code]))).toEqual([['2025-03-15'], []]);
    expect(['hr', 'pl'].flatMap((code) => dates('3 listopada 2025', 'day-first', [code]))).toEqual([
      '2025-10-03',
      '2025-11-03',
    ]);
  });

  it('never swaps a date that starts with its year', () => {
    expect([dates('2024-03-10', 'month-first'), dates('2024/03/10', 'day-first')]).toEqual([
      ['2024-03-10'],
      ['2024-03-10'],
    ]);
  });

  it('gives both readings where no order is known', () => {
    expect(findDates('3/10/2016')).toMatchObject([{ value: '2016-10-03', swapped: '2016-03-10' }]);
    expect(findDates('3/25/2016')).toMatchObject([{ value: '2016-03-25', proves: 'month-first' }]);
  });

  it('takes neither impossible days nor amounts nor phone numbers', () => {
    expect(dates('31.02.2024 1.234.56 01.23.45.67.89 12,50 Set 12.50 zahlen Sie 18,68 Tel. 040 2012 11 20')).toEqual(
      [],
    );
  });

  it('reads back any day as each language writes it', () => {
    const day = fc.date({ min: new Date('1995-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
    const property = fc.property(
      day,
      fc.constantFrom(...LANGUAGE_CODES),
      fc.constantFrom('long', 'short', '2-digit'),
      (date, code, month) => {
        const printed = new Intl.DateTimeFormat(code, {
          day: 'numeric',
          month,
          year: 'numeric',
          timeZone: 'UTC',
        }).format(date);
        expect(dates(printed, code === 'en' ? 'month-first' : 'day-first', [code]), printed).toEqual([
          date.toISOString().slice(0, 10),
        ]);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });
});
