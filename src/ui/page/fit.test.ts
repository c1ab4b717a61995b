import { expect, it } from 'vitest';
import { page } from '../../testing/drawn-page';
import { bill } from '../../testing/teaching';
import { fittedWidth } from './fit';

it('fills the view with a sheet, but shows a till roll with text of a sheet’s size', () => {
  const sheet = page(bill());
  expect(fittedWidth(sheet, 0, 750)).toBe(750);
  // Its text is 10 high.
  expect(fittedWidth({ ...sheet, width: 250, height: 500 }, 0, 750)).toBe(350);
  expect(fittedWidth({ ...sheet, width: 250, height: 500 }, 0, 300)).toBe(300);
});
