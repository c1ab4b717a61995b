import type { Invoice, Value } from '../model/invoice';
import { CHECK_WARNINGS, type Check } from './checks/check';
import { dateOrder } from './checks/dates';
import { checkDigits } from './checks/identifiers';
import { rows, rowSum, rowTaxes } from './checks/lines';
import { taxBases, taxRows, taxRowsSum } from './checks/taxes';
import { amountDue, totals } from './checks/totals';
import { confidenceOf, type Part } from './confidence';

const CHECKS: Check[] = [
  totals,
  amountDue,
  rows,
  rowTaxes,
  rowSum,
  taxRows,
  taxRowsSum,
  taxBases,
  checkDigits,
  dateOrder,
];
/** The values whose confidence has been worked out, which need not be done again while their status stays. */
const WEIGHED = new WeakSet<Value>();

type Values = Partial<Record<string, Value>>;

function mapValues(invoice: Invoice, change: (value: Value, part: Part, field: string) => Value | undefined): Invoice {
  // A row that does not change stays the same object, which spares a long table its checks and its redrawing.
  const each = (values: Values, part: Part): Values => {
    let changed = values;
    for (const [name, value] of Object.entries(values)) {
      const next = value && change(value, part, name);
      if (next && next === value) continue;
      const { [name]: dropped, ...rest } = changed;
      changed = next ? { ...changed, [name]: next } : rest;
    }
    return changed;
  };
  return {
    ...invoice,
    fields: each(invoice.fields, 'fields'),
    lines: invoice.lines.map((line) => each(line, 'lines')),
    taxes: invoice.taxes.map((row) => each(row, 'taxes')),
  };
}

/**
 * Runs every check, and sets each value's status from its own standing and the checks that it takes part in. A failed
 * check outweighs one that holds. What a person has edited stays as it is.
 */
export function prove(invoice: Invoice): Invoice {
  const filled = mapValues(invoice, (value) => (value.value === '' ? undefined : value));
  const verdicts = CHECKS.flatMap((check) => check(filled));
  const proofs = new Map(
    verdicts
      .toReversed()
      .flatMap((verdict) =>
        'proves' in verdict ? verdict.proves.map((value) => [value, verdict.reason] as const) : [],
      ),
  );
  const failures = verdicts.filter((verdict) => 'doubts' in verdict);
  const doubts = new Map(
    failures.flatMap(({ doubts: values, warning }) => values.map((value) => [value, warning.message] as const)),
  );
  const proven = mapValues(invoice, (value, part, field) => {
    const { own } = value;
    if (!own) return value;
    const [doubt, proof] = [doubts.get(value), own.provable && !own.mended && proofs.get(value)];
    const status = doubt ? 'check' : proof ? 'verified' : own.status;
    const reason = doubt ?? (proof || own.reason);
    const isSame = status === value.status && reason === value.reason;
    const confidence = isSame && WEIGHED.has(value) ? value.confidence : confidenceOf(part, field, own.cues, status);
    const settled = isSame && confidence === value.confidence ? value : { ...value, status, confidence, reason };
    WEIGHED.add(settled);
    return settled;
  });
  return {
    ...proven,
    warnings: [
      ...invoice.warnings.filter(({ code }) => !CHECK_WARNINGS.some((own) => own === code)),
      ...failures.map(({ warning }) => warning),
    ],
  };
}
