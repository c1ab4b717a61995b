import { Fragment } from 'react';
import type { FileDocument } from '../../edit/file-documents';
import type { Invoice } from '../../model/invoice';
import { DocumentList } from '../batch/DocumentList';
import { FIELD_GROUPS } from '../field-groups';
import { RowButtons } from '../grid/RowButtons';
import { ValueGrid } from '../grid/ValueGrid';
import { t } from '../words';
import { CustomFields } from './CustomFields';
import { FieldSection } from './FieldSection';
import { Inspector } from './Inspector';
import { ReviewBar } from './ReviewBar';
import { Warnings } from './Warnings';

function TaxSummary({ invoice }: { invoice: Invoice }) {
  return (
    <section className="field-section">
      <div className="section-head">
        <h3>{t('grid.taxes')}</h3>
        <RowButtons invoice={invoice} part="taxes" />
      </div>
      {invoice.taxes.length > 0 && <ValueGrid invoice={invoice} part="taxes" />}
    </section>
  );
}

export function FieldsPanel({ documents, invoice }: { documents: FileDocument[]; invoice: Invoice }) {
  return (
    <section className="fields-panel" aria-label={t('form.title')}>
      <DocumentList documents={documents} />
      <ReviewBar invoice={invoice} />
      <div key={documents.indexOf(invoice)} className="field-list">
        <Warnings warnings={invoice.warnings} hasButtons />
        {FIELD_GROUPS.map((group) => (
          <Fragment key={group.name}>
            <FieldSection group={group} invoice={invoice} />
            {group.fields.includes('taxTotal') && <TaxSummary invoice={invoice} />}
          </Fragment>
        ))}
        <CustomFields invoice={invoice} />
      </div>
      <Inspector invoice={invoice} />
    </section>
  );
}
