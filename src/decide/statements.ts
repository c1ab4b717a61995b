import { fold, ocrDistance } from '../locale/text';
import { date, figure, message, type Param } from '../messages/message';
import type { Grounds } from '../model/basis';
import type { Candidate, LocatedStatement } from '../model/candidate';
import { FIELDS, type FieldName } from '../model/fields';
import { findingOf, type Invoice, type LineItem, type Value, type Warning } from '../model/invoice';
import { absolute, equal, isZero } from '../model/money';
import { figuresOf, rowProof } from '../model/row-arithmetic';
import { assess } from './assess';
import { withVeto, type Ranked, type Scored } from './scored';
import { vetoed } from './status';
import { lineOf, taxRowOf, toValue, valuesOf } from './value';

/** Where the page says otherwise than a statement about one of these, that is worth a warning. */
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
/** An invoice may list several accounts or deliveries; a code or the XML names the one that counts. */
const LISTED: FieldName[] = ['iban', 'bic', 'accountNumber', 'deliveryDate'];
/** A scan's reading within this share of edits of a stated value is that value, misread. */
const MISREAD = 0.15;
/** A printed address this many times as long as the stated one may hold more than the address. */
const FAR_LONGER = 1.6;

/** A statement makes a value's role certain. Its characters are so by this. */
const certain = (candidate: Scored, characters: Grounds['characters']): Scored => ({
  ...candidate,
  grounds: { role: 'statement', characters },
});

/** The values of a statement that is the whole invoice. */
export function statedValues({ fields, lines, taxes }: LocatedStatement): Pick<Invoice, 'fields' | 'lines' | 'taxes'> {
  const alone = (candidate: Scored): Scored => certain(candidate, 'xml-alone');
  return {
    fields: valuesOf(fields, (field) => field, alone),
    lines: lines.map((line) => lineOf(line, alone)),
    taxes: taxes.map((row) => taxRowOf(row, alone)),
  };
}

function agree(field: FieldName, stated: string, read: Value): boolean {
  if (FIELDS[field] === 'amount' || FIELDS[field] === 'number') return equal(absolute(stated), absolute(read.value));
  const [a, b] = [fold(stated), fold(read.value)];
  if (field.endsWith('address')) return stated.split(/[ ,]+/).every((word) => b.includes(fold(word)));
  return (
    a === b ||
    (read.source === 'ocr' && FIELDS[field] !== 'date' && !/\d/.test(a + b) && ocrDistance(a, b) <= MISREAD * a.length)
  );
}

/** A stated value is verified where the page bears it out, or where it stands in a code that is itself on the page. */
function borneOut(candidate: Scored, { place }: LocatedStatement): Scored {
  if (candidate.box) return certain(candidate, 'page-prints');
  return place
    ? { ...certain(candidate, 'error-correction'), ...place }
    : { ...candidate, origin: message('origin.notOnPage', { origin: candidate.origin }) };
}

const valueParam = (field: FieldName, value: string): Param =>
  ['amount', 'number'].includes(FIELDS[field]) ? figure(value) : FIELDS[field] === 'date' ? date(value) : value;

/** One is the other with a prefix, a suffix or words around it: "+49 30 1234" and "030 1234", "Invoice 41" and "41". */
function isVariant(stated: string, read: string): boolean {
  const [a = '', b = ''] = [stated, read].map((value) => fold(value).replace(/^0+/, ''));
  return a.includes(b) || b.includes(a);
}

/** Whether the page plainly gives a field another value. Texts are worded freely, so only a name can differ. */
function contradicts({ field, value }: Ranked, read: Value): boolean {
  const kind = FIELDS[field];
  const isNamed = read.basis?.grounds.role !== undefined && read.status !== 'check';
  const isLoose = kind === 'text' || kind === 'documentType' || kind === 'phone';
  return isNamed && !isLoose && (['amount', 'number', 'date'].includes(kind) || !isVariant(value, read.value));
}

