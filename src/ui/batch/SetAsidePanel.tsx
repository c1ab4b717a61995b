import { CircleX, FileQuestion } from 'lucide-react';
import type { FileDocument } from '../../edit/file-documents';
import { pageRange } from '../../model/labels';
import type { SetAside } from '../../model/reading';
import { documentLabel } from '../labels';
import { overrule } from '../state/regrouping';
import { say, t } from '../words';
import { DocumentList } from './DocumentList';

/** Stands in the place of the fields, for pages that are no invoice. */
export function SetAsidePanel({ document, documents }: { document: SetAside; documents: FileDocument[] }) {
  return (
    <section className="no-invoice" aria-label={t('batch.isAside')}>
      <DocumentList documents={documents} />
      <div className="message">
        {document.kind === 'damaged' ? <CircleX className="problem" /> : <FileQuestion />}
        <h2>{t('batch.asideTitle', { kind: documentLabel(document), pages: pageRange(document.pages) })}</h2>
        <p>{say(document.reason)}</p>
        <p>{t('batch.asideAdvice')}</p>
        <button className="button primary" onClick={() => overrule(document)}>
          {t('batch.read')}
        </button>
      </div>
    </section>
  );
}
