import { TriangleAlert } from 'lucide-react';
import { message } from '../../messages/message';
import { isDuplicate, type Warning } from '../../model/invoice';
import { firstClick } from '../first-click';
import { useNotation } from '../state/notation';
import { showSupplier } from '../suppliers/sought';
import { say, t } from '../words';
import { duplicateAnswers } from './duplicate-answers';

/** A wrong column makes every line fail, and thousands of warnings would bury the fields. */
const MOST_OF_A_KIND = 3;

const DuplicateButtons = () => (
  <span className="remedies">
    {duplicateAnswers().map(({ label, act }) => (
      <button key={label} className="button" onClick={firstClick(act)}>
        {label}
      </button>
    ))}
  </span>
);

const AccountButton = () => (
  <span className="remedies">
    <button className="button" onClick={showSupplier}>
      {t('suppliers.show')}
    </button>
  </span>
);

export function Warnings({ warnings, hasButtons }: { warnings: Warning[]; hasButtons?: boolean }) {
  // The sentences follow a change of notation.
  useNotation();
  if (warnings.length === 0) return null;
  const duplicate = hasButtons && warnings.find(isDuplicate);
  const account = hasButtons && warnings.find(({ code }) => code === 'bank-account');
  const shown = [...Map.groupBy(warnings, ({ code }) => code).values()].flatMap((alike): Pick<Warning, 'message'>[] => {
    const hidden = alike.length - MOST_OF_A_KIND;
    return hidden > 1
      ? [...alike.slice(0, MOST_OF_A_KIND), { message: message('form.moreWarnings', { count: hidden }) }]
      : alike;
  });
  return (
    <ul className="warnings" aria-label={t('form.warnings')}>
      {shown.map((warning, index) => (
        <li key={index}>
          <TriangleAlert />{' '}
          <span>
            {say(warning.message)} {warning === duplicate && <DuplicateButtons />}
            {warning === account && <AccountButton />}
          </span>
        </li>
      ))}
    </ul>
  );
}
