import { SHORTEST_NAME, withoutLegalForm } from '../locale/legal-forms';
import { fold, silhouette } from '../locale/text';
import type { FieldName } from '../model/fields';
import type { Status, Warning } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import type { InvoiceRef } from './records';

/** What an invoice is compared with others by. */
export interface Mark extends InvoiceRef {
  fileName: string;
  order: number;
  hash?: string;
  /** Each of these names its seller. */
  sellers: string[];
  /** Only marks that share one of these are compared. */
  keys: string[];
  number?: string;
  isNumberSure: boolean;
  date?: string;
  total?: string;
  isCredit: boolean;
  iban?: string;
  accountNumber?: string;
  /** A person has approved it, and so has seen its warnings. */
  isAccepted: boolean;
  cautions: Warning[];
}

/** An invoice of the app, or of a result. */
export interface Marked {
  pages: number[];
  fields: Partial<Record<string, { value: string; status: Status }>>;
  approvedAt?: string;
}

/** The same for a code from a PDF and from a scan, where OCR takes O for 0. */
export const codeKey = (code: string): string => silhouette(fold(code));

export function markOf(
  { id, name, order, hash }: { id: string; name: string; order: number; hash?: string },
  { pages, fields, approvedAt }: Marked,
): Mark {
  const at = (field: FieldName): string | undefined => fields[field]?.value || undefined;
  const keyed = (kind: string, key?: string): string[] => (key ? [`${kind} ${key}`] : []);
  // A flagged number may be the buyer's, which all of a library's invoices share.
  const ids = (['seller.vatId', 'seller.companyId'] as const)
    .filter((field) => fields[field]?.status !== 'check')
    .map(at)
    .filter((value) => value !== at('buyer.vatId') && value !== at('buyer.companyId'));
  const sellerName = codeKey(withoutLegalForm(at('seller.name') ?? ''));
  const sellers = [
    ...ids.flatMap((value) => keyed('id', value && codeKey(value))),
    ...keyed('name', sellerName.length >= SHORTEST_NAME ? sellerName : undefined),
  ];
  const [number, amount, page] = [at('invoiceNumber'), at('total') ?? at('amountDue'), pages[0] ?? 1];
  return {
    fileId: id,
    page,
    fileName: name,
    order,
    hash,
    sellers,
    keys: [...new Set([...sellers, ...keyed('file', hash), ...keyed('number', number && codeKey(number))])],
    number,
    isNumberSure: number !== undefined && fields.invoiceNumber?.status !== 'check',
    date: at('issueDate'),
    total: amount && canonical(absolute(amount)),
    isCredit: at('documentType') === 'credit-note',
    iban: at('iban'),
    accountNumber: at('accountNumber'),
    isAccepted: approvedAt !== undefined,
    cautions: [],
  };
}
