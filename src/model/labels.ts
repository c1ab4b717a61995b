import {
  customName,
  isCustom,
  type DocumentType,
  type FieldKey,
  type FieldName,
  type LineField,
  type TaxField,
} from './fields';

export const FIELD_LABELS: Record<FieldName, string> = {
  documentType: 'Type',
  invoiceNumber: 'Invoice number',
  orderNumber: 'Order number',
  customerNumber: 'Customer number',
  uuid: 'UUID (ETTN)',
  issueDate: 'Issue date',
  dueDate: 'Due date',
  deliveryDate: 'Delivery date',
  paymentDate: 'Payment date',
  servicePeriod: 'Service period',
  currency: 'Currency',
  subtotal: 'Net',
  taxTotal: 'Tax',
  total: 'Total',
  discount: 'Discount',
  shipping: 'Shipping',
  rounding: 'Rounding',
  stampDuty: 'Stamp duty',
  withholding: 'Withholding',
  previousBalance: 'Previous balance',
  amountPaid: 'Paid',
  amountDue: 'Amount due',
  iban: 'IBAN',
  bic: 'BIC',
  accountNumber: 'Account number',
  paymentReference: 'Reference',
  paymentMethod: 'Method',
  paymentTerms: 'Terms',
  'seller.name': 'Name',
  'seller.address': 'Address',
  'seller.vatId': 'VAT number',
  'seller.companyId': 'Company number',
  'seller.activityCode': 'Activity code',
  'seller.registry': 'Registry',
  'seller.contact': 'Contact',
  'seller.email': 'E-mail',
  'seller.phone': 'Phone',
  'seller.fax': 'Fax',
  'seller.website': 'Website',
  'buyer.name': 'Name',
  'buyer.address': 'Address',
  'buyer.vatId': 'VAT number',
  'buyer.companyId': 'Company number',
  'buyer.contact': 'Contact',
  'buyer.email': 'E-mail',
  'buyer.phone': 'Phone',
  'delivery.name': 'Name',
  'delivery.address': 'Address',
};

export const LINE_LABELS: Record<LineField, string> = {
  code: 'Code',
  gtin: 'GTIN',
  description: 'Description',
  quantity: 'Quantity',
  unit: 'Unit',
  unitPrice: 'Unit price',
  discount: 'Discount',
  taxRate: 'Tax %',
  taxAmount: 'Tax',
  netAmount: 'Net',
  amount: 'Amount',
};

export const TAX_LABELS: Record<TaxField, string> = { rate: 'Rate %', base: 'Base', amount: 'Tax' };

export const DOCUMENT_TYPE_LABELS: Record<DocumentType, string> = {
  invoice: 'Invoice',
  'credit-note': 'Credit note',
  receipt: 'Receipt',
};

/** A label after other words: "due date", "VAT number". */
export const uncapitalised = (label: string): string =>
  label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());

const GROUPS: Record<string, string> = { seller: 'Seller', buyer: 'Buyer', delivery: 'Delivery' };

/** A name that holds away from the field's group: "Seller name", "Payment terms". */
export function fieldLabel(field: FieldKey): string {
  if (isCustom(field)) return customName(field);
  const group = /^payment(?!Date)/.test(field) ? 'Payment' : GROUPS[field.split('.')[0] ?? ''];
  return group ? `${group} ${uncapitalised(FIELD_LABELS[field])}` : FIELD_LABELS[field];
}

/** A field's name inside a sentence: "due date", "seller’s VAT number". */
export function fieldInWords(field: FieldName): string {
  const label = uncapitalised(FIELD_LABELS[field]);
  return field.includes('.') ? `${field.split('.')[0]}’s ${label}` : label;
}
