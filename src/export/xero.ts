import { message } from '../messages/message';
import { numberOf } from '../model/invoice';
import { absolute, equal, isNegative, isZero, multiply, negate, placesOf, rounded } from '../model/money';
import { billFiles, billOf, billSettings, type BillRow, type Written } from './bills';
import { asText } from './csv';
import type { Exporter } from './exporter';
import type { Setting } from './settings';

const SETTINGS = billSettings('xero', {
  label: message('setting.xeroAccount'),
  hint: message('setting.xeroAccount.hint'),
});
const TAX: Setting = {
  key: 'xero.tax',
  by: 'rate',
  label: message('setting.xeroTax'),
  hint: message('setting.xeroTax.hint'),
};

/** Those of Xero's bill template, which must all be there. */
const COLUMNS = `*ContactName EmailAddress POAddressLine1 POAddressLine2 POAddressLine3 POAddressLine4 POCity PORegion
  POPostalCode POCountry *InvoiceNumber *InvoiceDate *DueDate Total InventoryItemCode Description *Quantity *UnitAmount
  *AccountCode *TaxType TaxAmount TrackingName1 TrackingOption1 TrackingName2 TrackingOption2 Currency`.split(/\s+/);

/** Xero multiplies the two, at two decimals each. Where that would not give the row's amount, it is one of that amount. */
function quantityAndPrice({ line, net }: BillRow): [quantity: string, price: string] {
  const [quantity = '0', price = '0'] = [line?.quantity, line?.unitPrice].map((found) =>
    absolute(numberOf(found) ?? '0'),
  );
  const isExact = !isZero(net) && placesOf([quantity, price]) <= 2 && equal(multiply(quantity, price), absolute(net));
  return isExact ? [quantity, rounded(isNegative(net) ? negate(price) : price, 2)] : ['1', net];
}

/** Bills without tax in their prices. One with a negative total is a credit note to Xero. */
export default {
  settings: [...Object.values(SETTINGS), TAX],
  prepare(_, needs) {
    const bill = billOf(needs, SETTINGS);
    if (!bill) return undefined;
    const rows = bill.rows.map((row) => {
      const [quantity, price] = quantityAndPrice(row);
      const cells: Record<string, string> = {
        '*ContactName': asText(bill.supplier),
        '*InvoiceNumber': asText(bill.number),
        '*InvoiceDate': bill.date,
        '*DueDate': bill.dueDate,
        Total: bill.total,
        Description: asText(row.description),
        '*Quantity': quantity,
        '*UnitAmount': price,
        '*AccountCode': row.account,
        '*TaxType': needs.setting(TAX, row.rate),
        TaxAmount: row.tax,
        Currency: bill.currency,
      };
      return COLUMNS.map((column) => cells[column] ?? '');
    });
    return { number: bill.number, rows };
  },
  write: billFiles({ name: 'xero', columns: COLUMNS, mostBills: 500, mostRows: Infinity }),
} satisfies Exporter<Written>;
