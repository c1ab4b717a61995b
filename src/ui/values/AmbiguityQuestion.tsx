import { decimals } from '../../model/money';
import { Question } from '../dialog/Question';
import { slotLabel } from '../labels';
import { giveBack, kindAt, resolve } from '../state/edits';
import { useNotation } from '../state/notation';
import { setState, useStore } from '../state/store';
import { spelledDate } from './shown';

/** Asks which reading of a typed date or number is meant. The user's own comes first, and the invoice's is proposed. */
export function AmbiguityQuestion() {
  const ambiguity = useStore((state) => state.ambiguity);
  const notation = useNotation();
  if (!ambiguity) return null;
  const { slot, problem, readings, invoiceReading } = ambiguity;
  const proposed = invoiceReading ?? readings[0];
  const isDate = kindAt(slot) === 'date';
  const kinds = isDate ? 'dates' : 'numbers';
  const labelOf = (reading: string): string =>
    isDate ? spelledDate(reading) : `${notation.number(reading)} (${decimals(reading) ? 'with decimals' : 'whole'})`;
  return (
    <Question
      title={`${slotLabel(slot)}: which do you mean?`}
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
        {problem}{' '}
        {invoiceReading
          ? `As this invoice writes ${kinds}, it is ${labelOf(invoiceReading)}.`
          : `This invoice may write ${kinds} otherwise than you do.`}{' '}
        Cancel takes you back to typing.
      </p>
    </Question>
  );
}
