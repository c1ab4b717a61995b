import { decimals } from '../../model/money';
import { Question } from '../dialog/Question';
import { slotLabel } from '../labels';
import { kindAt, resolve } from '../state/edits';
import { useNotation } from '../state/notation';
import { setState, useStore } from '../state/store';
import { spelledDate } from './shown';

/** Asks which reading of a typed date or number is meant. */
export function AmbiguityQuestion() {
  const ambiguity = useStore((state) => state.ambiguity);
  const notation = useNotation();
  if (!ambiguity) return null;
  const { slot, problem, readings } = ambiguity;
  const isDate = kindAt(slot) === 'date';
  const labelOf = (reading: string): string =>
    isDate ? spelledDate(reading) : `${notation.number(reading)} (${decimals(reading) ? 'with decimals' : 'whole'})`;
  return (
    <Question
      title={`${slotLabel(slot)}: which do you mean?`}
      answers={readings.map((reading, at) => ({
        label: labelOf(reading),
        keys: String(at + 1),
        act: () => void resolve(ambiguity, reading),
      }))}
      onClose={() => setState({ ambiguity: undefined })}
    >
      <p>
        {problem} This invoice may write {isDate ? 'dates' : 'numbers'} otherwise than you do.
      </p>
    </Question>
  );
}
