import type { Document } from '../annotate/document';
import { isLanguageKnown } from '../locale/detect';
import { message } from '../messages/message';
import type { Warning } from '../model/invoice';

// In a language that we lack, no caption marks an invoice. Its figures are all that there is to go by.

/** A bill has at least this many figures that may be amounts. */
const LEAST_FIGURES = 3;

const lacksLanguage = ({ lines, languages }: Document): boolean =>
  !isLanguageKnown(
    lines.flatMap(({ words }) => words),
    languages,
  );

/** Whether a document that shows no marks of an invoice may only be in a language that we lack. */
export const mayBillUnread = (document: Document): boolean =>
  document.lines.filter(({ text, numbers }) =>
    numbers.some(({ start, end }) => /\d[., ]\d\d/.test(text.slice(start, end))),
  ).length >= LEAST_FIGURES && lacksLanguage(document);

export const languageWarnings = (document: Document): Warning[] =>
  lacksLanguage(document) ? [{ code: 'language', fields: [], message: message('warning.language') }] : [];
