import { ask, useAsking } from '../state/asking';
import { Question } from './Question';

/** The question that `ask` has put, on whichever screen. */
export function Asked() {
  const { asking } = useAsking();
  if (!asking) return null;
  return (
    <Question title={asking.title} answers={[asking.answer]} onClose={() => ask(undefined)}>
      <p>{asking.text}</p>
    </Question>
  );
}
