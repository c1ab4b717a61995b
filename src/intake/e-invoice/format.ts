import type { Format } from '../format';
import { markupOf } from '../text';

export const xml: Format = {
  matches: (head) => /^<[?!\w]/.test(markupOf(head)),
  sizeLimit: 'xmlMegabytes',
  open: async (file) => (await import('./document')).openXml(file),
};
