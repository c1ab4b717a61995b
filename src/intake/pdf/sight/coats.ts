import type { Box } from '../../../model/box';
import type { Tone } from './pixels';
import { holds, type Shape } from './shapes';

/** How paint is laid on. */
export interface Manner {
  /** Its place in the order of painting. */
  order: number;
  /** From 0 to 1. */
  alpha: number;
  /** As a canvas names it. */
  blend: string;
  masks: Mask[];
}

/** A soft mask: how much of the paint it lets through at a point. Undefined where that is not known. */
export type Mask = (x: number, y: number) => number | undefined;

/** One fill, stroke or picture. */
export interface Coat {
  /** As far as it is not clipped. */
  shape: Shape;
  manner: Manner;
  tone: Tone | ((x: number, y: number) => Tone);
  /** Lines too thin to cover anything may still shade a panel, side by side. */
  isThin?: boolean;
  isPicture?: boolean;
}

export const NORMAL = 'source-over';
export const [WHITE, BLACK] = ['#ffffff', '#000000'];
/** Paint that is more opaque than the first hides what is under it, and less than the second does not show. */
export const [OPAQUE, CLEAR] = [0.95, 0.04];
/** Colours that differ by no more than this in any channel, of 255, look the same. */
const SAME_COLOUR = 10;
/** The modes in which a colour stays what it is, whatever lies under it. */
const ABSORBING: Partial<Record<string, string>> = { multiply: BLACK, darken: BLACK, screen: WHITE, lighten: WHITE };
/** In points: coats are kept by the bands of this height that they reach into. */
const BAND = 16;
/** A huge page has taller bands. */
const MOST_BANDS = 200;

export function looksSame(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b || a === b) return a === b && a !== undefined;
  const [one, other] = [parseInt(a.slice(1), 16), parseInt(b.slice(1), 16)];
  return [0, 8, 16].every((shift) => Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)) <= SAME_COLOUR);
}

/** NaN where it is not known, which makes it neither opaque nor clear. */
export const alphaAt = ({ alpha, masks }: Manner, x: number, y: number): number =>
  masks.reduce((product, mask) => product * (mask(x, y) ?? NaN), alpha);

function paintAt({ tone, manner }: Coat, x: number, y: number): { colour?: string; covers: boolean; shows: boolean } {
  const { colour, opacity = NaN } = typeof tone === 'function' ? tone(x, y) : tone;
  const alpha = opacity * alphaAt(manner, x, y);
  const replaces = manner.blend === NORMAL || looksSame(colour, ABSORBING[manner.blend]);
  return {
    colour: replaces || manner.blend in ABSORBING ? colour : undefined,
    covers: replaces && alpha >= OPAQUE,
    shows: !(alpha <= CLEAR),
  };
}

/** All the paint on a page, or in a soft mask, other than its text. */
export class Coats {
  private readonly bands: Coat[][] = [];
  private readonly bandHeight: number;

  constructor(private readonly sheet: Box) {
    this.bandHeight = Math.max(BAND, sheet.bottom / MOST_BANDS);
  }

  add(coat: Coat): void {
    const { left, top, right, bottom } = coat.shape.box;
    if (!(left < right && top < bottom)) return;
    const last = this.bandOf(Math.min(bottom, this.sheet.bottom));
    for (let band = this.bandOf(Math.max(0, top)); band <= last; band++) (this.bands[band] ??= []).push(coat);
  }

  /** The topmost coat that hides what was painted at a point before `order`. */
  over(order: number, x: number, y: number): Coat | undefined {
    const coats = this.near(y);
    for (let at = coats.length - 1, coat; (coat = coats[at]) && coat.manner.order > order; at--)
      if (!coat.isThin && holds(coat.shape, x, y) && paintAt(coat, x, y).covers) return coat;
    return undefined;
  }

  hasPictureAt = (x: number, y: number): boolean =>
    this.near(y).some(({ isPicture, shape }) => isPicture && holds(shape, x, y));

  /** Whether a point surely has this colour before `order`, on a `ground` of some colour. */
  has(colour: string, order: number, x: number, y: number, ground = WHITE): boolean {
    const isGround = looksSame(colour, ground);
    const coats = this.near(y);
    for (let at = coats.length - 1, coat; (coat = coats[at]); at--) {
      if (coat.manner.order >= order || (coat.isThin && !isGround) || !holds(coat.shape, x, y)) continue;
      // Dark text on a picture is everyday, and to look at the pixels is slow.
      if (coat.isPicture && !isGround) return false;
      const paint = paintAt(coat, x, y);
      if (!paint.shows) continue;
      if (!looksSame(colour, paint.colour)) return false;
      if (paint.covers) return true;
    }
    return isGround;
  }

  /** As a soft mask. It is known only where it lets all or nothing through. */
  asMask(byLuminosity: boolean, backdrop = BLACK): Mask {
    return (x, y) => {
      if (byLuminosity)
        return this.has(WHITE, Infinity, x, y, backdrop)
          ? 1
          : this.has(BLACK, Infinity, x, y, backdrop)
            ? 0
            : undefined;
      return this.over(-1, x, y) ? 1 : this.near(y).some(({ shape }) => holds(shape, x, y)) ? undefined : 0;
    };
  }

  private bandOf = (y: number): number => Math.floor(y / this.bandHeight);
  private near = (y: number): Coat[] => this.bands[this.bandOf(y)] ?? [];
}
