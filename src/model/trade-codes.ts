/** The usual UNTDID 4461 codes. */
export const PAYMENT_MEANS: Record<string, string> = {
  10: 'Cash',
  20: 'Cheque',
  30: 'Bank transfer',
  31: 'Bank transfer',
  42: 'Bank transfer',
  48: 'Card',
  49: 'Direct debit',
  54: 'Card',
  55: 'Card',
  58: 'SEPA transfer',
  59: 'SEPA direct debit',
};

/** The usual unit codes of UN/ECE Recommendation 20. */
export const UNITS: Record<string, string> = {
  C62: 'pc',
  H87: 'pc',
  EA: 'pc',
  NIU: 'pc',
  HUR: 'h',
  MIN: 'min',
  DAY: 'day',
  WEE: 'week',
  MON: 'month',
  ANN: 'year',
  KGM: 'kg',
  GRM: 'g',
  TNE: 't',
  LTR: 'l',
  MTR: 'm',
  MTK: 'm²',
  MTQ: 'm³',
  KMT: 'km',
  KWH: 'kWh',
  LS: 'lump sum',
};
