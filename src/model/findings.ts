import type { Invoice, Value } from './invoice';
import type { Reading } from './reading';

/** The part of an invoice that is booked and exported. */
export type InvoiceValues = Pick<
  Invoice,
  'pages' | 'language' | 'fields' | 'custom' | 'lines' | 'taxes' | 'warnings' | 'approvedAt'
>;

/** The part of a reading that is exported. */
export type Findings = Pick<Reading, 'name' | 'others' | 'damaged' | 'error'> & { invoices: InvoiceValues[] };

type Values = Partial<Record<string, Value>>;

function leanValues(values: Values): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, found]) => {
      if (!found?.value) return [];
      const { value, status, confidence, reason, text, source, page, box } = found;
      return [[name, { value, status, confidence, reason, text, source, page, box }]];
    }),
  );
}

const leanRows = (rows: Values[]): Values[] => rows.map(leanValues).filter((row) => Object.keys(row).length > 0);

/**
 * Without pages, empty values and all that only a review needs, which would be slow to send to another thread or
 * process. It names each key, so that nothing enters the released format by accident.
 */
export function leanFindings({ name, invoices, others = [], damaged, error }: Findings): Findings {
  return {
    name,
    invoices: invoices.map(({ pages, language, fields, custom = {}, lines, taxes, warnings, approvedAt }) => ({
      pages,
      language,
      fields: leanValues(fields),
      ...(Object.values(custom).some(({ value }) => value) && { custom: leanValues(custom) }),
      lines: leanRows(lines),
      taxes: leanRows(taxes),
      warnings,
      ...(approvedAt && { approvedAt }),
    })),
    others: others.map(({ pages, kind, reason }) => ({ pages, kind, reason })),
    ...(damaged && { damaged }),
    error,
  };
}
