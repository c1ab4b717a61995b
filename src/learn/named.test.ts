import { expect, it } from 'vitest';
import { isNameOf } from './named';

it('knows a company of two letters without its legal form, but not with another', () => {
  const company = { name: 'QX Ltd' };
  expect(['QX', 'QX Ltd', 'QX GmbH'].map((name) => isNameOf(company, name, false))).toEqual([true, true, false]);
});
