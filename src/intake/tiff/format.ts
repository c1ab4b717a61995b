import type { Format } from '../format';

export const tiff: Format = {
  matches: (head) => /^(II[*+]\0|MM\0[*+])/.test(head),
  open: async (file) => (await import('./document')).openTiff(file),
};
