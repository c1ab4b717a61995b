import { height, overlapY, width, type Box } from '../model/box';
import { faintestInk, groundOf, inkOf, marksIn } from './flatten';
import { blurred, paste, shrunk, type Grey } from './grey';
import { mapBox, scaling } from './homography';
import { findLightText, liftLightText } from './light-text';
import { withTouchedLetters } from './line-ends';
import { findLines, type TextLine } from './lines';
import type { Mark } from './marks';
import { liftBarcodes } from './barcodes';
import { liftDashes } from './dashes';
import { liftRules, panelEdges } from './rules';
import type { Straightened } from './straighten';

/** What is printed on a straight page. */
export interface Print {
  /** 0 for paper and 255 for black, with shadows, panels and rules taken out. */
  ink: Grey;
  rules: Box[];
  lines: TextLine[];
}

/** Panels and shadows are found in a copy whose letters are about this many pixels high. */
const COARSE_LETTER = 9;
/** A rule may be this share as dark as the faintest letter, since its length tells it from grain. */
const FAINT_RULE = 0.6;
/** Print is dotted or faded when this share of its ink lies in marks lower than half a letter. */
const BROKEN_SHARE = 0.15;
/** In letter heights: the blur that makes such letters whole. */
const BREAK = 0.2;
/** A page with this many dots, and this many for each larger mark, has halftone or heavy grain, which a blur evens. */
const [FEWEST_DOTS, DOTS_PER_MARK] = [3000, 3];

const isUpright = (rule: Box): boolean => height(rule) > width(rule);

function wholeMarks(ink: Grey, marks: Mark[], letter: number): Mark[] {
  const inkIn = (tallest: number): number =>
    marks.reduce((sum, mark) => sum + (height(mark) < tallest && width(mark) < 2 * letter ? mark.pixels : 0), 0);
  const isBroken = inkIn(letter / 2) > BROKEN_SHARE * inkIn(2 * letter);
  if (!isBroken) return marks;
  const even = blurred(ink, 2 * Math.round((BREAK * letter - 1) / 2) + 1);
  return marksIn(even, FAINT_RULE * faintestInk(even));
}

/** A page as ink, with its rules lifted out, and the marks that are left. */
function separate(source: Grey, letter: number): { ink: Grey; marks: Mark[]; rules: Box[]; edges: Box[] } {
  const shrink = Math.max(1, Math.round(letter / COARSE_LETTER));
  const enlarged = (box: Box): Box => mapBox(scaling(shrink), box);
  const coarse = shrunk(source, shrink);
  const lightBoxes = findLightText(coarse, letter / shrink).map(enlarged);
  const picture = lightBoxes.length ? { ...source, data: source.data.slice() } : source;
  const lightText = lightBoxes.map((box) => ({ box, ink: liftLightText(source, picture, box) }));
  const ground = groundOf(picture === source ? coarse : shrunk(picture, shrink), letter / shrink);
  const edges = panelEdges(ground, letter / shrink).map(enlarged);
  const ink = inkOf(picture, ground, shrink);
  const faintest = faintestInk(ink);
  const solid = liftBarcodes(ink, liftRules(ink, letter, FAINT_RULE * faintest, edges), letter);
  for (const light of lightText) paste(ink, light.ink, light.box);
  const dashed = liftDashes(ink, marksIn(ink, faintest), letter);
  // What is left of light print after painting it over can pass for short upright rules.
  const isRemnant = (rule: Box): boolean =>
    isUpright(rule) &&
    lightBoxes.some(
      (box) =>
        height(rule) < 2 * height(box) &&
        Math.min(rule.left - box.left, box.right - rule.right) > 0.4 * height(box) &&
        overlapY(box, rule) > letter / 2,
    );
  return {
    ink,
    marks: dashed.marks,
    rules: [...solid, ...dashed.rules].filter((rule) => !isRemnant(rule)),
    edges: edges.filter((edge) => !isRemnant(edge)),
  };
}

function isScreened(marks: Mark[], letter: number): boolean {
  const dots = marks.filter((mark) => Math.max(width(mark), height(mark)) < letter / 4).length;
  return dots > Math.max(FEWEST_DOTS, DOTS_PER_MARK * (marks.length - dots));
}

/** Bold print is dense enough to pass for a panel, whose edges then lie within the line's own box. */
function hugs(edge: Box, line: TextLine): boolean {
  const margin = line.letter / 3;
  const isWithinRow = edge.top > line.top - margin && edge.bottom < line.bottom + margin;
  return isWithinRow && edge.left > line.left - margin && edge.right < line.right + margin;
}

/** Takes shadows, panels and rules out of a straight page, and finds its lines of print. */
export function findPrint({ picture, letter }: Pick<Straightened, 'picture' | 'letter'>): Print {
  const sharp = separate(picture, letter);
  const { ink, marks, rules, edges } = isScreened(sharp.marks, letter) ? separate(blurred(picture, 3), letter) : sharp;
  const whole = wholeMarks(ink, marks, letter);
  const lines = withTouchedLetters(findLines(whole, letter, rules.filter(isUpright)), whole, ink);
  return { ink, lines, rules: [...rules, ...edges.filter((edge) => !lines.some((line) => hugs(edge, line)))] };
}
