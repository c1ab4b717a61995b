import { message } from '../messages/message';
import type { Veto } from '../model/basis';
import type { Candidate, LineCandidate, TaxCandidate } from '../model/candidate';
import { AMOUNT_FIELDS, type AmountField } from '../model/fields';
import type { Fields, Invoice, Value } from '../model/invoice';
import { absolute, canonical, equal, isZero, sum, within } from '../model/money';
import { isProven } from '../model/row-arithmetic';
import { taxedPairs, type TaxedPair } from '../model/taxed-pairs';
import { amountKey } from './amount-rivals';
import { rowBalance } from './balance';
import { vetoesOn } from './conditions';
import { withConverted } from './converted';
import { chooseLines } from './lines';
import type { Proposed } from './proposed';
import type { Ranking } from './rank';
import { rescored } from './score';
import { withRoleIf, withVeto, type Ranked } from './scored';
import { solve, type Solution } from './solver';
import { vetoed } from './status';
import { withUsualRounding } from './usual-rounding';
import { lineOf, taxRowOf, toValue } from './value';
import { LEAST, SOLVER } from './weights';

const SOLVED: AmountField[] = ['total', 'subtotal', 'taxTotal'];
/** Net and tax that miss the total by more than this leave room for more than rounding. */
const MORE_THAN_ROUNDING = '0.05';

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
  total.score >= LEAST.wellCaptioned &&
  taxTotal !== best.amounts.taxTotal;

/** A subtotal that discount or shipping still change is not the amount that is taxed. */
const isBeforeExtras = ({ subtotal, taxTotal, total, discount, shipping }: Solution['amounts']): boolean =>
  Boolean(discount ?? shipping) &&
  !within(
    sum([subtotal, taxTotal].map((part) => absolute(part?.value ?? '0'))),
    absolute(total?.value ?? '0'),
    MORE_THAN_ROUNDING,
  );

const isSame = (a: Ranked, b: Ranked): boolean => amountKey(a.value) === amountKey(b.value);

const runnersUpTo = (chosen: Ranked, all: Ranked[]): Ranked[] =>
  all.filter((other) => !isSame(other, chosen) && other.score > LEAST.runnerUp);

function amountValue(
  field: AmountField,
  [best, ...more]: Solution[],
  all: Ranked[],
  vetoes: Veto[],
): Value | undefined {
  const chosen =
    best?.amounts[field] ??
    (SOLVED.includes(field) && best ? undefined : all.find(({ score }) => score >= LEAST.wellCaptioned));
  if (!chosen) return undefined;
  const others = runnersUpTo(chosen, all);
  // An amount that no sum bears out may be a look-alike, such as a fee in the terms.
  if (!best?.amounts[field]) return toValue(withRoleIf(isZero(chosen.value), chosen), others);
  const rival = more.find(
    (other) =>
      other.fit > best.fit - (standsApart(other, best) ? SOLVER.separate : SOLVER.close) &&
      other.amounts[field] &&
      !isSame(other.amounts[field], chosen),
  )?.amounts[field];
  // A sum that holds speaks for its terms' roles. Without one, a caption proves a role only if no other amount has it.
  const winner = withVeto(
    withRoleIf(
      !others.some(({ grounds }) => grounds.role),
      best.addsUp ? rescored(chosen, { by: 'sum-holds' }) : chosen,
    ),
    best.coincidental && { name: 'chance-sum' },
    ...vetoes,
    field === 'subtotal' && isBeforeExtras(best.amounts) && { name: 'before-extras' },
  );
  return toValue(winner, others, rival ? [rescored(rival, { by: 'own-sum', other: winner.score })] : []);
}

/**
 * The fields with a tax that is printed under its caption, but that the sums do without. Left out, it would pass for no
 * tax at all. Beside it, a total's caption does not prove that the total holds the tax.
 */
function withStrayTax(fields: Fields, taxes: Ranked[]): Fields {
  const tax = taxes.find(({ score, grounds, value }) => grounds.role && score >= LEAST.wellCaptioned && !isZero(value));
  if (fields.taxTotal || !tax) return fields;
  const reason = message('veto.taxOutsideSums', { origin: tax.origin });
  const taxTotal = toValue(withVeto(tax, { name: 'tax-outside-sums', reason }), runnersUpTo(tax, taxes));
  const { total } = fields;
  if (total?.status !== 'verified') return { ...fields, taxTotal };
  const beside = message('veto.besideStrayTax', { origin: total.reason });
  return { ...fields, taxTotal, total: vetoed(total, { name: 'beside-stray-tax', reason: beside }) };
}

/** Totals that the items do not come to may be those of a part, of the whole order, or of another currency. */
function besideLines(fields: Fields, lines: LineCandidate[]): Fields {
  // A row that does not multiply out is misread, which explains the difference.
  const isMisread = (line: LineCandidate): boolean => Boolean(line.quantity && line.unitPrice) && !isProven(line);
  const balance = rowBalance({ lines, fields });
  if (isZero(balance.sum) || balance.holds || lines.some(isMisread)) return fields;
  const doubted = SOLVED.flatMap((field) =>
    fields[field] ? [[field, vetoed(fields[field], { name: 'not-the-lines' })]] : [],
  );
  return { ...fields, ...Object.fromEntries(doubted) };
}

const pairsIn = ({ candidates, rates, isInItems }: Proposed): TaxedPair<Candidate>[] =>
  taxedPairs(
    candidates.filter((one) => {
      const { clue, story, inferred } = one.evidence;
      const isPrinted = clue.kind === 'amount' && clue.money && !inferred;
      return one.field === 'total' && isPrinted && (!story || story === 'difference') && !isInItems(one);
    }),
    rates.filter((rate) => !isZero(rate)),
  );

/** The amounts, items and taxes, chosen together so that they add up where the document does. */
export function chooseAmounts(proposed: Proposed, ranked: Ranking): Pick<Invoice, 'fields' | 'lines' | 'taxes'> {
  const solutions = solve(proposed, ranked);
  const [best, ...others] = solutions;
  const vetoes =
    best &&
    vetoesOn({
      best,
      others,
      amounts: ranked('total'),
      dues: ranked('amountDue'),
      payments: ranked('amountPaid'),
      taxes: proposed.taxes,
      rates: proposed.rates,
      pairs: pairsIn(proposed),
    });
  const solved: Fields = {};
  for (const field of AMOUNT_FIELDS) {
    const value = amountValue(field, solutions, ranked(field), vetoes?.(field) ?? []);
    if (value) solved[field] = value;
  }
  const lines = chooseLines(proposed, solved);
  const fields = withConverted(
    besideLines(withStrayTax(withUsualRounding(solved, proposed.usual?.rounding), ranked('taxTotal')), lines),
    ranked,
  );
  return {
    fields,
    lines: lines.map((line) => lineOf(line)),
    taxes: chooseTaxes(proposed.taxes, fields.taxTotal).map((row) => taxRowOf(row)),
  };
}
