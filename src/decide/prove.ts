import type { Message } from '../messages/message';
import type { Invoice, Value } from '../model/invoice';
import { CHECK_WARNINGS, type Check } from './checks/check';
import { conversion } from './checks/conversion';
import { dateOrder } from './checks/dates';
import { earlyDiscount } from './checks/early-discount';
import { checkDigits } from './checks/identifiers';
import { rows, rowSum, rowTaxes } from './checks/lines';
import { editedTaxBases, taxBases, taxRows, taxRowsSum, wholeTaxRows } from './checks/taxes';
import { amountDue, clearedTotal, totals } from './checks/totals';
import { checked } from './status';

const CHECKS: Check[] = [
  totals,
  clearedTotal,
  amountDue,
  rows,
  rowTaxes,
  rowSum,
  taxRows,
  taxRowsSum,
  taxBases,
  editedTaxBases,
  wholeTaxRows,
  checkDigits,
  dateOrder,
  earlyDiscount,
  conversion,
];

type Values = Partial<Record<string, Value>>;

export function mapValues(invoice: Invoice, change: (value: Value) => Value | undefined): Invoice {
  // A row that does not change stays the same object, which spares a long table its checks and its redrawing.
  const each = (values: Values): Values => {
    let changed = values;
    for (const name in values) {
      const value = values[name];
      const next = value && change(value);
      if (next && next === value) continue;
      const { [name]: dropped, ...rest } = changed;
      changed = next ? { ...changed, [name]: next } : rest;
    }
    return changed;
  };
  return {
    ...invoice,
    fields: each(invoice.fields),
    lines: invoice.lines.map(each),
    taxes: invoice.taxes.map(each),
  };
}

export const filledIn = (invoice: Invoice): Invoice =>
  mapValues(invoice, (value) => (value.value === '' ? undefined : value));

/**
 * Runs every check, and sets each value's status from its basis and the checks that it takes part in. What
 * a person has edited stays as it is.
 */
export function prove(invoice: Invoice): Invoice {
  const filled = filledIn(invoice);
  const verdicts = CHECKS.flatMap((check) => check(filled, invoice));
  const proofs = new Map<Value | undefined, Message>();
  for (const verdict of verdicts.toReversed())
    if ('proves' in verdict) for (const value of verdict.proves) proofs.set(value, verdict.reason);
  const failures = verdicts.filter((verdict) => 'doubts' in verdict);
  const doubts = new Map(
    failures.flatMap(({ doubts: values, warning }) => values.map((value) => [value, warning.message] as const)),
  );
  const proven = mapValues(invoice, (value) =>
    checked(value, { proof: proofs.get(value), failure: doubts.get(value) }),
  );
  return {
    ...proven,
    warnings: [
      ...invoice.warnings.filter(({ code }) => !CHECK_WARNINGS.some((own) => own === code)),
      ...failures.map(({ warning }) => warning),
    ],
  };
}
