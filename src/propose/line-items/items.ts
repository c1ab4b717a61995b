import { isGtin } from '../../locale/check-digits';
import { findNumbers } from '../../locale/numbers';
import { blankOut, overlaps } from '../../locale/text';
import { height, overlapX, width } from '../../model/box';
import type { Candidate, LineCandidate } from '../../model/candidate';
import { figuresOf, rowProof } from '../../model/row-arithmetic';
import type { Document } from '../document';
import { numberCandidate } from '../money';
import { boxOf, candidateAt, piecesOf, spanOf, textOf, type Span } from '../span';
import { headingOver } from './columns';
import type { ItemRows } from './delimit';
import type { Grid } from './grid';
import type { Figure, Row } from './tokens';

/** In text heights: a word this close to a heading's left edge starts under it. */
const ALIGNED = 0.15;
/** How legible a figure counts as whose letters had to be taken for digits: too little to pass without a proof. */
const SLIPPED = 0.5;

/** The stretches of a row that are neither figures of a column nor their units and currencies. */
function wordsOf(row: Row, { columnOf, headings }: Grid): Span[] {
  return row.lines.flatMap((line) => {
    // A short description, as "Tea 0.3", may pass for a figure.
    const described = headingOver(line.box, headings)?.key === 'description';
    const figures = row.figures.filter(
      (figure) => figure.line === line && (described ? columnOf.get(figure)?.field : columnOf.has(figure)),
    );
    if (figures.some(({ free }) => free)) return [];
    const marks = figures.length > 0 || line.text.length <= 4 ? line.currencies : [];
    const taken = [
      ...figures.map(({ number }) => number),
      ...marks,
      ...row.units.filter((unit) => unit.line === line && (figures.length > 0 || unit.start === 0)),
    ];
    const kept = piecesOf(spanOf(line)).filter((piece) => !taken.some((stretch) => overlaps(stretch, piece)));
    // A count's "x", and the caption of a figure that was taken, are no words of the description.
    if (figures.length > 0 && kept[0] && /^[xX×]$/.test(textOf(kept[0]))) kept.shift();
    if (figures.length > 0 && kept.length <= 2 && kept.map(textOf).join('').endsWith(':')) return [];
    // A code or a row's number that is set close to its description ends where the description's heading starts.
    const edge = headings.find(({ key }) => key === 'description')?.box.left ?? -Infinity;
    const [lead] = kept;
    const numbered =
      lead?.start === 0 && line === row.lines[0] && /^\d[\d.]{0,4}$/.test(textOf(lead)) && lead.box.right < edge;
    const cut = numbered ? 1 : kept.findIndex(({ box }) => Math.abs(box.left - edge) < ALIGNED * height(box));
    return (cut === 1 ? [kept.slice(0, 1), kept.slice(1)] : [kept]).flatMap((pieces) => {
      const [first, last] = [pieces[0], pieces.at(-1)];
      return first && last && /[\p{L}\d]/u.test(line.text.slice(first.start, last.end))
        ? [{ line, start: first.start, end: last.end }]
        : [];
    });
  });
}

/** Which field a stretch of words fills, by the heading over it or by its own shape. */
function textField(
  span: Span,
  { headings, columns }: Grid,
  first: boolean,
): 'description' | 'code' | 'gtin' | 'unit' | undefined {
  const [text, box] = [textOf(span), boxOf(span)];
  if (text.length >= 12 && isGtin(text)) return 'gtin';
  const description = headings.find(({ key }) => key === 'description');
  if (description && overlapX(description.box, box) > 0) return 'description';
  // Words beyond the first column of figures after the description are remarks.
  const beyond =
    description &&
    columns.some((column) => column.field && column.box.left > description.box.right && column.box.left < box.left);
  const key = headingOver(box, headings)?.key;
  const short = text.split(' ').length <= 2;
  if (
    short &&
    (key === 'code' || key === 'gtin' || key === 'unit') &&
    (key === 'unit' ? text.length <= 8 : description !== undefined || /\d/.test(text))
  )
    return key;
  const counts = columns.find(({ field }) => field === 'quantity');
  if (!text.includes(' ') && /^\p{L}{2,8}\.?$/u.test(text) && counts && key === 'quantity') return 'unit';
  if (beyond) return undefined;
  if (first && key === 'position' && /^\S*\p{L}\S*\d\S*$/u.test(text)) return 'code';
  if (!/\p{L}{2}/u.test(text) && (first || key))
    return key === 'position' || key === 'date' || text.length < 4 ? undefined : 'code';
  if (short && (key === 'date' || columns.some((column) => column.field && overlapX(column.box, box) > width(box) / 2)))
    return undefined;
  return 'description';
}

/** "2 150,00" is a quantity and a price, not one number, where only that makes the row's amount. */
function partedPrice(
  document: Document,
  { line, number }: Figure,
  item: LineCandidate,
  claim: Pick<Candidate, 'score' | 'evidence'>,
): LineCandidate {
  const space = line.text.indexOf(' ', number.start);
  const parts = findNumbers(blankOut(line.text, [{ start: space, end: space + 1 }], '|'), document.usage.decimalMark);
  const [quantity, unitPrice] = parts.filter((part) => overlaps(part, number));
  if (!quantity || !unitPrice || !rowProof(figuresOf({ ...item, quantity, unitPrice }))) return {};
  return {
    quantity: numberCandidate(document, line, quantity, claim),
    unitPrice: numberCandidate(document, line, unitPrice, claim),
  };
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
  const claim = {
    score: grid.headings.length > 0 ? 0.85 : 0.7,
    evidence: grid.headings.length > 0 ? 'In its column of the item table' : 'In a row of items with no header',
  };
  const item: LineCandidate = {};
  for (const figure of [main, ...rows].flatMap((row) => row.figures)) {
    const field = grid.columnOf.get(figure)?.field;
    if (!field || item[field]) continue;
    const candidate = numberCandidate(document, figure.line, figure.number, claim);
    item[field] = figure.slipped ? { ...candidate, legibility: SLIPPED, proof: undefined } : candidate;
    const unit = rows
      .flatMap(({ units }) => units)
      .find(({ line, start }) => (line === figure.line ? start >= figure.number.end : start === 0));
    if (field === 'quantity' && unit) item.unit = candidateAt([unit], textOf(unit), claim);
  }
  const price = main.figures.find((figure) => grid.columnOf.get(figure)?.field === 'unitPrice');
  if (price && !item.quantity && item.unitPrice?.text.includes(' '))
    Object.assign(item, partedPrice(document, price, item, claim));
  const elsewhere = priceElsewhere(rows, item, grid);
  const prices = grid.columns.find(({ field }) => field === 'unitPrice');
  if (elsewhere) {
    item.unitPrice = numberCandidate(document, elsewhere.line, elsewhere.number, claim);
    grid.columnOf.set(elsewhere, prices ?? { box: elsewhere.box, figures: [], field: 'unitPrice' });
  }
  const words = rows.flatMap((row) =>
    wordsOf(row, grid).map((span, at) => ({ span, field: textField(span, grid, at === 0) })),
  );
  for (const field of ['description', 'code', 'gtin', 'unit'] as const) {
    const [first, ...more] = words.filter((word) => word.field === field).map(({ span }) => span);
    const spans: [Span, ...Span[]] | undefined = first && (field === 'description' ? [first, ...more] : [first]);
    if (spans) item[field] ??= candidateAt(spans, spans.map(textOf).join(' '), claim);
  }
  return item;
}
