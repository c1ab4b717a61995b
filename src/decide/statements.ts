import { fold, ocrDistance } from '../locale/text';
import { english } from '../messages/words';
import type { Candidate, Testimony } from '../model/candidate';
import { FIELDS, type FieldName } from '../model/fields';
import { findingOf, type Invoice, type LineItem, type Value, type Warning } from '../model/invoice';
import { absolute, equal, isZero } from '../model/money';
import { figuresOf, rowProof } from '../model/row-arithmetic';
import { toValue, valuesOf } from './standing';

/** Where the page says otherwise than a statement about one of these, a person must look. */
const WEIGHTY: FieldName[] = [
  'invoiceNumber',
  'issueDate',
  'dueDate',
  'currency',
  'subtotal',
  'taxTotal',
  'total',
  'amountDue',
  'iban',
  'seller.vatId',
  'seller.name',
  'buyer.name',
  'seller.email',
];
/** A statement that is about the page's invoice shares at least one of these with the page. */
const IDENTIFYING: FieldName[] = ['invoiceNumber', 'total'];
/** A scan's reading within this share of edits of a stated value is that value, misread. */
const MISREAD = 0.15;
/** A printed address this many times as long as the stated one may hold more than the address. */
const FAR_LONGER = 1.6;

const certain = (candidate: Candidate, proof: string): Candidate => ({ ...candidate, sureRole: true, proof });

function each<Key extends string>(
  row: Partial<Record<Key, Candidate>>,
  change: (candidate: Candidate) => Candidate,
): Partial<Record<Key, Value>> {
  return valuesOf(
    Object.fromEntries(
      (Object.entries(row) as [Key, Candidate][]).map(([key, candidate]) => [key, change(candidate)]),
    ) as Partial<Record<Key, Candidate>>,
  );
}

/** The values of a statement that is the whole invoice. */
export function sworn({ fields, lines, taxes }: Testimony): Pick<Invoice, 'fields' | 'lines' | 'taxes'> {
  const swear = (candidate: Candidate): Candidate => certain(candidate, 'the XML is the invoice');
  return {
    fields: each(fields, swear),
    lines: lines.map((line) => each(line, swear)),
    taxes: taxes.map((row) => each(row, swear)),
  };
}

function agree(field: FieldName, stated: string, read: Value): boolean {
  if (FIELDS[field] === 'amount') return equal(absolute(stated), absolute(read.value));
  const [a, b] = [fold(stated), fold(read.value)];
  if (field.endsWith('address')) return stated.split(/[ ,]+/).every((word) => b.includes(fold(word)));
  return (
    a === b ||
    (read.source === 'ocr' && FIELDS[field] !== 'date' && !/\d/.test(a + b) && ocrDistance(a, b) <= MISREAD * a.length)
  );
}

/** A stated value is verified where the page bears it out, or where it stands in a code that is itself on the page. */
function borneOut(candidate: Candidate, { place }: Testimony): Candidate {
  if (candidate.box) return certain(candidate, 'the page prints it too');
  return place
    ? { ...certain(candidate, 'a code has its own error correction'), ...place }
    : { ...candidate, evidence: `${candidate.evidence}, but not found on the page` };
}

function settle(
  field: FieldName,
  stated: Candidate,
  read: Value | undefined,
  testimony: Testimony,
): { value: Value; warning?: Warning } {
  const offering = (value: Value, ...others: (Value | Candidate)[]): Value => ({
    ...value,
    runnersUp: [...others.map(findingOf), ...(read?.runnersUp ?? [])].filter((other) => other.value !== value.value),
  });
  // A code names the payee, who need not be called as the seller is, in as many characters as fit.
  const loose = testimony.source === 'qr' && FIELDS[field] === 'text';
  if (!read) return { value: toValue({ ...borneOut(stated, testimony), derived: loose }) };
  if (agree(field, stated.value, read)) {
    const value = field.endsWith('address') && read.source === 'text' ? read.value : stated.value;
    return {
      value: offering(
        toValue({
          ...certain(stated, 'the page says the same'),
          ...(read.box && { text: read.text, page: read.page, box: read.box }),
          value,
          derived:
            value !== stated.value &&
            read.status !== 'verified' &&
            fold(value).length > FAR_LONGER * fold(stated.value).length,
        }),
      ),
    };
  }
  if (loose && read.status !== 'check') return { value: offering(read, stated) };
  const misread =
    read.source === 'ocr' &&
    read.status !== 'verified' &&
    ocrDistance(fold(stated.value), fold(read.value)) <= Math.max(1, MISREAD * stated.value.length);
  // An invoice may list several accounts; a code or the XML names the one to pay.
  const overruled =
    misread ||
    read.status === 'check' ||
    (stated.box !== undefined && (read.status !== 'verified' || field === 'iban'));
  if (overruled || !WEIGHTY.includes(field))
    return {
      value: offering(toValue({ ...borneOut(stated, testimony), derived: !misread && field !== 'iban' }), read),
    };
  const message = `The ${testimony.name} gives the ${english.t(`fieldInSentence.${field}`)} as ${stated.value}, but the page shows ${read.value}.`;
  const doubted = toValue({
    ...stated,
    ...(!stated.box && { page: read.page, box: read.box }),
    doubt: message,
    derived: true,
  });
  return { value: offering(doubted, read), warning: { code: `${testimony.source}-differs`, message } };
}

