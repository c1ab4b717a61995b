import { decimals } from '../../model/money';
import { Question } from '../dialog/Question';
import { slotLabel } from '../labels';
import { giveBack, kindAt, resolve } from '../state/edits';
import { useNotation } from '../state/notation';
import { setState, useStore } from '../state/store';
import { t } from '../words';
import { spelledDate } from './shown';

/** Asks which reading of a typed date or number is meant. The user's own comes first, and the invoice's is proposed. */
export function AmbiguityQuestion() {
  const ambiguity = useStore((state) => state.ambiguity);
  const notation = useNotation();
  if (!ambiguity) return null;
  const { slot, problem, readings, invoiceReading } = ambiguity;
  const proposed = invoiceReading ?? readings[0];
  const isDate = kindAt(slot) === 'date';
  const kind = isDate ? 'date' : 'number';
  const labelOf = (reading: string): string =>
    isDate
      ? spelledDate(reading)
      : t(decimals(reading) ? 'ambiguity.decimal' : 'ambiguity.whole', { number: notation.number(reading) });
  return (
    <Question
      title={t('ambiguity.title', { slot: slotLabel(slot) })}
      answers={readings.map((reading, at) => ({
        label: labelOf(reading),
        keys: String(at + 1),
        isProposed: reading === proposed,
        tone: reading === proposed ? 'primary' : undefined,
        act: () => void resolve(ambiguity, reading),
      }))}
      onCancel={() => void giveBack(ambiguity)}
      onClose={() => setState({ ambiguity: undefined })}
    >
      <p>
        {invoiceReading
          ? t(`ambiguity.${kind}OfInvoice`, { problem, reading: labelOf(invoiceReading) })
          : t(`ambiguity.${kind}`, { problem })}
      </p>
    </Question>
  );
}
