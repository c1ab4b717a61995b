import { boxAround, height, holdsCentre, type Box } from '../../../model/box';
import type { HiddenLine } from '../../../model/page';
import { boxOf, cut, gapBetween, isSpace, wordsOfGlyphs, type Glyph } from '../glyphs';

// Distances are shares of the font size.
/** A wider gap ends a run of text. */
const RUN_GAP = 1.2;
/** A glyph that starts this far within the one before it is drawn over it. */
const DRAWN_OVER = 0.25;
/** New digits may stand out this far beyond those that they replace. */
const PATCH_SLACK = 0.7;

const isHidden = ({ unseen }: Glyph): boolean => unseen !== undefined;
const around = (glyphs: Glyph[]): Box => boxAround(glyphs.map((glyph) => ({ box: boxOf(glyph) })));
const textOf = (glyphs: Glyph[]): string => glyphs.map(({ text }) => text).join('');

function endsRun(a: Glyph, b: Glyph): boolean {
  const gap = gapBetween(a, b) ?? Infinity;
  return gap > RUN_GAP || (gap < -DRAWN_OVER && isHidden(a) !== isHidden(b));
}

function lineOf(run: Glyph[]): HiddenLine[] {
  const hidden = run.filter((glyph) => isHidden(glyph) && !isSpace(glyph));
  const words = hidden.length > 0 ? wordsOfGlyphs(run) : [];
  if (words.length === 0) return [];
  const isWhole = run.every((glyph) => isHidden(glyph) || isSpace(glyph));
  return [
    {
      words,
      box: around(hidden),
      ...(!isWhole && { part: textOf(hidden) }),
      ...(hidden.every(({ unseen }) => unseen === 'clipped') && { clipped: true }),
      ...(hidden.every(({ unseen }) => unseen === 'transcript') && { transcript: true }),
    },
  ];
}

/** Digits that are drawn in the place of hidden ones are read with the rest of their figure. */
function patched(runs: Glyph[][]): Glyph[] {
  const patches = new Map(runs.filter((run) => !run.some(isHidden)).map((run) => [run, around(run)]));
  const moved = new Set<Glyph[]>();
  function patchFor(hole: Glyph[]): Glyph[] {
    const box = around(hole);
    const [left, right] = [box.left - PATCH_SLACK * height(box), box.right + PATCH_SLACK * height(box)];
    const [patch = []] =
      [...patches].find(([, other]) => holdsCentre(box, other) && other.left >= left && other.right <= right) ?? [];
    patches.delete(patch);
    moved.add(patch);
    return patch;
  }
  const mended = runs.map((run) => {
    if (run.every(isHidden) || !run.some(isHidden)) return run.filter((glyph) => !isHidden(glyph));
    return cut(run, (a, b) => isHidden(a) !== isHidden(b)).flatMap((piece) =>
      piece.some(isHidden) ? (/^[\d\s.,'’]+$/.test(textOf(piece)) ? patchFor(piece) : []) : piece,
    );
  });
  return mended.filter((_, at) => !moved.has(runs[at] ?? [])).flat();
}

/** Parts a page's glyphs into those that a person sees, and the lines that hold the others. */
export function sortedBySight(drawn: Glyph[]): { shown: Glyph[]; hidden: HiddenLine[] } {
  if (!drawn.some(isHidden)) return { shown: drawn, hidden: [] };
  // A space has no ink, so it goes with the glyph before it.
  let before: Glyph | undefined;
  const glyphs = drawn.map((glyph) => {
    if (isSpace(glyph)) return { ...glyph, unseen: glyph.unseen && before?.unseen };
    return (before = glyph);
  });
  if (!glyphs.some(isHidden)) return { shown: glyphs, hidden: [] };
  const runs = cut(glyphs, endsRun);
  return { shown: patched(runs), hidden: runs.flatMap(lineOf) };
}
