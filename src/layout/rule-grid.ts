import type { Box } from '../model/box';
import { DOUBLED, firstFrom, type RuleLine } from './rule-lines';

/** Lines that touch each other. */
export interface Mesh {
  level: RuleLine[];
  upright: RuleLine[];
}

/** In text heights: a line that ends this near another one meets it. */
const REACH = 0.6;
/** In text heights: lines that run this far past the outermost crossing bound a row or column with an open side. */
const OVERHANG = 1.2;
/** A side of a cell is there when lines cover this share of it. */
const WALL_COVER = 0.4;
/** In text heights: the longest gap in a level line that is closed within a table. */
const LONGEST_BREAK = 4;

/** Groups lines, sorted by `at`, into the sets that cross or meet. */
export function meshesOf({ level, upright }: Mesh, textHeight: number): Mesh[] {
  const reach = REACH * textHeight;
  const heights = level.map(({ at }) => at);
  const parents = Array.from({ length: level.length + upright.length }, (_, index) => index);
  const root = (start: number): number => {
    let index = start;
    while (parents[index] !== index) index = parents[index] = parents[parents[index] ?? index] ?? index;
    return index;
  };
  upright.forEach(({ at, from, to }, index) => {
    const end = firstFrom(heights, to + reach);
    for (let other = firstFrom(heights, from - reach); other < end; other++) {
      const line = level[other];
      if (line && at >= line.from - reach && at <= line.to + reach) parents[root(other)] = root(level.length + index);
    }
  });
  const meshes = new Map<number, Mesh>();
  [...level, ...upright].forEach((line, index) => {
    const mesh = meshes.get(root(index)) ?? { level: [], upright: [] };
    meshes.set(root(index), mesh);
    (index < level.length ? mesh.level : mesh.upright).push(line);
  });
  return [...meshes.values()].filter((mesh) => mesh.level.length > 0 && mesh.upright.length > 0);
}

/** The outer sides that a table leaves open or has lost: where two or more of the `crossing` lines end together. */
function openSides(crossing: RuleLine[], textHeight: number): RuleLine[] {
  return (['from', 'to'] as const).flatMap((end) => {
    const groups: RuleLine[][] = [];
    for (const line of crossing.toSorted((a, b) => a[end] - b[end])) {
      const group = groups.at(-1);
      if (group?.[0] && line[end] - group[0][end] <= REACH * textHeight) group.push(line);
      else groups.push([line]);
    }
    return groups
      .filter((group) => group.length > 1)
      .map((group) => ({
        at: group.reduce((sum, line) => sum + line[end], 0) / group.length,
        from: group.reduce((least, { at }) => Math.min(least, at), Infinity),
        to: group.reduce((most, { at }) => Math.max(most, at), -Infinity),
      }));
  });
}

/** Sorted `lines` and the open sides around them. A side close to an outer line is that line's lost part. */
function completed(lines: RuleLine[], crossing: RuleLine[], textHeight: number): RuleLine[] {
  const [first = 0, last = 0, margin] = [lines[0]?.at, lines.at(-1)?.at, OVERHANG * textHeight];
  const sides = openSides(crossing, textHeight).flatMap((side) => {
    const near = [first, last].find((at) => Math.abs(at - side.at) < margin);
    if (near !== undefined) return [{ ...side, at: near }];
    return side.at < first || side.at > last ? [side] : [];
  });
  return [...lines, ...sides].sort((a, b) => a.at - b.at);
}

/** The distinct places of sorted lines, each with the lines that lie there. */
function tracksOf(lines: RuleLine[], textHeight: number): { at: number; lines: RuleLine[] }[] {
  const tracks: { at: number; lines: RuleLine[] }[] = [];
  for (const line of lines) {
    const track = tracks.at(-1);
    if (track && line.at - track.at <= DOUBLED * textHeight) track.lines.push(line);
    else tracks.push({ at: line.at, lines: [line] });
  }
  return tracks;
}

/**
 * The level lines of one track with their breaks closed: those between them, and one just before the table's side.
 * Cells seldom span rows, so a short gap is more likely wear.
 */
function bridged(lines: RuleLine[], xs: number[], textHeight: number): RuleLine[] {
  const longest = LONGEST_BREAK * textHeight;
  const [left = 0, right = 0] = [xs[0], xs.at(-1)];
  const sorted = lines.toSorted((a, b) => a.from - b.from);
  return sorted.map(({ at, from, to }, index) => {
    const next = sorted[index + 1]?.from ?? right;
    return {
      at,
      from: index === 0 && from - left < longest ? left : from,
      to: next - to < longest ? Math.max(to, next) : to,
    };
  });
}

/** For each stretch between two neighbouring `stops`, whether `lines` close it. */
function wallsOf(lines: RuleLine[], stops: number[]): boolean[] {
  const covered = stops.slice(1).map(() => 0);
  for (const { from, to } of lines)
    for (let slot = Math.max(0, firstFrom(stops, from) - 1); slot < covered.length; slot++) {
      const [start = 0, end = 0] = [stops[slot], stops[slot + 1]];
      if (start >= to) break;
      covered[slot] = (covered[slot] ?? 0) + (Math.min(end, to) - Math.max(start, from)) / (end - start);
    }
  return covered.map((share) => share >= WALL_COVER);
}

/** The rectangles that a mesh encloses, top to bottom and left to right. Neighbours share their edges exactly. */
export function enclosedBoxes(mesh: Mesh, textHeight: number): Box[] {
  const rows = tracksOf(completed(mesh.level, mesh.upright, textHeight), textHeight);
  const columns = tracksOf(completed(mesh.upright, mesh.level, textHeight), textHeight);
  const [ys, xs] = [rows.map(({ at }) => at), columns.map(({ at }) => at)];
  const above = rows.map(({ lines }) => wallsOf(bridged(lines, xs, textHeight), xs));
  const before = columns.map(({ lines }) => wallsOf(lines, ys));
  const closed = (walls: boolean[] | undefined, from: number, to: number): boolean =>
    walls?.slice(from, to).every(Boolean) ?? false;
  const open = (tracks: boolean[][], from: number, to: number): boolean =>
    tracks.every((walls) => !walls.slice(from, to).some(Boolean));

  const boxes: Box[] = [];
  ys.forEach((top, row) =>
    xs.forEach((left, column) => {
      if (!above[row]?.[column] || !before[column]?.[row]) return;
      let [endRow, endColumn] = [row + 1, column + 1];
      while (endColumn < xs.length && !before[endColumn]?.[row]) endColumn++;
      while (endRow < ys.length && !above[endRow]?.[column]) endRow++;
      const [right, bottom] = [xs[endColumn], ys[endRow]];
      if (right === undefined || bottom === undefined) return;
      const isCell =
        [row, endRow].every((track) => closed(above[track], column, endColumn)) &&
        [column, endColumn].every((track) => closed(before[track], row, endRow)) &&
        (open(above.slice(row + 1, endRow), column, endColumn) ||
          open(before.slice(column + 1, endColumn), row, endRow));
      if (isCell) boxes.push({ left, top, right, bottom });
    }),
  );
  return boxes;
}
