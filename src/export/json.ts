import type { Invoice, Value } from '../model/invoice';
import type { OtherDocument, Reading } from '../model/reading';

const FORMAT_VERSION = 1;

type ResultValue = Omit<Value, 'own' | 'runnersUp' | 'moved'>;
type ResultValues = Record<string, ResultValue>;

type Refusal = NonNullable<Reading['error']>;

/** The part of an invoice that is exported. An invoice of the app has it, and so has one of a result. */
export type InvoiceValues = Pick<
  Invoice,
  'pages' | 'language' | 'fields' | 'custom' | 'lines' | 'taxes' | 'warnings' | 'approvedAt'
>;
export type Findings = Pick<Reading, 'name' | 'others' | 'error'> & { invoices: InvoiceValues[] };

/** In the result of a mail or an archive: the path of the file inside it. Pages count within that file. */
interface InFile {
  file?: string;
}

export interface Result {
  formatVersion: typeof FORMAT_VERSION;
  source: { name: string };
  invoices: (InFile &
    Pick<Invoice, 'pages' | 'language' | 'warnings' | 'approvedAt'> & {
      fields: ResultValues;
      /** The fields of the user's rules, by the names that the user gave them. Absent where none has a value. */
      custom?: ResultValues;
      lines: ResultValues[];
      taxes: ResultValues[];
    })[];
  others?: (InFile & OtherDocument)[];
  /** The files inside a mail or an archive that could not be read. */
  refused?: (Required<InFile> & Refusal)[];
  /** Why nothing could be read. */
  error?: Refusal;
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

export function toResult({ name, invoices, others = [], error }: Findings): Result {
  return {
    formatVersion: FORMAT_VERSION,
    source: { name },
    invoices: invoices.map(({ pages, language, fields, custom = {}, lines, taxes, warnings, approvedAt }) => ({
      pages,
      language,
      fields: resultValues(fields),
      ...(Object.values(custom).some(({ value }) => value) && { custom: resultValues(custom) }),
      lines: lines.map(resultValues).filter((line) => Object.keys(line).length > 0),
      taxes: taxes.map(resultValues).filter((row) => Object.keys(row).length > 0),
      warnings,
      ...(approvedAt && { approvedAt }),
    })),
    ...(others.length > 0 && { others: others.map(({ pages, kind, reason }) => ({ pages, kind, reason })) }),
    ...(error && { error }),
  };
}

/** One result for a mail or an archive, from the readings of its files. It has an `error` if all of them were refused. */
export function joinedResult(name: string, parts: { path: string; reading: Findings }[]): Result {
  const results = parts.map(({ path, reading }) => ({ file: path, ...toResult(reading) }));
  const others = results.flatMap(({ file, others = [] }) => others.map((other) => ({ file, ...other })));
  const refused = results.flatMap(({ file, error }) => (error ? { file, ...error } : []));
  const cause = refused.length === parts.length ? refused[0] : undefined;
  return {
    formatVersion: FORMAT_VERSION,
    source: { name },
    invoices: results.flatMap(({ file, invoices }) => invoices.map((invoice) => ({ file, ...invoice }))),
    ...(others.length > 0 && { others }),
    ...(refused.length > 0 && { refused }),
    ...(cause && { error: { code: cause.code, message: `${name} holds no file that can be read: ${cause.message}` } }),
  };
}

export const resultText = (result: Result): string => `${JSON.stringify(result, null, 2)}\n`;

/** A sentence for each refusal in a result, which names the file and the cause. */
export function refusalsOf({ source, refused, error }: Result): string[] {
  return refused?.map(({ message }) => `In ${source.name}: ${message}`) ?? (error ? [error.message] : []);
}
