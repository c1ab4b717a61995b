/** How a field's text is read and written. */
export type FieldKind =
  | 'text'
  | 'code'
  | 'date'
  | 'amount'
  | 'number'
  | 'currency'
  | 'documentType'
  | 'iban'
  | 'bic'
  | 'taxId'
  | 'uuid'
  | 'email'
  | 'phone'
  | 'website';

export const DOCUMENT_TYPES = ['invoice', 'credit-note', 'receipt'] as const;
export type DocumentType = (typeof DOCUMENT_TYPES)[number];

/** The fields of an invoice, in the order of a result. */
export const FIELDS = {
  documentType: 'documentType',
  invoiceNumber: 'code',
  orderNumber: 'code',
  customerNumber: 'code',
  uuid: 'uuid',
  issueDate: 'date',
  dueDate: 'date',
  deliveryDate: 'date',
  paymentDate: 'date',
  servicePeriod: 'text',
  currency: 'currency',
  subtotal: 'amount',
  taxTotal: 'amount',
  total: 'amount',
  discount: 'amount',
  shipping: 'amount',
  rounding: 'amount',
  stampDuty: 'amount',
  withholding: 'amount',
  previousBalance: 'amount',
  amountPaid: 'amount',
  amountDue: 'amount',
  iban: 'iban',
  bic: 'bic',
  accountNumber: 'code',
  paymentReference: 'code',
  paymentMethod: 'text',
  paymentTerms: 'text',
  'seller.name': 'text',
  'seller.address': 'text',
  'seller.vatId': 'taxId',
  'seller.companyId': 'taxId',
  'seller.activityCode': 'code',
  'seller.registry': 'text',
  'seller.contact': 'text',
  'seller.email': 'email',
  'seller.phone': 'phone',
  'seller.fax': 'phone',
  'seller.website': 'website',
  'buyer.name': 'text',
  'buyer.address': 'text',
  'buyer.vatId': 'taxId',
  'buyer.companyId': 'taxId',
  'buyer.contact': 'text',
  'buyer.email': 'email',
  'buyer.phone': 'phone',
  'delivery.name': 'text',
  'delivery.address': 'text',
  citedInvoiceNumber: 'code',
  citedInvoiceDate: 'date',
  /** As printed, whichever currency it gives the price of. */
  exchangeRate: 'number',
  homeCurrency: 'currency',
  homeSubtotal: 'amount',
  homeTaxTotal: 'amount',
  homeTotal: 'amount',
  earlyDiscountRate: 'number',
  earlyDiscount: 'amount',
  earlyDiscountDate: 'date',
  /** The sort code or routing number that goes with `accountNumber`. */
  bankCode: 'code',
} as const satisfies Record<string, FieldKind>;

export const LINE_FIELDS = {
  code: 'code',
  gtin: 'code',
  description: 'text',
  quantity: 'number',
  unit: 'text',
  unitPrice: 'amount',
  discount: 'number',
  taxRate: 'number',
  taxAmount: 'amount',
  netAmount: 'amount',
  amount: 'amount',
} as const satisfies Record<string, FieldKind>;

export const TAX_FIELDS = {
  rate: 'number',
  base: 'amount',
  amount: 'amount',
} as const satisfies Record<string, FieldKind>;

export type FieldName = keyof typeof FIELDS;
export type LineField = keyof typeof LINE_FIELDS;
export type TaxField = keyof typeof TAX_FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
export const LINE_FIELD_NAMES = Object.keys(LINE_FIELDS) as LineField[];
export const TAX_FIELD_NAMES = Object.keys(TAX_FIELDS) as TaxField[];

/** The fields that the graph network is trained on. It has no say on the others. */
export const NETWORK_FIELDS = FIELD_NAMES.slice(0, FIELD_NAMES.indexOf('citedInvoiceNumber'));

/** The amounts that an invoice repeats in its home currency, each with the one that it repeats. */
export const HOME_AMOUNTS = { homeSubtotal: 'subtotal', homeTaxTotal: 'taxTotal', homeTotal: 'total' } as const;
export type HomeAmount = keyof typeof HOME_AMOUNTS;

export const isHomeAmount = (field: string): field is HomeAmount => Object.hasOwn(HOME_AMOUNTS, field);

/** A term of the totals. An amount in the home currency is none, nor is a discount that is only offered. */
export type AmountField = Exclude<
  { [Name in FieldName]: (typeof FIELDS)[Name] extends 'amount' ? Name : never }[FieldName],
  HomeAmount | 'earlyDiscount'
>;

export const AMOUNT_FIELDS = FIELD_NAMES.filter(
  (field): field is AmountField => FIELDS[field] === 'amount' && !isHomeAmount(field) && field !== 'earlyDiscount',
);

export const isAmountField = (field: string): field is AmountField => AMOUNT_FIELDS.some((name) => name === field);

/** A field that the user added is named "custom." and its own name, wherever it stands among the others. */
export type CustomKey = `custom.${string}`;
export type FieldKey = FieldName | CustomKey;

export const isCustom = (field: string): field is CustomKey => field.startsWith('custom.');
export const customKey = (name: string): CustomKey => `custom.${name}`;
export const customName = (field: CustomKey): string => field.slice('custom.'.length);

/** `custom` is the kind that a custom field's rule gives it. */
export const kindOfField = (field: FieldKey, custom: FieldKind = 'text'): FieldKind =>
  isCustom(field) ? custom : FIELDS[field];

/** A field of the invoice, or a column of its lines or its tax rows. */
export type AnyField = FieldKey | `line.${LineField}` | `tax.${TaxField}`;

/** Fields that go wrong in the same ways. */
export type FieldGroup =
  | 'row figure'
  | 'row words'
  | 'name'
  | 'address'
  | 'amount'
  | 'date'
  | 'currency'
  | 'documentType'
  | 'text'
  | 'identifier';

export function groupOf(field: AnyField): FieldGroup {
  const [part, name] = field.split('.');
  if (part === 'tax') return 'row figure';
  if (part === 'line')
    return ['amount', 'number'].includes(LINE_FIELDS[name as LineField]) ? 'row figure' : 'row words';
  if (isCustom(field)) return 'identifier';
  if (name === 'name' || name === 'address') return name;
  const kind = FIELDS[field as FieldName];
  return (
    (['amount', 'date', 'currency', 'documentType', 'text'] as const).find((group) => group === kind) ?? 'identifier'
  );
}
