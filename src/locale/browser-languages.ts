import type { LanguageCode } from '../model/invoice';

/** Browsers name both written forms of Norwegian, and Montenegrin and Moldovan apart from their neighbours. */
const SAME: LanguageCode[][] = [
  ['no', 'nb', 'nn'],
  ['sr', 'sh', 'cnr'],
  ['ro', 'mo'],
];

/** Those of the `known` languages that a browser's tags name, in their order. English, if they name none. */
export function languagesAmong(tags: readonly string[], known: LanguageCode[]): LanguageCode[] {
  const named = tags.flatMap((tag) => {
    const code = tag.toLowerCase().replace(/[-_].*/, '');
    return (SAME.find((codes) => codes.includes(code)) ?? [code]).filter((one) => known.includes(one));
  });
  return named.length > 0 ? [...new Set(named)] : ['en'];
}
