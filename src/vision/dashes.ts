import { centreY, height, width, type Box } from '../model/box';
import { cut, wipe, type Grey } from './grey';
import { flipped } from './homography';
import { median, quantile, type Mark } from './marks';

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

/** Whether most dashes have paper on both sides, as the dots of a letter do not. */
function standsAlone(row: Dash[], ink: Grey, letter: number, isLevel: boolean): boolean {
  const darkest = (box: Box): number =>
    cut(ink, isLevel ? box : flipped(box)).data.reduce((most, level) => Math.max(most, level), 0);
  const reach = Math.ceil(THICKEST * letter);
  const alone = row.filter(({ left, top, right, bottom }) => {
    const around = { left: left - reach, right: right + reach };
    const beside = [
      darkest({ ...around, top: top - reach, bottom: top - 1 }),
      darkest({ ...around, top: bottom + 1, bottom: bottom + reach }),
    ];
    return Math.max(...beside) < darkest({ left, top, right, bottom }) / 2;
  });
  return alone.length > row.length / 2;
}

/** Wipes dotted and dashed lines out of `ink` . Gives them as rules, and the marks that are left. */
export function liftDashes(ink: Grey, marks: Mark[], letter: number): { rules: Box[]; marks: Mark[] } {
  const level = rowsOf(
    marks.map((mark) => ({ ...mark, mark })),
    letter,
    LEVEL_GAP,
  ).filter((row) => standsAlone(row, ink, letter, true));
  const upright = rowsOf(
    marks.filter((mark) => height(mark) < LONGEST_UPRIGHT * letter).map((mark) => ({ ...flipped(mark), mark })),
    letter,
    UPRIGHT_GAP,
  ).filter((row) => standsAlone(row, ink, letter, false));
  const wiped = new Set([...level, ...upright].flat().map(({ mark }) => mark));
  for (const { left, top, right, bottom } of wiped)
    wipe(ink, { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 });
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
