import { list, message, type Message } from '../messages/message';
import type { FieldName } from '../model/fields';
import type { Gaps } from '../model/gaps';
import type { Invoice, Value } from '../model/invoice';
import { rowBalance } from './balance';
import { prove } from './prove';
import { vetoed } from './status';
import { LEAST } from './weights';

/** These stand at an invoice's end. */
const CLOSING: FieldName[] = ['subtotal', 'taxTotal', 'total', 'amountDue'];

/** Whether it has a caption of its own or is stated, and is no item's figure. */
function isPlain(value: Value | undefined, { lines }: Invoice): boolean {
  const { basis, page, box } = value ?? {};
  if (!basis) return value !== undefined;
  if (value?.source === 'xml' || value?.source === 'qr') return true;
  const isInRow = lines.some((line) =>
    Object.values(line).some((cell) => cell?.page === page && String(cell?.box) === String(box)),
  );
  return !isInRow && (basis.grounds.role !== undefined || basis.cues.score >= LEAST.wellCaptioned);
}

function toldOf(missing: number[], { of, runsOn }: Gaps): Message | undefined {
  const [count, pages] = [missing.length, list(missing)];
  if (count === 0) return runsOn && message('warning.missingNext', runsOn);
  return of
    ? message('warning.missingPages', { count, pages, of })
    : message('warning.missingNumbered', { count, pages });
}

/** Without its end, an invoice has only the totals that are plainly captioned, and a net amount may be the sum so far. */
function withoutEnd(invoice: Invoice): Invoice {
  const hasTotal = isPlain(invoice.fields.total, invoice);
  const entries = (Object.entries(invoice.fields) as [FieldName, Value][]).flatMap(([field, value]) => {
    if (!CLOSING.includes(field)) return [[field, value]];
    if (!isPlain(value, invoice)) return [];
    const reason = message('veto.endMissing', { origin: value.basis?.origin ?? value.reason });
    if (!hasTotal && field !== 'amountDue') return [[field, vetoed(value, { name: 'end-missing', reason })]];
    // A page's or a section's sum may have a caption that reads like a total's.
    const isStated = value.source === 'xml' || value.source === 'qr';
    return [[field, isStated ? value : vetoed(value, { name: 'no-sum' })]];
  });
  return prove({ ...invoice, fields: Object.fromEntries(entries) });
}

/** The invoice with a warning of the pages that it lacks, unless its figures show that they held none of them. */
export function withMissingPages(invoice: Invoice, gaps: Gaps): Invoice {
  const { fields, lines, warnings } = invoice;
  if (!toldOf([...gaps.inside, ...gaps.after], gaps)) return invoice;
  const hasTotal = isPlain(fields.total, invoice);
  const linesAddUp = lines.length > 0 && rowBalance(invoice).holds;
  const isTaxed = Boolean(fields.total && fields.taxTotal) && (hasTotal || isPlain(fields.taxTotal, invoice));
  // A page's own sum may be called a total too.
  const isClosed =
    warnings.every(({ code }) => code !== 'totals') &&
    ((isTaxed && (fields.subtotal !== undefined || linesAddUp)) || (hasTotal && linesAddUp && !gaps.runsOn));
  if (gaps.areInFile && (hasTotal || isClosed)) return invoice;
  const inside = isClosed && linesAddUp ? [] : gaps.inside;
  const open = isClosed ? { ...gaps, after: [], runsOn: undefined } : gaps;
  const told = toldOf([...inside, ...open.after], open);
  if (!told) return invoice;
  const kept = open.after.length > 0 || open.runsOn ? withoutEnd(invoice) : invoice;
  return { ...kept, warnings: [{ code: 'missing-pages', fields: [], message: told }, ...kept.warnings] };
}
