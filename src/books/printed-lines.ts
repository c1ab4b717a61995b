import type { InvoiceValues } from '../model/findings';
import { numberOf } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import { bookedSign } from '../model/signs';

export interface PrintedLine {
  line: InvoiceValues['lines'][number];
  /** Its net amount where every line has one. Otherwise it may be with or without tax. */
  amount: string;
  rate?: string;
}

/** The lines that have an amount. */
export function printedLines({ lines }: InvoiceValues): PrintedLine[] {
  const priced = lines.filter(({ amount, netAmount }) => numberOf(amount) ?? numberOf(netAmount));
  const areNet = priced.every(({ netAmount }) => numberOf(netAmount));
  const amounts = priced.map(({ amount, netAmount }) => (areNet ? undefined : numberOf(amount)) ?? numberOf(netAmount));
  const signed = bookedSign(amounts);
  return priced.map((line, at) => {
    const rate = numberOf(line.taxRate);
    return { line, amount: signed(amounts[at] ?? '0'), rate: rate && canonical(absolute(rate)) };
  });
}
