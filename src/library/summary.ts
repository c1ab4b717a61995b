import type { Invoice } from '../model/invoice';
import { valuesToCheck } from '../model/to-check';
import type { Database } from './database';
import type { FileFacts, InvoiceRef, StoredPage } from './records';

/** An invoice's row in the library's list. */
export interface Summary extends InvoiceRef {
  fileName: string;
  order: number;
  state: 'to-check' | 'approved' | 'exported';
  toCheck: number;
  /** The codes of its warnings. */
  warnings: string[];
  seller?: string;
  buyer?: string;
  buyerVatId?: string;
  buyerCompanyId?: string;
}

export const SUMMARY_INDEXES = '[fileId+page], fileId';

/** Replaces a file's summaries, inside the transaction that changes it. With no invoices, it only removes them. */
export async function writeSummaries(
  database: Database,
  file: FileFacts,
  invoices: Invoice[],
  pages: StoredPage[],
): Promise<void> {
  void pages;
  await database.summaries.where({ fileId: file.id }).delete();
  await database.summaries.bulkAdd(
    invoices.map((invoice) => ({
      fileId: file.id,
      page: invoice.pages[0] ?? 1,
      fileName: file.name,
      order: file.order,
      state: invoice.state ?? 'to-check',
      toCheck: valuesToCheck(invoice),
      warnings: invoice.warnings.map(({ code }) => code),
      seller: invoice.fields['seller.name']?.value,
      buyer: invoice.fields['buyer.name']?.value,
      buyerVatId: invoice.fields['buyer.vatId']?.value,
      buyerCompanyId: invoice.fields['buyer.companyId']?.value,
    })),
  );
}
