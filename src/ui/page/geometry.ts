import { area, height, width, type Box, type ShareBox, type Size } from '../../model/box';

export interface Point {
  x: number;
  y: number;
}

/** A click this many text heights outside a word or a place still hits it. */
const CLICK_SLACK = 0.3;

export const boxBetween = (a: Point, b: Point): Box => ({
  left: Math.min(a.x, b.x),
  top: Math.min(a.y, b.y),
  right: Math.max(a.x, b.x),
  bottom: Math.max(a.y, b.y),
});

/** What lies under a point, smallest first. Failing that, what lies just beside it. */
export function itemsAt<Item extends { box: Box }>(items: Item[], { x, y }: Point): Item[] {
  const within = (slack: number): Item[] =>
    items.filter(({ box }) => {
      const margin = slack * Math.min(height(box), width(box));
      return x >= box.left - margin && x <= box.right + margin && y >= box.top - margin && y <= box.bottom + margin;
    });
  const under = within(0);
  return (under.length > 0 ? under : within(CLICK_SLACK)).sort((a, b) => area(a.box) - area(b.box));
}

/** Positions an element over its page. */
export function placed(shares: ShareBox): Record<'left' | 'top' | 'width' | 'height', string> {
  const percent = (share: number): string => `${share * 100}%`;
  return { left: percent(shares[0]), top: percent(shares[1]), width: percent(shares[2]), height: percent(shares[3]) };
}

/** Where a point of a page comes to lie after some quarter turns to the right. Both are in shares. */
export const turnedPoint = ({ x, y }: Point, turns: number): Point =>
  turns % 4 === 0 ? { x, y } : turnedPoint({ x: 1 - y, y: x }, turns - 1);

export function turnedBox([left, top, across, down]: ShareBox, turns: number): ShareBox {
  return turns % 4 === 0 ? [left, top, across, down] : turnedBox([1 - top - down, left, down, across], turns - 1);
}

export const turnedSize = ({ width, height }: Size, turns: number): Size =>
  turns % 2 === 0 ? { width, height } : { width: height, height: width };
