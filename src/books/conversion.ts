import { findCurrencies, mayMean } from '../locale/currencies';
import { HOME_AMOUNTS, type HomeAmount } from '../model/fields';
import { numberOf, type Fields } from '../model/invoice';
import { absolute, compare, isZero, multiply, quotient, subtract } from '../model/money';

/** So much of the invoice's currency is worth so much of the home currency. */
export interface Conversion {
  own: string;
  home: string;
}

/** Weak currencies are quoted by the hundred or the thousand. */
const QUOTED_UNITS = ['1', '100', '1000'];
/** A rate bears out two amounts that it misses by this share, as a small tax that was rounded twice may. */
const NEAR = '0.01';

const sizeOf = (found: Fields[keyof Fields]): string | undefined => {
  const number = numberOf(found);
  return number && !isZero(number) ? absolute(number) : undefined;
};

function pairOf(fields: Fields, field: HomeAmount): Conversion | undefined {
  const [own, home] = [fields[HOME_AMOUNTS[field]], fields[field]].map(sizeOf);
  return own && home ? { own, home } : undefined;
}

/** Of all the ways to mean a rate, the one that two amounts bear out. */
function fitting(rate: string, pair: Conversion): Conversion | undefined {
  const miss = ({ own, home }: Conversion): string =>
    absolute(subtract(quotient(multiply(pair.own, home), multiply(own, pair.home), 8), '1'));
  return QUOTED_UNITS.flatMap((units) => [
    { own: rate, home: units },
    { own: units, home: rate },
  ])
    .filter((way) => compare(miss(way), NEAR) <= 0)
    .sort((a, b) => compare(miss(a), miss(b)))[0];
}

/** "1 EUR = 1.0850 USD" says which currency it gives the price of. A bare figure does not, and "EUR/USD" is used both ways. */
function asQuoted(rate: string, { exchangeRate, homeCurrency }: Fields): Conversion | undefined {
  const sides = exchangeRate?.text.split('=') ?? [];
  const unitsIn = (side: string): string | undefined => /^\D*(10{0,3})(?:[.,]0{1,2})?\D*$/.exec(side)?.[1];
  const at = sides.findIndex(unitsIn);
  const units = unitsIn(sides[at] ?? '');
  const areHome = sides.map((side) => findCurrencies(side).some((sign) => mayMean(sign, homeCurrency?.value)));
  if (sides.length !== 2 || !units || areHome[0] === areHome[1]) return undefined;
  return areHome[at] ? { own: rate, home: units } : { own: units, home: rate };
}

/** The printed rate with its direction, where the invoice shows that. */
export function rateOf(fields: Fields): Conversion | undefined {
  const rate = sizeOf(fields.exchangeRate);
  const pair = pairOf(fields, 'homeTotal') ?? pairOf(fields, 'homeSubtotal') ?? pairOf(fields, 'homeTaxTotal');
  if (!rate) return undefined;
  return pair ? fitting(rate, pair) : asQuoted(rate, fields);
}

/** An amount of the invoice in `currency`, if that is its home currency and it shows what the amount comes to there. */
export function converted(fields: Fields, amount: string, currency: string): string | undefined {
  if (fields.homeCurrency?.value !== currency) return undefined;
  const conversion = pairOf(fields, 'homeTotal') ?? rateOf(fields);
  return conversion && quotient(multiply(amount, conversion.home), conversion.own, 2);
}
