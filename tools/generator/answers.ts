import { AMOUNT_FIELDS, FIELDS, type FieldName } from '../../src/model/fields';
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

const MOST_IDLE_LINES = 3;

/** Amounts in minor units, as the result format writes them. */
export const amounts = ({ format }: Pick<Scene, 'format'>, ...minors: number[]): string[] =>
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
    ...scene.story.derived,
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
    // Its own notes may name a member or an order.
    delete fields.customerNumber;
    delete fields.orderNumber;
  }
  return fields;
}

const otherParty = (name: string): string =>
  name.replace(/^(seller|buyer)/, (role) => (role === 'seller' ? 'buyer' : 'seller'));

/** The answers as the decoy changes them. */
function retold({ story }: Scene, usual: Answers['fields']): Answers['fields'] {
  const entries = Object.entries({ ...usual, ...story.answers })
    .map(([name, values]) => [story.swapsParties ? otherParty(name) : name, values] as const)
    .flatMap(([name, values]) =>
      values && name in FIELDS ? [[name, story.isNoBill ? [...values, null] : values] as const] : [],
    );
  return { ...Object.fromEntries(entries), ...(story.isNoBill && { documentType: [null] }) };
}

/** The printed values that are right, and the first answer of every other field that needs one. */
export function rightFields({ fields }: Values, answers: Answers): Values['fields'] {
  const entries = Object.entries(answers.fields).flatMap(([name, values]) => {
    const printed = fields[name as FieldName];
    if (printed && values.includes(printed)) return [[name, printed]];
    return values.includes(null) ? [] : [[name, values[0]]];
  });
  return Object.fromEntries(entries) as Values['fields'];
}

function linesOf(scene: Scene, values: Values): Answers['lines'] {
  const { lines, totals } = scene.invoice;
  const { lines: more = [] } = scene.story;
  if (more === 'any') return undefined;
  const items = values.lines.map((printed, row) => {
    const [answers, line] = [asPrinted(printed), lines[row]];
    if (printed.netAmount) answers.amount?.push(printed.netAmount);
    if (line?.details.length) answers.description?.push(line.description);
    return answers;
  });
  // What is charged or taken off among the totals may be booked as a row.
  const charges = [totals.shipping, totals.stampDuty, totals.rounding, totals.discount].filter(Boolean);
  // So may a line there that charges nothing.
  const idle = scene.irregular ? Array<number>(MOST_IDLE_LINES).fill(0) : [];
  return [...items, ...more, ...[...charges, ...idle].map((minor) => ({ amount: amounts(scene, minor, -minor) }))];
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
  fields: retold(scene, fieldsOf(scene, values)),
  lines: linesOf(scene, values),
  taxes: taxesOf(scene),
});
