import { rowsOf } from '../../src/layout/lines';
import { findDates } from '../../src/locale/dates';
import { findNumbers } from '../../src/locale/numbers';
import { fold } from '../../src/locale/text';
import type { FieldKind } from '../../src/model/fields';
import { absolute, equal } from '../../src/model/money';
import type { Page } from '../../src/model/page';

export const STAGES = [
  'not-read',
  'not-proposed',
  'ranked-too-low',
  'wrong-extent',
  'not-there',
  'no-invoice',
] as const;
export type Stage = (typeof STAGES)[number];

/** How far a labelled value came. */
export interface Reach {
  /** Its words are on the pages as they were read, or in a candidate. */
  read: boolean;
  proposed: boolean;
}

/** A shorter text is a part of another by chance. */
const SHORTEST_PART = 3;

/** Tells whether a value of some kind stands in the words of some pages. */
export function printedIn(pages: Page[]): (kind: FieldKind, value: string) => boolean {
  const texts = pages.flatMap((page) =>
    rowsOf(page)
      .flat()
      .map(({ text }) => text),
  );
  const all = fold(texts.join(' '));
  // A single word too, since a space may stand between two figures or inside one.
  const numbers = (): string[] =>
    [...texts, ...texts.flatMap((text) => text.split(' '))]
      .flatMap((text) => [...findNumbers(text, '.'), ...findNumbers(text, ',')])
      .map(({ value }) => absolute(value));
  return (kind, value) => {
    // Neither need be printed.
    if (kind === 'currency' || kind === 'documentType') return texts.length > 0;
    if (kind === 'amount') return numbers().some((number) => equal(number, absolute(value)));
    if (kind === 'date')
      return texts.flatMap((text) => findDates(text)).some((date) => date.value === value || date.swapped === value);
    return (kind === 'text' ? value.split(/[\s,]+/) : [value]).every((part) => all.includes(fold(part)));
  };
}

/** One is the other with more before or after it. */
function isOtherExtent(kind: FieldKind, label: string, value: string): boolean {
  const [short = '', long = ''] = [fold(label), fold(value)].sort((a, b) => a.length - b.length);
  return (
    !['amount', 'date', 'currency', 'documentType'].includes(kind) &&
    short.length >= SHORTEST_PART &&
    long.includes(short)
  );
}

/** Where a labelled value was lost, given what was reported in its place. */
export function stageOf(
  kind: FieldKind,
  labels: string[],
  value: string | undefined,
  { read, proposed }: Reach,
): Stage {
  if (proposed) return 'ranked-too-low';
  if (!read) return 'not-read';
  return value !== undefined && labels.some((label) => isOtherExtent(kind, label, value))
    ? 'wrong-extent'
    : 'not-proposed';
}