function settle(
  stated: Ranked,
  read: Value | undefined,
  statement: LocatedStatement,
): { value: Value; warning?: Warning } {
  const { field } = stated;
  const offering = (value: Value, ...others: (Value | Candidate)[]): Value => ({
    ...value,
    runnersUp: [...others.map(findingOf), ...(read?.runnersUp ?? [])].filter((other) => other.value !== value.value),
  });
  // A code names the payee, who need not be called as the seller is, in as many characters as fit.
  const loose = statement.source === 'qr' && FIELDS[field] === 'text';
  if (!read) return { value: toValue(withVeto(borneOut(stated, statement), loose && { name: 'payee-only' })) };
  if (agree(field, stated.value, read)) {
    const value = field.endsWith('address') && read.source === 'text' ? read.value : stated.value;
    const isLonger =
      value !== stated.value &&
      read.status !== 'verified' &&
      fold(value).length > FAR_LONGER * fold(stated.value).length;
    const place = read.box && { text: read.text, page: read.page, box: read.box };
    const agreed = { ...certain(stated, 'page-agrees'), ...place, value };
    return { value: offering(toValue(withVeto(agreed, isLonger && { name: 'longer-than-stated' }))) };
  }
  // A code's free text for the payee stands in for a reference only where the page gives none.
  const isReworded = statement.source === 'qr' && field === 'paymentReference' && /\s/.test(stated.value);
  if ((loose || isReworded || stated.evidence.inferred) && read.status !== 'check')
    return { value: offering(read, stated) };
  const misread =
    read.source === 'ocr' &&
    read.status !== 'verified' &&
    ocrDistance(fold(stated.value), fold(read.value)) <= Math.max(1, MISREAD * stated.value.length);
  const isPrinted = stated.box !== undefined;
  const isDisputed = WEIGHTY.includes(field)
    ? read.status !== 'check' && (!isPrinted || read.status === 'verified' || contradicts(stated, read))
    : contradicts(stated, read);
  if (misread || !isDisputed || (isPrinted && LISTED.includes(field)))
    return {
      value: offering(
        toValue(withVeto(borneOut(stated, statement), !misread && field !== 'iban' && { name: 'overrules-page' })),
        read,
      ),
    };
  const reason = message('warning.statementDiffers', {
    format: message(`statement.${statement.format}`),
    field: message(`fieldInSentence.${field}`),
    stated: valueParam(field, stated.value),
    shown: valueParam(field, read.value),
  });
  const placed = { ...stated, ...(!stated.box && { page: read.page, box: read.box }) };
  const doubted = toValue(withVeto(placed, { name: 'statement-differs', reason }, { name: 'overrules-page' }));
  // XML is the invoice as much as its page is. A code is only an aid to paying it.
  if (!WEIGHTY.includes(field))
    return {
      value:
        statement.source === 'qr'
          ? offering(vetoed(read, { name: 'statement-differs', reason }), stated)
          : offering(doubted, read),
    };
  return {
    value: offering(doubted, read),
    warning: { code: `${statement.source}-differs`, fields: [field], message: reason },
  };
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

function describesAnother({ fields }: Invoice, statement: LocatedStatement): boolean {
  const comparable = IDENTIFYING.flatMap((field) => {
    const [stated, read] = [statement.fields[field], fields[field]];
    return stated && read?.value ? [stated.box !== undefined || agree(field, stated.value, read)] : [];
  });
  return statement.source === 'xml' && comparable.length === IDENTIFYING.length && !comparable.includes(true);
}

/** The invoice as read from the page, with what its XML or a payment code states put in its place. */
export function reconcile(invoice: Invoice, statement: LocatedStatement): Invoice {
  const { invoiceNumber, total, amountDue } = statement.fields;
  if (describesAnother(invoice, statement)) {
    const told = message('warning.otherInvoice', {
      format: message(`statement.${statement.format}`),
      number: invoiceNumber?.value ?? '',
      total: figure(total?.value ?? ''),
    });
    return { ...invoice, warnings: [...invoice.warnings, { code: 'xml-other-invoice', fields: [], message: told }] };
  }
  const stated = { ...statement.fields };
  // What a code asks to be paid is usually the total, and then proves it.
  if (
    amountDue &&
    !total &&
    !isZero(amountDue.value) &&
    invoice.fields.total?.value &&
    agree('total', amountDue.value, invoice.fields.total)
  )
    stated.total = amountDue;
  const settled = (Object.entries(stated) as [FieldName, Candidate][])
    .flatMap(([field, candidate]) => assess(field, candidate))
    .map((candidate) => {
      const read = invoice.fields[candidate.field];
      return { field: candidate.field, ...settle(candidate, read?.value ? read : undefined, statement) };
    });
  const bear = (candidate: Scored): Scored => borneOut(candidate, statement);
  return {
    ...invoice,
    fields: { ...invoice.fields, ...Object.fromEntries(settled.map(({ field, value }) => [field, value])) },
    lines:
      statement.lines.length > 0
        ? asPrinted(
            statement.lines.map((line) => lineOf(line, bear)),
            invoice.lines,
          )
        : invoice.lines,
    taxes: statement.taxes.length > 0 ? statement.taxes.map((row) => taxRowOf(row, bear)) : invoice.taxes,
    warnings: [...invoice.warnings, ...settled.flatMap(({ warning }) => warning ?? [])],
  };
}
