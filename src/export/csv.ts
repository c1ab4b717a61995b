import Papa from 'papaparse';
import { FIELD_NAMES, FIELDS, LINE_FIELD_NAMES, LINE_FIELDS, type FieldKind, type FieldName } from '../model/fields';
import type { Invoice, Value } from '../model/invoice';
import type { Exported, Exporter } from './exporter';
import { stemOf } from './file-name';

/** Without it, Excel reads UTF-8 as the computer's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** The places where a spreadsheet would start a formula. Some regions split cells at a semicolon, even in quotes. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** The invoice's fields that each of its lines repeats. */
const LINE_CONTEXT: FieldName[] = ['documentType', 'invoiceNumber', 'issueDate', 'seller.name', 'currency'];

type Values<Name extends string> = Partial<Record<Name, Value>>;

const asText = (text: string): string => text.replace(FORMULA_START, "'");

function cells<Name extends string>(names: Name[], kinds: Record<Name, FieldKind>, values: Values<Name>): string[] {
  return names.map((name) => {
    const value = values[name]?.value ?? '';
    const isNumber = (kinds[name] === 'amount' || kinds[name] === 'number') && DECIMAL.test(value);
    return isNumber ? value : asText(value);
  });
}

const toCheck = <Name extends string>(names: Name[], values: Values<Name>): Name[] =>
  names.filter((name) => values[name]?.value && values[name].status === 'check');

/** A table whose rows start with the file's name and the invoice's position in that file. */
function table(name: string, columns: string[], rowsOf: (invoice: Invoice) => string[][]): Exporter['write'] {
  return (files: Exported[]) => {
    const rows = files.flatMap((file) =>
      file.invoices.flatMap((invoice, index) =>
        rowsOf(invoice).map((row) => [asText(file.name), String(index + 1), ...row]),
      ),
    );
    const text = Papa.unparse([['file', 'invoice', ...columns], ...rows]);
    return new File([BYTE_ORDER_MARK, text, '\r\n'], `${stemOf(files)}-${name}.csv`, { type: 'text/csv' });
  };
}

export const invoicesCsv: Exporter = {
  label: 'Invoices CSV',
  hint: 'One row for each invoice',
  write: table('invoices', ['pages', ...FIELD_NAMES, 'toCheck', 'warnings'], ({ pages, fields, lines, warnings }) => {
    const inLines = lines.some((line) => toCheck(LINE_FIELD_NAMES, line).length > 0) ? ['lines'] : [];
    return [
      [
        pages.join(' '),
        ...cells(FIELD_NAMES, FIELDS, fields),
        [...toCheck(FIELD_NAMES, fields), ...inLines].join(' '),
        asText(warnings.map(({ message }) => message).join(' ')),
      ],
    ];
  }),
};

export const linesCsv: Exporter = {
  label: 'Lines CSV',
  hint: 'One row for each line item',
  write: table('lines', [...LINE_CONTEXT, 'line', ...LINE_FIELD_NAMES, 'toCheck'], ({ fields, lines }) =>
    lines
      .filter((line) => LINE_FIELD_NAMES.some((name) => line[name]?.value))
      .map((line, index) => [
        ...cells(LINE_CONTEXT, FIELDS, fields),
        String(index + 1),
        ...cells(LINE_FIELD_NAMES, LINE_FIELDS, line),
        [...toCheck(LINE_CONTEXT, fields), ...toCheck(LINE_FIELD_NAMES, line)].join(' '),
      ]),
  ),
};
