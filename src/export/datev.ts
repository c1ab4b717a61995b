import { bookingOf, fitsCents } from '../books/booking';
import { converted, rateOf } from '../books/conversion';
import { message, type Message } from '../messages/message';
import { absolute, apportion, isNegative, isZero, quotient, rounded, sum } from '../model/money';
import { exportedSign } from '../model/signs';
import { numberWithin } from './bills';
import { COLUMNS, textCell, windows1252 } from './datev-format';
import type { Exporter } from './exporter';
import { inLatin } from './latin';
import type { Needs } from './needs';
import { matching, type Setting, type Settings } from './settings';

const LENGTH: Setting = {
  key: 'datev.accountLength',
  label: message('setting.accountLength'),
  hint: message('setting.accountLength.hint'),
  initial: '4',
  problem: matching(/^[4-8]$/, (text) => message('mistyped.accountLength', { text })),
};
const lengthIn = (settings: Settings): number => Number(settings.get(LENGTH) ?? LENGTH.initial);
const ledgerAccount = (value: string, settings: Settings): Message | undefined =>
  /^\d*[1-9]\d*$/.test(value) && value.length <= lengthIn(settings)
    ? undefined
    : message('mistyped.ledgerAccount', { text: value, digits: lengthIn(settings) });

const SETTINGS = {
  adviser: {
    key: 'datev.adviser',
    label: message('setting.adviser'),
    hint: message('setting.adviser.hint'),
    problem: matching(/^[1-9]\d{3,6}$/, (text) => message('mistyped.adviser', { text })),
  },
  client: {
    key: 'datev.client',
    label: message('setting.client'),
    hint: message('setting.client.hint'),
    problem: matching(/^[1-9]\d{0,4}$/, (text) => message('mistyped.client', { text })),
  },
  firstMonth: {
    key: 'datev.firstMonth',
    label: message('setting.firstMonth'),
    initial: '1',
    problem: matching(/^([1-9]|1[0-2])$/, (text) => message('mistyped.month', { text })),
  },
  length: LENGTH,
  account: {
    key: 'datev.account',
    by: 'supplier',
    label: message('setting.datevAccount'),
    hint: message('setting.datevAccount.hint'),
    problem: ledgerAccount,
  },
  creditor: {
    key: 'datev.creditor',
    by: 'supplier',
    label: message('setting.creditor'),
    hint: message('setting.creditor.hint'),
    problem: (value, settings) =>
      /^[1-9]\d*$/.test(value) && value.length === lengthIn(settings) + 1
        ? undefined
        : message('mistyped.creditor', { text: value, digits: lengthIn(settings) + 1 }),
  },
  tax: {
    key: 'datev.tax',
    by: 'rate',
    label: message('setting.datevTax'),
    hint: message('setting.datevTax.hint'),
    problem: matching(/^(\d{1,4}|none)$/, (text) => message('mistyped.taxKey', { text })),
  },
  withholding: {
    key: 'datev.withholdingAccount',
    label: message('setting.withholdingAccount'),
    isRare: true,
    problem: ledgerAccount,
  },
} satisfies Record<string, Setting>;

const LONGEST = { number: 36, text: 60 };
const MOST_BOOKINGS = 99_999;

interface Voucher {
  date: string;
  lines: string[];
}

const decimal = (amount: string, places = 2): string => rounded(absolute(amount), places).replace('.', ',');
const compactDate = (iso = ''): string => iso.replaceAll('-', '');
const dayFirst = (iso = ''): string => iso.split('-').reverse().join('');

/** Belegfeld 1 takes few signs. One at its start would be a formula to a spreadsheet. */
const voucherNumber = (number: string): string =>
  inLatin(number)
    .replace(/\s/g, '')
    .replace(/[^A-Za-z\d$&%*+/-]/g, '-')
    .replace(/^[+-]+/, '');

/** The column Skonto is only for the booking of a payment, so a discount that is on offer goes into the voucher's notes. */
function discountCells({ printed }: Needs): Record<string, string> {
  const [rate, amount, until] = (['earlyDiscountRate', 'earlyDiscount', 'earlyDiscountDate'] as const).map(printed);
  const terms = [rate && `${decimal(rate)} %`, amount && decimal(amount), until?.split('-').reverse().join('.')];
  const text = terms.filter(Boolean).join(' / ');
  return text ? { 'Beleginfo - Art 1': textCell('Skonto'), 'Beleginfo - Inhalt 1': textCell(text) } : {};
}

function header(settings: Settings, yearStart: string, dates: string[]): string {
  const [adviser, client] = [settings.get(SETTINGS.adviser), settings.get(SETTINGS.client)];
  const now = new Date().toISOString().replace(/\D/g, '');
  const [from, to] = [dates[0], dates.at(-1)].map(compactDate);
  // The 1 is financial accounting. The second 0 leaves the batch unlocked, so that it can still be corrected.
  return (
    `"EXTF";700;21;"Buchungsstapel";13;${now};;"RE";"";"";${adviser};${client};${compactDate(yearStart)};` +
    `${lengthIn(settings)};${from};${to};"Tallyproof";"";1;0;0;"EUR";;"";;;"";;;"";""`
  );
}

