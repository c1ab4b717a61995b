import type { Box, Homography } from '../../src/model/box';
import { mapBox, mapPoint as mapXY, rotating } from '../../src/vision/homography';
import type { Geometry } from './document';

export type Point = readonly [x: number, y: number];

/** Clockwise on a page whose y grows downwards. */
export const rotation = (degrees: number): Homography => rotating((degrees * Math.PI) / 180);

export function mapPoint(matrix: Homography, [x, y]: Point): Point {
  const mapped = mapXY(matrix, { x, y });
  return [mapped.x, mapped.y];
}

export function mapGeometry(
  matrix: Homography,
  { words, tables, blocks }: Geometry,
  width: number,
  height: number,
): Geometry {
  const move = <T extends { box: Box }>(item: T): T => ({ ...item, box: mapBox(matrix, item.box) });
  return {
    width,
    height,
    words: words.map(move),
    tables: tables.map((table) => ({ ...move(table), cells: table.cells.map(move) })),
    blocks: blocks.map(move),
  };
}
