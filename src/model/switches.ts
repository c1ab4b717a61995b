/** The ways to read a page's words, each of which an evaluation can switch off. */
export const READER_NAMES = ['text-layer', 'line-reader', 'second-reader'] as const;

/** What proposes values or guides the proposers, each of which an evaluation can switch off. */
export const PROPOSER_NAMES = [
  'title',
  'captions',
  'blocks',
  'line-items',
  'tax-summary',
  'early-discount',
  'situations',
  'xml',
  'qr',
  'graph',
  'table-detector',
] as const;

export const SWITCHES = [...PROPOSER_NAMES, ...READER_NAMES];
export type Switch = (typeof SWITCHES)[number];
