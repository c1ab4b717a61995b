import { expect, it } from 'vitest';
import { FIELD_NAMES } from '../model/fields';
import { FIELD_GROUPS } from './field-groups';

it('gives every field one place in the form', () => {
  expect(FIELD_GROUPS.flatMap(({ fields }) => fields).sort()).toEqual(FIELD_NAMES.toSorted());
});
