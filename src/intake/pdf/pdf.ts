import type { Format } from '../format';

export const pdf: Format = {
  matches: (head) => head.includes('%PDF-'),
  // pdf.js is large, and a batch of photos never needs it.
  open: async (file, password) => (await import('./document')).openPdf(file, password),
};
