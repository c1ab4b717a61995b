import { LINE_FIELD_NAMES, NETWORK_FIELDS, TAX_FIELD_NAMES } from '../../model/fields';

export const BACKGROUND = 'other';

/** What the network is trained to tell apart. A shipped network lists its own classes. */
export const CLASSES: string[] = [
  BACKGROUND,
  ...NETWORK_FIELDS,
  ...LINE_FIELD_NAMES.map((field) => `line.${field}`),
  ...TAX_FIELD_NAMES.map((field) => `tax.${field}`),
];
