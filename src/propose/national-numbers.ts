import type { TextLine } from '../annotate/document';
import { findNamed, findUnnamed, type NationalNumber } from '../locale/national-numbers';
import { overlaps } from '../locale/text';

/** A line's numbers of the kinds that the country records know. Of another country's, a party's own count by their check digits. */
export function nationalNumbersIn({ text, country, ibans, vatNumbers, dates }: TextLine): NationalNumber[] {
  const named = findNamed(text).filter(
    (number) =>
      number.country === country || (number.isChecked && (number.field === 'vatId' || number.field === 'companyId')),
  );
  return [...named.sort((a, b) => Number(b.isChecked) - Number(a.isChecked)), ...findUnnamed(text, country)].filter(
    (number, at, all) =>
      ![...ibans, ...vatNumbers, ...dates, ...all.slice(0, at)].some((other) => overlaps(other, number)),
  );
}
