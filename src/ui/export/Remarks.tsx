import { Check, Info, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { Remark } from '../../export/job';
import type { Gap } from '../../export/needs';
import { EVERY, parseAnswer, QUESTIONS, type Answers, type QuestionName } from '../../export/questions';
import type { Message } from '../../messages/message';
import { say, t } from '../words';
import { Entry } from './Entry';
import { InvoiceName } from './InvoiceName';

const SHOWN_AT_ONCE = 15;

interface Props {
  remarks: Remark[];
  optionalHint?: Message;
  answers: Answers;
  onAnswer(key: string, name: QuestionName, text: string): void;
}

const isRequired = ({ isOptional }: Gap): boolean => !isOptional;
/** What keeps an invoice out comes first. Answers do not change the order. */
const rank = ({ gaps, refusals, notes }: Remark): number =>
  gaps.some(isRequired) || refusals.length > 0 ? 0 : notes.length > 0 ? 1 : 2;

/** One input for all the invoices that lack the same thing. */
function ForAll({ remarks, answers, onAnswer }: Props) {
  const lacking = Map.groupBy(
    remarks.flatMap(({ gaps }) => gaps),
    ({ name }) => name,
  );
  const shared = [...lacking].filter(
    ([name, gaps]) => QUESTIONS[name].isShared && (gaps.length > 1 || answers[EVERY]?.[name]),
  );
  return (
    <div className="export-entries">
      {shared.map(([name, { length }]) => (
        <Entry
          key={name}
          {...QUESTIONS[name]}
          label={t('exportRemarks.forAll', { question: QUESTIONS[name].label, count: length })}
          value={answers[EVERY]?.[name] ?? ''}
          problem={parseAnswer(name, answers[EVERY]?.[name]).problem}
          onChange={(text) => onAnswer(EVERY, name, text)}
        />
      ))}
    </div>
  );
}

const questionOf = ({ title: invoice, label: file }: Remark, question: Message): string =>
  invoice ? t('exportRemarks.ofInvoice', { question, invoice, file }) : t('exportRemarks.ofFile', { question, file });

function Inclusion({ isReady, notes }: Remark) {
  const Icon = !isReady ? TriangleAlert : notes.length > 0 ? Info : Check;
  return (
    <span className={`tally ${isReady ? 'muted' : 'check'}`}>
      <Icon /> {t(isReady ? 'exportRemarks.included' : 'exportRemarks.leftOut')}
    </span>
  );
}

/** What single invoices lack, and why some cannot be exported. */
export function Remarks({ remarks: all, optionalHint, answers, onAnswer }: Props) {
  const [most, setMost] = useState(SHOWN_AT_ONCE);
  const remarks = all.filter(({ gaps, refusals, notes }) => gaps.length + refusals.length + notes.length > 0);
  if (remarks.length === 0) return null;
  return (
    <section aria-label={t('exportRemarks.label')}>
      <h3>
        {t('exportRemarks.title')} <span className="count">{t('exportRemarks.count', { count: remarks.length })}</span>
      </h3>
      {optionalHint && <p className="muted">{say(optionalHint)}</p>}
      <ForAll remarks={remarks} answers={answers} onAnswer={onAnswer} />
      <ul className="export-remarks">
        {remarks
          .toSorted((a, b) => rank(a) - rank(b))
          .slice(0, most)
          .map((remark) => (
            <li key={remark.key}>
              <div className="export-line">
                <InvoiceName title={remark.title} label={remark.label} /> <Inclusion {...remark} />
              </div>
              {[...remark.refusals, ...remark.notes].map((told, at) => (
                <p key={at}>{say(told)}</p>
              ))}
              <div className="export-entries">
                {remark.gaps.map(({ name, isOptional, value, problem }) => (
                  <Entry
                    key={name}
                    {...QUESTIONS[name]}
                    label={
                      isOptional
                        ? t('exportRemarks.optional', { question: QUESTIONS[name].label })
                        : say(QUESTIONS[name].label)
                    }
                    fullLabel={questionOf(remark, QUESTIONS[name].label)}
                    value={answers[remark.key]?.[name] ?? answers[EVERY]?.[name] ?? ''}
                    isMissing={!isOptional && value === undefined}
                    problem={problem}
                    onChange={(text) => onAnswer(remark.key, name, text)}
                  />
                ))}
              </div>
            </li>
          ))}
      </ul>
      {remarks.length > most && (
        <button type="button" className="button" onClick={() => setMost(most + SHOWN_AT_ONCE)}>
          {t('exportRemarks.more')}
        </button>
      )}
    </section>
  );
}
