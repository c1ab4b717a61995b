import { useEffect, useState } from 'react';
import { toStored } from '../../layout/stored-pages';
import type { RuleTrial } from '../../learn/try-rule';
import type { Invoice } from '../../model/invoice';
import type { Rule } from '../../model/knowledge';
import type { Reading } from '../../model/reading';
import { learner } from '../../workers/learner';
import { documentLabel } from '../labels';
import { openInvoice, openReading, useStore } from '../state/store';
import { say } from '../words';

/** The pause in typing after which a rule is tried, in milliseconds. */
const PAUSE = 150;
const MOST_OTHERS = 3;

function Findings({ rule, invoice, pages }: { rule: Rule; invoice: Invoice; pages: Reading['pages'] }) {
  const [trial, setTrial] = useState<RuleTrial | 'failed'>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => {
      const own = pages.filter(({ number }) => invoice.pages.includes(number)).map(toStored);
      void learner
        .run((worker) => worker.tryRule(rule, { ...invoice, lines: [] }, own))
        .catch(() => 'failed' as const)
        .then((outcome) => isWanted && setTrial(outcome));
    }, PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [rule, invoice, pages]);

  if (!trial) return <p className="muted">Trying…</p>;
  if (trial === 'failed') return <p>The rule could not be tried. Reload the page.</p>;
  const [best, ...others] = trial.found;
  if (!trial.applies) return <p>This invoice is not from {rule.supplier?.name}, so the rule does not apply.</p>;
  if (!best) return <p>Nothing is found.</p>;
  return (
    <>
      <p>
        <mark>{best.value}</mark>{' '}
        <span className="muted">
          {best.evidence}, on page {best.page}
        </span>
      </p>
      {others.length > 0 && (
        <p className="check">
          It also finds{' '}
          {others
            .slice(0, MOST_OTHERS)
            .map(({ value }) => `“${value}”`)
            .join(', ')}
          {others.length > MOST_OTHERS && ' and more'}. A longer caption or a pattern may tell them apart.
        </p>
      )}
    </>
  );
}

/** What a rule finds on the open invoice, as it is typed. There is no `rule` while it is not valid. */
export function RulePreview({ rule, hint }: { rule?: Rule; hint?: string }) {
  const [invoice, reading] = [useStore(openInvoice), useStore(openReading)];
  return (
    <div className="rule-preview" role="group" aria-label="Preview" aria-live="polite">
      <strong>{invoice && reading ? `On ${say(documentLabel(invoice))}, in ${reading.name}` : 'Preview'}</strong>
      {!rule ? (
        <p>{hint}</p>
      ) : invoice && reading ? (
        <Findings rule={rule} invoice={invoice} pages={reading.pages} />
      ) : (
        <p className="muted">Open an invoice in the inbox to see what the rule finds on it.</p>
      )}
    </div>
  );
}
