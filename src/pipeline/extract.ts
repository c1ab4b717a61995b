import type { Doubts } from '../model/doubts';
import type { Invoice } from '../model/invoice';
import type { Page, PageLayout } from '../model/page';

export interface Extraction {
  pages: PageLayout[];
  invoices: Invoice[];
  doubts: Doubts;
}

export function extract(pages: Page[]): Extraction {
  return {
    pages: pages.map((page) => ({ ...page, rows: [], blocks: [], tables: [] })),
    invoices: [],
    doubts: { language: 'en', places: [], lacksMainField: false },
  };
}
