import { getCountrySpecifications, isValidBIC, isValidIBAN } from 'ibantools';

const IBAN_COUNTRIES = getCountrySpecifications();

export const ibanLength = (country: string): number | undefined => IBAN_COUNTRIES[country]?.chars ?? undefined;
export const isIban = (text: string): boolean => isValidIBAN(text);
export const isBic = (text: string): boolean => isValidBIC(text);

export function isGtin(text: string): boolean {
  const total = [...text].reverse().reduce((soFar, digit, at) => soFar + Number(digit) * (at % 2 ? 3 : 1), 0);
  return /^(\d{8}|\d{12,14})$/.test(text) && total % 10 === 0;
}
