import { ReadError } from '../model/reading';

/** Well above real use, and checked before the memory is spent. */
export const LIMITS = {
  MB: 200,
  pages: 1000,
  megapixels: 150,
  'MB of XML': 100,
  'XML tags': 1_000_000,
  'MB of HTML': 20,
  elements: 100_000,
  words: 200_000,
  'levels of nesting': 400,
};

type Unit = keyof typeof LIMITS;

const count = (value: number, unit: Unit): string => `${Math.ceil(value).toLocaleString('en')} ${unit}`;

export function refuseAbove(amount: number, unit: Unit): void {
  if (amount <= LIMITS[unit]) return;
  throw new ReadError(
    'too-large',
    `is too large: it has ${count(amount, unit)}, and the limit is ${count(LIMITS[unit], unit)}`,
  );
}

/** For a running count, which stops at the limit and so never learns the whole. */
export function refuseOnReaching(soFar: number, unit: Unit): void {
  if (soFar > LIMITS[unit]) throw new ReadError('too-large', `is too large: it has over ${count(LIMITS[unit], unit)}`);
}
