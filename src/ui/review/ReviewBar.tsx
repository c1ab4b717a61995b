import { ArrowDown, ArrowRight, Check } from 'lucide-react';
import { useEffect, useId, useRef } from 'react';
import { isDuplicate, type Invoice } from '../../model/invoice';
import { valuesToCheck } from '../../model/to-check';
import { COMMANDS, shortcutHint } from '../commands';
import { Question } from '../dialog/Question';
import { firstClick } from '../first-click';
import { YES } from '../keys';
import { documentLabel } from '../labels';
import { nextInDoubt } from '../slots';
import { approve, reopen } from '../state/approval';
import { setState, useStore } from '../state/store';
import { Tally } from '../values/Tally';
import { t } from '../words';
import { duplicateAnswers } from './duplicate-answers';
import { hasOpenDoubts, openWarnings } from './open-doubts';
import { showWarnings } from './show-warnings';
import { Warnings } from './Warnings';

function DoubtsQuestion({ invoice }: { invoice: Invoice }) {
  const toCheck = valuesToCheck(invoice);
  return (
    <Question
      title={t('approval.question', { document: documentLabel(invoice) })}
      answers={[
        ...(invoice.warnings.some(isDuplicate) ? duplicateAnswers() : []),
        { label: t('approval.anyway'), tone: 'primary', keys: YES, act: () => approve(true) },
      ]}
      onClose={() => setState({ asksApproval: false })}
    >
      {toCheck > 0 && <p>{t('approval.stillToCheck', { count: toCheck })}</p>}
      <Warnings warnings={openWarnings(invoice)} />
    </Question>
  );
}

/** What is left to do on the open invoice, and the way on to the next. */
export function ReviewBar({ invoice }: { invoice: Invoice }) {
  const [button, tally] = [useRef<HTMLButtonElement>(null), useId()];
  const isDue = useStore((state) => state.isApproveDue);
  const isAsking = useStore((state) => state.asksApproval);
  const isApproved = invoice.approvedAt !== undefined;
  useEffect(() => {
    if (!isDue) return;
    showWarnings();
    button.current?.focus();
    setState({ isApproveDue: false });
  }, [isDue, button]);

  return (
    <div className="bar review-bar">
      <h2 className="unseen">{t('form.title')}</h2>
      <span id={tally}>
        {invoice.warnings.length > 0 && !isApproved ? (
          <button className="to-warnings" title={t('form.showWarnings')} onClick={showWarnings}>
            <Tally invoices={[invoice]} />
          </button>
        ) : (
          <Tally invoices={[invoice]} />
        )}
      </span>
      {isApproved && (
        <button className="button quiet" onClick={reopen}>
          {t('approval.reopen')}
        </button>
      )}
      {!isApproved && nextInDoubt(invoice) && (
        <button
          className="button"
          aria-label={t('form.nextSpoken')}
          onClick={COMMANDS.nextToCheck.run}
          {...shortcutHint(t('form.nextHint'), COMMANDS.nextToCheck)}
        >
          <ArrowDown /> {t('form.next')}
        </button>
      )}
      {/* One button for both, so that the keyboard stays on it. */}
      <button
        ref={button}
        className={`button approve ${!isApproved && !hasOpenDoubts(invoice) ? 'primary' : ''}`}
        aria-describedby={tally}
        // What is being typed is settled by the click, which then knows whether it was refused.
        onMouseDown={(event) => event.preventDefault()}
        onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
        onClick={firstClick(COMMANDS.approve.run)}
        {...shortcutHint(isApproved ? t('approval.nextHint') : t('approval.approveHint'), COMMANDS.approve)}
      >
        {isApproved ? <ArrowRight /> : <Check />} {isApproved ? t('approval.next') : t('approval.approve')}
      </button>
      {isAsking && <DoubtsQuestion invoice={invoice} />}
    </div>
  );
}
