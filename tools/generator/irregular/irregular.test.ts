import { expect, it } from 'vitest';
import { sharedArea } from '../../../src/model/box';
import { generateDocument } from '../generate';

const documents = Array.from({ length: 80 }, (_, seed) =>
  generateDocument({ seed, irregular: true, rows: 2, kind: seed % 4 ? 'invoice' : 'receipt' }),
);

it('sets no word over another', () => {
  const faults = documents.flatMap(({ seed, pages }) =>
    pages.flatMap(({ words }) =>
      words
        .filter((word) => !word.overlay)
        .filter(({ box }, at, all) => all.some((other, later) => later > at && sharedArea(box, other.box) > 0.01))
        .map(({ text }) => `seed ${seed}: ${text}`),
    ),
  );
  expect(faults).toEqual([]);
});

it('labels the seller and the total, and leaves no slot unfilled', () => {
  for (const { seed, pages } of documents) {
    const words = pages.flatMap((page) => page.words);
    expect(
      words.map(({ label }) => label),
      `seed ${seed}`,
    ).toEqual(expect.arrayContaining(['seller.name', 'total']));
    expect(words.filter(({ text }) => /\{\w+\}|undefined/.test(text))).toEqual([]);
  }
});
