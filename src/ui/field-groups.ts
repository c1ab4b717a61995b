import type { FieldName } from '../model/fields';

export interface FieldGroup {
  name: 'document' | 'amounts' | 'seller' | 'payment' | 'buyer' | 'delivery';
  fields: FieldName[];
}

/** The form, in its order. The amounts stand as they add up. */
export const FIELD_GROUPS: FieldGroup[] = [
  {
    name: 'document',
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
      'citedInvoiceNumber',
      'citedInvoiceDate',
    ],
  },
  {
    name: 'amounts',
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
      'homeCurrency',
      'exchangeRate',
      'homeSubtotal',
      'homeTaxTotal',
      'homeTotal',
    ],
  },
  {
    name: 'seller',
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
    name: 'payment',
    fields: [
      'iban',
      'bic',
      'bankCode',
      'accountNumber',
      'paymentReference',
      'paymentMethod',
      'paymentTerms',
      'earlyDiscountRate',
      'earlyDiscount',
      'earlyDiscountDate',
      'paymentDate',
    ],
  },
  {
    name: 'buyer',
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
  { name: 'delivery', fields: ['delivery.name', 'delivery.address'] },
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
