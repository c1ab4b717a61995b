import { message, type Message } from '../messages/message';
import type { Exporter } from './exporter';

export interface Format {
  /** What `--format` takes. */
  id: string;
  label: Message;
  /** What it holds, in a few words. */
  hint: Message;
  /** A program books what it holds, so that a duplicate would be owed twice. */
  isImport?: boolean;
  load(): Promise<{ default: Exporter }>;
}

export const FORMATS: [Format, ...Format[]] = [
  { id: 'xlsx', label: message('format.xlsx'), hint: message('formatHint.xlsx'), load: () => import('./xlsx') },
  { id: 'csv', label: message('format.csv'), hint: message('formatHint.csv'), load: () => import('./invoices-csv') },
  {
    id: 'lines-csv',
    label: message('format.lines-csv'),
    hint: message('formatHint.lines-csv'),
    load: () => import('./lines-csv'),
  },
  {
    id: 'xero',
    label: message('format.xero'),
    hint: message('formatHint.xero'),
    isImport: true,
    load: () => import('./xero'),
  },
  {
    id: 'quickbooks',
    label: message('format.quickbooks'),
    hint: message('formatHint.quickbooks'),
    isImport: true,
    load: () => import('./quickbooks'),
  },
  {
    id: 'datev',
    label: message('format.datev'),
    hint: message('formatHint.datev'),
    isImport: true,
    load: () => import('./datev'),
  },
  {
    id: 'ubl',
    label: message('format.ubl'),
    hint: message('formatHint.ubl'),
    isImport: true,
    load: () => import('./ubl/ubl'),
  },
  { id: 'json', label: message('format.json'), hint: message('formatHint.json'), load: () => import('./json-files') },
  {
    id: 'originals',
    label: message('format.originals'),
    hint: message('formatHint.originals'),
    load: () => import('./originals'),
  },
];

export async function loadExporter(id: string): Promise<Exporter> {
  const format = FORMATS.find((other) => other.id === id);
  if (!format) throw new Error(`There is no format "${id}".`);
  return (await format.load()).default;
}
