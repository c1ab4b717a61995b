import { centreX, centreY, height, overlapX, overlapY, width, type Box } from '../../../model/box';
import type { Glyph, Unseen } from '../glyphs';
import { alphaAt, CLEAR, type Coats, type Manner } from './coats';
import { holds, type Shape } from './shapes';

/** How some text or a ruled line is painted. */
export interface Ink {
  manner: Manner;
  clip: Shape;
  /** Absent where it is not known, or changes with what lies under it. */
  colour?: string;
  /** On a layer that is off, or with nothing painted. */
  unseen?: Extract<Unseen, 'off' | 'unpainted'>;
}

/** As shares of a glyph's length and size: the places of which one must show. Its middle comes first. */
const PROBES = [
  [0.5, 0.3],
  [0.25, 0.12],
  [0.75, 0.12],
  [0.25, 0.5],
  [0.75, 0.5],
] as const;
/** Type that is smaller than this share of the page's long side is a speck: 0.8 points on A4. */
const SPECK = 0.001;
/** In points: a line shows unless this much around it is covered as well. Cells are filled up to their borders. */
const RULE_MARGIN = 1;

function unseenAt({ manner, clip, colour }: Ink, coats: Coats, x: number, y: number): Unseen | undefined {
  if (!holds(clip, x, y)) return 'clipped';
  const cover = coats.over(manner.order, x, y);
  if (cover) return cover.isPicture ? 'under-picture' : 'covered';
  if (manner.masks.length > 0 && alphaAt(manner, x, y) <= CLEAR) return 'covered';
  return colour && coats.has(colour, manner.order, x, y) ? 'blended' : undefined;
}

/** Why a person cannot see a glyph. One that is only partly hidden can be read. */
export function whyUnseen(
  { x, y, angle, length, size }: Glyph,
  ink: Ink,
  coats: Coats,
  sheet: Box,
): Unseen | undefined {
  if (ink.unseen) return ink.unseen === 'unpainted' && coats.hasPictureAt(x, y) ? 'transcript' : ink.unseen;
  if (size < SPECK * Math.max(sheet.right, sheet.bottom)) return 'blended';
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let first: Unseen | undefined;
  for (const [along, up] of PROBES) {
    const why = unseenAt(
      ink,
      coats,
      x + along * length * cos + up * size * sin,
      y + along * length * sin - up * size * cos,
    );
    if (!why) return undefined;
    first ??= why;
  }
  return first;
}

export function isRuleSeen(rule: Box, { manner, clip, unseen }: Ink, coats: Coats): boolean {
  if (unseen || Math.min(overlapX(rule, clip.box), overlapY(rule, clip.box)) < -RULE_MARGIN) return false;
  const cover = coats.over(manner.order, centreX(rule), centreY(rule));
  if (!cover) return true;
  const [across, down] = width(rule) > height(rule) ? [0, RULE_MARGIN] : [RULE_MARGIN, 0];
  return [rule.left - across, rule.right + across].some((x) =>
    [rule.top - down, rule.bottom + down].some((y) => coats.over(manner.order, x, y) !== cover),
  );
}
