import { message } from '../messages/message';
import type { Invoice, Value } from '../model/invoice';
import { pageRange } from '../model/labels';
import { damagedAmong, type Page } from '../model/page';
import { mapValues, prove } from './prove';
import { vetoed } from './status';

/** An invoice with a warning of its damaged pages, and with all that was read from what is damaged flagged. */
export function withDamage(invoice: Invoice, pages: Page[]): Invoice {
  const damaged = damagedAmong(pages);
  if (damaged.length === 0) return invoice;
  const damageOn = new Map(pages.map(({ number, damage }) => [number, damage]));
  function flagged(value: Value): Value {
    const damage = damageOn.get(value.page ?? 0);
    const isTouched = value.source === 'ocr' ? damage !== undefined : value.source === 'text' && damage === 'content';
    if (!isTouched || !value.basis) return value;
    return vetoed(value, { name: 'damaged-page', reason: message('veto.damagedPage', { origin: value.basis.origin }) });
  }
  const told = message('warning.damagedPages', { pages: pageRange(damaged) });
  return prove({
    ...mapValues(invoice, flagged),
    warnings: [{ code: 'damaged-page', fields: [], message: told }, ...invoice.warnings],
  });
}
