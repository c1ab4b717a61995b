/** Each field's name within its group, away from it, and inside a sentence. */
const FIELDS = {
  documentType: ['Type', 'Type', 'type'],
  invoiceNumber: ['Invoice number', 'Invoice number', 'invoice number'],
  orderNumber: ['Order number', 'Order number', 'order number'],
  customerNumber: ['Customer number', 'Customer number', 'customer number'],
  uuid: ['UUID (ETTN)', 'UUID (ETTN)', 'UUID (ETTN)'],
  issueDate: ['Issue date', 'Issue date', 'issue date'],
  dueDate: ['Due date', 'Due date', 'due date'],
  deliveryDate: ['Delivery date', 'Delivery date', 'delivery date'],
  paymentDate: ['Payment date', 'Payment date', 'payment date'],
  servicePeriod: ['Service period', 'Service period', 'service period'],
  currency: ['Currency', 'Currency', 'currency'],
  subtotal: ['Net', 'Net', 'net'],
  taxTotal: ['Tax', 'Tax', 'tax'],
  total: ['Total', 'Total', 'total'],
  discount: ['Discount', 'Discount', 'discount'],
  shipping: ['Shipping', 'Shipping', 'shipping'],
  rounding: ['Rounding', 'Rounding', 'rounding'],
  stampDuty: ['Stamp duty', 'Stamp duty', 'stamp duty'],
  withholding: ['Withholding', 'Withholding', 'withholding'],
  previousBalance: ['Previous balance', 'Previous balance', 'previous balance'],
  amountPaid: ['Paid', 'Paid', 'paid'],
  amountDue: ['Amount due', 'Amount due', 'amount due'],
  iban: ['IBAN', 'IBAN', 'IBAN'],
  bic: ['BIC', 'BIC', 'BIC'],
  accountNumber: ['Account number', 'Account number', 'account number'],
  paymentReference: ['Reference', 'Payment reference', 'reference'],
  paymentMethod: ['Method', 'Payment method', 'method'],
  paymentTerms: ['Terms', 'Payment terms', 'terms'],
  'seller.name': ['Name', 'Seller name', 'seller’s name'],
  'seller.address': ['Address', 'Seller address', 'seller’s address'],
  'seller.vatId': ['VAT number', 'Seller VAT number', 'seller’s VAT number'],
  'seller.companyId': ['Company number', 'Seller company number', 'seller’s company number'],
  'seller.activityCode': ['Activity code', 'Seller activity code', 'seller’s activity code'],
  'seller.registry': ['Registry', 'Seller registry', 'seller’s registry'],
  'seller.contact': ['Contact', 'Seller contact', 'seller’s contact'],
  'seller.email': ['E-mail', 'Seller e-mail', 'seller’s e-mail'],
  'seller.phone': ['Phone', 'Seller phone', 'seller’s phone'],
  'seller.fax': ['Fax', 'Seller fax', 'seller’s fax'],
  'seller.website': ['Website', 'Seller website', 'seller’s website'],
  'buyer.name': ['Name', 'Buyer name', 'buyer’s name'],
  'buyer.address': ['Address', 'Buyer address', 'buyer’s address'],
  'buyer.vatId': ['VAT number', 'Buyer VAT number', 'buyer’s VAT number'],
  'buyer.companyId': ['Company number', 'Buyer company number', 'buyer’s company number'],
  'buyer.contact': ['Contact', 'Buyer contact', 'buyer’s contact'],
  'buyer.email': ['E-mail', 'Buyer e-mail', 'buyer’s e-mail'],
  'buyer.phone': ['Phone', 'Buyer phone', 'buyer’s phone'],
  'delivery.name': ['Name', 'Delivery name', 'delivery’s name'],
  'delivery.address': ['Address', 'Delivery address', 'delivery’s address'],
};

/** Each column's name as a heading, and inside a sentence. */
const LINE_COLUMNS = {
  code: ['Code', 'code'],
  gtin: ['GTIN', 'GTIN'],
  description: ['Description', 'description'],
  quantity: ['Quantity', 'quantity'],
  unit: ['Unit', 'unit'],
  unitPrice: ['Unit price', 'unit price'],
  discount: ['Discount', 'discount'],
  taxRate: ['Tax %', 'tax %'],
  taxAmount: ['Tax', 'tax'],
  netAmount: ['Net', 'net'],
  amount: ['Amount', 'amount'],
};

const TAX_COLUMNS = {
  rate: ['Rate %', 'rate %'],
  base: ['Base', 'base'],
  amount: ['Tax', 'tax'],
};

const keyed = <Prefix extends string, Name extends string>(
  prefix: Prefix,
  names: Record<Name, string[]>,
  form: number,
) =>
  Object.fromEntries(
    Object.entries<string[]>(names).map(([name, forms]) => [`${prefix}.${name}`, forms[form]]),
  ) as Record<`${Prefix}.${Name}`, string>;

export const fields = {
  ...keyed('field', FIELDS, 0),
  ...keyed('fieldAlone', FIELDS, 1),
  ...keyed('fieldInSentence', FIELDS, 2),
  ...keyed('line', LINE_COLUMNS, 0),
  ...keyed('lineInSentence', LINE_COLUMNS, 1),
  ...keyed('tax', TAX_COLUMNS, 0),
  ...keyed('taxInSentence', TAX_COLUMNS, 1),
  'documentType.invoice': 'Invoice',
  'documentType.credit-note': 'Credit note',
  'documentType.receipt': 'Receipt',
} as const;
