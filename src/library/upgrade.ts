import { verbatim, type Message } from '../messages/message';
import type { Basis, Cues, Veto } from '../model/basis';
import { FIELD_NAMES, groupOf, type AnyField, type FieldName } from '../model/fields';
import { isVouched, type Invoice, type Status, type Value, type Warning } from '../model/invoice';
import type { SetAside } from '../model/reading';
import type { Statement, StatementFormat } from '../model/statement';
import type { Mark } from './marks';
import type { Contents, Gist, StoredFile } from './records';

// Version 1 stored sentences where there are now messages. Its records pass through here whenever they are read, from
// the database or from a backup, so nothing has to be rewritten at once: that could fail on a full disk, and a tab of
// the older release may still be writing. Records of today's version come out as they went in.

/** A value's standing before the checks, as version 1 kept it. */
interface Own {
  status: Status;
  reason: string;
  provable: boolean;
  mended?: boolean;
  cues: Omit<Cues, 'group' | 'network'> & Record<'proof' | 'sureRole' | 'learned', boolean>;
}

type StoredValue = Value & { own?: Own };
type StoredInvoice = Omit<Invoice, 'fields'> & { fields: Partial<Record<FieldName, StoredValue>> };

const FORMATS: Partial<Record<string, StatementFormat>> = {
  'ZUGFeRD XML': 'zugferd',
  'Factur-X XML': 'factur-x',
  'UBL XML': 'ubl',
  'ISDOC XML': 'isdoc',
  'FatturaPA XML': 'fattura-pa',
  'EPC payment code': 'epc',
  'Swiss QR code': 'swiss-qr',
  'Czech payment code': 'spayd',
  'e-Arşiv code': 'e-arsiv',
};

const told = (stored: Message | string): Message => (typeof stored === 'string' ? verbatim(stored) : stored);
const withMessage = <Holder extends { message: Message }>(holder: Holder): Holder => ({
  ...holder,
  message: told(holder.message),
});

/** Grounds and vetoes that give the same status and reason, whichever way the checks go. */
function basisOf({ status, reason, provable, mended, cues }: Own, field: AnyField): Basis {
  const { score, legibility, rivalry, support, proof, sureRole, learned } = cues;
  const vetoes: (Veto['name'] | false | undefined)[] = [
    status === 'check' && 'stored-doubt',
    status === 'likely' && proof && sureRole && 'rival',
    mended ? 'worked-out' : !provable && 'stored-guess',
  ];
  return {
    origin: verbatim(reason),
    grounds: { characters: proof ? 'stored' : undefined, role: sureRole ? 'stored' : undefined },
    vetoes: vetoes.flatMap((name) => (name ? { name } : [])),
    cues: { group: groupOf(field), score, legibility, rivalry, support, network: learned },
  };
}

function upgradedValues<Values extends Partial<Record<string, StoredValue>>>(values: Values, prefix = ''): Values {
  const upgraded = ({ own, ...value }: StoredValue, name: string): Value => ({
    ...value,
    reason: told(value.reason),
    ...(own && { basis: basisOf(own, (prefix + name) as AnyField) }),
  });
  return Object.values(values).some((value) => typeof value?.reason === 'string')
    ? (Object.fromEntries(
        Object.entries(values).map(([name, value]) => [name, value && upgraded(value, name)]),
      ) as Values)
    : values;
}

/** The value that still has a warning for its reason. Where none has, a person has settled it: it is one of those. */
function fieldsOf({ code, message }: Warning, fields: StoredInvoice['fields']): FieldName[] {
  const mayBeAbout = (field: FieldName, value: Value): boolean =>
    code === 'check-digits'
      ? field === 'iban' || field.endsWith('.vatId')
      : code.endsWith('-differs') && [value, ...(value.runnersUp ?? [])].some(({ source }) => code.startsWith(source));
  const where = (holds: (value: StoredValue, field: FieldName) => boolean): FieldName[] =>
    FIELD_NAMES.filter((field) => fields[field] && holds(fields[field], field));
  const flagged = where(({ reason, own }) => [reason, own?.reason].includes(message));
  return flagged.length > 0 ? flagged : where((value, field) => isVouched(value) && mayBeAbout(field, value));
}

const upgradedWarning = (warning: Warning, fields: StoredInvoice['fields'] = {}): Warning =>
  typeof warning.message === 'string' ? { ...withMessage(warning), fields: fieldsOf(warning, fields) } : warning;

const upgradedInvoice = (invoice: StoredInvoice): Invoice => ({
  ...invoice,
  fields: upgradedValues(invoice.fields),
  ...(invoice.custom && { custom: upgradedValues(invoice.custom, 'custom.') }),
  lines: invoice.lines.map((line) => upgradedValues(line, 'line.')),
  taxes: invoice.taxes.map((row) => upgradedValues(row, 'tax.')),
  warnings: invoice.warnings.map((warning) => upgradedWarning(warning, invoice.fields)),
});

const upgradedOther = (other: SetAside): SetAside => ({
  ...other,
  reason: told(other.reason),
  ...(other.invoice && { invoice: upgradedInvoice(other.invoice) }),
});

const upgradedStatement = ({ name = '', ...statement }: Statement & { name?: string }): Statement => ({
  ...statement,
  format: FORMATS[name] ?? statement.format,
});

export const upgradedContents = ({ invoices, others, statements, error, ...rest }: Contents): Contents => ({
  ...rest,
  invoices: invoices.map(upgradedInvoice),
  ...(others && { others: others.map(upgradedOther) }),
  ...(statements && { statements: statements.map(upgradedStatement) }),
  ...(error && { error: withMessage(error) }),
});

const upgradedGist = (gist: Gist): Gist => ({
  ...gist,
  error: gist.error && withMessage(gist.error),
  duplicates: gist.duplicates && withMessage(gist.duplicates),
});

export const upgradedFile = (file: StoredFile): StoredFile =>
  file.gist ? { ...file, gist: upgradedGist(file.gist) } : file;

/** A mark of version 1 names no seller and no account until `Library.upgrade` has made it anew. */
export const upgradedMark = (mark: Mark): Mark => ({
  ...mark,
  accounts: mark.edition ? mark.accounts : [],
  cautions: mark.cautions.map((caution) => upgradedWarning(caution)),
});
