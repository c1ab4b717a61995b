import { useEffect, useState } from 'react';
import type { RuleTrial } from '../../learn/try-rule';
import { list, message, type Message } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import type { Rule } from '../../model/knowledge';
import type { Reading } from '../../model/reading';
import { tryRule } from '../../workers/rereader';
import { documentLabel } from '../labels';
import { openInvoice, openReading, useStore } from '../state/store';
import { say, t } from '../words';

/** The pause in typing after which a rule is tried, in milliseconds. */
const PAUSE = 150;
const MOST_OTHERS = 3;

function Findings({ rule, invoice, pages }: { rule: Rule; invoice: Invoice; pages: Reading['pages'] }) {
  const [trial, setTrial] = useState<RuleTrial | 'failed'>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => {
      const own = pages.filter(({ number }) => invoice.pages.includes(number));
      void tryRule(rule, invoice, own)
        .catch(() => 'failed' as const)
        .then((outcome) => isWanted && setTrial(outcome));
    }, PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [rule, invoice, pages]);

  if (!trial) return <p className="muted">{t('rulePreview.trying')}</p>;
  if (trial === 'failed') return <p>{t('rulePreview.failed')}</p>;
  const [best, ...others] = trial.found;
  if (!trial.applies) return <p>{t('rulePreview.otherSupplier', { supplier: rule.supplier?.name ?? '' })}</p>;
  if (!best) return <p>{t('rulePreview.nothing')}</p>;
  return (
    <>
      <p>
        <mark>{best.value}</mark>{' '}
        <span className="muted">{t('rulePreview.found', { evidence: best.reason, page: best.page ?? '' })}</span>
      </p>
      {others.length > 0 && (
        <p className="check">
          {t(others.length > MOST_OTHERS ? 'rulePreview.manyOthers' : 'rulePreview.others', {
            values: list(others.slice(0, MOST_OTHERS).map(({ value }) => message('rule.quoted', { text: value }))),
          })}
        </p>
      )}
    </>
  );
}

/** What a rule finds on the open invoice, as it is typed. There is no `rule` while it is not valid. */
export function RulePreview({ rule, hint }: { rule?: Rule; hint?: Message }) {
  const [invoice, reading] = [useStore(openInvoice), useStore(openReading)];
  return (
    <div className="rule-preview" role="group" aria-label={t('rulePreview.title')} aria-live="polite">
      <strong>
        {invoice && reading
          ? t('rulePreview.on', { document: documentLabel(invoice), file: reading.name })
          : t('rulePreview.title')}
      </strong>
      {!rule ? (
        <p>{hint && say(hint)}</p>
      ) : invoice && reading ? (
        <Findings rule={rule} invoice={invoice} pages={reading.pages} />
      ) : (
        <p className="muted">{t('rulePreview.noInvoice')}</p>
      )}
    </div>
  );
}
