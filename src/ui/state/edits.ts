import { correct, type Correction } from '../../edit/correct';
import { readingsOf, type Typist } from '../../locale/typed';
import { message, type Message } from '../../messages/message';
import type { FieldKind } from '../../model/fields';
import { kindOf, valueAt, type Invoice, type Slot, type Value } from '../../model/invoice';
import { ruledKind } from '../../model/knowledge';
import { decimals } from '../../model/money';
import type { PageLayout, Word } from '../../model/page';
import { hasKeyboard } from '../keys';
import { slotLabel } from '../labels';
import { shownValue } from '../values/shown';
import { commit } from './history';
import { knowledge } from './learning';
import { getNotation } from './notation';
import { getState, notify, openCurrency, openInvoice, setState, type Ambiguity } from './store';
import { open, select, setPointing } from './view';

/** Makes what is being typed count, before an act that takes its input away. False if it is refused or in question. */
export function settleTyping(): boolean {
  const [input, before] = [document.activeElement, getState().notice];
  if (input instanceof HTMLElement && 'typing' in input.dataset) input.blur();
  const { notice, ambiguity } = getState();
  return !ambiguity && (notice === before || notice?.tone !== 'problem');
}

/** A custom field has the kind that its rule gives it. */
export const kindAt = (slot: Slot): FieldKind => ruledKind(knowledge.get(), slot.field) ?? kindOf(slot);

export function typist(): Typist {
  const issued = openInvoice(getState())?.fields.issueDate?.value;
  return { notation: getNotation(), near: issued || new Date().toISOString().slice(0, 10) };
}

export const typing = (text: string): Correction => ({ by: 'typing', text, typist: typist() });

/** To confirm a value that was not found is to leave it empty on purpose. */
export const confirming = (value: Value | undefined): Correction =>
  value ? { by: 'confirming' } : { by: 'typing', text: '' };

/** A typed text as the invoice's writer would mean it. Undefined where the invoice leaves that open. */
function readingBy({ conventions }: Invoice, slot: Slot, text: string): string | undefined {
  const kind = kindAt(slot);
  const { notation, near } = typist();
  const { dateOrder = notation.dateOrder, decimalMark = notation.decimalMark } = conventions;
  if (!(kind === 'date' ? conventions.dateOrder : conventions.decimalMark)) return undefined;
  const readings = readingsOf(kind, text, conventions, { near, notation: { ...notation, dateOrder, decimalMark } });
  const [reading, rival] = readings ?? [];
  // Of amounts, only a price often has three decimals: such a total was not copied from the page.
  const isOdd = kind === 'amount' && slot.field !== 'unitPrice' && decimals(reading ?? '0') > 2;
  return rival || isOdd ? undefined : reading;
}

/**
 * Corrects a value of the open invoice, and then goes `onward`. Where that is refused, gives the sentence that says why.
 * Where the text can be read in several ways, both wait for the user's answer.
 */
export function correctValue(slot: Slot, correction: Correction, onward?: () => void): Message | undefined {
  const invoice = openInvoice(getState());
  if (!invoice) return undefined;
  const outcome = correct(invoice, slot, correction, kindAt(slot));
  if ('problem' in outcome) {
    const [{ problem, readings }, { openId: fileId, documentIndex }] = [outcome, getState()];
    if (!readings || correction.by !== 'typing') return problem;
    const { text } = correction;
    const invoiceReading = readingBy(invoice, slot, text);
    setState({ ambiguity: { fileId, documentIndex, slot, text, problem, readings, invoiceReading, onward } });
    return undefined;
  }
  const named = { slot: slotLabel(slot) };
  commit(outcome.invoice, message(correction.by === 'confirming' ? 'step.confirm' : 'step.change', named), slot);
  const shown = shownValue(
    getNotation(),
    kindAt(slot),
    valueAt(outcome.invoice, slot)?.value,
    openCurrency(getState()),
  );
  notify(shown ? message('edit.set', { ...named, value: shown }) : message('edit.cleared', named), 'spoken');
  onward?.();
  return undefined;
}

/** The same, for a control with no room of its own for a refusal. False if it was refused. */
export function correctOrTell(slot: Slot, correction: Correction, onward?: () => void): boolean {
  const problem = correctValue(slot, correction, onward);
  if (problem) notify(message('edit.refused', { slot: slotLabel(slot), problem }), 'problem');
  return !problem;
}

/** The click that left the input may also have opened another invoice. False if the first one is gone. */
async function returnTo({ fileId, documentIndex }: Ambiguity): Promise<boolean> {
  const isOpen = (): boolean => getState().openId === fileId && getState().documentIndex === documentIndex;
  if (!isOpen()) await open(fileId, documentIndex);
  return isOpen();
}

/** Puts the text that was in question back in its input, as it was typed. */
export async function giveBack(ambiguity: Ambiguity): Promise<void> {
  if (!(await returnTo(ambiguity))) return;
  select(ambiguity.slot, true);
  setState({ givenBack: ambiguity });
}

/** Gives the value that was in question the reading that the user has picked. */
export async function resolve(ambiguity: Ambiguity, reading: string): Promise<void> {
  const { slot, onward } = ambiguity;
  if (!(await returnTo(ambiguity))) return;
  if (!document.activeElement?.matches('input, textarea, select')) select(slot, hasKeyboard());
  correctOrTell(slot, { by: 'typing', text: reading }, onward);
}

/** Gives the selected value the words that the user pointed at. After a miss, pointing stays on for another try. */
export function takeWords(page: PageLayout, words: Word[], focus: boolean): void {
  const slot = getState().selection?.slot;
  if (!slot) return;
  if (words.length === 0) notify(message('edit.noWords'), 'problem');
  else if (correctOrTell(slot, { by: 'pointing', page, words })) {
    setPointing(false);
    select(slot, focus);
  }
}
