import { centreX, centreY, height, overlapX, overlapY, width, type Box } from '../model/box';
import type { Mark } from './marks';

/** Marks that follow each other from left to right, and the box around them. */
export interface Chain extends Box {
  marks: Mark[];
  /** Accents, punctuation and broken-off parts. They widen the box, but do not say where the line runs. */
  parts: Mark[];
  /** The height of its tallest mark. */
  size: number;
}

/** In heights of the taller neighbour: the widest gap within a line, and within a word. */
const [LINE_GAP, WORD_GAP] = [1.5, 0.6];
/** How many times taller than its neighbour a part of a line may be: within a word, and across a space. */
const [STEP_IN_WORD, STEP_AT_SPACE] = [2.1, 1.75];
/** The share of the lower one's height that neighbours have in common: within a word, and across a space. */
const [LEVEL_IN_WORD, LEVEL_AT_SPACE] = [0.5, 0.68];
/** In line heights: a rule in a narrower gap than this is a fold or a streak through a word. */
const PADDING = 0.3;
/** In heights of its tallest mark: the most that a line is thick. */
const THICKEST = 2;
/** In line heights: the stretch of a line that says where its top and bottom are at one place. */
const NEARBY = 2.5;
/** In line heights: how far above and below a line the middle of its accents, commas and cedillas may lie. */
const [ACCENT_REACH, TAIL_REACH] = [0.42, 0.25];
/** In line heights: how far beyond a line's end its dot, and its minus sign, may lie. */
const [DOT_REACH, DASH_REACH] = [0.7, 1.3];
/** In line heights: anything lower is punctuation to that line, and anything smaller both ways is dust. */
const [PUNCTUATION, DUST] = [0.62, 0.09];
/** In letter heights: no lone mark of punctuation belongs to a taller line than this. */
const TALLEST_HOST = 1.5;
/** In line heights: how far inside the line the middle of a broken-off part lies, and how tall that may be. */
const [BROKEN_DEPTH, BROKEN_HEIGHT] = [0.1, 1.4];
/** A dash is this many times as wide as high, and its middle lies this many line heights inside the line. */
const [DASH_SHAPE, DASH_DEPTH] = [1.5, 0.2];
/** In line heights: how far beyond a line's end its accents may lie, and how wide a run of them may be. */
const [ACCENT_GAP, ACCENT_RUN] = [0.2, 2.2];

export const chainOf = (mark: Mark): Chain => ({
  left: mark.left,
  top: mark.top,
  right: mark.right,
  bottom: mark.bottom,
  marks: [mark],
  parts: [],
  size: height(mark),
});

function extend(chain: Chain, other: Chain, as: 'marks' | 'parts'): void {
  chain.left = Math.min(chain.left, other.left);
  chain.top = Math.min(chain.top, other.top);
  chain.right = Math.max(chain.right, other.right);
  chain.bottom = Math.max(chain.bottom, other.bottom);
  for (const mark of other.marks) chain[as].push(mark);
  for (const part of other.parts) chain.parts.push(part);
  if (as === 'marks') chain.size = Math.max(chain.size, other.size);
}

/** A chain's box with the top and bottom that it has around `x`, which differ from its own where it leans or curls. */
function bandAt(chain: Chain, x: number): Box {
  const place = Math.min(chain.right, Math.max(chain.left, x));
  const reach = NEARBY * chain.size;
  let [top, bottom] = [Infinity, -Infinity];
  for (const mark of chain.marks)
    if (mark.right >= place - reach && mark.left <= place + reach) {
      top = Math.min(top, mark.top);
      bottom = Math.max(bottom, mark.bottom);
    }
  return top < bottom ? { left: chain.left, top, right: chain.right, bottom } : chain;
}

/** Whether one of the upright `rules` stands between two boxes. */
function parted(before: Box, after: Box, rules: Box[]): boolean {
  const y = centreY(after);
  return rules.some(
    (rule) => rule.top < y && rule.bottom > y && rule.left > before.right - 2 && rule.right < after.left + 2,
  );
}

/** How well `next` goes on from `chain`; 0 where it does not. */
function fit(chain: Chain, next: Chain): number {
  const [end, start] = [bandAt(chain, next.left), bandAt(next, next.left)];
  const [lower, taller] = [Math.min(height(end), height(start)), Math.max(height(end), height(start))];
  const gap = (next.left - chain.right) / taller;
  const [step, level] = gap > WORD_GAP ? [STEP_AT_SPACE, LEVEL_AT_SPACE] : [STEP_IN_WORD, LEVEL_IN_WORD];
  const shared = overlapY(end, start);
  if (gap > LINE_GAP || taller > step * lower || shared < level * lower) return 0;
  // Marks that each overlap the last, like the grain of a table top, must not add up to a thick band.
  if (taller > THICKEST * Math.max(chain.size, next.size)) return 0;
  return shared / taller / (1 + Math.max(0, gap));
}

