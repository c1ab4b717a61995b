import type { Homography } from '../model/box';
import { morph, shrunk, through, toMat, type Grey } from './grey';
import type { Point } from './homography';
import { median } from './marks';
import { cv, withMats } from './opencv';

/** The sheet is sought in a copy about this many pixels long. */
const SEARCH_SIZE = 450;
/** In pixels of that copy: a window that wipes out print, and how far from a rough side its edge may lie. */
const [PRINT_WINDOW, EDGE_REACH] = [7, 6];
/** A sheet covers at least this share of a photo. */
const LEAST_COVER = 0.1;
/** The least step in brightness, as a share of it, that is an edge. A shadow changes more slowly. */
const EDGE_STEP = 0.06;
/** Each side is probed at this many places, and this share of them must find an edge on one straight line. */
const [PROBES, EDGE_SUPPORT] = [24, 0.7];

type Side = [Point, Point];

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The four rough corners, clockwise from the top left, of each large patch of `mask` that has four. */
function quadranglesIn(mask: Grey): Point[][] {
  return withMats((own) => {
    const outlines = own(new cv.MatVector());
    cv.findContours(own(toMat(mask)), outlines, own(new cv.Mat()), cv.RETR_LIST, cv.CHAIN_APPROX_SIMPLE);
    const [hull, polygon] = [own(new cv.Mat()), own(new cv.Mat())];
    return Array.from({ length: outlines.size() }, (_, index) => own(outlines.get(index))).flatMap((outline) => {
      if (cv.contourArea(outline) < LEAST_COVER * mask.data.length) return [];
      cv.convexHull(outline, hull, false, true);
      cv.approxPolyDP(hull, polygon, 0.02 * cv.arcLength(hull, true), true);
      if (polygon.rows !== 4) return [];
      const corners = [0, 2, 4, 6].map((at) => ({ x: polygon.data32S[at] ?? 0, y: polygon.data32S[at + 1] ?? 0 }));
      const centre = corners.reduce((sum, { x, y }) => ({ x: sum.x + x / 4, y: sum.y + y / 4 }), { x: 0, y: 0 });
      const bearing = ({ x, y }: Point): number => Math.atan2(y - centre.y, x - centre.x);
      return [corners.sort((a, b) => bearing(a) - bearing(b))];
    });
  });
}

/** Moves a rough side onto the straight edge near it, if there is one. */
function onEdge({ width, height, data }: Grey, [from, to]: Side): Side | undefined {
  const length = distance(from, to);
  const place = (along: number, out: number): Point => ({
    x: from.x + along * (to.x - from.x) + (out * (to.y - from.y)) / length,
    y: from.y + along * (to.y - from.y) - (out * (to.x - from.x)) / length,
  });
  const level = ({ x, y }: Point): number =>
    x < 0 || y < 0 || x > width - 1 || y > height - 1 ? NaN : (data[Math.round(y) * width + Math.round(x)] ?? 0);
  const found = Array.from({ length: PROBES }, (_, probe) => (probe + 1) / (PROBES + 1)).flatMap((along) => {
    let [moment, weight] = [0, 0];
    for (let out = -EDGE_REACH; out <= EDGE_REACH; out++) {
      const [inner, outer] = [level(place(along, out - 1)), level(place(along, out + 1))];
      const step = Math.abs(inner - outer) / (Math.max(inner, outer) + 20);
      if (step > EDGE_STEP) [moment, weight] = [moment + out * step ** 2, weight + step ** 2];
    }
    return weight ? [{ along, out: moment / weight }] : [];
  });
  const slope = median(
    found.flatMap((a, index) => found.slice(index + 6).map((b) => (b.out - a.out) / (b.along - a.along))),
  );
  const offset = median(found.map(({ along, out }) => out - slope * along));
  const support = found.filter(({ along, out }) => Math.abs(out - offset - slope * along) < 2).length;
  return support >= EDGE_SUPPORT * PROBES ? [place(0, offset), place(1, offset + slope)] : undefined;
}

function crossing([a, b]: Side, [c, d]: Side): Point {
  const along =
    ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
  return { x: a.x + along * (b.x - a.x), y: a.y + along * (b.y - a.y) };
}

/** Outlines that may be the sheet's, largest first: each has four corners, clockwise from the top left. */
export function findSheets(picture: Grey): Point[][] {
  const shrink = Math.ceil(Math.max(picture.width, picture.height) / SEARCH_SIZE);
  const bare = morph(shrunk(picture, shrink), 'CLOSE', PRINT_WINDOW);
  const [lightest, darkest] = [morph(bare, 'DILATE', 3), morph(bare, 'ERODE', 3).data];
  // A sheet is even where a shadow crosses it, and light where the ground has a pattern.
  const even = lightest.data.map((level, at) => (level - (darkest[at] ?? 0) < EDGE_STEP * (level + 20) ? 255 : 0));
  const light = through(bare, (from, to) => cv.threshold(from, to, 0, 255, cv.THRESH_OTSU));
  const size = ([a, , c]: Point[]): number => (a && c ? distance(a, c) : 0);
  return [...quadranglesIn({ ...bare, data: even }), ...quadranglesIn(light)]
    .map((corners) => corners.flatMap((from, index) => [onEdge(bare, [from, corners[(index + 1) % 4] ?? from])]))
    .map((sides) => sides.filter((side) => side !== undefined))
    .filter((sides) => sides.length === 4)
    .map((sides) => sides.map((side, index) => crossing(sides.at(index - 1) ?? side, side)))
    .map((corners) => corners.map(({ x, y }) => ({ x: (x + 0.5) * shrink, y: (y + 0.5) * shrink })))
    .sort((a, b) => size(b) - size(a));
}

/** The map that takes a sheet's corners to a rectangle at the origin, and that rectangle's size. */
export function squaring(corners: Point[]): { map: Homography; width: number; height: number } {
  const sides = corners.map((corner, index) => distance(corner, corners[(index + 1) % 4] ?? corner));
  const [top = 0, right = 0, bottom = 0, left = 0] = sides;
  const [width, height] = [(top + bottom) / 2, (left + right) / 2];
  return withMats((own) => {
    const places = corners.flatMap(({ x, y }) => [x, y]);
    const from = own(cv.matFromArray(4, 1, cv.CV_32FC2, places));
    const to = own(cv.matFromArray(4, 1, cv.CV_32FC2, [0, 0, width, 0, width, height, 0, height]));
    return { map: [...own(cv.getPerspectiveTransform(from, to)).data64F] as unknown as Homography, width, height };
  });
}
