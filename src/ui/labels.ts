import type { DocumentType, FieldName, LineField, TaxField } from '../model/fields';
import type { Slot, Source, Status } from '../model/invoice';
import type { BlockType } from '../model/page';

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

export const STATUS_LABELS: Record<Status, string> = {
  verified: 'Verified',
  likely: 'Likely',
  check: 'To check',
  edited: 'Edited',
};

export const SOURCE_LABELS: Record<Source, string> = {
  text: 'Printed as',
  ocr: 'Read from the picture as',
  xml: 'In the e-invoice as',
  qr: 'In the QR code as',
  user: 'Entered as',
};

export const DOCUMENT_TYPE_LABELS: Record<DocumentType, string> = {
  invoice: 'Invoice',
  'credit-note': 'Credit note',
  receipt: 'Receipt',
};

export const BLOCK_LABELS: Record<BlockType, string> = {
  title: 'Title',
  general: 'General',
  seller: 'Seller',
  buyer: 'Buyer',
  delivery: 'Delivery',
  bank: 'Bank',
  'page-number': 'Page number',
};

/** A name that holds away from the value's group or grid: "Seller name", "Line 2 amount". */
export function slotLabel(slot: Slot): string {
  const within = (owner: string, label: string): string =>
    `${owner} ${label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())}`;
  if (slot.part === 'lines') return within(`Line ${slot.row + 1}`, LINE_LABELS[slot.field]);
  if (slot.part === 'taxes') return within(`Tax row ${slot.row + 1}`, TAX_LABELS[slot.field]);
  const party = /^(seller|buyer|delivery)\./.exec(slot.field)?.[1] as BlockType | undefined;
  return party ? within(BLOCK_LABELS[party], FIELD_LABELS[slot.field]) : FIELD_LABELS[slot.field];
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
