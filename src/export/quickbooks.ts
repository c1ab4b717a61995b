import { sum } from '../model/money';
import { billFiles, billOf, billSettings, numberWithin, type Written } from './bills';
import { asText } from './csv';
import type { Exporter } from './exporter';
import type { Setting } from './settings';

const SETTINGS = billSettings('quickbooks', { label: 'Account', hint: 'Its name in your chart of accounts' });
const TAXING: Setting = {
  key: 'quickbooks.taxing',
  label: 'Tax on purchases',
  choices: { codes: 'Has tax codes (VAT, GST)', cost: 'Is part of the cost (as in the US)' },
};
const TAX: Setting = {
  key: 'quickbooks.tax',
  by: 'rate',
  label: 'Tax code',
  hint: 'As QuickBooks shows it, such as 20.0% S',
};

const LONGEST_NUMBER = 21;
const MOST_ROWS = 1000;
const COLUMNS = `*BillNo *Supplier *BillDate *DueDate *Account LineDescription *LineAmount LineTaxCode LineTaxAmount
  Currency`.split(/\s+/);

export default {
  settings: [...Object.values(SETTINGS), TAXING, TAX],
  prepare(_, needs) {
    const bill = billOf(needs, SETTINGS);
    if (!bill) return undefined;
    if (bill.isCredit)
      return needs.refuse('It is a credit note, which QuickBooks does not import. Enter it as a supplier credit.');
    if (bill.rows.length >= MOST_ROWS)
      return needs.refuse(`It has more rows than an import takes. Export one row for each tax rate.`);
    const number = asText(numberWithin(needs, asText(bill.number), LONGEST_NUMBER) ?? '');
    const hasCodes = needs.setting(TAXING) === 'codes';
    const rows = bill.rows.map(({ account, description, net, tax, rate }) => [
      ...[number, asText(bill.supplier), bill.date, bill.dueDate, account, asText(description)],
      ...(hasCodes ? [net, needs.setting(TAX, rate), tax] : [sum([net, tax]), '', '']),
      bill.currency,
    ]);
    return { number, rows };
  },
  write: billFiles({ name: 'quickbooks', columns: COLUMNS, mostBills: 100, mostRows: MOST_ROWS - 1 }),
} satisfies Exporter<Written>;
