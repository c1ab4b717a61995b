import { message } from '../messages/message';
import { sum } from '../model/money';
import { billFiles, billOf, billSettings, numberWithin, type Written } from './bills';
import { asText } from './csv';
import type { Exporter } from './exporter';
import type { Setting } from './settings';

const SETTINGS = billSettings('quickbooks', {
  label: message('setting.quickBooksAccount'),
  hint: message('setting.quickBooksAccount.hint'),
});
const TAXING: Setting = {
  key: 'quickbooks.taxing',
  label: message('setting.taxing'),
  choices: { codes: message('setting.taxing.codes'), cost: message('setting.taxing.cost') },
};
const TAX: Setting = {
  key: 'quickbooks.tax',
  by: 'rate',
  label: message('setting.quickBooksTax'),
  hint: message('setting.quickBooksTax.hint'),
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
    if (bill.isCredit) return needs.refuse(message('quickBooks.creditNote'));
    if (bill.rows.length >= MOST_ROWS) return needs.refuse(message('quickBooks.tooManyRows'));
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
