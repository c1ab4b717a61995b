import { accountKey, type Account } from './accounts';
import { blankRecord, withFirm, withRecord } from './seller-records';
import type { SellerEdit } from './stored-marks';
import type { Listed, Supplier } from './suppliers';

// What a person does to the suppliers' records.

function placing(sellers: Listed[]): SellerEdit[] {
  const firm = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return sellers.map((seller) => ({ seller, edit: (record) => withFirm(record, firm) }));
}

export const merging = (a: Supplier, b: Supplier): SellerEdit[] => placing([...a.sellers, ...b.sellers]);

/** The seller takes its invoices with it, and what was said of their accounts. */
export const parting = ({ sellers }: Supplier, seller: Listed): SellerEdit[] => [
  ...placing([seller]),
  ...placing(sellers.filter(({ id }) => id !== seller.id)),
];

export const forgetting = ({ sellers }: Supplier): SellerEdit[] =>
  sellers.map((seller) => ({ seller, edit: blankRecord }));

const accountsOf = ({ marks, past, verdicts }: Listed): Account[] => [
  ...[...marks, ...past].flatMap(({ accounts }) => accounts),
  ...verdicts.map(({ account }) => account),
];

/** It is noted with each seller that has named the account. It has the last word, even if a clock has run ahead. */
export function trusting({ sellers, verdicts }: Supplier, account: Account, isTrusted: boolean): SellerEdit[] {
  const at = new Date(Math.max(Date.now(), Date.parse(verdicts[0]?.at ?? '') + 1 || 0)).toISOString();
  return sellers
    .filter((seller) => accountsOf(seller).some((other) => accountKey(other) === accountKey(account)))
    .map((seller) => ({ seller, edit: (record) => withRecord(record, { verdicts: [{ account, isTrusted, at }] }) }));
}
