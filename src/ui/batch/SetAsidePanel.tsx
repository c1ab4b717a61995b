import { FileQuestion } from 'lucide-react';
import type { FileDocument, SetAside } from '../../edit/file-documents';
import { pageRange, SET_ASIDE_LABELS } from '../labels';
import { overrule } from '../state/documents';
import { DocumentList } from './DocumentList';

/** Stands in the place of the fields, for pages that are no invoice. */
export function SetAsidePanel({ document, documents }: { document: SetAside; documents: FileDocument[] }) {
  return (
    <section className="no-invoice" aria-label="Set aside">
      <DocumentList documents={documents} />
      <div className="message">
        <FileQuestion />
        <h2>
          {SET_ASIDE_LABELS[document.kind]}: {pageRange(document.pages)}
        </h2>
        <p>{document.reason}</p>
        <p>It is left out of exports. If it is an invoice, have it read anyway.</p>
        <button className="button primary" onClick={() => overrule(document)}>
          Read as an invoice
        </button>
      </div>
    </section>
  );
}
