import type { FieldName } from '../model/fields';
import type { Status, Warning } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import { accountsOn, type Account } from './accounts';
import { MARK_EDITION, type InvoiceRef, type Sighting } from './records';
import { codeKey, linksOf, type Seller } from './sellers';

/** What an invoice is compared with others by. */
export interface Mark extends InvoiceRef, Sighting {
  /** Marks of another edition are made anew. Those of version 1 have none. */
  edition?: number;
  order: number;
  hash?: string;
  /** Absent where it has neither a name nor a number to tell it by. */
  seller?: Seller;
  /** Only marks that share one of these are compared: its seller's links, and what a copy would have too. */
  keys: string[];
  isNumberSure: boolean;
  total?: string;
  isCredit: boolean;
  approvedAt?: string;
  /** When it was first approved or exported. */
  finishedAt?: string;
  /** A person has discarded it as a duplicate. */
  isDiscarded?: true;
  // These two come of the comparison.
  /** Its supplier's key. */
  supplier?: string;
  cautions: Warning[];
}

/** An invoice of the app, or of a result. */
export interface Marked {
  pages: number[];
  fields: Partial<Record<string, { value: string; status: Status }>>;
  approvedAt?: string;
  exportedAt?: string;
}

export function markOf(
  { id, name, order, hash }: { id: string; name: string; order: number; hash?: string },
  { pages, fields, approvedAt, exportedAt }: Marked,
  accounts: Account[] = accountsOn({ fields }),
): Mark {
  const at = (field: FieldName): string | undefined => fields[field]?.value || undefined;
  const keyed = (kind: string, key?: string): string[] => (key ? [`${kind} ${key}`] : []);
  // A flagged number may be the buyer's, which all of a library's invoices share.
  const sellers = (field: FieldName): string | undefined =>
    fields[field]?.status === 'check' || [at('buyer.vatId'), at('buyer.companyId')].includes(at(field))
      ? undefined
      : at(field);
  const seller = { name: at('seller.name'), vatId: sellers('seller.vatId'), companyId: sellers('seller.companyId') };
  const [number, date, amount] = [at('invoiceNumber'), at('issueDate'), at('total') ?? at('amountDue')];
  const [links, total] = [linksOf(seller), amount && canonical(absolute(amount))];
  return {
    edition: MARK_EDITION,
    fileId: id,
    page: pages[0] ?? 1,
    fileName: name,
    order,
    hash,
    seller: links.length > 0 ? seller : undefined,
    keys: [
      ...links,
      ...keyed('file', hash),
      ...keyed('number', number && codeKey(number)),
      ...keyed('figures', date && total && `${date} ${total}`),
    ],
    number,
    isNumberSure: number !== undefined && fields.invoiceNumber?.status !== 'check',
    date,
    total,
    isCredit: at('documentType') === 'credit-note',
    accounts,
    approvedAt,
    finishedAt: [approvedAt, exportedAt].filter(Boolean).sort()[0],
    cautions: [],
  };
}
