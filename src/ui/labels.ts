import { isInvoice, type FileDocument } from '../edit/file-documents';
import { message, type Message } from '../messages/message';
import { DOCUMENT_TYPES, type LineField } from '../model/fields';
import type { Finding, Slot } from '../model/invoice';
import { fieldLabel } from '../model/labels';

/** "Printed as “119,00”". A stated value that was found on the page has the page's text. */
export function sourceLabel({ source, text, value }: Finding): Message {
  const isPrinted = (source === 'xml' || source === 'qr') && text !== value;
  return message(`source.${isPrinted ? 'text' : source}`, { text });
}

/** A name that holds away from the value's group or grid: "Seller name", "Line 2 amount". */
export function slotLabel(slot: Slot): Message {
  if (slot.part === 'fields') return fieldLabel(slot.field);
  const column = message(slot.part === 'lines' ? `lineInSentence.${slot.field}` : `taxInSentence.${slot.field}`);
  return message(`slot.${slot.part}`, { row: slot.row + 1, column });
}

export const columnLabel = (field?: LineField): Message => message(field ? `line.${field}` : 'slot.unreadColumn');

/** "Invoice AJ-2041", "Letter" */
export function documentLabel(document: FileDocument): Message {
  if (!isInvoice(document)) return message(`otherDocument.${document.kind}`);
  const { documentType, invoiceNumber } = document.fields;
  const type = message(`documentType.${DOCUMENT_TYPES.find((other) => other === documentType?.value) ?? 'invoice'}`);
  return invoiceNumber?.value ? message('document.numbered', { type, number: invoiceNumber.value }) : type;
}
