import { Ban, FileCheck, Link2, Scissors } from 'lucide-react';
import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { firstClick } from '../first-click';
import { documentLabel } from '../labels';
import { joinToPrevious, overrule, splitBefore } from '../state/regrouping';
import { useStore } from '../state/store';
import { open } from '../state/view';
import { say, t } from '../words';
import './batch.css';

interface Props {
  page: number;
  isDamaged: boolean;
  document: FileDocument;
  /** The document's place in the file. */
  index: number;
}

/** Says above a page which document it belongs to, with the ways to change that. */
export function PageCaption({ page, isDamaged, document, index }: Props) {
  const openId = useStore((state) => state.openId);
  const isOpen = useStore((state) => state.documentIndex === index);
  const isFirst = document.pages[0] === page;
  const name = documentLabel(document);
  const isNamedSo = !isInvoice(document) && document.kind === 'damaged';
  const label = isInvoice(document) ? say(name) : t('batch.asideName', { document: name });
  return (
    <div
      className="page-caption"
      role="group"
      aria-label={t('page.numbered', { page })}
      data-first={isFirst}
      data-open={isOpen}
    >
      <span>{t('page.numbered', { page })}</span>
      {isDamaged && !isNamedSo && <strong className="damaged">{t('batch.damagedPage')}</strong>}
      {isFirst ? (
        <button className="document-name" aria-current={isOpen} title={label} onClick={() => open(openId, index)}>
          {label}
        </button>
      ) : (
        <span className="document-name">{t('batch.continued', { document: name })}</span>
      )}
      {isFirst && (
        <button
          className="button quiet"
          title={isInvoice(document) ? t('batch.setAsideHint') : undefined}
          onClick={firstClick(() => overrule(document))}
        >
          {isInvoice(document) ? <Ban /> : <FileCheck />}{' '}
          {isInvoice(document) ? t('batch.setAside') : t('batch.readShort')}
        </button>
      )}
      {/* One button for both, so that the keyboard stays on it. */}
      {(!isFirst || index > 0) && (
        <button
          className="button quiet"
          onClick={firstClick(() => (isFirst ? joinToPrevious(page) : splitBefore(page)))}
        >
          {isFirst ? <Link2 /> : <Scissors />} {isFirst ? t('batch.join') : t('batch.split')}
        </button>
      )}
    </div>
  );
}
