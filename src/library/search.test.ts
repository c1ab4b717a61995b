import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addRead, emptyLibrary, invoiceOf } from '../testing/library';
import { search } from './search';
import { readingsOf, wordsOf } from './search-words';

function finds(printed, typed) {
  const words = wordsOf(printed).map((word) => `${word} `);
  return readingsOf(typed).some((terms) =>
    terms.every((starts) => starts.some((start) => words.some((word) => word.startsWith(start)))),
  );
}

describe('what is typed', () => {
  it.each([
    ['Müller & Söhne', 'muller'],
    ['Müller & Söhne', 'SOEHNE mül'],
    ['Řezáč s.r.o.', 'rezac'],
    ['INV-2026-0613', '2026/06'],
    ['INV-2026-0613', '613'],
    ['1.234,50 €', '1234.5'],
    ['1 234,50', '1,234.50'],
    ['1234.50', 'EUR1234,50'],
    ['2025-03-14', '14.3.2025'],
    ['2025-03-14', '14 March 2025'],
    ['GB82WEST12345698765432', 'GB82 WEST 1234'],
    ['Ромашка', 'ромаш'],
    ['ΚΑΦΕΣ ΟΔΥΣΣΕΑΣ', 'καφές οδυσσέας'],
    ['Счёт АВ-41', 'счет AB-41'],
    ['Þórður Ķēniņš Kőműves Țiriac', 'thordur kenins komuves tiriac'],
  ])('finds %s by %s', (printed, typed) => expect(finds(printed, typed)).toBe(true));

  it.each([
    ['Alder Joinery', 'alder birch'],
    ['12.50', '1250'],
    ['Joinery', 'oinery'],
    ['Ромашка', 'ромб'],
  ])('does not find %s by %s', (printed, typed) => expect(finds(printed, typed)).toBe(false));

  it.each([
    ['ромашка', 'Ромашка'],
    ['καφεσ', 'Καφές'],
    ['þorður', 'Þórður'],
  ])('finds %s, as an earlier release filed it', (filed, typed) => expect(readingsOf(typed).flat(2)).toContain(filed));

  it('finds any text by itself', () => {
    const text = fc.stringMatching(/^[a-zA-Zäéß0-9.,/€ -]{1,30}$/).filter((typed) => readingsOf(typed).length > 0);
    fc.assert(
      fc.property(text, (typed) => finds(typed, typed)),
      { seed: 7, numRuns: 2000 },
    );
  });
});

describe('the index', () => {
  it('follows corrections and deletions', async () => {
    const library = await emptyLibrary();
    const found = async (typed) => [...(await search(library.database.drawers, typed))];
    const alder = await addRead(library, 'march.pdf', { 'seller.name': 'Alder Joinery', total: '120.00' });
    const birch = await addRead(library, 'april.pdf', { 'seller.name': 'Birch Joinery', total: '75.00' });
    expect((await found('joinery')).sort()).toEqual([`${alder}:1`, `${birch}:1`].sort());
    expect(await found('join 120')).toEqual([`${alder}:1`]);
    expect(await found('april')).toEqual([`${birch}:1`]);

    await library.save(alder, 1, { invoices: [invoiceOf({ 'seller.name': 'Elder Joinery' })] }, []);
    expect([await found('alder'), await found('elder')]).toEqual([[], [`${alder}:1`]]);
    await library.remove([alder]);
    expect(await found('joinery')).toEqual([`${birch}:1`]);
  });
});
