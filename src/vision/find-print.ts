import { height, width, type Box } from '../model/box';
import { faintestInk, groundOf, inkOf, maskOf } from './flatten';
import { morph, paste, shrunk, type Grey } from './grey';
import { mapBox, scaling } from './homography';
import { findLightText, liftLightText } from './light-text';
import { findLines, type TextLine } from './lines';
import { marksOf, type Mark } from './marks';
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
const BROKEN_SHARE = 0.22;
/** In letter heights: the gaps that are closed in such print. */
const BREAK = 0.2;

function wholeMarks(mask: Grey, marks: Mark[], letter: number): Mark[] {
  const inkIn = (tallest: number): number =>
    marks.reduce((sum, mark) => sum + (height(mark) < tallest && width(mark) < 2 * letter ? mark.pixels : 0), 0);
  const isBroken = inkIn(letter / 2) > BROKEN_SHARE * inkIn(2 * letter);
  return isBroken ? marksOf(morph(mask, 'CLOSE', BREAK * letter)) : marks;
}

export function findPrint({ picture: source, letter }: Pick<Straightened, 'picture' | 'letter'>): Print {
  const shrink = Math.max(1, Math.round(letter / COARSE_LETTER));
  const enlarged = (box: Box): Box => mapBox(scaling(shrink), box);
  const coarse = shrunk(source, shrink);
  const lightBoxes = findLightText(coarse, letter / shrink).map(enlarged);
  const picture = lightBoxes.length ? { ...source, data: source.data.slice() } : source;
  const lightText = lightBoxes.map((box) => ({ box, ink: liftLightText(source, picture, box) }));
  const ground = groundOf(picture === source ? coarse : shrunk(picture, shrink), letter / shrink);
  const ink = inkOf(picture, ground, shrink);
  const faintest = faintestInk(ink);
  const solid = liftRules(ink, letter, FAINT_RULE * faintest);
  for (const light of lightText) paste(ink, light.ink, light.box);

  const mask = maskOf(ink, faintest);
  const dashed = liftDashes(ink, mask, letter);
  const upright = [...solid, ...dashed.rules].filter((rule) => height(rule) > width(rule));
  const lines = findLines(wholeMarks(mask, dashed.marks, letter), letter, upright);
  const rules = [...solid, ...dashed.rules, ...panelEdges(ground, letter / shrink).map(enlarged)];
  return { ink, rules, lines };
}
