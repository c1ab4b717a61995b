import { Check, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { isClearRow, keyOf, type Summary } from '../../library/summary';
import { ExportButton } from '../export/ExportButton';
import { t } from '../words';
import { approveRows, deleteRows, stopWork, useBulk } from './bulk';
import { ApproveQuestion, DeleteQuestion } from './Confirmations';
import { useView } from './view';

const NONE: Summary[] = [];

/** `rows` are all that match, once they are known. With none selected, the export takes them all. */
export function ActionBar({ rows }: { rows?: Summary[] }) {
  const selected = useView((view) => view.selected);
  const work = useBulk((bulk) => bulk.work);
  const [asked, setAsked] = useState<{ Ask: typeof DeleteQuestion; rows: Summary[]; act: typeof deleteRows }>();
  const listed = rows ?? NONE;
  const chosen = useMemo(
    () => (selected.size > 0 ? listed.filter((row) => selected.has(keyOf(row))) : NONE),
    [listed, selected],
  );
  const exported = chosen.length > 0 ? chosen : listed;
  const refs = useMemo(() => exported.map(({ fileId, page }) => ({ fileId, page })), [exported]);
  const unapproved = chosen.filter(({ state }) => state === 'to-check');
  const isAll = chosen.length > 0 && chosen.length === listed.length;

  function approve(): void {
    if (unapproved.every(isClearRow)) void approveRows(unapproved);
    else setAsked({ Ask: ApproveQuestion, rows: unapproved, act: approveRows });
  }

  return (
    <div className="library-actions" data-selecting={chosen.length > 0}>
      <label className="pick">
        <input
          type="checkbox"
          aria-label={t('bulk.selectAll')}
          ref={(box) => void (box && (box.indeterminate = chosen.length > 0 && !isAll))}
          disabled={listed.length === 0}
          checked={isAll}
          onChange={() => useView.setState({ selected: new Set(isAll ? [] : listed.map(keyOf)) })}
        />
      </label>
      <h2 aria-live="polite">
        {!rows
          ? t('bulk.counting')
          : chosen.length > 0
            ? t('bulk.selected', { count: chosen.length, all: rows.length })
            : t('library.invoices', { count: rows.length })}
      </h2>
      {work && work.done > 0 && (
        <>
          <progress aria-label={t(`bulk.${work.job}.doing`)} value={work.done} max={work.of} />
          <button className="button" onClick={stopWork}>
            {t('bulk.stop')}
          </button>
        </>
      )}
      <button className="button" disabled={unapproved.length === 0 || !!work} onClick={approve}>
        <Check /> <span className="name">{t('bulk.approve')}</span>
      </button>
      <button
        className="button"
        disabled={chosen.length === 0 || !!work}
        onClick={() => setAsked({ Ask: DeleteQuestion, rows: chosen, act: deleteRows })}
      >
        <Trash2 /> <span className="name">{t('bulk.delete')}</span>
      </button>
      <ExportButton refs={refs} />
      {asked && (
        <asked.Ask rows={asked.rows} onAnswer={(rows) => void asked.act(rows)} onClose={() => setAsked(undefined)} />
      )}
    </div>
  );
}
