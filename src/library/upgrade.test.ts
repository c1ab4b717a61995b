import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { prove } from '../decide/prove';
import { said } from '../testing/drawn-page';
import { upgradedContents } from './upgrade';

const stored = Object.entries(
  unzipSync(readFileSync(new URL('../../e2e/released/backup-1-whole.zip', import.meta.url))),
)
  .filter(([name]) => name.startsWith('files/'))
  .flatMap(([, bytes]) => JSON.parse(strFromU8(bytes)).contents ?? []);

const standings = ({ fields, lines, taxes, warnings }) => ({
  values: [fields, ...lines, ...taxes]
    .flatMap(Object.values)
    .map(({ status, reason, confidence }) => [status, reason, confidence]),
  warnings: warnings.map(({ code, message }) => [code, message]).sort(),
});

it('gives each value of version 1 a basis from which the checks come to the same status, reason and confidence', () => {
  const invoices = stored.flatMap((contents) => contents.invoices);
  expect(invoices.length).toBeGreaterThan(10);
  const checkedAgain = stored.flatMap((contents) => upgradedContents(contents).invoices.map(prove));
  expect(said(checkedAgain).map(standings)).toEqual(invoices.map(standings));
});

it('leaves what it has upgraded as it is', () => {
  const upgraded = stored.map(upgradedContents);
  expect(upgraded.map(upgradedContents)).toEqual(upgraded);
});