/** Joins each piece to the chain on its left that it continues best. No chain crosses one of the upright `rules`. */
export function link(pieces: Chain[], rules: Box[]): Chain[] {
  const chains: Chain[] = [];
  let open: Chain[] = [];
  pieces
    .toSorted((a, b) => a.left - b.left)
    .forEach((piece, index) => {
      if (index % 64 === 0)
        open = open.filter((chain) => piece.left - chain.right <= LINE_GAP * STEP_AT_SPACE * chain.size);
      let [best, bestFit]: [Chain | undefined, number] = [undefined, 0];
      for (const chain of open) {
        const score = chain.top < piece.bottom && chain.bottom > piece.top ? fit(chain, piece) : 0;
        if (score > bestFit) [best, bestFit] = [chain, score];
      }
      if (best && (piece.left - best.right < PADDING * best.size || !parted(best, piece, rules)))
        return extend(best, piece, 'marks');
      const started = { ...piece, marks: [...piece.marks], parts: [...piece.parts] };
      chains.push(started);
      open.push(started);
    });
  return chains;
}

/** How far `piece` is from being a part of `host`; infinite where it cannot be one. */
function distanceAsPart(host: Chain, piece: Chain, letter: number): number {
  const gap = -overlapX(host, piece);
  if (gap > 2 * DASH_REACH * host.size || overlapY(host, piece) < -ACCENT_REACH * host.size) return Infinity;
  const band = bandAt(host, centreX(piece));
  const size = height(band);
  if (Math.max(width(piece), height(piece)) < DUST * size) return Infinity;
  const [above, below] = [(band.top - centreY(piece)) / size, (centreY(piece) - band.bottom) / size];
  if (height(piece) > PUNCTUATION * Math.min(size, piece.marks.length > 1 ? letter : TALLEST_HOST * letter)) {
    const isBrokenPart =
      gap < 0 &&
      Math.max(above, below) < -BROKEN_DEPTH &&
      height(piece) < BROKEN_HEIGHT * size &&
      height(piece) > size / 2;
    return isBrokenPart ? 0 : Infinity;
  }
  const isDash = width(piece) > DASH_SHAPE * height(piece) && Math.max(above, below) < -DASH_DEPTH;
  if (gap > (isDash ? DASH_REACH : DOT_REACH) * size || above > ACCENT_REACH || below > TAIL_REACH) return Infinity;
  // A row of small print above or below a line is not its accents.
  if (Math.max(above, below) > 0 && (gap > ACCENT_GAP * size || width(piece) > ACCENT_RUN * size)) return Infinity;
  if (width(piece) > 2 * size && gap > -width(piece) / 2) return Infinity;
  return Math.max(0, above, 2 * below) + Math.max(0, gap) / size;
}

/**
 * Gives each of the `specks`, and each chain that is only accents, punctuation or a broken part, to the chain that it
 * belongs to. Returns the chains that are left.
 */
export function absorb(chains: Chain[], specks: Mark[], letter: number): Chain[] {
  const rows = new Map<number, Chain[]>();
  const hostOf = (piece: Chain): Chain | undefined => {
    let [best, least]: [Chain | undefined, number] = [undefined, Infinity];
    for (const host of rows.get(Math.floor(centreY(piece) / letter)) ?? []) {
      const distance = distanceAsPart(host, piece, letter);
      if (distance < least) [best, least] = [host, distance];
    }
    return best;
  };
  const ink = (chain: Chain): number => chain.marks.reduce((sum, mark) => sum + mark.pixels, 0);
  const hosts: Chain[] = [];
  for (const { chain } of chains.map((chain) => ({ chain, ink: ink(chain) })).sort((a, b) => b.ink - a.ink)) {
    const host = hostOf(chain);
    if (host) {
      extend(host, chain, 'parts');
      continue;
    }
    hosts.push(chain);
    const reach = ACCENT_REACH * chain.size;
    for (let row = Math.floor((chain.top - reach) / letter); row <= (chain.bottom + reach) / letter; row++)
      rows.set(row, [...(rows.get(row) ?? []), chain]);
  }
  // Hosts are chosen before any grows, so that a dotted leader is not drawn in dot by dot.
  const placed = specks.map((speck) => ({ speck, host: hostOf(chainOf(speck)) }));
  for (const { speck, host } of placed) if (host) extend(host, chainOf(speck), 'parts');
  return hosts;
}
