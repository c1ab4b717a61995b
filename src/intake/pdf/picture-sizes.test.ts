import { expect, it } from 'vitest';
import { refusalBy } from '../../testing/refusals';
import { checkPictureSizes } from './picture-sizes';

const check = (text: string) => () => checkPictureSizes(Buffer.from(text, 'latin1'));

it('refuses a picture past the limit, wherever it lies', () => {
  const picture = '<</Subtype/Image/Height 20000/DecodeParms<</K -1>>/Width\n10000>>stream';
  for (const before of [0, 4e6 - 20])
    expect(refusalBy(check('\xe9'.repeat(before) + picture))).toMatch('it has 200 megapixels');
});

it.each([
  '<</Width 9921/Height 14031>>',
  '<</Width 20000 0 R/Height 20001 0 R>>',
  '<</Width 20000/Height 2>>stream endstream endobj <</Height 20000/Width 2>>',
])('lets %s pass', (text) => {
  expect(refusalBy(check(text))).toBeUndefined();
});
