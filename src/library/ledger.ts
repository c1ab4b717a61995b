import { fold } from '../locale/text';
import { message, type Message } from '../messages/message';
import type { Warning } from '../model/invoice';
import { codeKey, type Mark } from './marks';

const byAge = (a: Mark, b: Mark): number => a.order - b.order || a.fileId.localeCompare(b.fileId) || a.page - b.page;
const sameSeller = (a: Mark, b: Mark): boolean => a.sellers.some((key) => b.sellers.includes(key));
const agree = (a?: string, b?: string): boolean => a !== undefined && a === b;

/** How `mark` repeats an earlier invoice. Copies within one file are the splitter's to find. */
function repeats(mark: Mark, earlier: Mark): Message | undefined {
  if (mark.fileId === earlier.fileId) return undefined;
  const file = earlier.fileName;
  if (agree(mark.hash, earlier.hash) && mark.page === earlier.page) return message('warning.sameFile', { file });
  if (mark.isCredit !== earlier.isCredit) return undefined;
  const [sameDate, sameTotal] = [agree(mark.date, earlier.date), agree(mark.total, earlier.total)];
  if (mark.number && earlier.number && codeKey(mark.number) === codeKey(earlier.number)) {
    // Some sellers count from 1 each year.
    const isNewSeries = !sameTotal && mark.date && earlier.date && mark.date.slice(0, 4) !== earlier.date.slice(0, 4);
    if (sameSeller(mark, earlier) && !isNewSeries)
      return message('warning.sameNumber', { file, number: earlier.number });
    // A scan's logo may give the seller another name.
    return sameDate && sameTotal ? message('warning.sameFigures', { file }) : undefined;
  }
  const areToldApart = mark.isNumberSure && earlier.isNumberSure;
  return sameDate && sameTotal && !areToldApart && sameSeller(mark, earlier)
    ? message('warning.possibleDuplicate', { file })
    : undefined;
}

const firstRepeated = (mark: Mark, related: Mark[]): Mark | undefined =>
  related.find((other) => byAge(other, mark) < 0 && repeats(mark, other));

const accountsOf = ({ iban, accountNumber }: Mark): string[] => [iban ?? [], accountNumber ?? []].flat();

/** An IBAN holds the digits of its domestic account number, though not always in their printed order. */
function isSameAccount(a: Mark, b: Mark): boolean {
  if (a.iban && b.iban) return a.iban === b.iban;
  if (a.accountNumber && b.accountNumber) return fold(a.accountNumber) === fold(b.accountNumber);
  const groups = (a.accountNumber ?? b.accountNumber)?.match(/[1-9]\d*/g) ?? [];
  return groups.every((digits) => (a.iban ?? b.iban)?.includes(digits));
}

/** A supplier's first account is trusted, and so is each that a person has accepted. */
function changedAccount(mark: Mark, related: Mark[]): Message | undefined {
  const [account] = accountsOf(mark);
  if (!account) return undefined;
  const ofSeller = related.filter((other) => accountsOf(other).length > 0 && sameSeller(mark, other));
  const [first] = ofSeller;
  if (!first || byAge(first, mark) > 0) return undefined;
  const trusted = ofSeller.filter((other) => other === first || other.isAccepted);
  if (trusted.some((other) => isSameAccount(mark, other))) return undefined;
  const last = trusted.findLast((other) => byAge(other, mark) < 0) ?? first;
  return message('warning.bankAccount', { file: last.fileName, before: accountsOf(last)[0] ?? '', account });
}

/** Invoices that are compared with each other. The order in which they are added does not matter. */
export class Ledger {
  private readonly byKey = new Map<string, Mark[]>();

  constructor(marks: Mark[] = []) {
    for (const mark of marks) this.add(mark);
  }

  add(mark: Mark): void {
    for (const key of mark.keys) {
      const marks = this.byKey.get(key) ?? [];
      marks.push(mark);
      this.byKey.set(key, marks);
    }
  }

  /** The invoice that its duplicate warning names. */
  originalOf = (mark: Mark): Mark | undefined => firstRepeated(mark, this.relatedTo(mark));

  cautionsOf(mark: Mark): Warning[] {
    const related = this.relatedTo(mark);
    const original = firstRepeated(mark, related);
    const duplicate = original && repeats(mark, original);
    const account = changedAccount(mark, related);
    const cautions: Warning[] = duplicate ? [{ code: 'duplicate', fields: [], message: duplicate }] : [];
    if (account)
      cautions.push({ code: 'bank-account', fields: [mark.iban ? 'iban' : 'accountNumber'], message: account });
    return cautions;
  }

  private relatedTo(mark: Mark): Mark[] {
    return [...new Set(mark.keys.flatMap((key) => this.byKey.get(key) ?? []))]
      .filter((other) => other.fileId !== mark.fileId || other.page !== mark.page)
      .sort(byAge);
  }
}
