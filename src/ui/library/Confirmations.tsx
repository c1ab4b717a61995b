import { FLAGS } from '../../library/query';
import { isClearRow, keyOf, type Summary } from '../../library/summary';
import { Question } from '../dialog/Question';
import { useCatalogue } from './catalogue';
import { countText, many, rowName } from './wording';

interface Props {
  rows: Summary[];
  onAnswer(rows: Summary[]): void;
  onClose(): void;
}

const DOUBTS: [text: string, test: (row: Summary) => boolean][] = [
  ['with values still to check', ({ toCheck }) => toCheck > 0],
  ['that may be a duplicate, and would then count in the charts', FLAGS.duplicate],
  ['with a new bank account, which would then be trusted', FLAGS['bank-account']],
  ['with another warning', ({ warnings }) => warnings.some((code) => !(code in FLAGS))],
];

export function ApproveQuestion({ rows, onAnswer, onClose }: Props) {
  const clear = rows.filter(isClearRow);
  const all = {
    label: clear.length > 0 ? `Approve all ${countText(rows.length)}` : 'Approve anyway',
    act: () => onAnswer(rows),
  };
  const some = {
    label: `Approve the ${countText(clear.length)} without doubts`,
    tone: 'primary' as const,
    act: () => onAnswer(clear),
  };
  return (
    <Question
      title={`Approve ${many(rows.length, 'invoice')}?`}
      answers={clear.length > 0 ? [all, some] : [all]}
      onClose={onClose}
    >
      <ul>
        {DOUBTS.map(([text, test]) => {
          const count = rows.filter(test).length;
          return count > 0 && <li key={text}>{`${many(count, 'invoice')} ${text}`}</li>;
        })}
      </ul>
    </Question>
  );
}

const MOST_NAMED = 5;

/** Only whole files can be deleted, so it names the other invoices that would go with them. */
export function DeleteQuestion({ rows, onAnswer, onClose }: Props) {
  const all = useCatalogue((catalogue) => catalogue.all) ?? [];
  const [files, keys] = [new Set(rows.map(({ fileId }) => fileId)), new Set(rows.map(keyOf))];
  const others = all.filter((row) => files.has(row.fileId) && !keys.has(keyOf(row)));
  const [gone, isOne] = [many(rows.length + others.length, 'invoice'), files.size === 1];
  return (
    <Question
      title={`Delete ${isOne ? rows[0]?.fileName : many(files.size, 'file')}?`}
      answers={[{ label: `Delete ${gone}`, tone: 'danger', act: () => onAnswer([...rows, ...others]) }]}
      onClose={onClose}
    >
      <p>
        {isOne ? 'The file is' : 'The files are'} deleted from the library, with what was read and all corrections. This
        cannot be undone.
      </p>
      {others.length > 0 && (
        <div className="also">
          <strong>
            {isOne ? 'It also holds' : 'They also hold'} {many(others.length, 'invoice')} that you did not select, which
            will be deleted too:
          </strong>
          <ul>
            {others.slice(0, MOST_NAMED).map((row) => (
              <li key={keyOf(row)}>
                {rowName(row)}
                {!isOne && `, in ${row.fileName}`}
              </li>
            ))}
            {others.length > MOST_NAMED && <li>and {countText(others.length - MOST_NAMED)} more</li>}
          </ul>
        </div>
      )}
    </Question>
  );
}
