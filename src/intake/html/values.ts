/** The width in which a page is set, and the size of its type unless it says otherwise, in pixels. */
export const [VIEWPORT, ROOT_SIZE] = [800, 16];

/** Pixels, and a share of the room around. Where one is undefined, it is `auto`. */
export interface Length {
  pixels: number;
  share: number;
}

export const ZERO: Length = { pixels: 0, share: 0 };

export const within = (room: number, length = ZERO): number => length.pixels + length.share * room;

export const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

const UNITS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 9.6 / 2.54,
    rem: ROOT_SIZE,
    vw: VIEWPORT / 100,
  }),
);
/** No length is taken for more than this many pixels, or times the room, so that sums stay finite. */
const [LONGEST, LARGEST_SHARE] = [1e5, 2];

const clamp = (value: number, bound: number): number => Math.max(-bound, Math.min(bound, value)) || 0;

/** A value's parts between its spaces. What stands in brackets is one part. */
export function partsOf(value: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of value) {
    depth += letter === '(' ? 1 : letter === ')' ? -1 : 0;
    if (depth === 0 && /\s/.test(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.filter(Boolean);
}

/** The inside of `calc()`. A bare number counts as pixels, so a product has at most one share. */
function calculated(text: string, em: number): Length | undefined {
  const terms: Length[] = [];
  const parts = ['+', ...partsOf(text.replace(/[*/]/g, ' $& '))];
  for (let at = 0; at < parts.length; at += 2) {
    const [sign, next] = [parts[at], lengthOf(parts[at + 1], em)];
    if (!next) return undefined;
    const last = sign === '*' || sign === '/' ? (terms.pop() ?? ZERO) : { pixels: sign === '-' ? -1 : 1, share: 0 };
    const factor = sign === '/' ? 1 / next.pixels : next.pixels;
    terms.push({ pixels: last.pixels * factor, share: last.share * factor + last.pixels * next.share });
  }
  return { pixels: sum(terms.map(({ pixels }) => pixels)), share: sum(terms.map(({ share }) => share)) };
}

function plainLength(text: string, em: number): Length | undefined {
  const [, amount, unit = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z%]*)$/.exec(text) ?? [];
  if (amount === undefined) return undefined;
  if (unit === '%') return { pixels: 0, share: Number(amount) / 100 };
  const scale = unit === 'em' ? em : unit === 'ex' || unit === 'ch' ? em / 2 : UNITS.get(unit);
  return scale === undefined ? undefined : { pixels: Number(amount) * scale, share: 0 };
}

export function lengthOf(text: string | undefined, em: number): Length | undefined {
  if (!text) return undefined;
  const inside = /^(?:calc)?\((.{1,200})\)$/s.exec(text)?.[1];
  const length = inside ? calculated(inside, em) : plainLength(text, em);
  return length && { pixels: clamp(length.pixels, LONGEST), share: clamp(length.share, LARGEST_SHARE) };
}

/** All that counts of a colour: pages are drawn in one ink, so that whatever is read can be seen. */
export function shadeOf(colour = 'none'): 'none' | 'white' | 'tint' {
  if (/^(none|transparent|inherit|initial|unset|0|url\(|#0000$|#0{8}$|rgba\(.*,\s*0\))/.test(colour)) return 'none';
  return /^(white|window$|#?fff(fff)?$|rgba?\(255\D+255\D+255)/.test(colour) ? 'white' : 'tint';
}
