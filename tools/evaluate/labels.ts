import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { FIELD_NAMES } from '../../src/model/fields';
import { isRecord } from '../../src/model/is-record';
import { CommandError } from '../cli/command-error';
import { t } from '../cli/words';

/** The right values of one field. `null` among them allows it to be absent. */
export type Accepted = (string | null)[];
export type LabelledRow = Record<string, Accepted>;

export interface LabelledInvoice {
  pages?: number[];
  /** A field that is left out is not scored. */
  fields: LabelledRow;
  lines?: LabelledRow[];
}

export interface Labels {
  invoices: LabelledInvoice[];
  /** The error code with which the file should be refused. */
  refused?: string;
}

type Json = Record<string, unknown>;

function accepted(name: string, label: unknown): Accepted {
  return [isRecord(label) ? label.value : label].flat().map((value) => {
    if (value === null || typeof value === 'string') return value;
    if (typeof value === 'number') return String(value);
    throw new Error(t('evaluate.notALabel', { name }));
  });
}

function rowOf(row: unknown): LabelledRow {
  if (!isRecord(row)) throw new Error(t('evaluate.notARow'));
  return Object.fromEntries(Object.entries(row).map(([name, label]) => [name, accepted(name, label)]));
}

/** A downloaded result is the whole truth: what it leaves out is not on the invoice. */
function invoiceOf(invoice: unknown, whole: boolean): LabelledInvoice {
  const { pages, fields, lines } = isRecord(invoice) ? invoice : ({} as Json);
  return {
    fields: { ...(whole && Object.fromEntries(FIELD_NAMES.map((field) => [field, [null]]))), ...rowOf(fields) },
    ...(Array.isArray(pages) && { pages: pages.map(Number) }),
    ...(Array.isArray(lines) && { lines: lines.map(rowOf) }),
  };
}

/** Reads a downloaded result, or labels as the generator writes them. */
export function parseLabels(text: string): Labels {
  const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
  if (!isRecord(json)) throw new Error(t('evaluate.notAnObject'));
  const refused = isRecord(json.error) ? json.error.code : json.refused;
  if (typeof refused === 'string') return { invoices: [], refused };
  const invoices = (Array.isArray(json.invoices) ? json.invoices : [json]).map((invoice) =>
    invoiceOf(invoice, 'formatVersion' in json),
  );
  return { invoices: invoices.filter(({ fields }) => !fields.documentType?.includes('other')) };
}

/** The labels beside a file: `march.pdf.json` as it is downloaded, or `march.json`. */
export function labelsBeside(path: string): Labels | undefined {
  const { dir, name } = parse(path);
  const file = [`${path}.json`, `${dir}/${name}.json`].find(existsSync);
  try {
    return file === undefined ? undefined : parseLabels(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new CommandError(t('evaluate.badLabels', { file: file ?? path, cause: (error as Error).message }));
  }
}
