import { isIban } from '../locale/check-digits';
import { fold } from '../locale/text';
import type { Value } from '../model/invoice';

/** A bank account as an invoice names it. */
export interface Account {
  field: 'iban' | 'accountNumber';
  number: string;
  /** The sort code or routing number beside a domestic number. */
  bankCode?: string;
}

type Fields = Partial<Record<string, Pick<Value, 'value' | 'runnersUp'>>>;

export const accountText = ({ number, bankCode }: Account): string => (bankCode ? `${bankCode} ${number}` : number);
export const accountKey = ({ number, bankCode = '' }: Account): string => `${fold(bankCode)} ${fold(number)}`;

/** An IBAN holds the digits of its domestic account number, though not always in their printed order. */
const holds = (iban: Account, printed = ''): boolean =>
  (printed.match(/[1-9]\d*/g) ?? []).every((digits) => iban.number.includes(digits));

function hasSameNumber(a: Account, b: Account): boolean {
  if (a.field === b.field) return fold(a.number) === fold(b.number);
  return a.field === 'iban' ? holds(a, b.number) : holds(b, a.number);
}

const namesBank = ({ field, bankCode }: Account): boolean => field === 'iban' || bankCode !== undefined;

function hasSameBank(a: Account, b: Account): boolean {
  if (a.bankCode && b.bankCode) return fold(a.bankCode) === fold(b.bankCode);
  return a.field === 'iban' ? holds(a, fold(b.bankCode ?? '')) : holds(b, fold(a.bankCode ?? ''));
}

/** A number whose bank is not named stands for that number at any bank, unless another of the list names the bank. */
export function isAmong(account: Account, list: Account[]): boolean {
  const alike = list.filter((other) => hasSameNumber(account, other));
  const atBanks = alike.filter(namesBank);
  return atBanks.length > 0 ? atBanks.some((other) => hasSameBank(account, other)) : alike.length > 0;
}

/** Every account that a person might pay into. A second IBAN on the page is among the first one's runners-up. */
export function accountsOn({ fields: { iban, accountNumber, bankCode } }: { fields: Fields }): Account[] {
  const others = (iban?.runnersUp ?? []).map(({ value }) => value).filter(isIban);
  const ibans = [...new Set(iban?.value ? [iban.value, ...others] : [])].map((number): Account => ({
    field: 'iban',
    number,
  }));
  const domestic: Account[] = accountNumber?.value
    ? [{ field: 'accountNumber', number: accountNumber.value, ...(bankCode?.value && { bankCode: bankCode.value }) }]
    : [];
  return [...ibans, ...domestic.filter((account) => !isAmong(account, ibans))];
}
