import { ArrowRight, TriangleAlert } from 'lucide-react';
import { Fragment } from 'react';
import type { Invoice, Warning } from '../../model/invoice';
import type { FileDocument } from '../../pipeline/file-documents';
import { DocumentList } from '../batch/DocumentList';
import { COMMANDS, shortcutHint } from '../commands';
import { FIELD_GROUPS } from '../field-groups';
import { RowButtons } from '../grid/RowButtons';
import { ValueGrid } from '../grid/ValueGrid';
import { counted } from '../labels';
import { nextToCheck } from '../slots';
import { Tally } from '../values/Tally';
import { CustomFields } from './CustomFields';
import { FieldSection } from './FieldSection';
import { Inspector } from './Inspector';

/** A wrong column makes every line fail, and thousands of warnings would bury the fields. */
const MOST_WARNINGS_OF_A_KIND = 3;

function Warnings({ warnings }: { warnings: Warning[] }) {
  if (warnings.length === 0) return null;
  const messages = [...new Set(warnings.map(({ code }) => code))].flatMap((code) => {
    const alike = warnings.filter((warning) => warning.code === code).map(({ message }) => message);
    const hidden = alike.length - MOST_WARNINGS_OF_A_KIND;
    return hidden > 1
      ? [...alike.slice(0, MOST_WARNINGS_OF_A_KIND), `${counted(hidden, 'more warning')} like these.`]
      : alike;
  });
  return (
    <ul className="warnings" aria-label="Warnings">
      {messages.map((message, index) => (
        <li key={index}>
          <TriangleAlert /> {message}
        </li>
      ))}
    </ul>
  );
}

function TaxSummary({ invoice }: { invoice: Invoice }) {
  return (
    <section className="field-section">
      <div className="section-head">
        <h3>Tax summary</h3>
        <RowButtons invoice={invoice} part="taxes" />
      </div>
      {invoice.taxes.length > 0 && <ValueGrid label="Tax summary" invoice={invoice} part="taxes" />}
    </section>
  );
}

export function FieldsPanel({ documents, invoice }: { documents: FileDocument[]; invoice: Invoice }) {
  return (
    <section className="fields-panel" aria-label="Fields">
      <DocumentList documents={documents} />
      <div className="bar">
        <h2>Fields</h2>
        <Tally invoices={[invoice]} />
        {nextToCheck(invoice) && (
          <button
            className="button"
            aria-label="Next to check"
            onClick={COMMANDS.nextToCheck.run}
            {...shortcutHint('Go to the next value to check', COMMANDS.nextToCheck)}
          >
            Next <ArrowRight />
          </button>
        )}
      </div>
      <div key={documents.indexOf(invoice)} className="field-list">
        <Warnings warnings={invoice.warnings} />
        {FIELD_GROUPS.map((group) => (
          <Fragment key={group.title}>
            <FieldSection group={group} fields={invoice.fields} />
            {group.fields.includes('taxTotal') && <TaxSummary invoice={invoice} />}
          </Fragment>
        ))}
        <CustomFields invoice={invoice} />
      </div>
      <Inspector invoice={invoice} />
    </section>
  );
}
