import { Ban, FileCheck, Link2, Scissors } from 'lucide-react';
import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { documentLabel } from '../labels';
import { joinToPrevious, overrule, splitBefore } from '../state/documents';
import { useStore } from '../state/store';
import { open } from '../state/view';
import './batch.css';

interface Props {
  page: number;
  document: FileDocument;
  /** The document's place in the file. */
  index: number;
}

/** Says above a page which document it belongs to, with the ways to change that. */
export function PageCaption({ page, document, index }: Props) {
  const openId = useStore((state) => state.openId);
  const isOpen = useStore((state) => state.documentIndex === index);
  const isFirst = document.pages[0] === page;
  const label = documentLabel(document) + (isInvoice(document) ? '' : ', set aside');
  return (
    <div className="page-caption" role="group" aria-label={`Page ${page}`} data-first={isFirst} data-open={isOpen}>
      <span>Page {page}</span>
      {isFirst ? (
        <button className="document-name" aria-current={isOpen} title={label} onClick={() => open(openId, index)}>
          {label}
        </button>
      ) : (
        <span className="document-name">{documentLabel(document)}, continued</span>
      )}
      {isFirst && (
        <button
          className="button quiet"
          title={isInvoice(document) ? 'Say that this is no invoice, and leave it out of exports' : undefined}
          onClick={() => overrule(document)}
        >
          {isInvoice(document) ? <Ban /> : <FileCheck />} {isInvoice(document) ? 'Set aside' : 'Read as invoice'}
        </button>
      )}
      {/* One button for both, so that the keyboard stays on it. */}
      {(!isFirst || index > 0) && (
        <button className="button quiet" onClick={() => (isFirst ? joinToPrevious(page) : splitBefore(page))}>
          {isFirst ? <Link2 /> : <Scissors />} {isFirst ? 'Join with previous' : 'Split here'}
        </button>
      )}
    </div>
  );
}
