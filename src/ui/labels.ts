import type { Slot, Source, Status } from '../model/invoice';
import { FIELD_LABELS, LINE_LABELS, TAX_LABELS } from '../model/labels';
import type { BlockType } from '../model/page';

export const STATUS_LABELS: Record<Status, string> = {
  verified: 'Verified',
  likely: 'Likely',
  check: 'To check',
  edited: 'Edited',
};

export const SOURCE_LABELS: Record<Source, string> = {
  text: 'Printed as',
  ocr: 'Read from the picture as',
  xml: 'In the e-invoice as',
  qr: 'In the QR code as',
  user: 'Entered as',
};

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
  const within = (owner: string, label: string): string =>
    `${owner} ${label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())}`;
  if (slot.part === 'lines') return within(`Line ${slot.row + 1}`, LINE_LABELS[slot.field]);
  if (slot.part === 'taxes') return within(`Tax row ${slot.row + 1}`, TAX_LABELS[slot.field]);
  const party = /^(seller|buyer|delivery)\./.exec(slot.field)?.[1] as BlockType | undefined;
  return party ? within(BLOCK_LABELS[party], FIELD_LABELS[slot.field]) : FIELD_LABELS[slot.field];
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
