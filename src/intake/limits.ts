import { message, type Message } from '../messages/message';
import { ReadError } from '../model/reading';

/** Well above real use, and checked before the memory is spent. */
export const LIMITS = {
  megabytes: 200,
  pages: 1000,
  megapixels: 150,
  xmlMegabytes: 100,
  xmlTags: 1_000_000,
  htmlMegabytes: 20,
  elements: 100_000,
  words: 200_000,
  nesting: 400,
};

type Unit = keyof typeof LIMITS;

const sized = (amount: number, unit: Unit): Message => message(`size.${unit}`, { count: Math.ceil(amount) });

export function refuseAbove(amount: number, unit: Unit): void {
  if (amount <= LIMITS[unit]) return;
  throw new ReadError('too-large', 'refusal.tooLarge', { size: sized(amount, unit), limit: sized(LIMITS[unit], unit) });
}

/** For a running count, which stops at the limit and so never learns the whole. */
export function refuseOnReaching(soFar: number, unit: Unit): void {
  if (soFar > LIMITS[unit]) throw new ReadError('too-large', 'refusal.overLimit', { limit: sized(LIMITS[unit], unit) });
}
