import type { Format } from '../format';

export const xml: Format = {
  // A byte-order mark may come first, and UTF-16 puts a zero beside each letter.
  matches: (head) => /^[\xef\xbb\xbf\xff\xfe\s]*<(?!!doctype html|html)[?!\w]/i.test(head.replaceAll('\0', '')),
  open: async (file) => (await import('./document')).openXml(file),
};
