import type { Document } from '../../annotate/document';
import { textOf } from '../../annotate/span';
import { findNumbers } from '../../locale/numbers';
import { blankOut, overlaps } from '../../locale/text';
import type { LineCandidate } from '../../model/candidate';
import { figuresOf, rowProof } from '../../model/row-arithmetic';
import { candidateAt, numberCandidate, type Claim } from '../candidate';
import type { ItemRows } from './delimit';
import type { Grid } from './grid';
import { textCells, unitOf } from './text-cells';
import type { Figure, Row } from './tokens';

/** How legible a figure counts as whose letters had to be taken for digits: too little to pass without a proof. */
const SLIPPED = 0.5;

/** "2 150,00" is a quantity and a price, not one number, where only that makes the row's amount. */
function partedPrice(document: Document, { line, number }: Figure, item: LineCandidate, claim: Claim): LineCandidate {
  const space = line.text.indexOf(' ', number.start);
  const parts = findNumbers(blankOut(line.text, [{ start: space, end: space + 1 }], '|'), document.usage.decimalMark);
  const [quantity, unitPrice] = parts.filter((part) => overlaps(part, number));
  if (!quantity || !unitPrice || !rowProof(figuresOf({ ...item, quantity, unitPrice }))) return {};
  return {
    quantity: numberCandidate(document, line, quantity, claim),
    unitPrice: numberCandidate(document, line, unitPrice, claim),
  };
}

/** "12. 2500" is one price, where only that makes the row's amount. */
function joinedPrice({ line }: Figure, item: LineCandidate, claim: Claim): LineCandidate {
  const [text, whole, part] = /(\d+)[.,] (\d+)$/.exec(line.text) ?? [];
  const start = line.text.length - (text?.length ?? 0);
  const value = `${whole}.${part}`;
  const isNeeded =
    text && !rowProof(figuresOf(item))?.exact && rowProof({ ...figuresOf(item), unitPrice: value })?.exact;
  return isNeeded ? { unitPrice: candidateAt([{ line, start, end: line.text.length }], value, claim) } : {};
}

/** A price may stand elsewhere among an item's lines, as a net price under a list price does. */
function priceElsewhere(rows: Row[], item: LineCandidate, grid: Grid): Figure | undefined {
  if (!item.quantity || rowProof(figuresOf(item))) return undefined;
  return rows
    .flatMap(({ figures }) => figures)
    .filter((figure) => figure.money && [undefined, 'unitPrice'].includes(grid.columnOf.get(figure)?.field))
    .findLast(({ number }) => rowProof({ ...figuresOf(item), unitPrice: number.value })?.exact);
}

/** One item from its rows. A figure that the main row lacks may stand on another of them. */
export function itemOf(document: Document, { main, rows }: ItemRows, grid: Grid): LineCandidate {
  const claim: Claim = { clue: { kind: 'row', table: grid.headings.length > 0 ? 'headed' : 'headerless' } };
  const item: LineCandidate = {};
  for (const figure of [main, ...rows].flatMap((row) => row.figures)) {
    const field = grid.columnOf.get(figure)?.field;
    if (!field || item[field]) continue;
    item[field] = numberCandidate(document, figure.line, figure.number, {
      ...claim,
      ...(figure.slipped && { legibility: SLIPPED, read: undefined }),
      ...(grid.columnOf.get(figure)?.guessed && { inferred: { kind: 'column' } }),
    });
    const unit = rows.flatMap((row) => unitOf(row, figure) ?? [])[0];
    if (field === 'quantity' && unit) item.unit = candidateAt([unit], textOf(unit), claim);
  }
  const price = main.figures.find((figure) => grid.columnOf.get(figure)?.field === 'unitPrice');
  if (price && !item.quantity && item.unitPrice?.text.includes(' '))
    Object.assign(item, partedPrice(document, price, item, claim));
  if (price) Object.assign(item, joinedPrice(price, item, claim));
  const elsewhere = priceElsewhere(rows, item, grid);
  const prices = grid.columns.find(({ field }) => field === 'unitPrice');
  if (elsewhere) {
    item.unitPrice = numberCandidate(document, elsewhere.line, elsewhere.number, claim);
    grid.columnOf.set(elsewhere, prices ?? { box: elsewhere.box, figures: [], field: 'unitPrice' });
  }
  for (const [field, spans] of textCells({ main, rows }, grid))
    item[field] ??= candidateAt(spans, spans.map(textOf).join(' '), claim);
  return item;
}
