import { isDuplicate } from '../model/invoice';
import { isClear, minorDoubts, valuesToCheck } from '../model/to-check';
import type { Contents, Gist } from './records';
import { spendOf } from './summary-amounts';

export function gistOf({ invoices, others = [], damaged, error }: Contents): Gist {
  const open = invoices.filter(({ approvedAt }) => !approvedAt);
  const { 'seller.name': seller, currency } = invoices[0]?.fields ?? {};
  const reached = invoices.every(({ state }) => state === 'exported') ? 'exported' : 'approved';
  const duplicates = open.flatMap(({ warnings }) => warnings.filter(isDuplicate));
  return {
    error,
    invoices: invoices.length,
    seller: seller?.value,
    total: invoices[0] && spendOf(invoices[0]),
    currency: currency?.value,
    toCheck: open.reduce((count, invoice) => count + valuesToCheck(invoice), 0),
    minorDoubts: open.reduce((count, invoice) => count + minorDoubts(invoice).length, 0),
    warnings: open.reduce((count, { warnings }) => count + warnings.length, 0),
    duplicates: duplicates[0] && { count: duplicates.length, message: duplicates[0].message },
    clear: invoices.filter((invoice) => !invoice.state && isClear(invoice)).length,
    state: invoices.length > 0 && invoices.every(({ state }) => state) ? reached : undefined,
    others: others.map(({ kind, pages }) => ({ kind, pages: pages.length })),
    ...(damaged && { damaged }),
  };
}
