import { expect, it } from 'vitest';
import { filesWith } from '../testing/exports';
import { Job } from './job';
import xlsx from './xlsx';

const fields = { issueDate: '2025-03-14', 'seller.name': 'Alder / Sons', invoiceNumber: '0042', total: '-1200.50' };

it('names an export by its one file, its one invoice, or its count and dates', () => {
  const files = filesWith({ fields }, { fields: { issueDate: '2025-01-02' } }, { fields: {} }, { fields: {} });
  const stem = (from: typeof files, only?: string[]): string => new Job(xlsx, from, { only }).stem;
  expect(stem(files.slice(0, 1))).toBe('1');
  expect(stem(files, ['1 1'])).toBe('2025-03-14 Alder _ Sons 0042');
  expect(stem(files)).toBe('4-invoices-2025-01-02-to-2025-03-14');
  expect(stem(files.slice(2))).toBe('2-invoices');
});
