import { isZero, negate, rounded, sum } from '../model/money';
import { bookingOf, fitsCents, rowName, rowsOf, wholeRows } from './booking/booking';
import type { Row } from './booking/rows';
import { csvText } from './csv';
import type { Needs } from './needs';
import { matching, type Setting } from './settings';

// What the bill imports of Xero and QuickBooks have in common.

export interface BillRow extends Pick<Row, 'line'> {
  description: string;
  account: string;
  /** Both are negative on a credit note. */
  net: string;
  tax: string;
  /** The tax rate, by which the user's name for it is found. */
  rate: string;
}

export interface Bill {
  supplier: string;
  number: string;
  /** As the user's books write dates. */
  date: string;
  dueDate: string;
  currency: string;
  isCredit: boolean;
  total: string;
  rows: BillRow[];
}

/** A bill's rows in a file. */
export interface Written {
  number: string;
  rows: string[][];
}

export function billSettings(format: string, account: Pick<Setting, 'label' | 'hint'>) {
  return {
    account: { key: `${format}.account`, by: 'supplier', ...account },
    dates: {
      key: `${format}.dates`,
      label: 'Date order',
      hint: 'As your books show dates',
      choices: { 'day-first': '31/03/2025', 'month-first': '03/31/2025' },
    },
    rows: {
      key: `${format}.rows`,
      label: 'Rows',
      choices: { lines: 'One for each line', rates: 'One for each tax rate' },
      initial: 'lines',
    },
    dueDays: {
      key: `${format}.dueDays`,
      label: 'Days to pay',
      hint: 'Where no due date is printed. Empty: ask. A receipt is due on its date.',
      initial: '',
      expects: matching(/^\d{1,3}$/, 'a number of days'),
    },
    withholding: { key: `${format}.withholdingAccount`, label: 'Account for withholding', isRare: true },
  } satisfies Record<string, Setting>;
}

function daysAfter(date: string, days: number): string {
  const day = new Date(date);
  day.setUTCDate(day.getUTCDate() + days);
  return day.toISOString().slice(0, 10);
}

/** The invoice's number, or the one that the user gives in its place if it is longer than `most`. */
export function numberWithin(needs: Needs, number: string, most: number): string | undefined {
  const fitting = number.length <= most ? number : needs.require('shortNumber');
  return fitting && fitting.length > most ? needs.refuse(`Its number may have ${most} characters at most.`) : fitting;
}

export function billOf(needs: Needs, settings: ReturnType<typeof billSettings>): Bill | undefined {
  const [supplier, number, date] = (['seller.name', 'invoiceNumber', 'issueDate'] as const).map(needs.require);
  // A receipt is paid when it is issued.
  const days = needs.printed('documentType') === 'receipt' ? '0' : needs.setting(settings.dueDays);
  const dueDate = days && !needs.printed('dueDate') ? date && daysAfter(date, Number(days)) : needs.require('dueDate');
  const [currency, booking] = [needs.require('currency'), bookingOf(needs)];
  if (!booking || !fitsCents(needs, booking)) return undefined;

  const account = needs.setting(settings.account, supplier);
  const untaxed = (description: string, net: string, accountOf = (): string => account): BillRow[] =>
    isZero(net) ? [] : [{ description, account: accountOf(), net, tax: '0', rate: '0' }];
  const own = needs.setting(settings.rows) === 'rates' ? wholeRows(booking) : rowsOf(needs, booking);
  const signed = (amount: string): string => rounded(booking.isCredit ? negate(amount) : amount, 2);
  const rows = [
    ...own.map((row) => ({ ...row, description: rowName(row), account })),
    ...untaxed('Stamp duty', booking.stampDuty),
    ...untaxed('Rounding', booking.rounding),
    ...untaxed('Withholding', booking.withholding, () => needs.setting(settings.withholding)),
  ].map((row) => ({ ...row, net: signed(row.net), tax: signed(row.tax) }));

  const order = needs.setting(settings.dates) === 'month-first' ? '$2/$3/$1' : '$3/$2/$1';
  const written = (iso = ''): string => iso.replace(/^(\d+)-(\d+)-(\d+)$/, order);
  // A bill with a gap is made all the same, so that the settings that it will need are asked for at once.
  return {
    supplier: supplier ?? '',
    number: number ?? '',
    date: written(date),
    dueDate: written(dueDate),
    currency: currency ?? '',
    isCredit: booking.isCredit,
    total: sum(rows.flatMap(({ net, tax }) => [net, tax])),
    rows,
  };
}

interface Layout {
  name: string;
  columns: string[];
  mostBills: number;
  mostRows: number;
}

/** An import joins rows by their bill's number, so two bills with one number never share a file. */
export const billFiles = ({ name, columns, mostBills, mostRows }: Layout) =>
  function* write(bills: Written[], { stem }: { stem: string }): Generator<File> {
    const parts: { numbers: Set<string>; rows: string[][] }[] = [];
    for (const { number, rows } of bills) {
      const key = number.toLowerCase();
      const part = parts.find(
        ({ numbers, rows: held }) =>
          !numbers.has(key) && numbers.size < mostBills && held.length + rows.length <= mostRows,
      );
      part?.numbers.add(key);
      part?.rows.push(...rows);
      if (!part) parts.push({ numbers: new Set([key]), rows: [...rows] });
    }
    for (const [at, { rows }] of parts.entries()) {
      const part = parts.length > 1 ? `-${at + 1}` : '';
      yield new File([csvText([columns, ...rows])], `${stem}-${name}${part}.csv`, { type: 'text/csv' });
    }
  };
