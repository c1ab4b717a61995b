import type { Invoice, Standing, Value } from '../model/invoice';
import type { Check } from './checks/check';
import { checkDigits, dateOrder } from './checks/identifiers';
import { rows, rowSum, rowTaxes, taxRows } from './checks/lines';
import { amountDue, totals } from './checks/totals';
import { VERIFIED } from './standing';

const CHECKS: Check[] = [totals, amountDue, rows, rowTaxes, rowSum, taxRows, checkDigits, dateOrder];
/** The warnings that checks give, and so take back when they run again. */
const CHECK_WARNINGS = ['totals', 'amount-due', 'line', 'lines-sum', 'tax', 'check-digits', 'dates'];
const DOUBTED = 0.4;

type Values = Partial<Record<string, Value>>;

function mapValues(invoice: Invoice, change: (value: Value) => Value | undefined): Invoice {
  // A row that does not change stays the same object, which spares a long table its checks and its redrawing.
  const each = (values: Values): Values => {
    let changed = values;
    for (const [name, value] of Object.entries(values)) {
      const next = value && change(value);
      if (next && next === value) continue;
      const { [name]: dropped, ...rest } = changed;
      changed = next ? { ...changed, [name]: next } : rest;
    }
    return changed;
  };
  return { ...invoice, fields: each(invoice.fields), lines: invoice.lines.map(each), taxes: invoice.taxes.map(each) };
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
  const proven = mapValues(invoice, (value) => {
    if (!value.own) return value;
    const { provable, mended, ...own } = value.own;
    const [doubt, proof] = [doubts.get(value), proofs.get(value)];
    const standing: Standing = doubt
      ? { status: 'check', confidence: Math.min(own.confidence, DOUBTED), reason: doubt }
      : proof && provable && !mended
        ? { status: 'verified', confidence: VERIFIED, reason: proof }
        : own;
    return standing.status === value.status && standing.reason === value.reason ? value : { ...value, ...standing };
  });
  return {
    ...proven,
    warnings: [
      ...invoice.warnings.filter(({ code }) => !CHECK_WARNINGS.includes(code)),
      ...failures.map(({ warning }) => warning),
    ],
  };
}
