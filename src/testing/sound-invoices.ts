import fc from 'fast-check';
import { multiply, negate, percentOf, rounded, subtract, sum } from '../model/money';
import type { PlainInvoice } from './exports';

const cents = (min: number, max: number) =>
  fc.integer({ min, max }).map((count) => rounded(multiply(`${count}`, '0.01'), 2));

/** Rich in what troubles XML, CSV and code pages. Its spaces are single and inside it, as a reader leaves them. */
const awkwardText = fc
  .array(fc.string({ minLength: 1, maxLength: 6, unit: fc.constantFrom(...'aZ1<>&"\';=+@éř€ğ漢😀') }), {
    minLength: 1,
    maxLength: 3,
  })
  .map((words) => words.join(' '));

const day = fc
  .integer({ min: 0, max: 1500 })
  .map((days) => new Date(Date.UTC(2022, 0, 1 + days)).toISOString().slice(0, 10));
const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const line = fc.record({
  code: maybe(awkwardText),
  description: awkwardText,
  quantity: fc.constantFrom('1', '2', '12', '0.5', '2.375'),
  unit: fc.constantFrom('pc', 'h', 'kg', 'm²', 'm'),
  unitPrice: fc.oneof(cents(1000, 500_000), fc.constant('33.3333')),
  taxRate: fc.constantFrom('0', '7', '19', '5.5'),
});

const header = fc.record({
  invoiceNumber: awkwardText,
  issueDate: day,
  dueDate: day,
  deliveryDate: maybe(day),
  orderNumber: maybe(awkwardText),
  customerNumber: maybe(awkwardText),
  servicePeriod: maybe(fc.constant('2024-01-01 – 2024-01-31')),
  uuid: maybe(fc.uuid()),
  iban: fc.constant('DE89370400440532013000'),
  bic: maybe(fc.constant('COBADEFFXXX')),
  paymentReference: maybe(awkwardText),
  paymentMethod: maybe(fc.constantFrom('Bank transfer', 'Card', 'Cash')),
  paymentTerms: maybe(awkwardText),
  'seller.name': awkwardText,
  'seller.address': fc.constantFrom('Lindenweg 4, 10115 Berlin', 'Hof 2, Haus B, Lindenweg 4, Berlin, Deutschland'),
  'seller.vatId': fc.constant('DE136695976'),
  'seller.companyId': maybe(fc.constant('HRB1234')),
  'seller.contact': maybe(awkwardText),
  'seller.email': maybe(fc.constant('post@example.com')),
  'seller.phone': maybe(fc.constant('+49 30 1234')),
  'seller.fax': maybe(fc.constant('+49 30 1235')),
  'seller.website': maybe(fc.constant('example.com')),
  'buyer.name': awkwardText,
  'buyer.address': fc.constant('3 Quay Street, Bristol BS1 2JL'),
  'buyer.vatId': maybe(fc.constant('GB980780684')),
  'delivery.name': maybe(awkwardText),
  'delivery.address': maybe(fc.constant('Dorpsstraat 1, 1234 AB Utrecht')),
});

/** An invoice or credit note that adds up, with positive amounts. Its discount and shipping are at its first line's rate. */
export const soundInvoice: fc.Arbitrary<Required<PlainInvoice>> = fc
  .record({
    header,
    documentType: fc.constantFrom('invoice', 'credit-note'),
    items: fc.array(line, { minLength: 1, maxLength: 8 }),
    discount: maybe(cents(20, 200)),
    shipping: maybe(cents(300, 3000)),
    amountPaid: maybe(cents(1, 200)),
  })
  .map(({ header, documentType, items, discount, shipping, amountPaid }) => {
    const lines = items.map((item) => ({ ...item, amount: rounded(multiply(item.quantity, item.unitPrice), 2) }));
    const rates = [...new Set(lines.map(({ taxRate }) => taxRate))];
    const taxes = rates.map((rate, at) => {
      const extras = at === 0 ? [negate(discount ?? '0'), shipping ?? '0'] : [];
      const base = sum([...lines.flatMap((own) => (own.taxRate === rate ? own.amount : [])), ...extras]);
      return { rate, base, amount: rounded(percentOf(base, rate), 2) };
    });
    const [subtotal, taxTotal] = [sum(taxes.map(({ base }) => base)), sum(taxes.map(({ amount }) => amount))];
    const total = sum([subtotal, taxTotal]);
    const amounts = {
      subtotal,
      taxTotal,
      total,
      discount,
      shipping,
      amountPaid,
      amountDue: subtract(total, amountPaid ?? '0'),
    };
    return { fields: { ...header, documentType, currency: 'EUR', ...amounts }, lines, taxes };
  });

/** The same credit note, as a seller prints it who writes its amounts negative. */
export function printedNegative({ fields, lines, taxes }: Required<PlainInvoice>): PlainInvoice {
  const flipped = <Row extends Partial<Record<string, string>>>(row: Row, ...names: string[]): Row => ({
    ...row,
    ...Object.fromEntries(names.map((name) => [name, negate(row[name] ?? '0')])),
  });
  return {
    fields: flipped(fields, 'subtotal', 'taxTotal', 'total', 'amountDue'),
    lines: lines.map((row) => flipped(row, 'quantity', 'amount')),
    taxes: taxes.map((row) => flipped(row, 'base', 'amount')),
  };
}
