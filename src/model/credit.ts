import type { Invoice } from './invoice';

export const isCreditNote = ({ fields }: Pick<Invoice, 'fields'>): boolean =>
  fields.documentType?.value === 'credit-note';
