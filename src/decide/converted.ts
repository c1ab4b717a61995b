import { withEvidence } from '../model/candidate';
import { factorBetween } from '../model/conversion';
import { HOME_AMOUNTS, type HomeAmount } from '../model/fields';
import type { Fields, Value } from '../model/invoice';
import { absolute, compare, decimals, equal, isZero, quotient, subtract, sum } from '../model/money';
import { assess } from './assess';
import type { Ranking } from './rank';
import type { Ranked } from './scored';
import { toValue } from './value';

// Which of the amounts in a second currency are the net amount, the tax and the total.

export const CONVERTED: string[] = ['exchangeRate', 'homeCurrency', ...Object.keys(HOME_AMOUNTS)];

type Twins = Partial<Record<HomeAmount, Ranked>>;

/** The decimals of a rate that is worked out from the two totals. */
const RATE_PLACES = 4;

const size = ({ value }: { value: string }): string => absolute(value);

const isLevel = ({ box: a }: Ranked, { box: b }: Ranked): boolean =>
  a !== undefined && b !== undefined && Math.abs(a[1] - b[1]) < a[3] / 2;

function twinsAt(rate: string, fields: Fields, ranked: Ranking): Twins {
  // A rate near 1 fits a small amount both ways round, so the total says which way it is meant.
  const [way] = ranked('homeTotal').flatMap(
    ({ value }) => factorBetween(fields.total?.value ?? '0', value, rate) ?? [],
  );
  const fits = (factor?: string): boolean => factor !== undefined && factor === (way ?? factor);
  const twins: Twins = Object.fromEntries(
    (Object.keys(HOME_AMOUNTS) as HomeAmount[]).flatMap((field) => {
      const own = fields[HOME_AMOUNTS[field]]?.value ?? '0';
      const twin = ranked(field).find(({ value }) => fits(factorBetween(own, value, rate)));
      return twin ? [[field, twin]] : [];
    }),
  );
  const { homeTotal } = twins;
  if (!homeTotal || twins.homeSubtotal || twins.homeTaxTotal) return twins;
  // Only the home currency may have a net amount and a tax.
  const pairs = ranked('homeTaxTotal')
    .filter(({ value }) => !isZero(value))
    .flatMap((homeTaxTotal) =>
      ranked('homeSubtotal')
        .filter(
          (net) =>
            compare(size(net), size(homeTaxTotal)) > 0 && equal(sum([size(net), size(homeTaxTotal)]), size(homeTotal)),
        )
        .map((homeSubtotal) => ({ homeSubtotal, homeTaxTotal, homeTotal })),
    );
  // The gross amounts of two rates make the total as well, but they stand one over the other.
  const inRow = pairs.find(({ homeSubtotal: net, homeTaxTotal: tax }) => isLevel(net, tax));
  return inRow ?? pairs[0] ?? twins;
}

/** The net amount and the tax that are printed only in the home currency, at the rate that the totals have. */
function workedBack({ homeSubtotal, homeTotal }: Twins, { total, subtotal, taxTotal }: Fields, rate: string): Fields {
  const factor = total && homeTotal && factorBetween(total.value, homeTotal.value, rate);
  if (!factor || !homeSubtotal || taxTotal || equal(homeSubtotal.value, homeTotal.value)) return {};
  const net = subtotal?.value ?? quotient(homeSubtotal.value, factor, decimals(total.value));
  const valueOf = (field: 'subtotal' | 'taxTotal', value: string): Value | undefined =>
    assess(field, withEvidence({ ...homeSubtotal, value }, { story: undefined, inferred: { kind: 'converted' } })).map(
      (one) => toValue(one),
    )[0];
  return { subtotal: valueOf('subtotal', net), taxTotal: valueOf('taxTotal', subtract(total.value, net)) };
}

/** The amounts in a second currency: those that the rate gives, or with no rate, that stand in one ratio to their twins. */
export function withConverted(fields: Fields, ranked: Ranking): Fields {
  const [[printed], [currency], { total }] = [ranked('exchangeRate'), ranked('homeCurrency'), fields];
  const [largest] = ranked('homeTotal').toSorted((a, b) => compare(size(b), size(a)));
  const ratio = largest && total && !isZero(total.value) ? quotient(size(largest), size(total), RATE_PLACES) : '0';
  const rate = printed?.value ?? ratio;
  const twins = twinsAt(rate, fields, ranked);
  // A lone amount with no rate may be anything.
  if (!printed && !twins.homeTaxTotal) return fields;
  const found = Object.entries({ ...twins, exchangeRate: printed, homeCurrency: currency }).flatMap(([field, one]) =>
    one ? [[field, toValue(one)]] : [],
  );
  return { ...workedBack(twins, fields, rate), ...fields, ...Object.fromEntries(found) };
}
