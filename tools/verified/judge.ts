import type { Result } from '../../src/export/json';
import { verdictsOn, type Verdict } from '../evaluate/judge';
import type { LabelledRow } from '../evaluate/labels';
import type { Answers } from '../generator';

type Invoice = Result['invoices'][number];
type Row = Invoice['fields'];

export interface Finding extends Verdict {
  reason?: string;
}

export interface Judged {
  fields: Finding[];
  /** The reported cells of the lines and the tax rows. */
  cells: Finding[];
  /** It would be booked unchecked, with a wrong value. */
  slipped: boolean;
}

const KEY_FIELDS = ['invoiceNumber', 'issueDate', 'total', 'seller.name'];
const BOOKED_FIELDS = [
  ...KEY_FIELDS,
  'dueDate',
  'currency',
  'subtotal',
  'taxTotal',
  'amountDue',
  'iban',
  'seller.vatId',
];
/** A document that is no invoice may print an invoice's values, but is none of the kinds and bills nothing. */
const NO_INVOICE: Answers = { fields: { documentType: [null], total: [null] }, taxes: [] };

export const isWrong = ({ outcome }: Verdict): boolean => outcome !== 'match' && outcome !== 'missed';
export const isVerified = ({ status }: Verdict): boolean => status === 'verified';

const findingsOn = (answers: LabelledRow, values: Row | undefined, unsigned: boolean): Finding[] =>
  verdictsOn(answers, values, unsigned).map((verdict) => ({ ...verdict, reason: values?.[verdict.field]?.reason }));

/** Each reported row is held against the answer that it agrees with most. One that is left over is wrong throughout. */
function cellsOf(part: string, answers: LabelledRow[], rows: Row[], unsigned: boolean): Finding[] {
  const pairs = rows.flatMap((row, at) =>
    answers.map((answer, twin) => {
      const findings = findingsOn(answer, row, unsigned).filter(({ outcome }) => outcome !== 'missed');
      const right = findings.filter((finding) => !isWrong(finding));
      // Rows share quantities and rates far more often than amounts.
      const likeness = right.length + Number(right.some(({ field }) => field === 'amount'));
      return { at, twin, findings, likeness };
    }),
  );
  const [paired, taken] = [new Map<number, Finding[]>(), new Set<number>()];
  for (const { at, twin, findings, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness === 0 || paired.has(at) || taken.has(twin)) continue;
    paired.set(at, findings);
    taken.add(twin);
  }
  const noRow = (row: Row) => Object.fromEntries(Object.keys(row).map((field) => [field, [null]]));
  return rows.flatMap((row, at) =>
    (paired.get(at) ?? findingsOn(noRow(row), row, unsigned)).map((finding) => ({
      ...finding,
      field: `${part}[${at}].${finding.field}`,
    })),
  );
}

const passesUnchecked = ({ fields, warnings }: Invoice): boolean =>
  KEY_FIELDS.every((name) => fields[name]) &&
  BOOKED_FIELDS.every((name) => fields[name]?.status !== 'check') &&
  warnings.length === 0;

function judgeInvoice(answers: Answers, invoice: Invoice | undefined): Judged {
  const unsigned = answers.fields.documentType?.includes('credit-note') ?? false;
  const fields = findingsOn(answers.fields, invoice?.fields, unsigned);
  if (!invoice) return { fields, cells: [], slipped: false };
  return {
    fields,
    cells: [
      ...(answers.lines ? cellsOf('lines', answers.lines, invoice.lines, unsigned) : []),
      ...(answers === NO_INVOICE ? [] : cellsOf('taxes', answers.taxes, invoice.taxes, unsigned)),
    ],
    slipped: passesUnchecked(invoice) && fields.some((one) => isWrong(one) && BOOKED_FIELDS.includes(one.field)),
  };
}

/** Without `answers` the document is no invoice. Of any invoice after the first, only the wrong values count. */
export function judgeDocument(answers: Answers | undefined, [first, ...more]: Invoice[]): Judged {
  const main = judgeInvoice(answers ?? NO_INVOICE, first);
  const others = more.map((invoice) => judgeInvoice(answers ?? NO_INVOICE, invoice));
  const wrongIn = (part: 'fields' | 'cells'): Finding[] =>
    others.flatMap((other, at) =>
      other[part].filter(isWrong).map((finding) => ({ ...finding, field: `invoices[${at + 1}].${finding.field}` })),
    );
  return {
    fields: [...main.fields, ...wrongIn('fields')],
    cells: [...main.cells, ...wrongIn('cells')],
    slipped: [main, ...others].some(({ slipped }) => slipped),
  };
}
