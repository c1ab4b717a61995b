import type { LineField, TaxField } from '../model/fields';
import type { Slot, Value } from '../model/invoice';
export type CellSlot = Exclude<Slot, { part: 'fields' }>;
export type Part = CellSlot['part'];
export type CellField = LineField | TaxField;
export type Row = Partial<Record<CellField, Value>>;

/** The caller knows that the field belongs to the part. */
export const cellSlot = (part: Part, row: number, field: CellField): CellSlot => ({ part, row, field }) as CellSlot;
