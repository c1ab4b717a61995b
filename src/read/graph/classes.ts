import { FIELD_NAMES, LINE_FIELD_NAMES, TAX_FIELD_NAMES } from '../../model/fields';

export const BACKGROUND = 'other';

/** What the network is trained to tell apart. A shipped network lists its own classes. */
export const CLASSES: string[] = [
  BACKGROUND,
  ...FIELD_NAMES,
  ...LINE_FIELD_NAMES.map((field) => `line.${field}`),
  ...TAX_FIELD_NAMES.map((field) => `tax.${field}`),
];
