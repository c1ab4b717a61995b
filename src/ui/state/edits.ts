import { valueAt, type Slot, type Value } from '../../model/invoice';
import { ruledKind } from '../../model/knowledge';
import type { PageLayout, Word } from '../../model/page';
import { correct, type Correction } from '../../pipeline/correct';
import { slotLabel } from '../labels';
import { commit } from './history';
import { knowledge } from './learning';
import { getState, notify, openInvoice } from './store';
import { select, setPointing } from './view';

/** Makes what is being typed count, before an act that takes its input away. */
export function settleTyping(): void {
  const input = document.activeElement;
  if (input instanceof HTMLElement && 'typing' in input.dataset) input.blur();
}

/** To confirm a value that was not found is to leave it empty on purpose. */
export const confirming = (value: Value | undefined): Correction =>
  value ? { by: 'confirming' } : { by: 'typing', text: '' };

/** Corrects a value of the open invoice. Where that is refused, gives the sentence that says why. */
export function correctValue(slot: Slot, correction: Correction): string | undefined {
  const invoice = openInvoice(getState());
  if (!invoice) return undefined;
  const outcome = correct(invoice, slot, correction, ruledKind(knowledge.get(), slot.field));
  if ('problem' in outcome) return outcome.problem;
  const act = correction.by === 'confirming' ? 'confirming' : 'the change to';
  commit(outcome.invoice, `${act} ${slotLabel(slot)}`, slot);
  notify(`${slotLabel(slot)}: ${valueAt(outcome.invoice, slot)?.value || 'cleared'}`, 'spoken');
  return undefined;
}

/** The same, for a control with no room of its own for a refusal. Says whether the value was corrected. */
export function correctOrTell(slot: Slot, correction: Correction): boolean {
  const problem = correctValue(slot, correction);
  if (problem) notify(`${slotLabel(slot)} is unchanged. ${problem}`, 'problem');
  return !problem;
}

/** Gives the selected value the words that the user pointed at. After a miss, pointing stays on for another try. */
export function takeWords(page: PageLayout, words: Word[], focus: boolean): void {
  const slot = getState().selection?.slot;
  if (!slot) return;
  if (words.length === 0) notify('No words were read there. Try again, or type the value.', 'problem');
  else if (correctOrTell(slot, { by: 'pointing', page, words })) {
    setPointing(false);
    select(slot, focus);
  }
}
