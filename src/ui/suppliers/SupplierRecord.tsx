import { useRef, useState } from 'react';
import { forgetting, parting } from '../../library/supplier-edits';
import type { Listed, Supplier } from '../../library/suppliers';
import { message } from '../../messages/message';
import { focusSection } from '../learning/focus-section';
import { ask } from '../state/asking';
import { t } from '../words';
import { Accounts } from './Accounts';
import { editSuppliers } from './edit';
import { MergeQuestion } from './MergeQuestion';
import { invoicesOf, labelOf, mainSeller, nameOf, numbersOf } from './wording';

export function SupplierRecord({ supplier, all }: { supplier: Supplier; all: Supplier[] }) {
  const [isMerging, setMerging] = useState(false);
  const record = useRef<HTMLElement>(null);
  const [{ sellers }, name] = [supplier, labelOf(mainSeller(supplier))];

  function part(seller: Listed): void {
    focusSection(record.current);
    editSuppliers(parting(supplier, seller), message('supplier.parted', { name: labelOf(seller) }));
  }

  function forget(): void {
    focusSection(record.current);
    editSuppliers(forgetting(supplier), message('supplier.forgot', { name }));
  }

  const askToForget = (): void =>
    ask({
      title: t('supplier.forgetQuestion', { name }),
      text: t('supplier.forgetText'),
      answer: { label: t('supplier.forget'), tone: 'danger', act: forget },
    });

  return (
    <article ref={record} className="supplier-record" aria-label={name}>
      <header>
        <h3>{nameOf(mainSeller(supplier))}</h3>
        {sellers.every(({ marks }) => marks.length === 0) && (
          <button className="button quiet" aria-label={t('supplier.forgetNamed', { name })} onClick={askToForget}>
            {t('supplier.forget')}
          </button>
        )}
        {all.length > 1 && (
          <button
            className="button quiet"
            aria-label={t('supplier.mergeNamed', { name })}
            onClick={() => setMerging(true)}
          >
            {t('supplier.merge')}
          </button>
        )}
      </header>
      <ul aria-label={t('supplier.names')}>
        {sellers.map((seller) => (
          <li key={seller.id}>
            <span>
              {sellers.length > 1 && nameOf(seller)}{' '}
              <span className="muted">{numbersOf(seller).join(', ') || t('supplier.noNumber')}</span>
            </span>
            <span className="muted">{t('supplier.invoices', { count: invoicesOf(seller) })}</span>
            {sellers.length > 1 && (
              <button
                className="button"
                aria-label={t('supplier.partNamed', { name: labelOf(seller) })}
                onClick={({ detail }) => detail < 2 && part(seller)}
              >
                {t('supplier.part')}
              </button>
            )}
          </li>
        ))}
      </ul>
      <Accounts supplier={supplier} />
      {isMerging && (
        <MergeQuestion
          supplier={supplier}
          all={all}
          onMerge={() => focusSection(record.current)}
          onClose={() => setMerging(false)}
        />
      )}
    </article>
  );
}
