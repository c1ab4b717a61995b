import type { Document, TextLine } from '../annotate/document';
import { piecesOf, spanOf, type Span } from '../annotate/span';
import { findDates } from '../locale/dates';
import { findNumbers } from '../locale/numbers';
import { fold } from '../locale/text';
import type { Candidate, LocatedStatement } from '../model/candidate';
import { FIELDS, LINE_FIELDS, TAX_FIELDS, type FieldKind } from '../model/fields';
import { absolute, equal } from '../model/money';
import type { Stated, Statement } from '../model/statement';
import { candidateAt } from './candidate';
import type { Proposer } from './proposer';

/** The values of one item stand within this many rows of its amount. */
const ITEM_REACH = 4;
/** A long text wraps, so finding this many of its first characters finds it. */
const OPENING = 14;

function textIn(line: TextLine, value: string, whole: boolean): Span | undefined {
  const wanted = fold(value);
  if (!wanted || !fold(line.text).includes(wanted.slice(0, whole ? undefined : OPENING))) return undefined;
  const words = piecesOf(spanOf(line)).map((piece) => ({ ...piece, folded: fold(piece.word.text) }));
  for (const [first, { start }] of words.entries()) {
    let seen = '';
    for (const { folded, end } of words.slice(first)) {
      seen += folded;
      // A caption may be glued to its value, as in "No:41".
      const glued =
        seen.endsWith(wanted) &&
        wanted.length > 3 &&
        !/\d$/.test(seen.slice(0, -wanted.length)) &&
        seen.length - wanted.length < (words[first]?.folded.length ?? 0);
      if (
        seen === wanted ||
        glued ||
        (!whole && end === line.text.length && seen.length >= OPENING && wanted.startsWith(seen))
      )
        return { line, start, end };
    }
  }
  return undefined;
}

function spanIn(line: TextLine, value: string, kind: FieldKind): Span | undefined {
  if (kind === 'amount' || kind === 'number') {
    // The page's own number format may have been misjudged, so the other is tried too.
    const readings = line.numbers.some(({ ambiguous }) => ambiguous)
      ? [...findNumbers(line.text, '.'), ...findNumbers(line.text, ',')]
      : line.numbers;
    const number = readings.find(
      (found) => equal(absolute(found.value), absolute(value)) && (kind === 'number' || !found.percent),
    );
    return number && spanOf(line, number);
  }
  const date =
    kind === 'date' && line.dates.length > 0
      ? findDates(line.text).find((found) => found.value === value || found.swapped === value)
      : undefined;
  const match = date ?? (kind === 'currency' ? line.currencies.find((found) => found.value === value) : undefined);
  return match ? spanOf(line, match) : textIn(line, value, kind !== 'text');
}

const unplaced = ({ source, format }: Statement, { days, ...stated }: Stated): Candidate => ({
  ...stated,
  text: stated.value,
  source,
  evidence: {
    clue: { kind: 'statement', format },
    legibility: 1,
    ...(days !== undefined && { inferred: { kind: 'days-after-issue', days } }),
  },
});

type Row<Field extends string> = Partial<Record<Field, Stated>>;

/** A row's values as candidates, each at the first of the lines that prints it. */
function locate<Field extends string>(
  statement: Statement,
  row: Row<Field>,
  kinds: Record<Field, FieldKind>,
  lines: TextLine[],
): Partial<Record<Field, Candidate>> {
  const candidates: Partial<Record<Field, Candidate>> = {};
  for (const [field, stated] of Object.entries(row) as [Field, Stated][]) {
    const claim = unplaced(statement, stated);
    const line = lines.find((other) => spanIn(other, stated.value, kinds[field]));
    const span = line && spanIn(line, stated.value, kinds[field]);
    const { text, page, box } = span ? candidateAt([span], stated.value, claim.evidence) : claim;
    candidates[field] = { ...claim, text, page, box };
  }
  return candidates;
}

/** Rows are printed in their order, so each is sought from the one before it on, by its amount and one more of its values. */
function locateRows<Field extends string>(
  { pages }: Document,
  statement: Statement,
  rows: Row<Field | 'amount'>[],
  kinds: Record<Field | 'amount', FieldKind>,
) {
  const printed = pages.flatMap((page) => page.rows);
  const around = (at: number): TextLine[] =>
    [0, ...Array.from({ length: ITEM_REACH }, (_, step) => [step + 1, -step - 1]).flat()].flatMap(
      (step, order) => (order === 0 ? printed[at]?.toReversed() : printed[at + step]) ?? [],
    );
  let next = 0;
  return rows.map((row) => {
    for (let at = next; at < printed.length && row.amount; at++) {
      if (!printed[at]?.some((line) => row.amount && spanIn(line, row.amount.value, 'amount'))) continue;
      const found = locate(statement, row, kinds, around(at));
      if (
        Object.values<Candidate | undefined>(found).filter((candidate) => candidate?.box).length <
        Math.min(3, Object.keys(row).length)
      )
        continue;
      next = at + 1;
      return found;
    }
    return locate(statement, row, kinds, []);
  });
}

/** A statement whose values already have their places, on pages that were typeset from it. */
export const asTypeset = (statement: Statement): LocatedStatement => ({
  ...statement,
  fields: locate(statement, statement.fields, FIELDS, []),
  lines: statement.lines.map((line) => locate(statement, line, LINE_FIELDS, [])),
  taxes: statement.taxes.map((row) => locate(statement, row, TAX_FIELDS, [])),
});

/** The values of embedded XML and of payment codes, each located on the page where it is printed. */
export const statements: Proposer = (document) => ({
  statements: document.statements.map((statement) => ({
    ...statement,
    fields: locate(statement, statement.fields, FIELDS, document.lines),
    lines: locateRows(document, statement, statement.lines, LINE_FIELDS),
    taxes: locateRows(document, statement, statement.taxes, TAX_FIELDS),
  })),
});
