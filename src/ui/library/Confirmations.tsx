import { FLAGS } from '../../library/query';
import { isClearRow, keyOf, type Summary } from '../../library/summary';
import type { Key } from '../../messages/message';
import { Question } from '../dialog/Question';
import { t } from '../words';
import { useCatalogue } from './catalogue';
import { rowName } from './wording';

interface Props {
  rows: Summary[];
  onAnswer(rows: Summary[]): void;
  onClose(): void;
}

const DOUBTS: [text: Extract<Key, `bulkDoubt.${string}`>, test: (row: Summary) => boolean][] = [
  ['bulkDoubt.toCheck', ({ toCheck }) => toCheck > 0],
  ['bulkDoubt.duplicate', FLAGS.duplicate],
  ['bulkDoubt.bankAccount', FLAGS['bank-account']],
  ['bulkDoubt.other', ({ warnings }) => warnings.some((code) => !(code in FLAGS))],
];

export function ApproveQuestion({ rows, onAnswer, onClose }: Props) {
  const clear = rows.filter(isClearRow);
  const all = {
    label: clear.length > 0 ? t('bulk.approveAll', { count: rows.length }) : t('bulk.approveAnyway'),
    act: () => onAnswer(rows),
  };
  const some = {
    label: t('bulk.approveClear', { count: clear.length }),
    tone: 'primary' as const,
    act: () => onAnswer(clear),
  };
  return (
    <Question
      title={t('bulk.approveQuestion', { count: rows.length })}
      answers={clear.length > 0 ? [all, some] : [all]}
      onClose={onClose}
    >
      <ul>
        {DOUBTS.map(([text, test]) => {
          const count = rows.filter(test).length;
          return count > 0 && <li key={text}>{t(text, { count })}</li>;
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
  const isOne = files.size === 1;
  return (
    <Question
      title={
        isOne
          ? t('bulk.deleteFileQuestion', { name: rows[0]?.fileName ?? '' })
          : t('bulk.deleteFilesQuestion', { count: files.size })
      }
      answers={[
        {
          label: t('bulk.deleteAnswer', { count: rows.length + others.length }),
          tone: 'danger',
          act: () => onAnswer([...rows, ...others]),
        },
      ]}
      onClose={onClose}
    >
      <p>{t('bulk.deleteWarning', { files: files.size })}</p>
      {others.length > 0 && (
        <div className="also">
          <strong>{t('bulk.deleteOthers', { files: files.size, count: others.length })}</strong>
          <ul>
            {others.slice(0, MOST_NAMED).map((row) => (
              <li key={keyOf(row)}>
                {isOne ? rowName(row) : t('bulk.invoiceIn', { invoice: rowName(row), file: row.fileName })}
              </li>
            ))}
            {others.length > MOST_NAMED && <li>{t('bulk.more', { count: others.length - MOST_NAMED })}</li>}
          </ul>
        </div>
      )}
    </Question>
  );
}
