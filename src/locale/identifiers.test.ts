import fc from 'fast-check';
import { composeIBAN } from 'ibantools';
import { describe, expect, it } from 'vitest';
import { isGtin, isIban } from './check-digits';
import { findBics, findIbans, findTaxIds, findUuids, findVatNumbers, findWebsites } from './identifiers';
import { isCheckedId, isCheckedReference } from './national-numbers';
import { repairSlip } from './slips';

const valuesOf = (matches) => matches.map(({ value }) => value);
const digits = (length) => fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });
const ibans = digits(18).map((bban) => composeIBAN({ countryCode: 'DE', bban }));

describe('IBANs', () => {
  it('finds one in groups of any size that leaves its check digits together, and stops at its end', () => {
    const property = fc.property(ibans, fc.integer({ min: 2, max: 22 }), (iban, group) => {
      const printed = iban.match(new RegExp(`.{1,${group}}`, 'g')).join(' ');
      fc.pre(group !== 3);
      expect(valuesOf(findIbans(`IBAN: ${printed} BIC 1234`))).toEqual([iban]);
    });
    fc.assert(property, { seed: 6 });
  });

  it('repairs a letter read for a digit to the right IBAN or not at all', () => {
    let repaired = 0;
    const property = fc.property(ibans, (iban) => {
      fc.pre(iban.includes('0'));
      const repair = repairSlip(iban.replace('0', 'O'), isIban);
      repaired += Number(repair === iban);
      expect([iban, undefined]).toContain(repair);
    });
    fc.assert(property, { seed: 7 });
    expect(repaired).toBeGreaterThan(90);
  });

  it('makes no repair where two would pass', () => {
    expect(repairSlip('AB38', (text) => text === 'AB88' || text === 'AB30')).toBeUndefined();
  });
});

describe('check digits', () => {
  it.each([
    ['FR44732829320', undefined],
    ['ATU13585627', undefined],
    ['NL004495445B01', undefined],
    ['CHE116281710', undefined],
    ['732829320', 'FR'],
    ['73282932000074', 'FR'],
    ['25596641', 'CZ'],
    ['4540536920', 'TR'],
    ['17291716060', 'TR'],
    ['27AAPFU0939F1ZV', undefined],
    ['83914571673', 'AU'],
  ])('hold for %s, and fail with one digit changed', (id, country) => {
    const changed = id.replace(/(?<=^.{5}\D*)\d/, (digit) => String((Number(digit) + 1) % 10));
    expect([isCheckedId(id, country), isCheckedId(changed, country)]).toEqual([true, false]);
  });

  it.each(['RF18539007547034', '210000000003139471430009017', '+++090/9337/55493+++'])(
    'hold for the reference %s',
    (reference) => {
      expect([isCheckedReference(reference), isCheckedReference(reference.replace('9', '8'))]).toEqual([true, false]);
    },
  );

  it('hold for a GTIN', () => {
    expect([isGtin('4006381333931'), isGtin('4006381333932')]).toEqual([true, false]);
  });
});

describe('forms', () => {
  it('finds a spaced VAT number, but none inside an IBAN', () => {
    expect(valuesOf(findVatNumbers('TVA FR 44 732 829 320 - DE02 1203 0000 0000 2020 51'))).toEqual(['FR44732829320']);
  });

  it('keeps the parts of a Tunisian tax number together', () => {
    expect(valuesOf(findTaxIds(': 1234567/A/M/000'))).toEqual(['1234567/A/M/000']);
  });

  it('knows a BIC and a UUID', () => {
    expect(valuesOf(findBics('BYLA DE M1 001, PAYMENTS'))).toEqual(['BYLADEM1001']);
    expect(valuesOf(findUuids('ETTN 3f2a9c10- 7b4e-4d21-9a55-0c6e1d2b8f47'))).toEqual([
      '3f2a9c10-7b4e-4d21-9a55-0c6e1d2b8f47',
    ]);
  });
});

it('takes no state and ZIP code for a tax number, and no part of a URN for a website', () => {
  expect(valuesOf(findTaxIds('Salem, OR 97301'))).toEqual([]);
  expect(valuesOf(findWebsites('urn:standards.org:invoice:2024, or see alder.com'))).toEqual(['alder.com']);
});
