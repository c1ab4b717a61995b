import { strFromU8, unzipSync } from 'fflate';
import type { Exported, Exporter } from '../export/exporter';
import { Job, type Choices } from '../export/job';
import { verbatim } from '../messages/message';
import type { FieldName, LineField, TaxField } from '../model/fields';
import type { InvoiceValues } from '../model/findings';
import type { Value } from '../model/invoice';

type Plain<Name extends string> = Partial<Record<Name, string>>;

export interface PlainInvoice {
  fields: Plain<FieldName>;
  lines?: Plain<LineField>[];
  taxes?: Plain<TaxField>[];
}

const valuesOf = (plain: Plain<string>): Record<string, Value> =>
  Object.fromEntries(
    Object.entries(plain).flatMap(([name, value]) =>
      value === undefined
        ? []
        : [[name, { value, text: value, source: 'text', status: 'likely', confidence: 0.9, reason: verbatim('') }]],
    ),
  );

export const invoiceWith = ({ fields, lines = [], taxes = [] }: PlainInvoice, page = 1): InvoiceValues => ({
  pages: [page],
  language: 'en',
  fields: valuesOf(fields),
  lines: lines.map(valuesOf),
  taxes: taxes.map(valuesOf),
  warnings: [],
});

/** A file for each invoice: `1.pdf`, whose invoice has the key "1 1", and so on. */
export const filesWith = (...invoices: PlainInvoice[]): Exported[] =>
  invoices.map((plain, at) => ({ id: `${at + 1}`, name: `${at + 1}.pdf`, invoices: [invoiceWith(plain)] }));

/** The bytes of each original are its file's id. */
export async function written(exporter: Exporter, files: Exported[], choices?: Choices): Promise<File[]> {
  const all: File[] = [];
  for await (const file of new Job(exporter, files, choices).write(async (id) => new Blob([id]))) all.push(file);
  return all;
}

/** The text of each file in a ZIP or a workbook. */
export const textsIn = async (zip = new File([], '')): Promise<Record<string, string>> =>
  Object.fromEntries(
    Object.entries(unzipSync(new Uint8Array(await zip.arrayBuffer()))).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
