import type { Message } from '../messages/message';
import type { Basis } from './basis';
import type { ShareBox } from './box';
import {
  customName,
  isCustom,
  isHomeAmount,
  kindOfField,
  LINE_FIELDS,
  TAX_FIELDS,
  type FieldKey,
  type FieldKind,
  type FieldName,
  type LineField,
  type TaxField,
} from './fields';
import { isDecimal } from './money';
import type { OtherDocument } from './other-document';

/** The ISO 639-1 code of a language in `src/locale/languages`. */
export type LanguageCode = string;

export const STATUSES = ['verified', 'likely', 'check', 'confirmed', 'edited'] as const;
export type Status = (typeof STATUSES)[number];

/** A person has confirmed or edited it, so no check and no later reading changes it. */
export const isVouched = (value?: { status: Status }): boolean =>
  value?.status === 'confirmed' || value?.status === 'edited';

export const isEdited = (value?: { status?: Status }): boolean => value?.status === 'edited';

export const SOURCES = ['text', 'ocr', 'xml', 'qr', 'user'] as const;
export type Source = (typeof SOURCES)[number];

/** A value and where it comes from. */
export interface Finding {
  /** Normalised: a plain decimal, an ISO date, an ISO currency, an identifier without spaces. */
  value: string;
  /** As printed or typed. */
  text: string;
  source: Source;
  /** Both are absent where the value has no place on a page. */
  page?: number;
  box?: ShareBox;
}

export const findingOf = ({ value, text, source, page, box }: Finding): Finding => ({ value, text, source, page, box });

export const isDuplicate = ({ code }: Warning): boolean => code === 'duplicate';

/** Undefined where it is missing, cleared or no number. */
export const numberOf = (found?: Pick<Finding, 'value'>): string | undefined =>
  found && isDecimal(found.value) ? found.value : undefined;

export interface Standing {
  status: Status;
  /** From 0 to 1: the share of such values that are right. */
  confidence: number;
  /** Why it has this status. */
  reason: Message;
}

export interface Value extends Finding, Standing {
  /** What its status follows from, each time the checks run. Absent where a person has vouched for it. */
  basis?: Basis;
  /** Other values that were considered, best first. */
  runnersUp?: Finding[];
  /** A swap of the parties put it here. No later reading takes its place, even while it is to check. */
  moved?: true;
  /** For a value with no place, the page that it stays with through joins and splits. */
  homePage?: number;
}

export type Fields = Partial<Record<FieldName, Value>>;
export type LineItem = Partial<Record<LineField, Value>>;
export type TaxRow = Partial<Record<TaxField, Value>>;

export const WARNING_CODES = [
  'totals',
  'amount-due',
  'line',
  'lines-sum',
  'tax',
  'check-digits',
  'dates',
  'xml-differs',
  'qr-differs',
  'xml-other-invoice',
  'split',
  'copy',
  'possible-copy',
  'own-invoice',
  'duplicate',
  'bank-account',
  'no-tax-document',
  'missing-pages',
  'hidden-text',
  'damaged-page',
  'conversion',
  'language',
] as const;

export interface Warning {
  code: (typeof WARNING_CODES)[number];
  /** What it is about. There are none where that is the whole invoice. */
  fields: (FieldKey | 'lines' | 'taxes')[];
  message: Message;
}

/** How one document writes numbers and dates. */
export interface Conventions {
  decimalMark: '.' | ',';
  /** Absent where nothing in the document settles it. */
  dateOrder?: 'day-first' | 'month-first';
}

/** Where the items stand on one page, and what each column holds. */
export interface ItemTable {
  page: number;
  /** Around the rows. */
  box: ShareBox;
  /** Left to right. A column starts at `left`, a share of the page's width, and ends where the next one starts. */
  columns: { left: number; field?: LineField }[];
}

export interface DroppedRow {
  part: 'lines' | 'taxes';
  page: number;
  box: ShareBox;
  /** Where the row stands that it was merged into, and that counts its amount. */
  into?: { page: number; box: ShareBox };
}

/** The sums that held before one of a person's edits. */
export interface HeldSums {
  /** What the lines last added up to, which tells gross prices from net ones. */
  lines?: 'subtotal' | 'total';
  /** The lines' net amounts added up, and so did their gross ones. */
  bothColumns?: true;
  /** The tax rows' amounts made the tax, and their bases the net amount. */
  taxAmounts?: true;
  taxBases?: true;
}

export interface Invoice {
  pages: number[];
  language: LanguageCode;
  conventions: Conventions;
  fields: Fields;
  /** The fields that the user's rules add, by the names that the user gave them. A cleared one has an empty value. */
  custom?: Record<string, Value>;
  lines: LineItem[];
  taxes: TaxRow[];
  warnings: Warning[];
  /** The tables as a person set them out, if the lines were read from those. */
  itemTables?: ItemTable[];
  /** Where the rows stood that a person deleted or merged away, so that reading their page again leaves them out. */
  droppedRows?: DroppedRow[];
  joined?: Joined;
  held?: HeldSums;
  /** A digest of the knowledge that it was read with, by which it is seen to be out of date. Absent where none applied. */
  taught?: string;
  /** Absent while it is to check. A change of a value takes it back there. */
  state?: 'approved' | 'exported';
  /** When a person approved it as it stands, in ISO 8601. An invoice can be exported without that. */
  approvedAt?: string;
  /** When it was last exported, in ISO 8601, whatever has changed since. */
  exportedAt?: string;
}

/** Pages that are not counted. A pro forma as it was read waits here, and so does an invoice that a person set aside. */
export type SetAside = OtherDocument & { invoice?: Invoice; joined?: Joined };

export type FileDocument = Invoice | SetAside;

/** What a person's join has made a document of, so that a split gives it back. */
export interface Joined {
  /** As they were before the join, in the order of their first pages. */
  parts: FileDocument[];
  /** The document's edited fields and each page's rows as the join left them, by which later edits are told. */
  traces: Partial<Record<string, string>>;
}

/** Names one value of an invoice. */
export type Slot =
  | { part: 'fields'; field: FieldKey }
  | { part: 'lines'; row: number; field: LineField }
  | { part: 'taxes'; row: number; field: TaxField };

export function kindOf(slot: Slot): FieldKind {
  if (slot.part === 'fields') return kindOfField(slot.field);
  return slot.part === 'lines' ? LINE_FIELDS[slot.field] : TAX_FIELDS[slot.field];
}

export function fieldOf({ fields, custom = {} }: Invoice, field: FieldKey): Value | undefined {
  if (!isCustom(field)) return fields[field];
  return Object.hasOwn(custom, customName(field)) ? custom[customName(field)] : undefined;
}

/** The currency that a slot's amount is in. */
export const currencyAt = ({ fields }: Pick<Invoice, 'fields'>, { field }: Slot): string | undefined =>
  fields[isHomeAmount(field) ? 'homeCurrency' : 'currency']?.value;

export const withField = (invoice: Invoice, field: FieldKey, value: Value): Invoice =>
  isCustom(field)
    ? { ...invoice, custom: { ...invoice.custom, [customName(field)]: value } }
    : { ...invoice, fields: { ...invoice.fields, [field]: value } };

export function valueAt(invoice: Invoice, slot: Slot): Value | undefined {
  if (slot.part === 'fields') return fieldOf(invoice, slot.field);
  return slot.part === 'lines' ? invoice.lines[slot.row]?.[slot.field] : invoice.taxes[slot.row]?.[slot.field];
}
