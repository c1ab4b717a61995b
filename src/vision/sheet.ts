import type { Homography } from '../model/box';
import { morph, scaled, through, toMat, type Grey } from './grey';
import type { Point } from './homography';
import { cv, withMats } from './opencv';

/** The sheet is sought in a copy this many pixels long. */
const SEARCH_SIZE = 400;
/** In pixels of that copy: a window that wipes out print. */
const PRINT_WINDOW = 7;
/** A sheet covers between these shares of a photo. */
const [LEAST_COVER, MOST_COVER] = [0.12, 0.96];
/** Its outline and its four corners enclose the same area within this share. */
const CORNER_FIT = 0.06;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function cornersIn(mask: Grey): Point[] | undefined {
  return withMats((own) => {
    const outlines = own(new cv.MatVector());
    cv.findContours(own(toMat(mask)), outlines, own(new cv.Mat()), cv.RETR_EXTERNAL, cv.CHAIN_APPROX_SIMPLE);
    const all = Array.from({ length: outlines.size() }, (_, index) => own(outlines.get(index)));
    const [outline] = all.sort((a, b) => cv.contourArea(b) - cv.contourArea(a));
    if (!outline) return undefined;
    const [hull, polygon] = [own(new cv.Mat()), own(new cv.Mat())];
    cv.convexHull(outline, hull, false, true);
    cv.approxPolyDP(hull, polygon, 0.02 * cv.arcLength(hull, true), true);
    const cover = cv.contourArea(polygon) / mask.data.length;
    const misfit = Math.abs(cv.contourArea(outline) / cv.contourArea(polygon) - 1);
    if (polygon.rows !== 4 || cover < LEAST_COVER || cover > MOST_COVER || misfit > CORNER_FIT) return undefined;
    return [0, 2, 4, 6].map((at) => ({ x: polygon.data32S[at] ?? 0, y: polygon.data32S[at + 1] ?? 0 }));
  });
}

/** The corners of a light sheet on a darker ground, clockwise from the top left. */
export function findSheet(picture: Grey): Point[] | undefined {
  const scale = Math.min(1, SEARCH_SIZE / Math.max(picture.width, picture.height));
  const bare = morph(scaled(picture, scale), 'CLOSE', PRINT_WINDOW);
  const corners = cornersIn(through(bare, (from, to) => cv.threshold(from, to, 0, 255, cv.THRESH_OTSU)));
  if (!corners) return undefined;
  const centre = corners.reduce((sum, { x, y }) => ({ x: sum.x + x / 4, y: sum.y + y / 4 }), { x: 0, y: 0 });
  const bearing = ({ x, y }: Point): number => Math.atan2(y - centre.y, x - centre.x);
  return corners.sort((a, b) => bearing(a) - bearing(b)).map(({ x, y }) => ({ x: x / scale, y: y / scale }));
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
