import type { Format } from '../format';

export const pdf: Format = {
  // PDF readers accept a header anywhere in the first kilobyte.
  matches: (head) => head.slice(0, 1024).includes('%PDF-'),
  // pdf.js is large, and a batch of photos never needs it.
  open: async (file, password) => (await import('./document')).openPdf(file, password),
};
