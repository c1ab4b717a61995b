/** A rectangle in its page's own units (points for a PDF's text, pixels for a picture), with y growing downwards. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Left, top, width and height as shares of the page as shown. Results hold only these. */
export type ShareBox = readonly [number, number, number, number] & { readonly space?: 'share' };

/** A projective map as a 3×3 matrix, row by row, that multiplies the column (x, y, 1). */
export type Homography = readonly [number, number, number, number, number, number, number, number, number];

export const width = (box: Box): number => box.right - box.left;
export const height = (box: Box): number => box.bottom - box.top;
export const area = (box: Box): number => width(box) * height(box);
export const centreX = (box: Box): number => (box.left + box.right) / 2;
export const centreY = (box: Box): number => (box.top + box.bottom) / 2;

/** The length that two boxes share from left to right; where they share none, minus the gap between them. */
export const overlapX = (a: Box, b: Box): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const overlapY = (a: Box, b: Box): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
export const sharedArea = (a: Box, b: Box): number => Math.max(0, overlapX(a, b)) * Math.max(0, overlapY(a, b));

export const boxOfSize = (size: Size): Box => ({ left: 0, top: 0, right: size.width, bottom: size.height });

/** The box with a margin around it, as far as that lies on the page. */
export const withinPage = (box: Box, page: Size, margin = 0): Box => ({
  left: Math.max(0, box.left - margin),
  top: Math.max(0, box.top - margin),
  right: Math.min(page.width, box.right + margin),
  bottom: Math.min(page.height, box.bottom + margin),
});

export function holdsCentre(outer: Box, inner: Box): boolean {
  const [x, y] = [centreX(inner), centreY(inner)];
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

/** The smallest box around all of `items`, which must not be empty. */
export function boxAround(items: readonly { box: Box }[]): Box {
  const around = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { box } of items) {
    around.left = Math.min(around.left, box.left);
    around.top = Math.min(around.top, box.top);
    around.right = Math.max(around.right, box.right);
    around.bottom = Math.max(around.bottom, box.bottom);
  }
  return around;
}

export function toShares(box: Box, page: Size): ShareBox {
  const share = (length: number, whole: number): number => Math.min(1, Math.max(0, length / whole));
  const round = (value: number): number => Math.round(value * 1e4) / 1e4;
  const [left, top] = [share(box.left, page.width), share(box.top, page.height)];
  const [right, bottom] = [share(box.right, page.width), share(box.bottom, page.height)];
  return [round(left), round(top), round(right - left), round(bottom - top)];
}

export function fromShares([left, top, across, down]: ShareBox, page: Size): Box {
  return {
    left: left * page.width,
    top: top * page.height,
    right: (left + across) * page.width,
    bottom: (top + down) * page.height,
  };
}

/** The sixteen numbers of the CSS `matrix3d` that straightens a source picture, once stretched to the page's size. */
export function straightening([a, b, c, d, e, f, g, h, i]: Homography, page: Size): number[] {
  // A homography means the same when negated, but CSS draws nothing where the divisor is negative.
  const divisor = (g + h) / 2 + i;
  const column = (x: number, y: number, w: number, length: number): number[] =>
    [x * page.width, y * page.height, 0, w].map((term) => term / length / divisor);
  return [...column(a, d, g, page.width), ...column(b, e, h, page.height), 0, 0, 1, 0, ...column(c, f, i, 1)];
}

export const holdsMiddle = ([left, top, across, down]: ShareBox, [x, y, width, height]: ShareBox): boolean =>
  Math.abs(x + width / 2 - left - across / 2) <= across / 2 && Math.abs(y + height / 2 - top - down / 2) <= down / 2;

export const sharesMeet = (a?: ShareBox, b?: ShareBox): boolean =>
  a !== undefined &&
  b !== undefined &&
  a[0] < b[0] + b[2] &&
  b[0] < a[0] + a[2] &&
  a[1] < b[1] + b[3] &&
  b[1] < a[1] + a[3];
