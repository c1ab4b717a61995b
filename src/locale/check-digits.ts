import { getCountrySpecifications, isValidBIC, isValidIBAN } from 'ibantools';
import { euVat, stdnum } from 'stdnum';

interface Scheme {
  validate(number: string): { isValid: boolean };
}

const IBAN_COUNTRIES = getCountrySpecifications();

export const ibanLength = (country: string): number | undefined => IBAN_COUNTRIES[country]?.chars ?? undefined;
export const isIban = (text: string): boolean => isValidIBAN(text);
export const isBic = (text: string): boolean => isValidBIC(text);

const passes = (schemes: (Scheme | undefined)[], number: string): boolean =>
  schemes.some((scheme) => scheme?.validate(number).isValid);

/** Whether a VAT number that starts with its country's code has the right check digits. */
export function isVatNumber(id: string): boolean {
  const [country, number] = [id.slice(0, 2), id.slice(2)];
  if (country === 'CH') return passes([stdnum.CH?.uid], id.slice(0, 12));
  if (country === 'GB' || country === 'XI') return passes([stdnum.GB?.vat], number);
  if (country === 'NO') return passes([stdnum.NO?.orgnr], number.slice(0, 9));
  return passes(euVat[country === 'EL' ? 'GR' : country] ?? [], number);
}

/** The numbers that each country prints without its code. */
const NATIONAL: Record<string, string[]> = {
  FR: ['siren', 'siret'],
  CZ: ['ico'],
  SK: ['dph'],
  TR: ['vkn', 'tckimlik'],
  IN: ['gstin'],
  AU: ['abn', 'acn'],
  GB: ['vat'],
  IT: ['iva', 'codicefiscale'],
  ES: ['nif'],
  PL: ['nip', 'regon'],
  BE: ['vat'],
  PT: ['nif'],
};

const isNationalNumber = (id: string, country: string): boolean =>
  passes(
    (NATIONAL[country] ?? []).map((name) => stdnum[country]?.[name]),
    id,
  );

/** Whether a tax or company number has check digits that hold, in the document's country or by its own prefix. */
export const isCheckedId = (id: string, country = ''): boolean =>
  isVatNumber(id) || isNationalNumber(id, country) || (id.length === 15 && isNationalNumber(id, 'IN'));

const digitsOf = (text: string): number[] => [...text].map(Number);
const mod97 = (text: string): bigint => BigInt(text.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n;

export function isGtin(text: string): boolean {
  const total = digitsOf(text)
    .reverse()
    .reduce((soFar, digit, at) => soFar + digit * (at % 2 ? 3 : 1), 0);
  return /^(\d{8}|\d{12,14})$/.test(text) && total % 10 === 0;
}

/** An ISO 11649 creditor reference, a Swiss QR reference or a Belgian structured communication. */
export function isCheckedReference(text: string): boolean {
  if (/^RF\d\d[A-Z\d]{1,21}$/.test(text)) return mod97(text.slice(4) + text.slice(0, 4)) === 1n;
  if (/^\d{27}$/.test(text))
    return digitsOf(text).reduce((carry, digit) => Number('0946827135'[(carry + digit) % 10]), 0) === 0;
  const belgian = /^[+*]{3}(\d{3})\/(\d{4})\/(\d{3})(\d\d)[+*]{3}$/.exec(text);
  return belgian !== null && Number(mod97(belgian.slice(1, 4).join('')) || 97n) === Number(belgian[4]);
}
