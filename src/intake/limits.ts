import { ReadError } from '../model/reading';

/** Well above real use, and checked before the memory is spent. */
const LIMITS = { MB: 200, pages: 1000, megapixels: 150 };

export function refuseAbove(amount: number, unit: keyof typeof LIMITS): void {
  if (amount <= LIMITS[unit]) return;
  const count = (value: number): string => `${Math.ceil(value).toLocaleString('en')} ${unit}`;
  throw new ReadError('too-large', `is too large: it has ${count(amount)}, and the limit is ${count(LIMITS[unit])}`);
}
