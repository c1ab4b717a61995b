import type { AmountField } from './fields';
import { absolute, isZero, negate } from './money';

/** What may stand between the lines' sum and the amount that is taxed, with the sign that each takes. */
export const BEFORE_TAX = { discount: [-1], shipping: [1] } as const;
/** What may stand between the net amount with its tax and the total, with the signs that each may take. */
export const EXTRAS = { ...BEFORE_TAX, rounding: [1, -1], stampDuty: [1], withholding: [-1] } as const;
/** What may stand between the total and the amount due. */
export const SETTLEMENTS = {
  previousBalance: [1, -1],
  amountPaid: [-1],
  withholding: [-1],
  rounding: [1, -1],
  stampDuty: [1],
} as const;

export interface Term<Amount> {
  field: AmountField;
  amount: Amount;
  /** With the sign that it has in the sum, whichever it is printed with. */
  signed: string;
}

/** Every way to put some of the amounts into a sum, each field at most once, fewest terms first. */
export function termSets<Amount extends { value: string }>(
  signs: Partial<Record<AmountField, readonly number[]>>,
  amountsOf: (field: AmountField) => Amount[],
): Term<Amount>[][] {
  let sets: Term<Amount>[][] = [[]];
  for (const [field, allowed] of Object.entries(signs) as [AmountField, number[]][]) {
    const terms = amountsOf(field)
      .filter(({ value }) => !isZero(value))
      .flatMap((amount) =>
        allowed.map((sign) => ({
          field,
          amount,
          signed: sign > 0 ? absolute(amount.value) : negate(absolute(amount.value)),
        })),
      );
    sets = [...sets, ...sets.flatMap((set) => terms.map((term) => [...set, term]))];
  }
  return sets.sort((a, b) => a.length - b.length);
}

/** The same for the amounts that an invoice has. */
export const termSetsIn = <Amount extends { value: string }>(
  signs: Parameters<typeof termSets>[0],
  fields: Partial<Record<AmountField, Amount>>,
): Term<Amount>[][] => termSets(signs, (field) => (fields[field]?.value ? [fields[field]] : []));

export const signedIn = (terms: Pick<Term<unknown>, 'signed'>[]): string[] => terms.map(({ signed }) => signed);

const SIGNS = { ...EXTRAS, ...SETTLEMENTS };

/** Whether the field's amount is always subtracted. Invoices print such an amount with a minus or without. */
export const isTakenOff = (field: string): boolean =>
  Object.entries(SIGNS).some(([name, signs]) => name === field && signs.every((sign) => sign < 0));

/** A printed amount with the sign that it has in the sum. A missing one is zero. */
export const asTerm = (field: 'discount' | 'shipping' | 'amountPaid', amount = '0'): string =>
  isTakenOff(field) ? negate(absolute(amount)) : absolute(amount);
