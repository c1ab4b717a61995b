// The check digits of accounts, references and a few tax numbers, which the package `stdnum` does not have. Each takes
// a number as it is printed.

type Test = (printed: string) => boolean;

const bare = (printed: string): string => printed.replace(/\D/g, '');
const digitsOf = (printed: string): number[] => [...bare(printed)].map(Number);

/** The weights are repeated as far as the digits go. */
const weighed = (digits: number[], weights: number[]): number =>
  digits.reduce((total, digit, at) => total + digit * (weights[at % weights.length] ?? 0), 0);

export const luhn: Test = (printed) =>
  digitsOf(printed)
    .reverse()
    .reduce((total, digit, at) => total + (at % 2 ? ((digit * 2) % 10) + Math.floor(digit / 5) : digit), 0) %
    10 ===
  0;

export const startsWithLuhn =
  (length: number): Test =>
  (printed) =>
    luhn(bare(printed).slice(0, length));

/** The last digit weighs one, and the others two to seven from the right. */
function mod11(printed: string): boolean {
  const [last = 0, ...rest] = digitsOf(printed).reverse();
  return (last + weighed(rest, [2, 3, 4, 5, 6, 7])) % 11 === 0;
}

export const startsWithMod11: Test = (printed) => mod11(bare(printed).slice(0, 9));
export const luhnOrMod11: Test = (printed) => luhn(printed) || mod11(printed);

/** An account's prefix and its number have a check digit each, and the bank's code after the slash has none. */
export const prefixedMod11: Test = (printed) =>
  (printed.split('/')[0] ?? '')
    .split('-')
    .every((part) => weighed(digitsOf(part).reverse(), [1, 2, 4, 8, 5, 10, 9, 7, 3, 6]) % 11 === 0);

export function weights731(printed: string): boolean {
  const [last = 0, ...rest] = digitsOf(printed).reverse();
  return (last + weighed(rest, [7, 3, 1])) % 10 === 0;
}

export function weights371(printed: string): boolean {
  const digits = digitsOf(printed);
  return (weighed(digits.slice(0, -1), [3, 7, 1]) + (digits.at(-1) ?? 0)) % 10 === 0;
}

/** The first eight digits have a check digit, and so has the rest of the first `length`. */
export const weights9731 =
  (length?: number): Test =>
  (printed) => {
    const digits = digitsOf(printed).slice(0, length);
    return [digits.slice(0, 8), digits.slice(8)].every((part) => weighed(part, [9, 7, 3, 1]) % 10 === 0);
  };

export const recursiveMod10: Test = (printed) =>
  digitsOf(printed).reduce((carry, digit) => Number('0946827135'[(carry + digit) % 10]), 0) === 0;

const remainder = (digits: string): number => Number(BigInt(digits) % 97n);

export const mod97 =
  (left: number): Test =>
  (printed) =>
    remainder(bare(printed)) === left;

/** The middle of three groups is printed without the noughts that fill it up to thirteen digits. */
export const paddedMod97: Test = (printed) =>
  mod97(1)(printed.replace(/(?<=-)\d+(?=-)/, (middle) => middle.padStart(13, '0')));

/** The last two digits are what is left of the others by 97. */
export const endsInRemainder: Test = (printed) =>
  (remainder(bare(printed).slice(0, -2)) || 97) === Number(bare(printed).slice(-2));

/** An ISO 11649 creditor reference. */
export const isCreditorReference: Test = (printed) =>
  /^RF\d\d[A-Z\d]{1,21}$/.test(printed) &&
  mod97(1)((printed.slice(4) + printed.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36))));
