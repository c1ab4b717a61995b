import { create } from 'zustand';
import type { CellSlot } from '../../edit/cells';
import type { Refusal } from '../../edit/edit-rows';
import type { Exchange } from '../../edit/exchange';
import { documentsOf, isInvoice, type FileDocument } from '../../edit/file-documents';
import type { InvoiceRef, StoredFile } from '../../library/records';
import type { LoadedFile } from '../../library/working-files';
import type { Message } from '../../messages/message';
import type { Invoice, Slot } from '../../model/invoice';
import type { PageLayout, Word } from '../../model/page';
import type { Progress, Reading } from '../../model/reading';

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

/** Text in a value's input. */
export interface Typed {
  slot: Slot;
  text: string;
}

/** A typed date or number that can be read in several ways, until the user has said which is meant. */
export interface Ambiguity extends Typed {
  fileId?: string;
  documentIndex: number;
  problem: Message;
  readings: string[];
  /** The one of them that follows the invoice's own way of writing, where that is known. */
  invoiceReading?: string;
  onward?(): void;
}

/** One change to one file's documents. */
export interface FileStep extends Exchange {
  /** What was done, as it follows "Undo": "the change to Total". */
  label: Message;
  fileId: string;
  /** A page of the document that was changed. */
  page: number;
  slot?: Slot;
}

/** The approval of many invoices at once. */
export interface BulkStep {
  label: Message;
  approved: InvoiceRef[];
}

export type Step = FileStep | BulkStep;

/** A split or a join that is asked for, and not made yet. */
export interface PendingStep {
  label: Message;
  fileId: string;
  withdraw(): void;
}

export interface Notice {
  told: Message;
  /** A `spoken` notice repeats for screen readers what the screen already shows. */
  tone: 'plain' | 'problem' | 'spoken';
}

export const LAYERS = ['blocks', 'tables', 'cells', 'fields'] as const;
export type Layer = (typeof LAYERS)[number];

export interface State {
  screen: 'review' | 'library' | 'settings';
  /** The inbox: the files that are not finished, and those that were worked on since the page was loaded. */
  entries: StoredFile[];
  /** Of the files that this tab is reading, by id. */
  progress: Record<string, Progress>;
  /** What could not be stored, and why. */
  trouble?: Message;
  /** No more files are read until there is room for their results. */
  isPaused: boolean;
  /** A correction is on its way to the disk. */
  isSaving: boolean;
  openId?: string;
  /** Only the open file is held in memory. It follows `openId` as soon as it is loaded. */
  opened?: LoadedFile;
  /** Whether the user chose the open file. Until then, the first file with an invoice takes the screen. */
  chosen: boolean;
  /** The open document's place among the file's invoices and other documents. */
  documentIndex: number;
  /** Counts the times that a document was opened. Each puts the cursor at the start of its review. */
  visits: number;
  selection?: Selection;
  /** Set for as long as it takes the Approve button to take the keyboard. */
  isApproveDue: boolean;
  /** The same, for the sum of lines that do not add up. */
  isSumDue: boolean;
  /** The user is being asked whether to approve the open invoice with its doubts. */
  asksApproval: boolean;
  /** It does not count yet. */
  typed?: Typed;
  ambiguity?: Ambiguity;
  /** Set for as long as it takes an input to take back a text: after its question is cancelled, or a reload. */
  givenBack?: Typed;
  /** While set, a click or a box on the page corrects the selected value. Otherwise a click only selects. */
  pointing: boolean;
  /** While pointing, the words that the keyboard is on. */
  marked?: { page: PageLayout; words: Word[] };
  /** While set, the open invoice's item tables have handles, or a drag on the page draws one. */
  tableMode?: 'editing' | 'drawing';
  layers: Record<Layer, boolean>;
  /** Quarter turns to the right, of the open file's pages as they are shown, by their numbers. */
  turns: Record<number, number>;
  /** Until the user has chosen, the window's width decides. */
  showsThumbnails?: boolean;
  done: Step[];
  undone: Step[];
  /** Oldest first. Undo takes these before any step that is done. */
  regroupings: PendingStep[];
  notice?: Notice;
  /** The cells that a paste left out. They stay listed until the next change. */
  leftOut?: Refusal[];
  allColumns: boolean;
}

export const useStore = create<State>(() => ({
  screen: 'review',
  entries: [],
  progress: {},
  isPaused: false,
  isSaving: false,
  chosen: false,
  documentIndex: 0,
  visits: 0,
  isApproveDue: false,
  isSumDue: false,
  asksApproval: false,
  turns: {},
  pointing: false,
  allColumns: false,
  layers: { blocks: false, tables: false, cells: false, fields: true },
  done: [],
  undone: [],
  regroupings: [],
}));

export const { getState, setState } = useStore;

export const openEntry = ({ entries, openId }: State): StoredFile | undefined =>
  entries.find(({ id }) => id === openId);
export const openFile = ({ opened, openId }: State): LoadedFile | undefined =>
  opened?.id === openId ? opened : undefined;
export const openReading = (state: State): Reading | undefined => openFile(state)?.reading;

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

export const isRegrouping = ({ regroupings, openId }: State): boolean =>
  regroupings.some(({ fileId }) => fileId === openId);

export const openCurrency = (state: State): string | undefined => openInvoice(state)?.fields.currency?.value;

/** Takes these files' steps out of the history. */
export function forgetSteps(ids: string[]): void {
  if (ids.length === 0) return;
  const others = (steps: Step[]): Step[] =>
    steps.flatMap((step): Step[] => {
      if ('fileId' in step) return ids.includes(step.fileId) ? [] : [step];
      const approved = step.approved.filter(({ fileId }) => !ids.includes(fileId));
      return approved.length > 0 ? [{ ...step, approved }] : [];
    });
  setState(({ done, undone }) => ({ done: others(done), undone: others(undone) }));
}

export const notify = (told: Message, tone: Notice['tone'] = 'plain'): void => setState({ notice: { told, tone } });
