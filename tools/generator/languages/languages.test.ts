import { describe, expect, it } from 'vitest';
import { glyphOf } from '../fonts';
import { generateDocument } from '../generate';
import { Random, variants } from '../random';
import { textLines } from '../text-lines';
import { ANY_LANGUAGE, ENGLISH, LANGUAGE_CODES, LOCALES, pickLocale } from '.';

const drawn = (language?: string) =>
  new Set(Array.from({ length: 600 }, (_, seed) => pickLocale(new Random(seed), language).code));

it('draws nine languages for a seed alone, and all of them when asked', () => {
  expect(drawn()).toEqual(new Set(['en', 'fr', 'de', 'cs', 'tr', 'es', 'it', 'nl', 'pl']));
  expect(drawn(ANY_LANGUAGE)).toEqual(new Set(LANGUAGE_CODES));
});

it('writes Serbian in either script, and never in both', () => {
  const [cyrillic, latin] = LOCALES.filter(({ code }) => code === 'sr');
  expect([cyrillic!.paidStamp, latin!.paidStamp]).toEqual(['ПЛАЋЕНО', 'PLAĆENO']);
  expect(latin!.region.people!.female).toContain('Ljiljana');
  expect(JSON.stringify(latin)).not.toMatch(/\p{Script=Cyrillic}/u);
});

describe.each(LANGUAGE_CODES)('%s', (language) => {
  it('tells its stories with no slot that the English ones lack, and with lists as long', () => {
    const { stories } = LOCALES.find(({ code }) => code === language)!;
    const unknown = (Object.keys(stories) as (keyof typeof stories)[]).flatMap((key) =>
      (stories[key].match(/\{\w+\}/g) ?? []).filter(
        (slot) => !['{tax}', '{person}'].includes(slot) && !ENGLISH.stories[key].includes(slot),
      ),
    );
    expect(unknown).toEqual([]);
    for (const key of ['energy', 'stay', 'stayInfo', 'slipLines'] as const)
      expect(variants(stories[key]), key).toHaveLength(variants(ENGLISH.stories[key]).length);
  });

  it('has its slots filled, one script in each word, and a glyph for each letter', () => {
    const documents = (['invoice', 'receipt'] as const).map((kind) =>
      generateDocument({ seed: language, language, kind, rows: 2, irregular: kind === 'receipt' }),
    );
    const words = documents.flatMap(({ pages }) => pages.flatMap((page) => page.words.map(({ text }) => text)));
    const text = [...textLines(400, 1, language), ...words].join(' ');
    expect(text).not.toMatch(/[{}]|undefined|NaN/);
    const listed = JSON.stringify(
      LOCALES.filter(({ code }) => code === language),
      (key, value: unknown) => (key === 'faker' ? undefined : value),
    );
    expect(
      listed
        .replaceAll('\\n', ' ')
        .match(/\p{L}*(\p{sc=Latn}[\p{sc=Cyrl}\p{sc=Grek}]|[\p{sc=Cyrl}\p{sc=Grek}]\p{sc=Latn})\p{L}*/gu),
    ).toBeNull();
    // Text that another family cannot set falls back on this one.
    const letters = [...new Set(text + listed + listed.toLocaleUpperCase(language))];
    for (const weight of ['regular', 'bold', 'italic'] as const)
      expect(letters.filter((letter) => glyphOf(`arimo/${weight}`, letter).missing)).toEqual([]);
  });
});
