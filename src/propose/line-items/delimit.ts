import { centreY, height, overlapX, width } from '../../model/box';
import { WORDLESS, type Row } from './tokens';

/** The printed rows of one item. The main one holds its amount. */
export interface ItemRows {
  main: Row;
  rows: Row[];
}

// Distances are in text heights.
/** A row further than this from the one above it does not continue its description. */
const CONTINUES = 1;
/** In a table whose every row stands further apart than that, up to this. */
const LOOSEST = 2;
/** A gap that is wider than all the others by this much parts two items. */
const DISTINCT = 0.2;

/** More rows than this before the first item's figures are a preamble, not its description. */
const LONGEST_LEAD = 4;
/** A rule that parts two items is longer than this. */
const SHORTEST_RULE = 8;

const isWordless = (row?: Row): boolean => row !== undefined && row.letters <= WORDLESS;

const size = (row: Row): number => height(row.lines[0]?.box ?? row.box);
const gap = (upper: Row, lower: Row): number => (lower.box.top - upper.box.bottom) / Math.min(size(upper), size(lower));

function isRuledBetween(upper: Row, lower: Row): boolean {
  const rules = upper.lines[0]?.page.rules ?? [];
  return rules.some(
    (rule) =>
      width(rule) > SHORTEST_RULE * size(upper) &&
      centreY(rule) > centreY(upper.box) &&
      centreY(rule) < centreY(lower.box) &&
      overlapX(rule, lower.box) > 0 &&
      overlapX(rule, upper.box) > 0,
  );
}

/** How many of the rows between two main rows belong to the upper one. */
function cutBetween(rows: Row[], figuresLast: boolean): number {
  const pairs = rows.slice(1).map((lower, at) => [rows[at] ?? lower, lower] as const);
  const ruled = pairs.findIndex(([upper, lower]) => isRuledBetween(upper, lower));
  if (ruled >= 0) return ruled;
  const gaps = pairs.map(([upper, lower]) => gap(upper, lower));
  const widest = gaps.indexOf(Math.max(...gaps));
  if (gaps.every((other, at) => at === widest || other < (gaps[widest] ?? 0) - DISTINCT)) return widest;
  // A description that runs on does so in small letters.
  const opening = pairs.map(([, lower]) => lower.lines.find(({ text }) => /^\p{L}{2}/u.test(text))?.text ?? '');
  const capitals = opening.flatMap((text, at) => (/^\p{Ll}/u.test(text) ? [] : at));
  if (capitals.length === 1 && opening.every(Boolean)) return capitals[0] ?? 0;
  return figuresLast ? 0 : rows.length - 2;
}

/**
 * Shares a table's rows out among its main rows, those that hold an amount. The figures may stand on the first, a
 * middle or the last line of an item: rules and gaps say which, and failing them the first and last items do.
 */
export function delimit(rows: Row[], isMain: (row: Row) => boolean): ItemRows[] {
  const mains = rows.flatMap((row, at) => (isMain(row) ? [at] : []));
  const isMainAt = new Set(mains);
  const gaps = rows
    .slice(1)
    .map((lower, at) => gap(rows[at] ?? lower, lower))
    .sort((a, b) => a - b);
  const reach = Math.max(CONTINUES, Math.min(LOOSEST, (gaps[0] ?? 0) + DISTINCT));
  const near = (at: number): boolean => {
    const [upper, lower] = [rows[at], rows[at + 1]];
    return upper !== undefined && lower !== undefined && gap(upper, lower) < reach && !isRuledBetween(upper, lower);
  };
  const [first = 0, last = 0] = [mains[0], mains.at(-1)];
  // On a till roll, figures with no words of their own stand under their description, or over it.
  const wordless = mains.filter((at) => isWordless(rows[at]));
  const described = (step: number): number =>
    wordless.filter((at) => !isMainAt.has(at + step) && (rows[at + step]?.letters ?? 0) > 0).length;
  const under = wordless.length > 0 && described(-1) >= described(1);
  const figuresLast = near(first - 1) && !(near(last) && !isWordless(rows[last + 1]));
  let start = first;
  while (near(start - 1) && first - start < LONGEST_LEAD && !rows[start - 1]?.lines.at(-1)?.text.endsWith(':')) start--;
  return mains.flatMap((at, order) => {
    const next = mains[order + 1];
    let end = at + 1;
    if (next !== undefined)
      end = Math.max(
        end,
        Math.min(
          end + cutBetween(rows.slice(at, next + 1), figuresLast),
          under && isWordless(rows[next]) ? next - 1 : next,
        ),
      );
    else while (near(end - 1)) end++;
    // The lines before an item's figures follow each other closely.
    for (let lead = end; next !== undefined && lead < next - Number(under); lead++) if (!near(lead)) end = lead + 1;
    const [main, own] = [rows[at], rows.slice(start, end)];
    start = end;
    return main ? [{ main, rows: own }] : [];
  });
}
