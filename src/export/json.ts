import type { Message } from '../messages/message';
import { english } from '../messages/words';
import { leanFindings, type Findings } from '../model/findings';
import type { Invoice, Value, Warning } from '../model/invoice';
import { pageRange } from '../model/labels';
import type { ErrorCode, OtherDocument } from '../model/reading';

const FORMAT_VERSION = 1;

/** With an English sentence for its message. */
type Said<Holder, Key extends keyof Holder> = Omit<Holder, Key> & Record<Key, string>;

type ResultValue = Said<Omit<Value, 'basis' | 'runnersUp' | 'moved' | 'homePage'>, 'reason'>;
type ResultValues = Partial<Record<string, ResultValue>>;

interface ResultError {
  code: ErrorCode;
  message: string;
}

/** In the result of a mail or an archive: the path of the file inside it. Pages count within that file. */
interface InFile {
  file?: string;
}

export interface Result {
  formatVersion: typeof FORMAT_VERSION;
  source: { name: string };
  invoices: (InFile &
    Pick<Invoice, 'pages' | 'language' | 'approvedAt'> & {
      fields: ResultValues;
      /** The fields of the user's rules, by the names that the user gave them. Absent where none has a value. */
      custom?: Record<string, ResultValue>;
      lines: ResultValues[];
      taxes: ResultValues[];
      warnings: Said<Warning, 'message'>[];
    })[];
  others?: (InFile & Said<OtherDocument, 'reason'>)[];
  /** The pages that could not be decoded in full, in a file that is read all the same. */
  damaged?: (InFile & { pages: number[]; message: string })[];
  /** The files inside a mail or an archive that could not be read. */
  refused?: (Required<InFile> & ResultError)[];
  /** Why nothing could be read. */
  error?: ResultError;
}

const withReason = <Holder extends { reason: Message }>(holder: Holder): Said<Holder, 'reason'> => ({
  ...holder,
  reason: english.say(holder.reason),
});

const resultValues = (values: Partial<Record<string, Value>>): Record<string, ResultValue> =>
  Object.fromEntries(Object.entries(values).flatMap(([name, value]) => (value ? [[name, withReason(value)]] : [])));

/** The released format, in which every message is an English sentence. */
export function toResult(findings: Findings): Result {
  const { name, invoices, others = [], damaged, error } = leanFindings(findings);
  return {
    formatVersion: FORMAT_VERSION,
    source: { name },
    invoices: invoices.map(({ custom, ...invoice }) => ({
      ...invoice,
      fields: resultValues(invoice.fields),
      ...(custom && { custom: resultValues(custom) }),
      lines: invoice.lines.map(resultValues),
      taxes: invoice.taxes.map(resultValues),
      warnings: invoice.warnings.map(({ code, message, fields }) => ({ code, message: english.say(message), fields })),
    })),
    ...(others.length > 0 && { others: others.map(withReason) }),
    ...(damaged && {
      damaged: [{ pages: damaged, message: english.t('error.damagedPages', { name, pages: pageRange(damaged) }) }],
    }),
    ...(error && { error: { code: error.code, message: english.say(error.message) } }),
  };
}

/** One result for a mail or an archive, from the readings of its files. It has an `error` if all of them were refused. */
export function joinedResult(name: string, parts: { path: string; reading: Findings }[]): Result {
  const results = parts.map(({ path, reading }) => ({ file: path, ...toResult(reading) }));
  const others = results.flatMap(({ file, others = [] }) => others.map((other) => ({ file, ...other })));
  const damaged = results.flatMap(({ file, damaged = [] }) => damaged.map((pages) => ({ file, ...pages })));
  const refused = results.flatMap(({ file, error }) => (error ? { file, ...error } : []));
  const cause = refused.length === parts.length ? refused[0] : undefined;
  return {
    formatVersion: FORMAT_VERSION,
    source: { name },
    invoices: results.flatMap(({ file, invoices }) => invoices.map((invoice) => ({ file, ...invoice }))),
    ...(others.length > 0 && { others }),
    ...(damaged.length > 0 && { damaged }),
    ...(refused.length > 0 && { refused }),
    ...(cause && {
      error: { code: cause.code, message: english.t('refusal.nothingReadable', { name, first: cause.message }) },
    }),
  };
}

export const resultText = (result: Result): string => `${JSON.stringify(result, null, 2)}\n`;
