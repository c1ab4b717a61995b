import { decimals } from '../../model/money';
import { Question } from '../dialog/Question';
import { slotLabel } from '../labels';
import { giveBack, kindAt, resolve } from '../state/edits';
import { useNotation } from '../state/notation';
import { setState, useStore } from '../state/store';
import { spelledDate } from './shown';

/** Asks which reading of a typed date or number is meant. */
export function AmbiguityQuestion() {
  const ambiguity = useStore((state) => state.ambiguity);
  const notation = useNotation();
  if (!ambiguity) return null;
  const { slot, problem, readings, invoiceReading } = ambiguity;
  const offered = readings.toSorted((a, b) => Number(b === invoiceReading) - Number(a === invoiceReading));
  const isDate = kindAt(slot) === 'date';
  const kinds = isDate ? 'dates' : 'numbers';
  const labelOf = (reading: string): string =>
    isDate ? spelledDate(reading) : `${notation.number(reading)} (${decimals(reading) ? 'with decimals' : 'whole'})`;
  return (
    <Question
      title={`${slotLabel(slot)}: which do you mean?`}
      answers={offered.map((reading, at) => ({
        label: labelOf(reading),
        keys: String(at + 1),
        act: () => void resolve(ambiguity, reading),
      }))}
      onCancel={() => void giveBack(ambiguity)}
      onClose={() => setState({ ambiguity: undefined })}
    >
      <p>
        {problem}{' '}
        {offered[0] === invoiceReading
          ? `The first is how this invoice writes ${kinds}.`
          : `This invoice may write ${kinds} otherwise than you do.`}{' '}
        Cancel keeps what you typed.
      </p>
    </Question>
  );
}
