import type { FieldName } from '../model/fields';

export interface FieldGroup {
  title: string;
  fields: FieldName[];
}

/** The form, in its order. The amounts stand as they add up. */
export const FIELD_GROUPS: FieldGroup[] = [
  {
    title: 'Document',
    fields: [
      'documentType',
      'invoiceNumber',
      'issueDate',
      'dueDate',
      'deliveryDate',
      'servicePeriod',
      'orderNumber',
      'customerNumber',
      'uuid',
    ],
  },
  {
    title: 'Amounts',
    fields: [
      'currency',
      'discount',
      'shipping',
      'subtotal',
      'taxTotal',
      'stampDuty',
      'rounding',
      'total',
      'withholding',
      'previousBalance',
      'amountPaid',
      'amountDue',
    ],
  },
  {
    title: 'Seller',
    fields: [
      'seller.name',
      'seller.address',
      'seller.vatId',
      'seller.companyId',
      'seller.activityCode',
      'seller.registry',
      'seller.contact',
      'seller.email',
      'seller.phone',
      'seller.fax',
      'seller.website',
    ],
  },
  {
    title: 'Payment',
    fields: ['iban', 'bic', 'accountNumber', 'paymentReference', 'paymentMethod', 'paymentTerms', 'paymentDate'],
  },
  {
    title: 'Buyer',
    fields: [
      'buyer.name',
      'buyer.address',
      'buyer.vatId',
      'buyer.companyId',
      'buyer.contact',
      'buyer.email',
      'buyer.phone',
    ],
  },
  { title: 'Delivery', fields: ['delivery.name', 'delivery.address'] },
];

/** Shown even when empty, because their absence is worth seeing. */
export const MAIN_FIELDS: ReadonlySet<FieldName> = new Set([
  'documentType',
  'invoiceNumber',
  'issueDate',
  'dueDate',
  'currency',
  'subtotal',
  'taxTotal',
  'total',
  'seller.name',
  'iban',
  'buyer.name',
]);
