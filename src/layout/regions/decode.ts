import {
  area,
  boxAround,
  centreX,
  centreY,
  height,
  holdsCentre,
  overlapX,
  overlapY,
  sharedArea,
  width,
  type Box,
} from '../../model/box';
import { REGION_KINDS, type Page, type Region } from '../../model/page';
import { COLUMNS, type Frame } from './frame';

/** The network's answer, as planes of the frame's grid. */
export interface Answer {
  /** The probabilities of background, of each of `REGION_KINDS`, and of other tables. */
  classes: Float32Array;
  /** In cells: how far the left, top, right and bottom edges of its table are from a cell's centre. */
  distances: Float32Array;
}

/** A cell with this probability belongs to a table. */
const INSIDE = 0.4;
/** A smaller patch of cells is noise, and one with this many counts fully. */
const [FEWEST_CELLS, ENOUGH_CELLS] = [4, 12];
/** In text heights: an edge moves this far to a rule that runs along at least that share of it. */
const [SNAP, SNAP_COVER] = [0.5, 0.6];

/** A less sure patch is no table. */
const LEAST_CONFIDENCE = 0.6;
/** A region gives way to a surer one that covers this share of it. */
const COVERED = 0.5;

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

/** The sets of cells, by their index, that are inside and touch each other. */
function patchesOf(probabilities: Float32Array): number[][] {
  const free = probabilities.map((probability) => Number(probability >= INSIDE));
  const patches: number[][] = [];
  for (let start = free.indexOf(1); start >= 0; start = free.indexOf(1, start)) {
    const patch = [start];
    free[start] = 0;
    for (const at of patch)
      for (const next of [at - COLUMNS, at + COLUMNS, at % COLUMNS ? at - 1 : -1, (at + 1) % COLUMNS ? at + 1 : -1])
        if (free[next]) {
          free[next] = 0;
          patch.push(next);
        }
    patches.push(patch);
  }
  return patches.filter(({ length }) => length >= FEWEST_CELLS);
}

/** For each edge, the outermost cell of every row or column says where it lies, and the median counts. */
function boxOf(patch: number[], distances: Float32Array): Box {
  const [left = 0, top = 0, right = 0, bottom = 0] = EDGES.map((edge, plane) => {
    const outwards = edge === 'left' || edge === 'top' ? -1 : 1;
    const votes = new Map<number, number>();
    for (const at of patch.toSorted((a, b) => outwards * (a - b))) {
      const [x, y] = [at % COLUMNS, Math.floor(at / COLUMNS)];
      const [along, across] = edge === 'left' || edge === 'right' ? [y, x] : [x, y];
      const distance = distances[(plane * distances.length) / EDGES.length + at] ?? 0;
      votes.set(along, across + 0.5 + outwards * Math.max(0, distance));
    }
    return [...votes.values()].sort((a, b) => outwards * (a - b))[votes.size >> 1];
  });
  return { left, top, right, bottom };
}

function confidenceOf(patch: number[], probabilities: Float32Array): number {
  const mean = patch.reduce((sum, at) => sum + (probabilities[at] ?? 0), 0) / patch.length;
  return mean * Math.min(1, patch.length / ENOUGH_CELLS);
}

/** The box with its edges on the rules beside them, and cutting none of its words. */
function snapped(box: Box, { words, rules }: Page, textHeight: number): Box | undefined {
  const inside = words.filter((word) => holdsCentre(box, word.box));
  if (inside.length === 0) return undefined;
  const level = rules.filter((rule) => width(rule) > height(rule) && overlapX(rule, box) > SNAP_COVER * width(box));
  const upright = rules.filter((rule) => width(rule) < height(rule) && overlapY(rule, box) > SNAP_COVER * height(box));
  const [xs, ys] = [upright.map(centreX), level.map(centreY)];
  const nearest = (places: number[], edge: number): number =>
    places
      .filter((place) => Math.abs(place - edge) <= SNAP * textHeight)
      .sort((a, b) => Math.abs(a - edge) - Math.abs(b - edge))[0] ?? edge;
  const onRules = {
    left: nearest(xs, box.left),
    top: nearest(ys, box.top),
    right: nearest(xs, box.right),
    bottom: nearest(ys, box.bottom),
  };
  return boxAround([{ box: onRules }, ...inside]);
}

/** The tables in the network's answer, top to bottom, in the page's units. */
export function regionsOf({ classes, distances }: Answer, page: Page, frame: Frame): Region[] {
  const cells = frame.rows * COLUMNS;
  const found = REGION_KINDS.flatMap((kind, index) => {
    const probabilities = classes.subarray((index + 1) * cells, (index + 2) * cells);
    return patchesOf(probabilities).flatMap((patch) => {
      const confidence = confidenceOf(patch, probabilities);
      if (confidence < LEAST_CONFIDENCE) return [];
      const box = snapped(frame.toPage(boxOf(patch, distances)), page, frame.textHeight);
      return box ? [{ kind, box, confidence }] : [];
    });
  });
  const givesWay = ({ box, confidence }: Region): boolean =>
    found.some((other) => other.confidence > confidence && sharedArea(other.box, box) > COVERED * area(box));
  return found.filter((region) => !givesWay(region)).sort((a, b) => a.box.top - b.box.top);
}
