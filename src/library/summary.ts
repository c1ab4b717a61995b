import type { DocumentType, FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { minorDoubts, valuesToCheck } from '../model/to-check';
import type { FileFacts, InvoiceRef } from './records';
import { bareName } from './sellers';
import { spendOf, taxSharesOf, type TaxShare } from './summary-amounts';

/** An invoice's row in the library's list. */
export interface Summary extends InvoiceRef {
  fileName: string;
  order: number;
  state: 'to-check' | 'approved' | 'exported';
  toCheck: number;
  minorDoubts: number;
  /** The codes of its warnings. */
  warnings: string[];
  type: DocumentType;
  seller?: string;
  /** Its supplier's key, which starts with the bare name. Empty where the seller has no name. */
  supplier: string;
  number?: string;
  /** Empty without an issue date, since an index leaves out the rows that lack its key. */
  date: string;
  due?: string;
  /** Negative for a credit note. */
  total?: string;
  currency?: string;
  taxes: TaxShare[];
  /** A value that the charts use is flagged. */
  isInDoubt: boolean;
  /** It is titled as a pro forma, and a person has had it read all the same. */
  isProForma?: boolean;
  /** One of the user's companies issued it. That is not stored, since the companies change. */
  isSale?: boolean;
  buyer?: string;
  buyerVatId?: string;
  buyerCompanyId?: string;
}

const CHARTED: FieldName[] = ['total', 'taxTotal', 'currency', 'issueDate', 'documentType'];

/** As `isClear` says of its invoice. */
export const isClearRow = ({ toCheck, warnings }: Summary): boolean => toCheck === 0 && warnings.length === 0;

export const keyOf = ({ fileId, page }: InvoiceRef): string => `${fileId}:${page}`;

export function summaryOf(
  file: Pick<FileFacts, 'id' | 'name' | 'order'>,
  invoice: Invoice,
  supplier?: string,
): Summary {
  const at = (field: FieldName): string | undefined => invoice.fields[field]?.value || undefined;
  return {
    fileId: file.id,
    page: invoice.pages[0] ?? 1,
    fileName: file.name,
    order: file.order,
    state: invoice.state ?? 'to-check',
    toCheck: valuesToCheck(invoice),
    minorDoubts: minorDoubts(invoice).length,
    warnings: invoice.warnings.map(({ code }) => code),
    type: (at('documentType') ?? 'invoice') as DocumentType,
    seller: at('seller.name'),
    supplier: (at('seller.name') && supplier) || bareName(at('seller.name')),
    number: at('invoiceNumber'),
    date: at('issueDate') ?? '',
    due: at('dueDate'),
    total: spendOf(invoice),
    currency: at('currency'),
    taxes: taxSharesOf(invoice),
    isInDoubt: CHARTED.some((field) => invoice.fields[field]?.status === 'check'),
    isProForma: invoice.warnings.some(({ message }) => message.key === 'warning.proForma'),
    buyer: at('buyer.name'),
    buyerVatId: at('buyer.vatId'),
    buyerCompanyId: at('buyer.companyId'),
  };
}

/** The rows, with those marked whose seller has one of these names. */
export function withSales(rows: Summary[], companies: string[]): Summary[] {
  const own = new Set(companies.map(bareName));
  if (own.size === 0) return rows;
  const sellers = new Set([...new Set(rows.map(({ seller }) => seller))].filter((name) => own.has(bareName(name))));
  return rows.map((row) => (sellers.has(row.seller) ? { ...row, isSale: true } : row));
}
