import type { Candidate, LineCandidate } from '../model/candidate';
import type { Fields } from '../model/invoice';
import { absolute, canonical, compare, isZero, multiply, negate, subtract, sum } from '../model/money';
import { isProven } from '../model/row-arithmetic';
import { BEFORE_TAX, signedIn, termSetsIn } from '../model/totals';
import { rowBalance } from './balance';
import { mendRows, withProduct } from './mend-row';
import type { Proposed } from './proposed';
import { lineSums } from './solver';
import { isFirm } from './value';

/** The search for a missed or an extra row starts from this many readings, and pairs up at most this many rows. */
const [SEARCHED, PAIRED] = [3, 12];

/** Rows that come to more than this many times the total are not its items. */
const FAR_MORE = '3';

const placeOf = ({ amount }: LineCandidate): string => `${amount?.page} ${amount?.box}`;
const amountOf = ({ amount }: LineCandidate): string => amount?.value ?? '0';

/** What the rows may add up to, with what lies between them and each total. */
function targetsOf(fields: Fields): Record<'subtotal' | 'total' | 'net', string[]> {
  const { subtotal, taxTotal, total } = fields;
  const around = (amount?: string): string[] =>
    amount
      ? termSetsIn(BEFORE_TAX, fields).map((set) => canonical(subtract(absolute(amount), sum(signedIn(set)))))
      : [];
  return {
    subtotal: around(subtotal?.value),
    total: around(total?.value),
    net: around(total && taxTotal && subtract(absolute(total.value), absolute(taxTotal.value))),
  };
}

const meets = (lines: LineCandidate[], targets: string[]): boolean =>
  lineSums(lines).some((lineSum) => targets.includes(lineSum));

/** The first reading that adds up, unless it is a part or a summary of another that does. */
function addingUp(lineSets: LineCandidate[][], fields: Fields): LineCandidate[] | undefined {
  const { subtotal, total, net } = targetsOf(fields);
  const [first, ...others] = lineSets.filter((lines) => meets(lines, [...subtotal, ...total, ...net]));
  const [only, second] = first ?? [];
  if (!first || !only) return undefined;
  // A subtotal that the tax does not take to the total may be that of one section.
  const part = !meets(first, [...total, ...net]) && !fields.shipping && !fields.stampDuty;
  const whole = others.find(
    (lines) =>
      part &&
      lines.some((line) => placeOf(line) === placeOf(only)) &&
      lines.length > first.length &&
      meets(lines, net.slice(0, 1)),
  );
  const summary = !second && !only.quantity && !only.unitPrice;
  const isDetail = (lines: LineCandidate[]): boolean =>
    lines.length > 1 &&
    lines.length <= PAIRED &&
    lines.every(({ amount, description }) => description && amount?.value !== only.amount?.value);
  return whole ?? (summary ? others.find(isDetail) : undefined) ?? first;
}

function inOrder(lines: LineCandidate[]): LineCandidate[] {
  const placed = (line: LineCandidate): Candidate | undefined =>
    [line.amount, line.unitPrice].find((value) => value?.box);
  return lines.toSorted(
    (a, b) =>
      (placed(a)?.page ?? 0) - (placed(b)?.page ?? 0) || (placed(a)?.box?.[1] ?? 0) - (placed(b)?.box?.[1] ?? 0),
  );
}

/** Each row alone, then in pairs, then all together. */
function groupsOf(rows: LineCandidate[]): LineCandidate[][] {
  const few = rows.length <= PAIRED ? rows : [];
  return [
    ...rows.map((row) => [row]),
    ...few.flatMap((row, at) => few.slice(at + 1).map((other) => [row, other])),
    ...(rows.length > 2 ? [rows] : []),
  ];
}

/** A reading made to add up: by the products of rows whose amounts are misread, by a missed row, or without an extra one. */
function searched(lines: LineCandidate[], spare: LineCandidate[], fields: Fields): LineCandidate[] | undefined {
  // A guess at the total is no ground for changing the rows.
  const { subtotal, total, net } = targetsOf(
    Object.fromEntries(Object.entries(fields).filter(([, value]) => isFirm(value))),
  );
  const whole = sum(lines.map(amountOf));
  const makes = (targets: string[], more: LineCandidate[], less: LineCandidate[]): boolean =>
    targets.includes(
      canonical(absolute(sum([whole, ...more.map(amountOf), ...less.map((line) => negate(amountOf(line)))]))),
    );
  const all = [...subtotal, ...net, ...total].filter((target) => !isZero(target));
  const unproven = lines.filter((line) => !isProven(line) && !isZero(amountOf(line)));

  const products = new Map(
    unproven
      .flatMap((line) => (line.netAmount ? [] : [[line, withProduct(line)] as const]))
      .filter(([line, mended]) => line !== mended),
  );
  const misread = groupsOf([...products.keys()]).find((group) =>
    makes(
      all,
      group.map((line) => products.get(line) ?? line),
      group,
    ),
  );
  if (misread) return lines.map((line) => (misread.includes(line) ? (products.get(line) ?? line) : line));

  const places = new Set(lines.map(placeOf));
  const unused = spare
    .map((line) => (line.amount ? line : withProduct(line)))
    .filter((line) => !isZero(amountOf(line)) && !places.has(placeOf(line)));
  // Where there is tax, a row that takes the sum to the gross total is that tax.
  const missed = groupsOf(unused).find((group) => makes(net.length > 0 ? [...subtotal, ...net] : all, group, []));
  if (missed) return inOrder([...lines, ...missed]);

  // A row that multiplies out is never dropped, and most of a table is never extra.
  const extra = groupsOf(unproven).find((group) => 2 * group.length <= lines.length && makes(all, [], group));
  return extra && lines.filter((line) => !extra.includes(line));
}

/** The reading of the items that adds up to one of the totals, or can be made to, or else the likeliest; with its odd rows mended. */
export function chooseLines({ lineSets, spareLines }: Proposed, fields: Fields): LineCandidate[] {
  // Rows that nothing proves and that come to far more than the total are some other table's.
  const isPlausible = (lines: LineCandidate[]): boolean =>
    fields.total?.status === 'check' ||
    !fields.total ||
    isZero(fields.total.value) ||
    lines.some(isProven) ||
    compare(absolute(sum(lines.map(amountOf))), multiply(absolute(fields.total.value), FAR_MORE)) <= 0;
  const holds = (lines: LineCandidate[]): boolean => lines.length > 0 && rowBalance({ lines, fields }).holds;
  const lines =
    addingUp(lineSets, fields) ??
    lineSets.slice(0, SEARCHED).find(holds) ??
    lineSets
      .slice(0, SEARCHED)
      .reduce<LineCandidate[] | undefined>((found, set) => found ?? searched(set, spareLines, fields), undefined) ??
    lineSets.slice(0, SEARCHED).find(isPlausible) ??
    [];
  return mendRows(lines, Boolean(fields.subtotal ?? fields.total) && holds(lines));
}
