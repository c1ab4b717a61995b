import { isCreditNote } from '../model/credit';
import type { Invoice } from '../model/invoice';
import { canonical, isZero, subtract, sum } from '../model/money';
import { isCredit, summedSign } from '../model/signs';

/** Tax at one rate. The rate is empty where the invoice does not say. */
export type TaxShare = [rate: string, amount: string];

/** What it adds to the spend. A credit note subtracts, whichever sign it prints. */
export function spendOf(invoice: Invoice): string | undefined {
  const total = invoice.fields.total?.value || undefined;
  return total && summedSign(isCreditNote(invoice), [total])(total);
}

/** The tax summary's amounts by rate. What they leave of the tax total has the invoice's only rate, or none. */
export function taxSharesOf(invoice: Invoice): TaxShare[] {
  const { fields, lines, taxes } = invoice;
  const ofCredit = isCredit(invoice);
  const signed = (shares: TaxShare[]): TaxShare[] => {
    const sign = summedSign(
      ofCredit,
      shares.map(([, amount]) => amount),
    );
    return shares.map(([rate, amount]) => [rate, sign(amount)]);
  };
  const rateOf = (rate?: { value: string }): string => (rate?.value ? canonical(rate.value) : '');
  const stated = signed(
    taxes.flatMap(({ rate, amount }): TaxShare[] => (amount?.value ? [[rateOf(rate), amount.value]] : [])),
  );
  const taxTotal = fields.taxTotal?.value;
  if (!taxTotal) return stated;
  const rest = subtract(summedSign(ofCredit, [taxTotal])(taxTotal), sum(stated.map(([, amount]) => amount)));
  if (isZero(rest)) return stated;
  const named = taxes.length > 0 ? taxes.map(({ rate }) => rate) : lines.map(({ taxRate }) => taxRate);
  const [only = '', ...others] = new Set(named.map(rateOf).filter((rate) => rate !== '0'));
  return [...stated, [stated.length === 0 && others.length === 0 ? only : '', rest]];
}
