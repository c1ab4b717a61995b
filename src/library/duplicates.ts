import { message, type Message } from '../messages/message';
import type { Warning } from '../model/invoice';
import type { Mark } from './marks';
import { codeKey, isLink } from './sellers';

/** It comes after every time and date. */
const NEVER = '~';
const compare = (a = NEVER, b = NEVER): number => Number(a > b) - Number(a < b);

/** Of two copies, the original is the one that was approved or exported first. Arrival only settles a tie. */
const byPrecedence = (a: Mark, b: Mark): number =>
  compare(a.finishedAt, b.finishedAt) ||
  compare(a.date, b.date) ||
  a.order - b.order ||
  compare(a.fileId, b.fileId) ||
  a.page - b.page;
const agree = (a?: string, b?: string): boolean => a !== undefined && a === b;
const sameSeller = (a: Mark, b: Mark): boolean => agree(a.supplier, b.supplier);

/** How `mark` repeats another invoice. Copies within one file are the splitter's to find. */
function repeats(mark: Mark, other: Mark): Message | undefined {
  if (mark.fileId === other.fileId) return undefined;
  const file = other.fileName;
  if (agree(mark.hash, other.hash) && mark.page === other.page) return message('warning.sameFile', { file });
  if (mark.isCredit !== other.isCredit) return undefined;
  const [sameDate, sameTotal] = [agree(mark.date, other.date), agree(mark.total, other.total)];
  // Many suppliers share a number such as 1001, and this tells them apart at little cost.
  if (!sameSeller(mark, other) && !(sameDate && sameTotal)) return undefined;
  if (mark.number && other.number && codeKey(mark.number) === codeKey(other.number)) {
    // Some sellers count from 1 each year.
    const isNewSeries = !sameTotal && mark.date && other.date && mark.date.slice(0, 4) !== other.date.slice(0, 4);
    if (sameSeller(mark, other) && !isNewSeries) return message('warning.sameNumber', { file, number: other.number });
    // A scan's logo may give the seller another name.
    return sameDate && sameTotal ? message('warning.sameFigures', { file }) : undefined;
  }
  const areToldApart = mark.isNumberSure && other.isNumberSure;
  return sameDate && sameTotal && !areToldApart && sameSeller(mark, other)
    ? message('warning.possibleDuplicate', { file })
    : undefined;
}

/** A copy has at least one of these in common with its original. */
export const copyKeys = ({ keys }: Mark): string[] => keys.filter((key) => !isLink(key));

/** Finds copies among invoices whose suppliers are known. */
export class Duplicates {
  private readonly byKey = new Map<string, Mark[]>();

  constructor(marks: Mark[]) {
    for (const mark of marks.filter(({ isDiscarded }) => !isDiscarded).sort(byPrecedence))
      for (const key of copyKeys(mark)) {
        const sharing = this.byKey.get(key) ?? [];
        sharing.push(mark);
        this.byKey.set(key, sharing);
      }
  }

  /** The invoice that its warning names. Any that it repeats stands in for one that is discarded. */
  originalOf(mark: Mark): Mark | undefined {
    const isOriginal = (other: Mark): boolean =>
      (mark.isDiscarded || byPrecedence(other, mark) < 0) && repeats(mark, other) !== undefined;
    return copyKeys(mark)
      .flatMap((key) => this.byKey.get(key)?.find(isOriginal) ?? [])
      .sort(byPrecedence)[0];
  }

  cautionOf(mark: Mark): Warning | undefined {
    const original = this.originalOf(mark);
    const told = original && repeats(mark, original);
    return told && { code: 'duplicate', fields: [], message: told };
  }
}
