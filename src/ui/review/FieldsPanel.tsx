import { ArrowRight, TriangleAlert } from 'lucide-react';
import { Fragment } from 'react';
import type { Invoice } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { FIELD_GROUPS } from '../field-groups';
import { RowButtons } from '../grid/RowButtons';
import { ValueGrid } from '../grid/ValueGrid';
import { nextToCheck } from '../slots';
import { useStore } from '../state/store';
import { open } from '../state/view';
import { Tally } from '../values/Tally';
import { FieldSection } from './FieldSection';
import { Inspector } from './Inspector';

function InvoiceChoice({ invoices }: { invoices: Invoice[] }) {
  const openId = useStore((state) => state.openId);
  const shown = useStore((state) => state.invoiceIndex);
  return (
    <div className="invoice-choice" role="group" aria-label="Invoices in this file">
      {invoices.map((invoice, index) => (
        <button key={index} aria-pressed={index === shown} onClick={() => open(openId, index)}>
          <strong>{invoice.fields.invoiceNumber?.value || `Invoice ${index + 1}`}</strong>
          <span className="muted">page {[...new Set([invoice.pages[0], invoice.pages.at(-1)])].join('–')}</span>
          <Tally invoices={[invoice]} />
        </button>
      ))}
    </div>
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

export function FieldsPanel({ invoices, invoice }: { invoices: Invoice[]; invoice: Invoice }) {
  return (
    <section className="fields-panel" aria-label="Fields">
      {invoices.length > 1 && <InvoiceChoice invoices={invoices} />}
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
      <div key={invoices.indexOf(invoice)} className="field-list">
        {invoice.warnings.length > 0 && (
          <ul className="warnings" aria-label="Warnings">
            {invoice.warnings.map(({ message }, index) => (
              <li key={index}>
                <TriangleAlert /> {message}
              </li>
            ))}
          </ul>
        )}
        {FIELD_GROUPS.map((group) => (
          <Fragment key={group.title}>
            <FieldSection group={group} fields={invoice.fields} />
            {group.fields.includes('taxTotal') && <TaxSummary invoice={invoice} />}
          </Fragment>
        ))}
      </div>
      <Inspector invoice={invoice} />
    </section>
  );
}
