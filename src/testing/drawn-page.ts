import { layOut } from '../layout/lay-out';
import type { Message } from '../messages/message';
import { english } from '../messages/words';
import type { Invoice, Value } from '../model/invoice';
import { isRecord } from '../model/is-record';
import type { Page, Word } from '../model/page';
import { readAsInvoice } from '../pipeline/extract';

/** One space joins words into a line, and two part them. */
const [CHARACTER, TEXT_HEIGHT, ROW_PITCH] = [6, 10, 14];
const [SHEET_WIDTH, SHEET_ROWS, MARGIN] = [595, 60, 20];

/** A test's page, drawn as text. A row of dashes is a ruled line. */
export function page([drawing = '']: TemplateStringsArray | string[]): Page {
  const rows = drawing.split('\n').slice(1);
  const indent = Math.min(...rows.filter((row) => row.trim()).map((row) => row.search(/\S/)));
  const marks = rows.flatMap((row, at) =>
    [...row.matchAll(/\S+/g)].map(({ 0: text, index }): Word => {
      const [left, top] = [MARGIN + (index - indent) * CHARACTER, MARGIN + at * ROW_PITCH];
      return {
        text,
        box: { left, top, right: left + text.length * CHARACTER, bottom: top + TEXT_HEIGHT },
        source: 'text',
        confidence: 1,
      };
    }),
  );
  const isRule = ({ text }: Word): boolean => /^-{8,}$/.test(text);
  const rules = marks
    .filter(isRule)
    .map(({ box }) => ({ ...box, top: box.top + TEXT_HEIGHT / 2, bottom: box.top + TEXT_HEIGHT / 2 }));
  const height = 2 * MARGIN + Math.max(SHEET_ROWS, rows.length) * ROW_PITCH;
  return { number: 1, width: SHEET_WIDTH, height, words: marks.filter((mark) => !isRule(mark)), rules };
}

/** The page as OCR would give it. `second` holds what the other reader saw of some words. */
export function scanned(drawn: Page, confidence = 0.95, second: Record<string, string> = {}): Page {
  const scan = (word: Word): Word => {
    const text = second[word.text];
    return { ...word, source: 'ocr', confidence, ...(text !== undefined && { second: { text, confidence } }) };
  };
  return { ...drawn, words: drawn.words.map(scan) };
}

export const numbered = (pages: Page[]): Page[] => pages.map((drawn, at) => ({ ...drawn, number: at + 1 }));

/** The pages read as one invoice, even where a test draws too little of one to be taken for it. */
export const read = (...pages: Page[]): Invoice => readAsInvoice(numbered(pages).map(layOut));

const pick = (row: Partial<Record<string, Value>>, key: 'value' | 'status'): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(row).map(([field, value]) => [field, value?.[key]]));

export const values = (invoice: Invoice): Record<string, string | undefined> => pick(invoice.fields, 'value');
export const statuses = (invoice: Invoice): Record<string, string | undefined> => pick(invoice.fields, 'status');
export const lineValues = (invoice: Invoice): Record<string, string | undefined>[] =>
  invoice.lines.map((line) => pick(line, 'value'));
export const taxValues = (invoice: Invoice): Record<string, string | undefined>[] =>
  invoice.taxes.map((row) => pick(row, 'value'));
export const warnings = (invoice: Invoice): string[] => invoice.warnings.map(({ code }) => code);

/** Anything, with each message in it as its English sentence. */
export const said = (found: unknown): unknown =>
  JSON.parse(
    JSON.stringify(found, (_, part: unknown) =>
      isRecord(part) && 'key' in part ? english.say(part as unknown as Message) : part,
    ),
  );
