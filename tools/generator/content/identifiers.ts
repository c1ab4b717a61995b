import { composeIBAN, isValidIBAN } from 'ibantools';
import { stdnum } from 'stdnum';
import type { Country, Region } from '../languages/language';
import type { Random } from '../random';

/** Far more draws than the rarest check (two digits and a structure) needs. */
const MAX_DRAWS = 20_000;

/** Draws from a pattern until a check passes, so the check digits are those of an independent library. */
export function drawValid(random: Random, pattern: string, isValid: (value: string) => boolean): string {
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const value = random.pattern(pattern);
    if (isValid(value)) return value;
  }
  throw new Error(`No valid identifier has the pattern ${pattern}.`);
}

export function standard(random: Random, country: string, kind: string, pattern: string): string {
  const validator = stdnum[country]?.[kind];
  if (!validator) throw new Error(`stdnum cannot check ${country}.${kind}.`);
  return drawValid(random, pattern, (value) => validator.validate(value).isValid);
}

/** Writes the characters of `value` into the `x` places of `mask`. */
export function spaced(value: string, mask: string): string {
  let next = 0;
  return mask.replace(/x/g, () => value.charAt(next++));
}

export const mod97 = (digits: string) => Number(BigInt(digits) % 97n);
export const twoDigits = (value: number) => String(value).padStart(2, '0');
export const weightedSum = (digits: string, weights: number[]) =>
  weights.reduce((sum, weight, place) => sum + weight * Number(digits[place]), 0);

export const elevenProof = (random: Random, pattern: string, weights: number[]) =>
  drawValid(random, pattern, (value) => weightedSum(value, weights) % 11 === 0);

export interface BankAccount {
  iban?: string;
  bic: string;
  accountNumber?: string;
}

function drawBban(random: Random, { country, bban }: Region): string | undefined {
  if (typeof bban !== 'string') return bban?.(random);
  const isValid = (value: string) => isValidIBAN(composeIBAN({ countryCode: country, bban: value }) ?? '');
  return drawValid(random, random.phrase(bban), isValid);
}

export function bankAccount(random: Random, region: Region): BankAccount {
  const { country, account } = region;
  const bic = random.pattern(`????${country}?${random.pick(['?', '2'])}${random.pick(['', 'XXX', '###'])}`);
  const bban = drawBban(random, region);
  const domestic =
    typeof account === 'string' ? spaced(bban ?? '', random.pattern(random.phrase(account))) : account?.(bban ?? '');
  if (!bban)
    return {
      bic,
      accountNumber: domestic ?? random.pattern(random.pick(['!#########', '!###########', '!###-####-##'])),
    };
  const compact = composeIBAN({ countryCode: country, bban });
  if (!compact) throw new Error(`${bban} is no account number of ${country}.`);
  const iban = random.chance(0.75) ? compact.replace(/(.{4})(?=.)/g, '$1 ') : compact;
  return { iban, bic, accountNumber: domestic };
}

export function gtin(random: Random): string {
  const body = random.pattern('!###########');
  return body + String((10 - (weightedSum(body, [1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3]) % 10)) % 10);
}

/** A Finnish or Estonian reference: the weights 7, 3 and 1 run from the right. */
export const nordicReference = (_: Random, digits: string): string =>
  digits + String((10 - (weightedSum(digits, [7, 1, 3, 7, 1, 3, 7, 1, 3, 7]) % 10)) % 10);

/** A Swedish OCR number or a Norwegian KID, which ends in Luhn's digit. */
export function luhnReference(_: Random, digits: string): string {
  const doubled = [...digits].map((digit, place) => Number(digit) * (1 + (place % 2))).join('');
  return digits + String((10 - ([...doubled].reduce((sum, digit) => sum + Number(digit), 0) % 10)) % 10);
}

export function paymentReference(random: Random, { reference }: Region): string {
  const body = random.pattern('!#########');
  if (reference) return reference(random, body);
  // ISO 11649: 2715 is "RF" in digits.
  return random.chance(0.5) ? body : spaced(`RF${twoDigits(98 - mod97(`${body}271500`))}${body}`, 'xxxx xxxx xxxx xx');
}

export function uuid(random: Random): string {
  return 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => random.int(0, 15).toString(16));
}

const NUMBER_SHAPES = `!#####|!###|!#######|000!##|INV-!####|INV!######|{year}-0###|{year}/!##|{year}0####|F{year}-0###|FA{yy}0####
  RE-{year}-!###|R!#####|??-!#####|FV/!##/{year}|!##/{yy}|???/{yy}/0###|?!#-####-##|{yy}-!####|!#########|????####-000!`;

/** The pattern of a supplier's document numbers; `{year}` and `{yy}` stand for the year. */
export function numberShape(random: Random, country: Country): string {
  const shape = country === 'TR' ? '???{year}00000####' : random.phrase(NUMBER_SHAPES);
  return shape.replace(/\?/g, () => random.pattern('?'));
}

export function documentNumber(random: Random, shape: string, year: number): string {
  return random.pattern(shape.replace('{year}', String(year)).replace('{yy}', String(year).slice(2)));
}

export function reference(random: Random): string {
  return random.pattern(random.phrase('!####|!######|??-!####|?!#####|!##-####|45########|??!###/##|00!####|!#.###'));
}

export function articleCode(random: Random): string {
  return random.pattern(random.phrase('!####|???-###|??####|!##.###|?##-??-#|!#######|???!#'));
}
