import { isValidBIC, isValidIBAN } from 'ibantools';
import { stdnum } from 'stdnum';
import { expect, it } from 'vitest';
import { LOCALES } from '../languages';
import type { CompanyIds, Country } from '../languages/language';
import { Random } from '../random';
import { bankAccount, gtin, paymentReference } from './identifiers';

const regionOf = (country: Country) => LOCALES.find(({ region }) => region.country === country)!.region;
const draws = <T>(make: (random: Random) => T) => Array.from({ length: 20 }, (_, seed) => make(new Random(seed)));

it.each([...new Set(LOCALES.flatMap(({ region }) => (region.bban ? region.country : [])))])(
  'writes valid IBANs and BICs for %s',
  (country) => {
    const accounts = draws((random) => bankAccount(random, regionOf(country)));
    expect(accounts.filter(({ iban, bic }) => !isValidIBAN(iban!.replaceAll(' ', '')) || !isValidBIC(bic))).toEqual([]);
  },
);

// These are worked out here; the others are drawn until stdnum accepts them.
it.each<[Country, keyof CompanyIds, string]>([
  ['GB', 'vatId', 'vat'],
  ['IN', 'vatId', 'gstin'],
  ['FR', 'vatId', 'tva'],
  ['FR', 'companyId', 'siret'],
  ['BE', 'vatId', 'vat'],
  ['CZ', 'vatId', 'dic'],
  ['SK', 'vatId', 'dph'],
  ['NL', 'vatId', 'btw'],
  ['SE', 'vatId', 'vat'],
  ['FI', 'vatId', 'alv'],
])('writes a valid %s %s', (country, key, kind) => {
  const ids = draws((random) => regionOf(country).identifiers(random)[key]!);
  expect(ids.filter((id) => !stdnum[country]![kind]!.validate(id).isValid)).toEqual([]);
});

it('writes GTINs whose weighted digits sum to a multiple of ten', () => {
  const rest = (code: string) =>
    [...code].reduce((sum, digit, place) => sum + Number(digit) * (place % 2 ? 3 : 1), 0) % 10;
  expect(new Set(draws(gtin).map(rest))).toEqual(new Set([0]));
});

it('writes creditor references that leave 1 when divided by 97', () => {
  const references = draws((random) => paymentReference(random, regionOf('DE')).replaceAll(' ', '')).filter((text) =>
    text.startsWith('RF'),
  );
  expect(new Set(references.map((text) => BigInt(`${text.slice(4)}2715${text.slice(2, 4)}`) % 97n))).toEqual(
    new Set([1n]),
  );
});
