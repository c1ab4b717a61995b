import { centreY, height, width, type Box } from '../model/box';
import { blank, paste, type Grey } from './grey';
import { flipped } from './homography';
import { marksOf, median, quantile, type Mark } from './marks';

/** In letter heights: the thickest dash, and the shortest row of them. */
const [THICKEST, SHORTEST] = [0.27, 3];
/** In letter heights: the widest gap in a level row, and in an upright one, where it must not take a column of colons. */
const [LEVEL_GAP, UPRIGHT_GAP] = [0.9, 0.45];
/** In letter heights: a longer upright dash may be the letter l. */
const LONGEST_UPRIGHT = 0.7;
/** Accents and broken letters also line up, but not this many at even gaps. */
const FEWEST = 7;
/** In pixels: how far a dash may lie off the line of the one before it. */
const WAVER = 2;

interface Dash extends Box {
  mark: Mark;
}

function isEven(row: Dash[]): boolean {
  const gaps = row.slice(1).map((dash, index) => dash.left - (row[index]?.right ?? 0));
  return quantile(gaps, 0.75) <= 1.5 * quantile(gaps, 0.25) + WAVER;
}

function rowsOf(dashes: Dash[], letter: number, gap: number): Dash[][] {
  const rows: Dash[][] = [];
  let open: Dash[][] = [];
  for (const dash of dashes.filter((box) => height(box) <= THICKEST * letter).sort((a, b) => a.left - b.left)) {
    open = open.filter((row) => dash.left - (row.at(-1)?.right ?? 0) <= gap * letter);
    const row = open.find((others) => Math.abs(centreY(others.at(-1) ?? dash) - centreY(dash)) <= WAVER);
    if (row) row.push(dash);
    else {
      const started = [dash];
      rows.push(started);
      open.push(started);
    }
  }
  return rows.filter((row) => row.length >= FEWEST && width(ruleOf(row)) >= SHORTEST * letter && isEven(row));
}

function ruleOf(row: Dash[]): Box {
  const middle = median(row.map(centreY));
  return { left: row[0]?.left ?? 0, top: middle - 0.5, right: row.at(-1)?.right ?? 0, bottom: middle + 0.5 };
}

/** Wipes dotted and dashed lines out of `ink` and its `mask`. Gives them as rules, and the marks that are left. */
export function liftDashes(ink: Grey, mask: Grey, letter: number): { rules: Box[]; marks: Mark[] } {
  const marks = marksOf(mask);
  const level = rowsOf(
    marks.map((mark) => ({ ...mark, mark })),
    letter,
    LEVEL_GAP,
  );
  const upright = rowsOf(
    marks.filter((mark) => height(mark) < LONGEST_UPRIGHT * letter).map((mark) => ({ ...flipped(mark), mark })),
    letter,
    UPRIGHT_GAP,
  );
  const wiped = new Set([...level, ...upright].flat().map(({ mark }) => mark));
  for (const { left, top, right, bottom } of wiped) {
    const blur = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
    for (const picture of [ink, mask]) paste(picture, blank({ width: width(blur), height: height(blur) }), blur);
  }
  const left = marks.filter((mark) => !wiped.has(mark));
  // A leader runs within a row of print, from a caption to its value. It is no rule.
  const isLeader = (rule: Box): boolean =>
    left.some(
      (mark) =>
        height(mark) > letter / 2 &&
        Math.abs(mark.bottom - rule.bottom) < THICKEST * letter &&
        Math.abs(rule.left - mark.right) < 2 * letter,
    );
  return {
    rules: [...level.map(ruleOf).filter((rule) => !isLeader(rule)), ...upright.map(ruleOf).map(flipped)],
    marks: left,
  };
}
