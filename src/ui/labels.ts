import { isInvoice, type FileDocument } from '../edit/file-documents';
import { DOCUMENT_TYPES, type LineField } from '../model/fields';
import type { Finding, Slot, Source } from '../model/invoice';
import { fieldLabel } from '../model/labels';
import type { BlockType } from '../model/page';
import type { OtherDocument } from '../model/reading';
import type { ShownStatus } from './slots';
import { say, t } from './words';

export const STATUS_LABELS: Record<ShownStatus, string> = {
  verified: 'Verified',
  likely: 'Likely',
  check: 'To check',
  minor: 'Minor doubt',
  confirmed: 'Confirmed',
  edited: 'Edited',
};

const SOURCE_LABELS: Record<Source, string> = {
  text: 'Printed as',
  ocr: 'Read from the picture as',
  xml: 'In the e-invoice as',
  qr: 'In the QR code as',
  user: 'Entered as',
};

/** "Printed as “119,00”". A stated value that was found on the page has the page's text. */
export function sourceInWords({ source, text, value }: Finding): string {
  const isPrinted = (source === 'xml' || source === 'qr') && text !== value;
  return `${SOURCE_LABELS[isPrinted ? 'text' : source]} “${text}”`;
}

export const BLOCK_LABELS: Record<BlockType, string> = {
  title: 'Title',
  general: 'General',
  seller: 'Seller',
  buyer: 'Buyer',
  delivery: 'Delivery',
  bank: 'Bank',
  'page-number': 'Page number',
};

/** A name that holds away from the value's group or grid: "Seller name", "Line 2 amount". */
export function slotLabel(slot: Slot): string {
  if (slot.part === 'lines') return `Line ${slot.row + 1} ${t(`lineInSentence.${slot.field}`)}`;
  if (slot.part === 'taxes') return `Tax row ${slot.row + 1} ${t(`taxInSentence.${slot.field}`)}`;
  return say(fieldLabel(slot.field));
}

export const columnLabel = (field?: LineField): string => (field ? t(`line.${field}`) : 'Not read');

export const SET_ASIDE_LABELS: Record<OtherDocument['kind'], string> = {
  letter: 'Letter',
  statement: 'Statement',
  quote: 'Quote',
  order: 'Order',
  copy: 'Second copy',
  unknown: 'Not an invoice',
};

/** "Invoice AJ-2041", "Letter" */
export function documentLabel(document: FileDocument): string {
  if (!isInvoice(document)) return SET_ASIDE_LABELS[document.kind];
  const { documentType, invoiceNumber } = document.fields;
  const type = DOCUMENT_TYPES.find((other) => other === documentType?.value) ?? 'invoice';
  return `${t(`documentType.${type}`)} ${invoiceNumber?.value ?? ''}`.trim();
}

/** "page 3", "pages 1–2, 5" */
export function pageRange(pages: number[]): string {
  const starts = pages.filter((page, at) => pages[at - 1] !== page - 1);
  const ends = pages.filter((page, at) => pages[at + 1] !== page + 1);
  const runs = starts.map((start, at) => (start === ends[at] ? start : `${start}–${ends[at]}`));
  return `${pages.length === 1 ? 'page' : 'pages'} ${runs.join(', ')}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
