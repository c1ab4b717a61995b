import type { Box } from './box';
import type { LanguageCode } from './invoice';

/** What deciding asks of reading, once. */
export interface Doubts {
  language: LanguageCode;
  /** Where OCR read values that matter and are unproven, most important first. */
  places: { page: number; box: Box }[];
  /** A main field was not found, so pictures on a text page may hold it. */
  lacksMainField: boolean;
}

/** The doubts about one of a file's documents. */
export interface DocumentDoubts extends Doubts {
  pages: number[];
}
