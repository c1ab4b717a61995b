import { bookingOf, fitsCents, rowName, rowsOf, wholeRows } from '../books/booking';
import type { Row } from '../books/rows';
import { message } from '../messages/message';
import { english } from '../messages/words';
import { isZero, rounded, sum } from '../model/money';
import { exportedSign } from '../model/signs';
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
      label: message('setting.dates'),
      hint: message('setting.dates.hint'),
      choices: { 'day-first': message('setting.dates.dayFirst'), 'month-first': message('setting.dates.monthFirst') },
    },
    rows: {
      key: `${format}.rows`,
      label: message('setting.rows'),
      choices: { lines: message('setting.rows.lines'), rates: message('setting.rows.rates') },
      initial: 'lines',
    },
    dueDays: {
      key: `${format}.dueDays`,
      label: message('setting.dueDays'),
      hint: message('setting.dueDays.hint'),
      initial: '',
      problem: matching(/^\d{1,3}$/, (text) => message('mistyped.days', { text })),
    },
    withholding: { key: `${format}.withholdingAccount`, label: message('setting.withholdingAccount'), isRare: true },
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
  return fitting && fitting.length > most ? needs.refuse(message('bill.numberTooLong', { most })) : fitting;
}

export function billOf(needs: Needs, settings: ReturnType<typeof billSettings>): Bill | undefined {
  const [supplier, number, date] = (['seller.name', 'invoiceNumber', 'issueDate'] as const).map(needs.require);
  // A receipt is paid when it is issued.
  const days = needs.printed('documentType') === 'receipt' ? '0' : needs.setting(settings.dueDays);
  const dueDate = days && !needs.printed('dueDate') ? date && daysAfter(date, Number(days)) : needs.require('dueDate');
  const [currency, booking] = [needs.require('currency'), bookingOf(needs)];
  if (!booking || !fitsCents(needs, booking)) return undefined;

  const account = needs.setting(settings.account, supplier);
  const untaxed = (term: 'stampDuty' | 'rounding' | 'withholding', accountOf = (): string => account): BillRow[] =>
    isZero(booking[term])
      ? []
      : [
          {
            description: english.t(`bookedRow.${term}`),
            account: accountOf(),
            net: booking[term],
            tax: '0',
            rate: '0',
          },
        ];
  const own = needs.setting(settings.rows) === 'rates' ? wholeRows(booking) : rowsOf(needs, booking);
  const signed = (amount: string): string => rounded(exportedSign(booking.isCredit)(amount), 2);
  const rows = [
    ...own.map((row) => ({ ...row, description: english.say(rowName(row)), account })),
    ...untaxed('stampDuty'),
    ...untaxed('rounding'),
    ...untaxed('withholding', () => needs.setting(settings.withholding)),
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
