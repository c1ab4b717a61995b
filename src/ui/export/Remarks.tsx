import { Check, Info, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { Remark } from '../../export/job';
import type { Gap } from '../../export/needs';
import { EVERY, parseAnswer, QUESTIONS, type Answers, type QuestionName } from '../../export/questions';
import { counted } from '../labels';
import { Entry } from './Entry';
import { InvoiceName } from './InvoiceName';

const SHOWN_AT_ONCE = 15;

interface Props {
  remarks: Remark[];
  wishes?: string;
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
          label={`${QUESTIONS[name].label}, for all ${length}`}
          value={answers[EVERY]?.[name] ?? ''}
          problem={parseAnswer(name, answers[EVERY]?.[name]).problem}
          onChange={(text) => onAnswer(EVERY, name, text)}
        />
      ))}
    </div>
  );
}

function Standing({ isReady, notes }: Remark) {
  const Icon = !isReady ? TriangleAlert : notes.length > 0 ? Info : Check;
  return (
    <span className={`tally ${isReady ? 'muted' : 'check'}`}>
      <Icon /> {isReady ? 'Included' : 'Left out'}
    </span>
  );
}

/** What single invoices lack, and why some cannot be exported. */
export function Remarks({ remarks: all, wishes, answers, onAnswer }: Props) {
  const [most, setMost] = useState(SHOWN_AT_ONCE);
  const remarks = all.filter(({ gaps, refusals, notes }) => gaps.length + refusals.length + notes.length > 0);
  if (remarks.length === 0) return null;
  return (
    <section aria-label="Invoices that need attention">
      <h3>
        Needs attention <span className="count">{counted(remarks.length, 'invoice')}</span>
      </h3>
      {wishes && <p className="muted">{wishes}</p>}
      <ForAll remarks={remarks} answers={answers} onAnswer={onAnswer} />
      <ul className="export-remarks">
        {remarks
          .toSorted((a, b) => rank(a) - rank(b))
          .slice(0, most)
          .map((remark) => (
            <li key={remark.key}>
              <div className="export-line">
                <InvoiceName title={remark.title} label={remark.label} /> <Standing {...remark} />
              </div>
              {[...remark.refusals, ...remark.notes].map((text) => (
                <p key={text}>{text}</p>
              ))}
              <div className="export-entries">
                {remark.gaps.map(({ name, isOptional, value, problem }) => (
                  <Entry
                    key={name}
                    {...QUESTIONS[name]}
                    label={`${QUESTIONS[name].label}${isOptional ? ' (optional)' : ''}`}
                    fullLabel={`${QUESTIONS[name].label} of ${remark.title ? `${remark.title} (${remark.label})` : remark.label}`}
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
          Show more
        </button>
      )}
    </section>
  );
}
