import type { Explanation, FieldExplanation } from '../../src/decide/explain';
import { figure, list, message } from '../../src/messages/message';
import type { Value, Warning } from '../../src/model/invoice';
import { sum } from '../../src/model/money';
import type { OtherDocument } from '../../src/model/reading';
import { say, t } from '../cli/words';
import { Candidates, groundsOf, Place, vetoesOf } from './Candidates';

const Standing = ({ value: { status, confidence, reason, basis } }: { value: Value }) => (
  <small className={status}>
    {[t('explain.status', { status, confidence, reason }), basis && groundsOf(basis), basis && vetoesOf(basis)]
      .filter(Boolean)
      .join(' · ')}
  </small>
);

function Field({ id, value, field, ranked, further, ruledOut }: FieldExplanation & { id: string; value?: Value }) {
  const rest = [...further, ...ruledOut];
  return (
    <details>
      <summary>
        <code>{field}</code>{' '}
        {value ? (
          <b>
            <Place id={id} found={value} />
          </b>
        ) : (
          <i>{t('explain.nothing')}</i>
        )}
        {value && <Standing value={value} />}
      </summary>
      <Candidates id={id} candidates={ranked} />
      {rest.length > 0 && (
        <details>
          <summary>{t('explain.further', { count: rest.length })}</summary>
          <Candidates id={id} candidates={rest} />
        </details>
      )}
    </details>
  );
}

function Rows({ id, rows }: { id: string; rows: Partial<Record<string, Value>>[] }) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <tr key={at}>
            {columns.map((column) => {
              const value = row[column];
              return (
                <td key={column}>
                  {value && (
                    <>
                      <Place id={id} found={value} />
                      <Standing value={value} />
                    </>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  id: string;
  explanation: Explanation;
  warnings: Warning[];
  aside?: OtherDocument;
}

export function DocumentReport({ id, explanation: { invoice, fields, lineSets }, warnings, aside }: Props) {
  const isEmpty = ({ field, ranked, ruledOut }: FieldExplanation): boolean =>
    !invoice.fields[field] && ranked.length + ruledOut.length === 0;
  const readings = lineSets.map((amounts) =>
    message('explain.lineSet', { count: amounts.length, sum: figure(sum(amounts)) }),
  );
  return (
    <article>
      <h3>{t('explain.document', { count: invoice.pages.length, pages: list(invoice.pages) })}</h3>
      {aside && <p className="check">{t('explain.setAside', { reason: aside.reason })}</p>}
      {warnings.map((warning, at) => (
        <p key={at} className="check">
          <code>{warning.code}</code> {say(warning.message)}
        </p>
      ))}
      {fields
        .filter((field) => !isEmpty(field))
        .map((field) => (
          <Field key={field.field} id={id} value={invoice.fields[field.field]} {...field} />
        ))}
      <p>{t('explain.unproposed', { fields: list(fields.filter(isEmpty).map(({ field }) => field)) })}</p>
      <h4>{t('explain.lines')}</h4>
      {readings.length > 0 && <p>{t('explain.lineSets', { readings: list(readings) })}</p>}
      <Rows id={id} rows={invoice.lines} />
      <h4>{t('explain.taxes')}</h4>
      <Rows id={id} rows={invoice.taxes} />
    </article>
  );
}
