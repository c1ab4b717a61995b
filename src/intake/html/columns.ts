import type { Widths } from './frame';
import { sum } from './values';

export interface Column extends Widths {
  /** The share of the whole that it asks for. */
  share?: number;
  /** It asks for `most`, and for no more. */
  fixed?: boolean;
}

/** Shares out `room`: first what each column needs, then the shares, the fixed widths, and the rest. */
export function shareOut(columns: Column[], room: number): number[] {
  const sized = columns.map((column) => ({ ...column, width: column.least }));
  const tiers = [
    sized.filter(({ share }) => share),
    sized.filter(({ share, fixed }) => !share && fixed),
    sized.filter(({ share, fixed }) => !share && !fixed),
  ];
  let spare = Math.max(0, room - sum(columns.map(({ least }) => least)));
  for (const tier of tiers) {
    const wants = tier.map(({ share, most, least }) => Math.max(0, (share ? share * room : most) - least));
    const granted = Math.min(1, spare / sum(wants)) || 0;
    tier.forEach((column, at) => (column.width += granted * (wants[at] ?? 0)));
    spare -= granted * sum(wants);
  }
  const takers = tiers.findLast((tier) => tier.length > 0) ?? [];
  const whole = sum(takers.map(({ width }) => width));
  for (const column of takers) column.width += spare * (whole > 0 ? column.width / whole : 1 / takers.length);
  return sized.map(({ width }) => width);
}

/** Where each of some lengths starts when they follow each other with a gap, and where the next would. */
export function starts(lengths: number[], gap: number, first = 0): number[] {
  const found = [first];
  for (const length of lengths) found.push((first += length + gap));
  return found;
}
