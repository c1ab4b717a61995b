import type { Candidate, TaxCandidate } from '../model/candidate';
import { FIELD_NAMES, FIELDS, type AmountField } from '../model/fields';
import type { Fields, Invoice, Value } from '../model/invoice';
import { absolute, canonical, equal, isZero, sum, within } from '../model/money';
import type { Evidence } from './evidence';
import { chooseLines } from './lines';
import { CAPTIONED, isAbove, pools } from './pools';
import { solve, WELL_CAPTIONED, type Solution } from './solver';
import { toValue, valuesOf } from './standing';

const AMOUNT_FIELDS = FIELD_NAMES.filter((field): field is AmountField => FIELDS[field] === 'amount');
const SOLVED: AmountField[] = ['total', 'subtotal', 'taxTotal'];
/** A solution within this much of the best one's score is a rival to it. */
const CLOSE_SOLUTION = 0.25;
/** And within this much, if it stands apart on another page. */
const SEPARATE_SOLUTION = 2;
/** A candidate with no higher score than this is no runner-up. */
const NEGLIGIBLE = 0.1;
/** Net and tax that miss the total by more than this leave room for more than rounding. */
const MORE_THAN_ROUNDING = '0.5';

/** The rows of the tax summary, once each. Two equal rows are both kept where they make the tax, as India's halves do. */
function chooseTaxes(rows: TaxCandidate[], taxTotal?: Value): TaxCandidate[] {
  const key = ({ rate, amount }: TaxCandidate): string =>
    [rate, amount].map((part) => canonical(part?.value ?? '0')).join();
  const fullest = rows.toSorted((a, b) => Number(!a.base) - Number(!b.base));
  const distinct = rows.filter((row) => fullest.find((other) => key(other) === key(row)) === row);
  const addsUp = (set: TaxCandidate[]): boolean =>
    taxTotal !== undefined &&
    equal(absolute(sum(set.flatMap(({ amount }) => amount?.value ?? []))), absolute(taxTotal.value));
  return (
    [
      distinct,
      rows,
      rows.filter(({ base }) => base),
      rows.filter(({ base }) => !base),
      ...distinct.map((row) => [row]),
      // The summary stands after the discounts and other shares that multiply out as tax does.
      ...distinct.map((_, at) => distinct.slice(at)),
    ].find((set) => set.length > 0 && addsUp(set)) ?? distinct
  );
}

/** Another page has captioned totals of its own that add up too, as a second invoice would. */
const standsApart = ({ addsUp, amounts: { total, taxTotal } }: Solution, best: Solution): boolean =>
  addsUp &&
  total !== undefined &&
  total.page !== best.amounts.total?.page &&
  total.score >= WELL_CAPTIONED &&
  taxTotal !== best.amounts.taxTotal;

/** A subtotal that discount or shipping still change is not the amount that is taxed. */
const isBeforeExtras = ({ subtotal, taxTotal, total, discount, shipping }: Solution['amounts']): boolean =>
  Boolean(discount ?? shipping) &&
  !within(
    sum([subtotal, taxTotal].map((part) => absolute(part?.value ?? '0'))),
    absolute(total?.value ?? '0'),
    MORE_THAN_ROUNDING,
  );

/** A part of an invoice adds up too. A total is not proven while one that nothing explains is printed after it. */
function isFollowed({ amounts }: Solution, totals: Candidate[]): boolean {
  const { total } = amounts;
  const explained = ({ value }: Candidate): boolean =>
    isZero(value) || Object.values(amounts).some((amount) => amount && equal(absolute(amount.value), absolute(value)));
  return totals.some((other) => total && other.score >= WELL_CAPTIONED && isAbove(total, other) && !explained(other));
}

function amountValue(field: AmountField, [best, ...more]: Solution[], pool: Candidate[]): Value | undefined {
  const chosen =
    best?.amounts[field] ??
    (SOLVED.includes(field) && best ? undefined : pool.find(({ score }) => score >= WELL_CAPTIONED));
  if (!chosen) return undefined;
  const others = pool.filter((other) => other !== chosen && other.score > NEGLIGIBLE);
  // An amount that no sum bears out may be a look-alike, such as a fee in the terms.
  if (!best?.amounts[field])
    return toValue({ ...chosen, sureRole: chosen.sureRole && (field === 'amountDue' || isZero(chosen.value)) }, others);
  const rival = more.find(
    (other) =>
      other.score > best.score - (standsApart(other, best) ? SEPARATE_SOLUTION : CLOSE_SOLUTION) &&
      other.amounts[field] &&
      other.amounts[field] !== chosen,
  )?.amounts[field];
  // A sum that holds speaks for its terms' roles. Without one, a caption proves a role only if no other amount has it.
  const score = best.addsUp ? Math.max(chosen.score, CAPTIONED) : chosen.score;
  const sureRole = chosen.sureRole && !others.some((other) => other.sureRole);
  return toValue(
    {
      ...chosen,
      score,
      sureRole,
      derived:
        chosen.derived ||
        best.coincidental ||
        (field === 'total' && isFollowed(best, others)) ||
        (field === 'subtotal' && isBeforeExtras(best.amounts)),
    },
    others,
    rival ? [{ ...rival, score }] : [],
  );
}

/** A tax that is printed under its caption, but that the sums do without. Left out, it would pass for no tax at all. */
function strayTax(pool: Candidate[]): Value | undefined {
  const tax = pool.find(({ score, sureRole, value }) => sureRole && score >= WELL_CAPTIONED && !isZero(value));
  const doubt = `${tax?.evidence}, but no sum bears it out: the prices may include it`;
  return (
    tax &&
    toValue(
      { ...tax, doubt },
      pool.filter((other) => other !== tax && other.score > NEGLIGIBLE),
    )
  );
}

/** Beside such a tax, a total's caption does not prove that it holds the tax. */
function unproven(total: Value): Value {
  if (total.own?.status !== 'verified') return total;
  const standing = { status: 'likely', reason: `${total.reason}, but a tax is printed that no sum bears out` } as const;
  return { ...total, ...standing, own: { ...total.own, ...standing } };
}

/** The amounts, items and taxes, chosen together so that they add up where the document does. */
export function chooseAmounts(evidence: Evidence): Pick<Invoice, 'fields' | 'lines' | 'taxes'> {
  const pool = pools(evidence);
  const solutions = solve(evidence, pool);
  const fields: Fields = {};
  for (const field of AMOUNT_FIELDS) {
    const value = amountValue(field, solutions, pool(field));
    if (value) fields[field] = value;
  }
  const lines = chooseLines(evidence, fields).map(valuesOf);
  const stray = fields.taxTotal ? undefined : strayTax(pool('taxTotal'));
  if (stray) Object.assign(fields, { taxTotal: stray }, fields.total && { total: unproven(fields.total) });
  return { fields, lines, taxes: chooseTaxes(evidence.taxes, fields.taxTotal).map(valuesOf) };
}
