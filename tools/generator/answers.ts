import { AMOUNT_FIELDS, type FieldName } from '../../src/model/fields';
import { decimal } from './content/format';
import type { Accepted, Answers, Values } from './document';
import type { Scene } from './layout/scene';

/** Fields that nothing else on a page can stand in for, so that a value for one that is not printed is wrong. */
export const SURELY_ABSENT: FieldName[] = [
  'orderNumber',
  'customerNumber',
  'uuid',
  'dueDate',
  'iban',
  'bic',
  'shipping',
  'stampDuty',
  'withholding',
  'previousBalance',
  'seller.vatId',
  'buyer.vatId',
  'buyer.name',
];
/** Printed with a minus or without, as the supplier likes. */
export const DEDUCTIONS: FieldName[] = ['discount', 'amountPaid'];
const CITED: FieldName[] = ['citedInvoiceNumber', 'citedInvoiceDate'];
const CONVERTED: FieldName[] = ['exchangeRate', 'homeCurrency', 'homeSubtotal', 'homeTaxTotal', 'homeTotal'];

/** Amounts in minor units, as the result format writes them. */
export const amounts = ({ format }: Scene, ...minors: number[]): string[] =>
  minors.map((minor) => decimal(minor, format.decimals));

const asPrinted = <Field extends string>(row: Partial<Record<Field, string>>): Accepted<Field> =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, [value]])) as Accepted<Field>;

function fieldsOf(scene: Scene, values: Values): Answers['fields'] {
  const { invoice, layout } = scene;
  const { totals, kind, seller } = invoice;
  const absent = [...SURELY_ABSENT, ...CITED, ...(scene.has('second-currency') ? [] : CONVERTED)];
  const fields: Answers['fields'] = {
    ...Object.fromEntries(absent.map((name) => [name, [null]])),
    // What is not printed may be left out, or be worked out.
    ...Object.fromEntries(AMOUNT_FIELDS.map((name) => [name, [...amounts(scene, totals[name]), null]])),
    dueDate: [invoice.dueDate, null],
    ...asPrinted(values.fields),
  };
  const allow = (name: FieldName, ...others: (string | null)[]) => fields[name]?.push(...others);
  for (const name of AMOUNT_FIELDS) if (totals[name] === 0 && name !== 'amountDue') allow(name, null);
  for (const name of DEDUCTIONS) allow(name, ...(fields[name] ?? []).flatMap((value) => (value ? `-${value}` : [])));
  if (!values.fields.subtotal) allow('subtotal', ...amounts(scene, totals.subtotal + totals.shipping));
  if (values.fields['seller.name'] && (layout.logo === 'word' || layout.logo === 'badge') && !scene.has('resold-brand'))
    allow('seller.name', seller.brand);
  if (kind === 'receipt') {
    // A till's title may say "invoice", and what was paid may be taken for the total or for the note that was tendered.
    allow('documentType', 'invoice');
    allow('amountDue', '0');
    delete fields.amountPaid;
  }
  return fields;
}

function linesOf(scene: Scene, values: Values): Answers['lines'] {
  const { lines, totals } = scene.invoice;
  const items = values.lines.map((printed, row) => {
    const [answers, line] = [asPrinted(printed), lines[row]];
    if (printed.netAmount) answers.amount?.push(printed.netAmount);
    if (line?.details.length) answers.description?.push(line.description);
    return answers;
  });
  // What is charged or taken off among the totals may be booked as a row.
  const charges = [totals.shipping, totals.stampDuty, totals.rounding, totals.discount].filter(Boolean);
  return [...items, ...charges.map((minor) => ({ amount: amounts(scene, minor, -minor) }))];
}

function taxesOf(scene: Scene): Answers['taxes'] {
  const { taxes } = scene.invoice.totals;
  // A tax that is printed in halves may be reported whole.
  const wholes = taxes
    .filter(({ name }) => name === 'CGST')
    .map(({ rate, base, amount }) => ({ rate: 2 * rate, base, amount: 2 * amount }));
  return [...taxes, ...wholes].map(({ rate, base, amount }) => ({
    rate: [String(rate)],
    base: amounts(scene, base),
    amount: amounts(scene, amount),
  }));
}

export const answersOf = (scene: Scene, values: Values): Answers => ({
  fields: fieldsOf(scene, values),
  lines: linesOf(scene, values),
  taxes: taxesOf(scene),
});
