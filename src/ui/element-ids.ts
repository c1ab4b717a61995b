import type { Slot } from '../model/invoice';
import { slotKey } from './slots';

// The ids by which one part of the screen refers to another.

export const inputId = (slot: Slot): string => `value-${slotKey(slot)}`;
export const addRowId = (part: Slot['part']): string => `add-${part}`;
export const REASON_ID = 'reason';
export const CHOICES_ID = 'choices';
export const PAGES_ID = 'pages';
export const EXPORT_ID = 'export';