/**
 * XML gives a line's net price and amount. Where the page prints the same line in a way that adds up, its price,
 * discount and second total are taken as printed, and it fills what the XML leaves out.
 */
function asPrinted(stated: LineItem[], read: LineItem[]): LineItem[] {
  let next = 0;
  return stated.map((line) => {
    const same = (field: 'quantity' | 'amount', value?: Value): boolean =>
      Boolean(value && line[field] && equal(absolute(value.value), absolute(line[field].value)));
    const at = read.findIndex(
      (other, index) =>
        index >= next &&
        same('amount', other.netAmount ?? other.amount) &&
        (!other.quantity || same('quantity', other.quantity)),
    );
    const twin = read[at];
    if (!twin) return line;
    next = at + 1;
    const { unitPrice, discount, amount, netAmount, description } = twin;
    const proven = rowProof(figuresOf(twin)) !== undefined;
    const fuller =
      description?.source === 'text' && fold(description.value).includes(fold(line.description?.value ?? ''));
    return {
      ...twin,
      ...line,
      ...(netAmount && { amount, netAmount }),
      ...(proven && { unitPrice, discount, amount, netAmount }),
      ...(fuller && { description }),
    };
  });
}

function describesAnother({ fields }: Invoice, testimony: Testimony): boolean {
  const comparable = IDENTIFYING.flatMap((field) => {
    const [stated, read] = [testimony.fields[field], fields[field]];
    return stated && read?.value ? [stated.box !== undefined || agree(field, stated.value, read)] : [];
  });
  return testimony.source === 'xml' && comparable.length === IDENTIFYING.length && !comparable.includes(true);
}

/** The invoice as read from the page, with what its XML or a payment code states put in its place. */
export function reconcile(invoice: Invoice, testimony: Testimony): Invoice {
  const { invoiceNumber, total, amountDue } = testimony.fields;
  if (describesAnother(invoice, testimony)) {
    const message = `The embedded ${testimony.name} describes another invoice (number ${invoiceNumber?.value}, total ${total?.value}). The values here are those of the page.`;
    return { ...invoice, warnings: [...invoice.warnings, { code: 'xml-other-invoice', message }] };
  }
  const stated = { ...testimony.fields };
  // What a code asks to be paid is usually the total, and then proves it.
  if (
    amountDue &&
    !total &&
    !isZero(amountDue.value) &&
    invoice.fields.total?.value &&
    agree('total', amountDue.value, invoice.fields.total)
  )
    stated.total = amountDue;
  const settled = (Object.entries(stated) as [FieldName, Candidate][]).map(([field, candidate]) => ({
    field,
    ...settle(field, candidate, invoice.fields[field]?.value ? invoice.fields[field] : undefined, testimony),
  }));
  const bear = (candidate: Candidate): Candidate => borneOut(candidate, testimony);
  return {
    ...invoice,
    fields: { ...invoice.fields, ...Object.fromEntries(settled.map(({ field, value }) => [field, value])) },
    lines:
      testimony.lines.length > 0
        ? asPrinted(
            testimony.lines.map((line) => each(line, bear)),
            invoice.lines,
          )
        : invoice.lines,
    taxes: testimony.taxes.length > 0 ? testimony.taxes.map((row) => each(row, bear)) : invoice.taxes,
    warnings: [...invoice.warnings, ...settled.flatMap(({ warning }) => warning ?? [])],
  };
}
