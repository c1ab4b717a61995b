import type { Exporter } from './exporter';

export interface Format {
  /** What `--format` takes. */
  id: string;
  label: string;
  /** What it holds, in a few words. */
  hint: string;
  /** A program books what it holds, so that a duplicate would be owed twice. */
  isImport?: boolean;
  load(): Promise<{ default: Exporter }>;
}

// prettier-ignore
export const FORMATS: [Format, ...Format[]] = [
  { id: 'xlsx', label: 'Excel', hint: 'Invoices, lines, taxes, totals', load: () => import('./xlsx') },
  { id: 'csv', label: 'Invoices CSV', hint: 'A row for each invoice', load: () => import('./invoices-csv') },
  { id: 'lines-csv', label: 'Lines CSV', hint: 'A row for each line item', load: () => import('./lines-csv') },
  { id: 'xero', label: 'Xero', hint: 'Bills and credit notes', isImport: true, load: () => import('./xero') },
  { id: 'quickbooks', label: 'QuickBooks', hint: 'Bills for QuickBooks Online', isImport: true, load: () => import('./quickbooks') },
  { id: 'datev', label: 'DATEV', hint: 'EXTF Buchungsstapel', isImport: true, load: () => import('./datev') },
  { id: 'ubl', label: 'UBL', hint: 'E-invoices in UBL 2.1', isImport: true, load: () => import('./ubl/ubl') },
  { id: 'json', label: 'JSON', hint: 'Every value and its proof', load: () => import('./json-files') },
  { id: 'originals', label: 'Originals', hint: 'Named by date, seller, number', load: () => import('./originals') },
];

export async function loadExporter(id: string): Promise<Exporter> {
  const format = FORMATS.find((other) => other.id === id);
  if (!format) throw new Error(`There is no format "${id}".`);
  return (await format.load()).default;
}
