import type { HeldSums, Invoice } from '../model/invoice';
import { columnBalances, rowBalance } from './balance';
import { taxSumsOf } from './checks/taxes';
import { filledIn, prove } from './prove';

/** What the lines add up to, if they do. Those that make the total only with its tax are net. */
function madeByLines(invoice: Invoice): HeldSums['lines'] {
  const { target, holds } = rowBalance(invoice);
  if (!holds || target?.field !== 'total') return holds ? target?.field : undefined;
  const untaxed = rowBalance({ ...invoice, fields: { ...invoice.fields, taxTotal: undefined } });
  return untaxed.holds ? untaxed.target?.field : 'subtotal';
}

/**
 * Runs the checks `after` a person's edit. Invoices as they are printed often leave a sum open, as with a tax that has
 * no row of its own, so the checks allow that. They do not allow it of a sum that held `before`.
 */
export function proveEdit(before: Invoice, after: Invoice): Invoice {
  const [gross, net] = columnBalances(before);
  const held: HeldSums = {
    ...before.held,
    lines: madeByLines(before) ?? before.held?.lines,
    ...(gross?.holds && net?.holds && gross.target && { bothColumns: true }),
    ...taxSumsOf(filledIn({ ...before, lines: [] })),
  };
  return prove({ ...after, held });
}