/** One gross booking for each tax rate, from the creditor to the expense account. DATEV works the tax out by its key. */
export default {
  settings: Object.values(SETTINGS),
  prepare(_, needs) {
    const [supplier, printed, date] = (['seller.name', 'invoiceNumber', 'issueDate'] as const).map(needs.require);
    const number = printed && numberWithin(needs, voucherNumber(printed), LONGEST.number);
    const [currency, booking] = [needs.require('currency'), bookingOf(needs)];
    const isForeign = currency !== undefined && currency !== 'EUR';
    const shown = isForeign ? converted(needs.invoice.fields, booking?.owed ?? '0', 'EUR') : undefined;
    const euros = isForeign ? (shown ?? needs.require('euroTotal')) : undefined;
    const rate = shown ? rateOf(needs.invoice.fields) : undefined;
    if (!booking || !fitsCents(needs, booking)) return undefined;
    if (isZero(booking.owed) || (euros && isZero(euros))) return needs.refuse(message('datev.zeroTotal'));

    const account = needs.setting(SETTINGS.account, supplier);
    const creditor = needs.setting(SETTINGS.creditor, supplier);
    const withheld = isZero(booking.withholding) ? '' : needs.setting(SETTINGS.withholding);
    const parts = [
      ...booking.shares.map(({ rate, net, tax }) => ({
        amount: sum([net, tax]),
        account,
        key: needs.setting(SETTINGS.tax, rate),
      })),
      { amount: sum([booking.stampDuty, booking.rounding]), account, key: 'none' },
      { amount: booking.withholding, account: withheld, key: 'none' },
    ].filter(({ amount }) => !isZero(amount));
    const inEuros = euros
      ? apportion(
          absolute(euros),
          parts.map(({ amount }) => amount),
          2,
        )
      : [];
    const lines = parts.map(({ amount, account, key }, at) => {
      const base = inEuros[at];
      const cells: Record<string, string | undefined> = {
        'Umsatz (ohne Soll/Haben-Kz)': decimal(amount),
        'Soll/Haben-Kennzeichen': textCell(isNegative(exportedSign(booking.isCredit)(amount)) ? 'S' : 'H'),
        'WKZ Umsatz': textCell(currency ?? ''),
        // DATEV takes what one euro costs.
        Kurs: euros && decimal(quotient(rate?.own ?? booking.owed, rate?.home ?? euros, 6), 6),
        ...(base && !isZero(base) && { 'Basis-Umsatz': decimal(base), 'WKZ Basis-Umsatz': textCell('EUR') }),
        Konto: creditor,
        'Gegenkonto (ohne BU-Schlüssel)': account,
        'BU-Schlüssel': textCell(key === 'none' ? '' : key),
        Belegdatum: dayFirst(date).slice(0, 4),
        'Belegfeld 1': textCell(voucherNumber(number ?? '')),
        Buchungstext: textCell(supplier ?? '', LONGEST.text),
        ...(at === 0 && discountCells(needs)),
        Festschreibung: '0',
        Fälligkeit: dayFirst(needs.printed('dueDate')),
      };
      return COLUMNS.map((column) => cells[column] ?? '').join(';');
    });
    return date === undefined ? undefined : { date, lines };
  },

  /** A booking's date has no year, so a file stays within one fiscal and one calendar year. */
  *write(vouchers, { settings }) {
    const month = (settings.get(SETTINGS.firstMonth) ?? '').padStart(2, '0');
    const batches: { period: string; yearStart: string; dates: string[]; lines: string[] }[] = [];
    for (const { date, lines } of vouchers.toSorted((a, b) => a.date.localeCompare(b.date))) {
      const year = Number(date.slice(0, 4));
      const yearStart = `${date.slice(5, 7) < month ? year - 1 : year}-${month}-01`;
      const [period, last] = [`${yearStart} ${year}`, batches.at(-1)];
      if (last?.period === period && last.lines.length + lines.length <= MOST_BOOKINGS) {
        last.dates.push(date);
        last.lines.push(...lines);
      } else batches.push({ period, yearStart, dates: [date], lines: [...lines] });
    }
    for (const { yearStart, dates, lines } of batches) {
      const text = [header(settings, yearStart, dates), COLUMNS.join(';'), ...lines, ''].join('\r\n');
      const name = `EXTF_Buchungsstapel_${compactDate(dates[0])}_${compactDate(dates.at(-1))}.csv`;
      yield new File([windows1252(text)], name, { type: 'text/csv' });
    }
  },
} satisfies Exporter<Voucher>;
