import { FORMULA_START } from '../../export/spreadsheet-formulas';

// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and line breaks between rows.

/**
 * One cell and what ends it. Excel quotes only a cell that holds a tab or a line break, and leaves `"Best" shelf` as it
 * is, which a CSV parser takes for a quote that never closes.
 */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
/** What a spreadsheet would run, behind any apostrophes that already guard it. */
const FORMULA = new RegExp(`^'*${FORMULA_START}`);
const DECIMAL = /^-?\d+([.,]\d+)?$/;

const unguarded = (text: string): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);

export function parseBlock(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  CELL.lastIndex = 0;
  // The line break after the last row starts no other.
  while (CELL.lastIndex < text.length || row.length > 0) {
    const [, quoted, plain = '', end] = CELL.exec(text) ?? [];
    row.push(unguarded(quoted?.replaceAll('""', '"') ?? plain));
    if (end === '\t') continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

function written(text: string): string {
  const guarded = FORMULA.test(text) && !DECIMAL.test(text) ? `'${text}` : text;
  return /^"|[\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Text that looks like a formula gets an apostrophe before it, which `parseBlock` takes off again. */
export function writeBlock(rows: string[][]): string {
  const lines = rows.map((row) => row.map(written).join('\t'));
  // Without a line break after it, an empty last row would be lost.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}
