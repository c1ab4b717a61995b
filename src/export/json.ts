import type { Invoice, Value } from '../model/invoice';
import type { Reading } from '../model/reading';

const FORMAT_VERSION = 1;

type ResultValue = Omit<Value, 'own' | 'runnersUp'>;
type ResultValues = Record<string, ResultValue>;

export interface Result {
  formatVersion: typeof FORMAT_VERSION;
  source: { name: string };
  invoices: (Pick<Invoice, 'pages' | 'language' | 'warnings'> & {
    fields: ResultValues;
    lines: ResultValues[];
    taxes: ResultValues[];
  })[];
  others?: Reading['others'];
  error?: Reading['error'];
}

/** Names each key, so that nothing enters the released format by accident. */
function resultValues(values: Partial<Record<string, Value>>): ResultValues {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, found]) => {
      if (!found?.value) return [];
      const { value, status, confidence, reason, text, source, page, box } = found;
      return [[name, { value, status, confidence, reason, text, source, page, box }]];
    }),
  );
}

export function toResult({
  name,
  invoices,
  others = [],
  error,
}: Pick<Reading, 'name' | 'invoices' | 'others' | 'error'>): Result {
  return {
    formatVersion: FORMAT_VERSION,
    source: { name },
    invoices: invoices.map(({ pages, language, fields, lines, taxes, warnings }) => ({
      pages,
      language,
      fields: resultValues(fields),
      lines: lines.map(resultValues).filter((line) => Object.keys(line).length > 0),
      taxes: taxes.map(resultValues).filter((row) => Object.keys(row).length > 0),
      warnings,
    })),
    ...(others.length > 0 && { others: others.map(({ pages, kind, reason }) => ({ pages, kind, reason })) }),
    ...(error && { error }),
  };
}
