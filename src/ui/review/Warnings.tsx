import { TriangleAlert } from 'lucide-react';
import { isCaution } from '../../library/cautions';
import { isDuplicate, type Warning } from '../../model/invoice';
import { useNotation } from '../state/notation';
import { shownSentence } from '../values/shown';
import { t } from '../words';
import { duplicateAnswers } from './duplicate-answers';

/** A wrong column makes every line fail, and thousands of warnings would bury the fields. */
const MOST_OF_A_KIND = 3;

const DuplicateButtons = () => (
  <span className="remedies">
    {duplicateAnswers().map(({ label, act }) => (
      <button key={label} className="button" onClick={act}>
        {label}
      </button>
    ))}
  </span>
);

export function Warnings({ warnings, hasButtons }: { warnings: Warning[]; hasButtons?: boolean }) {
  const notation = useNotation();
  if (warnings.length === 0) return null;
  // A caution names files and invoice numbers, which may look like figures.
  const shown = (warning: Warning): string =>
    isCaution(warning) ? warning.message : shownSentence(notation, warning.message);
  const duplicate = hasButtons && warnings.find(isDuplicate)?.message;
  const messages = [...Map.groupBy(warnings, ({ code }) => code).values()].flatMap((alike) => {
    const hidden = alike.length - MOST_OF_A_KIND;
    return hidden > 1
      ? [...alike.slice(0, MOST_OF_A_KIND).map(shown), t('form.moreWarnings', { count: hidden })]
      : alike.map(shown);
  });
  return (
    <ul className="warnings" aria-label={t('form.warnings')}>
      {messages.map((message, index) => (
        <li key={index}>
          <TriangleAlert />{' '}
          <span>
            {message} {message === duplicate && <DuplicateButtons />}
          </span>
        </li>
      ))}
    </ul>
  );
}
