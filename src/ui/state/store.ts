import { create } from 'zustand';
import type { Invoice, Slot } from '../../model/invoice';
import type { Progress, Reading } from '../../model/reading';
import type { CellSlot, Refusal } from '../../pipeline/edit-rows';
import { documentsOf, isInvoice, type FileDocument } from '../../pipeline/file-documents';

/** A file in the queue. */
export type Entry = { id: number; file: File } & (
  | { stage: 'waiting' | 'cancelled' }
  | { stage: 'reading'; progress: Progress }
  | {
      stage: 'read';
      /** Its invoices hold the corrections. */
      reading: Reading;
      /** The invoices as they were read or last downloaded. */
      saved: Invoice[];
    }
);
export type ReadEntry = Extract<Entry, { stage: 'read' }>;

/** Each act of selecting makes a new one, so selecting the same value again shows it again. */
export interface Selection {
  slot: Slot;
  /** Whether the value's input takes the keyboard. */
  focus: boolean;
  /** In a grid, the far corner of a range of cells. */
  corner?: CellSlot;
  /** The line is being split: the place in its description where the cursor starts. */
  splitAt?: number;
}

/** One change to one file's documents. */
export interface Step {
  /** What was done, as it follows "Undo": "the change to Total". */
  label: string;
  entryId: number;
  /** A page of the document that was changed. */
  page: number;
  slot?: Slot;
  before: Reading;
  after: Reading;
}

export interface Notice {
  text: string;
  /** A `spoken` notice repeats for screen readers what the screen already shows. */
  tone: 'plain' | 'problem' | 'spoken';
}

export const LAYERS = ['blocks', 'tables', 'cells', 'fields'] as const;
export type Layer = (typeof LAYERS)[number];

export interface State {
  entries: Entry[];
  openId?: number;
  /** Whether the user chose the open file. Until then, the first file with an invoice takes the screen. */
  chosen: boolean;
  /** The open document's place among the file's invoices and other documents. */
  documentIndex: number;
  selection?: Selection;
  /** While set, a click or a box on the page corrects the selected value. Otherwise a click only selects. */
  pointing: boolean;
  /** While set, the open invoice's item tables have handles, or a drag on the page draws one. */
  tableMode?: 'editing' | 'drawing';
  layers: Record<Layer, boolean>;
  done: Step[];
  undone: Step[];
  notice?: Notice;
  /** The cells that a paste left out. They stay listed until the next change. */
  leftOut?: Refusal[];
  allColumns: boolean;
}

export const useStore = create<State>(() => ({
  entries: [],
  chosen: false,
  documentIndex: 0,
  pointing: false,
  allColumns: false,
  layers: { blocks: true, tables: true, cells: true, fields: true },
  done: [],
  undone: [],
}));

export const { getState, setState } = useStore;

export const isRead = (entry: Entry | undefined): entry is ReadEntry => entry?.stage === 'read';
export const isBusy = ({ stage }: Entry): boolean => stage === 'waiting' || stage === 'reading';
export const hasUnsaved = (entry: Entry): boolean => isRead(entry) && entry.reading.invoices !== entry.saved;

export const openEntry = ({ entries, openId }: State): Entry | undefined => entries.find(({ id }) => id === openId);

export function openReading(state: State): Reading | undefined {
  const entry = openEntry(state);
  return isRead(entry) ? entry.reading : undefined;
}

const listed = new WeakMap<Reading, FileDocument[]>();
const NO_DOCUMENTS: FileDocument[] = [];

/** The same list each time, so that what shows it is drawn again only when it changes. */
export function documentsIn(reading: Reading | undefined): FileDocument[] {
  if (!reading) return NO_DOCUMENTS;
  const documents = listed.get(reading) ?? documentsOf(reading);
  listed.set(reading, documents);
  return documents;
}

export const openDocuments = (state: State): FileDocument[] => documentsIn(openReading(state));

export function openInvoice(state: State): Invoice | undefined {
  const document = openDocuments(state)[state.documentIndex];
  return isInvoice(document) ? document : undefined;
}

export function updateEntry(id: number, update: (entry: Entry) => Entry): void {
  setState(({ entries }) => ({ entries: entries.map((entry) => (entry.id === id ? update(entry) : entry)) }));
}

export const notify = (text: string, tone: Notice['tone'] = 'plain'): void => setState({ notice: { text, tone } });
