import { prove } from '../decide/prove';
import { isSameMessage } from '../messages/message';
import { FIELD_NAMES } from '../model/fields';
import { isVouched, type Invoice, type Value, type Warning } from '../model/invoice';
import type { Part, Row } from './cells';
import { droppedFrom } from './dropped-rows';

type Values = Partial<Record<string, Value>>;

/** Those of a row's values, or an invoice's, that a person has vouched for or moved. */
export const editsIn = (values: Values = {}): Record<string, Value> =>
  Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      value && (isVouched(value) || value.moved) ? [[name, value]] : [],
    ),
  );

/** Rows that a person has added, changed, deleted or set out stay whole. So do XML's, of which a deleted one leaves no trace. */
function isWorkedOn(invoice: Invoice, part: Part): boolean {
  const isKept = (row: Row): boolean => {
    const values = Object.values(row);
    return values.length === 0 || values.some((value) => isVouched(value) || value?.source === 'xml');
  };
  const rows: Row[] = invoice[part];
  return (
    rows.some(isKept) ||
    droppedFrom(invoice).some((row) => row.part === part) ||
    (part === 'lines' && invoice.itemTables !== undefined)
  );
}

/** The others are about the file or the library, or come from the checks. */
const comesOfReading = ({ code }: Warning): boolean => /^(xml-|qr-|own-invoice$)/.test(code);

/** A hidden figure may lie under a value that is only now read. What was found before stays. */
const isNewlyFound = ({ code, message }: Warning, { warnings }: Invoice): boolean =>
  code === 'hidden-text' && !warnings.some((known) => isSameMessage(known.message, message));

/** An invoice with the values of a fresh reading, but for all that a person has done to it. */
export function keepingEdits(invoice: Invoice, fresh: Invoice): Invoice {
  const fields = { ...fresh.fields, ...editsIn(invoice.fields) };
  const custom = { ...fresh.custom, ...editsIn(invoice.custom) };
  return prove({
    ...invoice,
    fields: Object.fromEntries(FIELD_NAMES.flatMap((name) => (fields[name] ? [[name, fields[name]]] : []))),
    custom: Object.keys(custom).length > 0 ? custom : undefined,
    lines: isWorkedOn(invoice, 'lines') ? invoice.lines : fresh.lines,
    taxes: isWorkedOn(invoice, 'taxes') ? invoice.taxes : fresh.taxes,
    warnings: [
      ...invoice.warnings.filter((warning) => !comesOfReading(warning)),
      ...fresh.warnings.filter((warning) => comesOfReading(warning) || isNewlyFound(warning, invoice)),
    ],
    taught: fresh.taught,
  });
}

export { haveSameValues } from './same-values';
